import yargs, { type Argv } from "yargs";
import { ShapewrightError } from "../errors.ts";
import {
  CODE_OPTIONS,
  INFER_OPTIONS,
  OPTION_GROUPS,
  PLACE_OPTIONS,
  READ_OPTIONS,
  REPORT_OPTIONS,
  RUN_OPTIONS,
  VALIDATE_OPTIONS,
} from "../options/table.ts";
import { VERSION } from "../project/package.ts";
import { declareFlags, type FlagGroups, readFlags } from "./flags.ts";

export type CommandName = keyof typeof COMMANDS;

export type Invocation =
  /** The text that `--help` or `--version` asks for. */
  | { readonly command: "print"; readonly text: string }
  | {
      readonly command: CommandName;
      readonly operands: readonly string[];
      /** Checked values, under the names of the options. */
      readonly options: Readonly<Record<string, unknown>>;
    };

interface Command {
  readonly summary: string;
  readonly usage: string;
  readonly groups: FlagGroups;
  readonly examples: readonly (readonly [command: string, effect: string])[];
}

const { name, out } = PLACE_OPTIONS;
const { config, workspaces } = RUN_OPTIONS;
const { unknownKeys, unknownVariants } = CODE_OPTIONS;

const COMMANDS = {
  generate: {
    summary: "Generate from the samples or, without any, from the config",
    usage: "$0 <samples...> [--name Name] [-o out.ts | -o out/]\n$0 [--config file] [--workspaces]",
    groups: OPTION_GROUPS,
    examples: [
      ["$0 order.json -o src/order.ts", "One module for the type Order"],
      ["$0 samples/ -o src/generated", "A type for each file or subfolder"],
      ["curl … | $0 --name User", "From stdin to stdout"],
      ["$0 a.json --hint '$.stock=map'", "Overrule one guess"],
      ["$0 --check", "Fail if the config's output is stale"],
    ],
  },
  explain: {
    summary: "Show each decision, its evidence, and the hint that overrules it",
    usage: "$0 explain [samples...]",
    groups: {
      Report: { ...REPORT_OPTIONS, name, config, workspaces },
      Reading: READ_OPTIONS,
      Inference: INFER_OPTIONS,
    },
    examples: [
      ["$0 explain events.jsonl", "Explain the types of these samples"],
      ["$0 explain --json", "Explain the config's targets, as data"],
    ],
  },
  validate: {
    summary: "Check payloads or a whole log against the types of the samples",
    usage:
      "$0 validate <payloads...> --against <samples...>\n$0 validate <payloads...> --type Name",
    groups: {
      Report: { ...VALIDATE_OPTIONS, ...REPORT_OPTIONS, name, config, workspaces },
      Reading: READ_OPTIONS,
      Inference: { ...INFER_OPTIONS, unknownKeys, unknownVariants },
    },
    examples: [
      ["$0 validate today.jsonl --against samples/", "Against the type of these samples"],
      ["$0 validate today.jsonl --type Order", "Against a type of the config"],
    ],
  },
  init: {
    summary: "Find the samples, write a config and add a script",
    usage: "$0 init [samples...] [-o out/]",
    groups: { Target: { name, out } },
    examples: [["$0 init", "Look for samples in this package"]],
  },
} as const satisfies Record<string, Command>;

const SUBCOMMANDS = ["explain", "validate", "init"] as const;

const MAX_HELP_WIDTH = 100;

export async function parseArguments(args: readonly string[], columns = 80): Promise<Invocation> {
  const subcommand = SUBCOMMANDS.find((candidate) => candidate === args[0]);
  const command = subcommand ?? "generate";
  const parser = parserOf(COMMANDS[command]).wrap(Math.min(columns, MAX_HELP_WIDTH));
  const parsed = parser.parseSync(subcommand === undefined ? args : args.slice(1));
  if (parsed["help"] === true || args[0] === "help") {
    if (subcommand === undefined) {
      for (const other of SUBCOMMANDS) parser.command(other, COMMANDS[other].summary);
    }
    return { command: "print", text: `${await parser.getHelp()}\n` };
  }
  if (parsed["version"] === true) return { command: "print", text: `${VERSION}\n` };
  const options = await readFlags(parsed, COMMANDS[command].groups);
  return { command, operands: parsed._.map(String), options };
}

/** The operands are not declared as positionals, since yargs would drop `-` from those. */
function parserOf({ summary, usage, groups, examples }: Command): Argv {
  const parser = yargs()
    .scriptName("shapewright")
    .locale("en")
    .usage(`${summary}.\n\n${usage}`)
    .example(examples.map(([command, effect]): [string, string] => [command, effect]))
    .parserConfiguration({
      "camel-case-expansion": false,
      "dot-notation": false,
      "parse-positional-numbers": false,
    })
    .usageConfiguration({ "hide-types": true })
    .help(false)
    .version(false)
    .option("help", { alias: "h", type: "boolean", describe: "Show this help." })
    .option("version", { alias: "v", type: "boolean", describe: "Show the version." })
    .fail((message) => {
      const missing = /^Not enough arguments following: (.*)/.exec(message)?.[1];
      if (missing === undefined) throw new ShapewrightError(message);
      throw new ShapewrightError(`${missing.length === 1 ? "-" : "--"}${missing} needs a value.`);
    });
  return declareFlags(parser, groups);
}
