import fs from "node:fs";
import { VERSION } from "../project/own-package.ts";
import { hasUnknownFlag, operandsOf, parseFlags } from "./flags.ts";
import {
  type Command,
  COMMAND_NAMES,
  type CommandName,
  COMMANDS,
  COMPLETION_REQUEST,
  SUBCOMMANDS,
  tablesOf,
} from "./commands/table.ts";

export type Invocation =
  /** The text that `--help`, `--version` or a shell's completion asks for. */
  | { readonly command: "print"; readonly text: string }
  | {
      readonly command: CommandName;
      readonly operands: readonly string[];
      /** Checked values, under the names of the options. */
      readonly options: Readonly<Record<string, unknown>>;
    };

export async function parseArguments(args: readonly string[]): Promise<Invocation> {
  if (args[0] === "help") return parseArguments([...args.slice(1), "--help"]);
  if (args[0] === COMPLETION_REQUEST) {
    // The shell's words start with the name of the program.
    const candidates = await (await import("./candidates.ts")).candidatesFor(args.slice(2));
    return { command: "print", text: candidates.map((each) => `${each}\n`).join("") };
  }
  const command = await commandIn(args);
  const { operands, options } = await parseFlags(args, tablesOf(command));
  if (options["help"] === true) {
    return { command: "print", text: await (await import("./yargs.ts")).helpFor(command) };
  }
  if (options["version"] === true) return { command: "print", text: `${VERSION}\n` };
  return { command, operands: operands.slice(command === "generate" ? 0 : 1), options };
}

async function commandIn(args: readonly string[]): Promise<CommandName> {
  const [word, next] = operandsOf(args, COMMAND_NAMES.flatMap(tablesOf));
  if (word === undefined || isSample(word, next, args)) return "generate";
  // In `--nmae Order`, the fault to report is the unknown flag, and not that `Order` is no command.
  if (args[0] !== word && !SUBCOMMANDS.some((name) => name === word)) {
    await parseFlags(args, COMMAND_NAMES.flatMap(tablesOf));
  }
  return (await import("./yargs.ts")).commandNamed(word);
}

/** Whether the first operand names samples and not a command. A folder may be called `learn`. */
function isSample(word: string, next: string | undefined, args: readonly string[]): boolean {
  const name = SUBCOMMANDS.find((each) => each === word);
  if (name === undefined) return !/^[a-z][a-z-]*$/i.test(word) || fs.existsSync(word);
  // `shapewright learn` and `shapewright learn -o out.ts` make no sense as the command, so they
  // mean the folder.
  const isRun = next === undefined || args.some((arg) => /^(?:-o|--out(?:=|$))/.test(arg));
  if (name === "learn")
    return (
      isRun && !args.some((arg) => /^--(?:against|type)(?:=|$)/.test(arg)) && fs.existsSync(word)
    );
  // `shapewright playground -o out.ts` and `shapewright playground > out.ts` mean the folder too.
  if (name === "playground") {
    const hasPort = args.some((arg) => /^--port(?:=|$)/.test(arg));
    const isPiped = next === undefined && !hasPort && !process.stdout.isTTY;
    return fs.existsSync(word) && (isPiped || hasUnknownFlag(args, tablesOf(name)));
  }
  // A folder may well be named `completion`; the name of a shell shows that the command is meant.
  const { choices }: Command = COMMANDS[name];
  return choices?.includes(next ?? "") === false && fs.existsSync(word);
}
