import type { OptionTable } from "../options/table.ts";
import { VERSION } from "../project/package.ts";
import { firstOperand, parseFlags } from "./flags.ts";
import { type CommandName, GENERAL_OPTIONS, SUBCOMMANDS, USAGES } from "./usage.ts";

export type Invocation =
  /** The text that `--help` or `--version` asks for. */
  | { readonly command: "print"; readonly text: string }
  | {
      readonly command: CommandName;
      readonly operands: readonly string[];
      /** Checked values, under the names of the options. */
      readonly options: Readonly<Record<string, unknown>>;
    };

export async function parseArguments(args: readonly string[]): Promise<Invocation> {
  if (args[0] === "help") return parseArguments([...args.slice(1), "--help"]);
  const first = firstOperand(args, [...tablesOf("generate"), ...tablesOf("validate")]);
  const command = SUBCOMMANDS.find((name) => name === first) ?? "generate";
  const { operands, options } = await parseFlags(args, tablesOf(command));
  if (options["help"] === true) {
    return { command: "print", text: await (await import("./help.ts")).helpFor(command) };
  }
  if (options["version"] === true) return { command: "print", text: `${VERSION}\n` };
  return { command, operands: operands.slice(command === "generate" ? 0 : 1), options };
}

function tablesOf(command: CommandName): OptionTable[] {
  return [GENERAL_OPTIONS, ...Object.values<OptionTable>(USAGES[command].groups)];
}
