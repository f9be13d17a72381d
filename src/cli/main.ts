import { parseArguments } from "./parse.ts";
import { EXIT, type ExitCode, printError, printResult } from "./terminal.ts";
import type { CommandName } from "./usage.ts";

interface Command {
  execute(operands: readonly string[], options: object): Promise<ExitCode>;
}

const COMMANDS: Readonly<Record<CommandName, () => Promise<Command>>> = {
  generate: () => import("./commands/generate.ts"),
  explain: () => import("./commands/explain.ts"),
  validate: () => import("./commands/validate.ts"),
  init: () => import("./commands/init.ts"),
};

export async function main(args: readonly string[]): Promise<ExitCode> {
  try {
    const invocation = await parseArguments(args);
    if (invocation.command === "print") {
      await printResult(invocation.text);
      return EXIT.done;
    }
    const command = await COMMANDS[invocation.command]();
    return await command.execute(invocation.operands, invocation.options);
  } catch (error) {
    printError(error);
    return EXIT.badInput;
  }
}
