// The commands as a yargs program, for the help, completion and finding a command by its name.
// yargs is slow to load, so a plain run of `generate` never imports this file.
import type { Argv } from "yargs";
import { ShapewrightError } from "../errors.ts";
import { defaultOf } from "../options/resolve.ts";
import { didYouMean } from "../options/suggest.ts";
import { flagName, type OptionSpec } from "../options/table.ts";
import { resultWidth } from "./terminal.ts";
import {
  COMMAND_NAMES,
  type CommandName,
  COMMANDS,
  groupsOf,
  SUBCOMMANDS,
} from "./commands/table.ts";

/** yargs has this method, and its types lack it. */
type Yargs = Argv & { usageConfiguration(settings: { "hide-types": boolean }): Argv };

const MAX_WIDTH = 100;

/** Uses `import()`, since a static import is bundled as `require`, which fails under Yarn PnP. */
export async function emptyProgram(): Promise<Yargs> {
  const { default: yargs } = await import("yargs");
  return yargs([]).scriptName("shapewright").locale("en") as Yargs;
}

/** A command with its flags; `generate` also has the other commands. */
export async function programFor(command: CommandName): Promise<Argv> {
  const { summary, synopsis, examples } = COMMANDS[command];
  const program = (await emptyProgram())
    .usageConfiguration({ "hide-types": true })
    .wrap(Math.min(resultWidth(), MAX_WIDTH))
    .help(false)
    .version(false)
    .usage(`${summary}.\n\n${synopsis}`);
  for (const name of command === "generate" ? SUBCOMMANDS : []) {
    program.command(name, COMMANDS[name].summary);
  }
  for (const [heading, table] of Object.entries(groupsOf(command))) {
    for (const [name, spec] of Object.entries(table)) {
      program.option(flagName(name, spec), {
        describe: describe(name, spec),
        alias: spec.alias,
        group: `${heading}:`,
        boolean: spec.kind === "switch",
        ...("choices" in spec && { choices: spec.choices }),
      });
    }
  }
  for (const [line, effect] of examples) program.example(line, effect);
  return program;
}

/** The command that a word asks for. yargs gets no flags, so it cannot read them another way. */
export async function commandNamed(word: string): Promise<CommandName> {
  const program = (await emptyProgram()).help(false).version(false);
  return new Promise((resolve, reject) => {
    for (const name of SUBCOMMANDS) program.command(name, false, {}, () => resolve(name));
    program
      .strictCommands()
      .fail(() => reject(new ShapewrightError(unknownCommand(word))))
      .parseSync([word]);
  });
}

/** yargs's own suggestion allows three edits, and so takes a missing folder `api` for `init`. */
function unknownCommand(word: string): string {
  const suggestion = didYouMean(word, [...COMMAND_NAMES, "help"]);
  if (suggestion === "") return `${word}: no such file or folder.`;
  const advice = suggestion.includes('"generate"')
    ? " To generate, name just the samples, or nothing to use the config."
    : suggestion;
  return `${word}: no such command, file or folder.${advice}`;
}

export async function helpFor(command: CommandName): Promise<string> {
  const program = await programFor(command);
  return `${await program.getHelp()}\n`;
}

function describe(name: string, spec: OptionSpec): string {
  const fallback = defaultOf(name);
  const sentences = [spec.description.replaceAll("`", "")];
  if (fallback === true) sentences.push(`On unless --no-${flagName(name, spec)} is given.`);
  const shown = Array.isArray(fallback) ? fallback.join() : fallback;
  if (typeof shown === "number" || (typeof shown === "string" && shown !== "")) {
    sentences.push(`Default: ${shown}.`);
  }
  return sentences.join(" ");
}
