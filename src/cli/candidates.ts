import fs from "node:fs";
import { operandsOf, specOf } from "./flags.ts";
import { programFor } from "./yargs.ts";
import { type Command, COMMAND_NAMES, COMMANDS, SUBCOMMANDS, tablesOf } from "./commands/table.ts";

/**
 * The completions of the last word of a command line. The shell completes file names only when it
 * gets no candidate, so where a file belongs this gives none.
 */
export async function candidatesFor(words: readonly string[]): Promise<string[]> {
  const current = words.at(-1) ?? "";
  // bash makes three words of `--enums=open`.
  const before = words.slice(0, -1).filter((word) => word !== "=");
  if (before.includes("--")) return [];
  const operands = operandsOf(before, COMMAND_NAMES.flatMap(tablesOf));
  const command = SUBCOMMANDS.find((name) => name === operands[0]) ?? "generate";
  const matching = (all: readonly string[]): string[] =>
    all.filter((each) => each.startsWith(current));
  const ask = async (...context: string[]): Promise<string[]> =>
    matching(await (await programFor(command)).getCompletion([...context, current]));

  if (current.startsWith("-")) return ask();
  const previous = before.at(-1) ?? "";
  const spec = specOf(previous, tablesOf(command));
  if (spec !== undefined && spec.kind !== "switch") return "choices" in spec ? ask(previous) : [];
  const { choices = [] }: Command = COMMANDS[command];
  if (operands.length > 0) return operands.length === 1 ? matching(choices) : [];

  // The first operand is a command or a sample.
  const commands = (await ask()).filter((each) => !each.startsWith("-"));
  return commands.length === 0 ? [] : [...commands, ...matching(plainFileNames())];
}

/** Leaves out names that need quoting. The shell completes those, once no command matches. */
function plainFileNames(): string[] {
  return fs
    .readdirSync(".", { withFileTypes: true })
    .filter(({ name }) => /^[\p{L}\p{N}_][\p{L}\p{N}_.+@-]*$/u.test(name))
    .map((entry) => entry.name + (entry.isDirectory() ? "/" : ""));
}
