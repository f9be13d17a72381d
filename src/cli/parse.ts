import type { OptionTable } from "../options/table.ts";
import { VERSION } from "../project/package.ts";
import { parseFlags } from "./flags.ts";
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
  const subcommand = SUBCOMMANDS.find((candidate) => candidate === args[0]);
  const command = subcommand ?? "generate";
  const tables = [GENERAL_OPTIONS, ...Object.values<OptionTable>(USAGES[command].groups)];
  const { operands, options } = await parseFlags(args.slice(subcommand ? 1 : 0), tables);
  if (options["help"] === true) {
    return { command: "print", text: await (await import("./help.ts")).helpFor(command) };
  }
  if (options["version"] === true) return { command: "print", text: `${VERSION}\n` };
  return { command, operands, options };
}
