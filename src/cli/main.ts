import { parseArguments } from "./parse.ts";
import { EXIT, type ExitCode, printError, printResult } from "./terminal.ts";
import { type Command, COMMANDS } from "./commands/table.ts";

export async function main(args: readonly string[]): Promise<ExitCode> {
  try {
    const invocation = await parseArguments(args);
    if (invocation.command === "print") {
      await printResult(invocation.text);
      return EXIT.done;
    }
    const { load }: Command = COMMANDS[invocation.command];
    const command = await load();
    return await command.execute(invocation.operands, invocation.options);
  } catch (error) {
    printError(error);
    return EXIT.badInput;
  }
}
