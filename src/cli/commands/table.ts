import {
  CODE_OPTIONS,
  EXPLAIN_OPTIONS,
  GENERAL_OPTIONS,
  INFER_OPTIONS,
  LEARN_OPTIONS,
  OPTION_GROUPS,
  type OptionTable,
  PLACE_OPTIONS,
  PLAYGROUND_OPTIONS,
  READ_OPTIONS,
  REPORT_OPTIONS,
  RUN_OPTIONS,
  VALIDATE_OPTIONS,
} from "../../options/table.ts";
import type { ExitCode } from "../terminal.ts";

export const SHELLS: readonly string[] = ["bash", "zsh"];

/** The flag with which a completion script asks for candidates. */
export const COMPLETION_REQUEST = "--get-yargs-completions";

export type CommandName = keyof typeof COMMANDS;

/** One command. Parsing, the help, suggestions and completion all read this description. */
export interface Command {
  readonly summary: string;
  readonly synopsis: string;
  /** Its flags, by their heading in the help. */
  readonly groups: Readonly<Record<string, OptionTable>>;
  readonly examples: readonly (readonly [command: string, effect: string])[];
  /** The operands that it accepts, if they are fixed words and not files. */
  readonly choices?: readonly string[];
  readonly load: () => Promise<{
    execute(operands: readonly string[], options: object): Promise<ExitCode>;
  }>;
}

const { name, out, lock } = PLACE_OPTIONS;
const { config, workspaces } = RUN_OPTIONS;
const { unknownKeys, unknownVariants } = CODE_OPTIONS;
/** The options that decide whether a decoder accepts a payload. */
const DECODER_OPTIONS = { ...INFER_OPTIONS, lock, unknownKeys, unknownVariants };

export const COMMANDS = {
  generate: {
    summary: "Generate from the samples or, without any, from the config",
    synopsis:
      "$0 <samples...> [--name Name] [-o out.ts | -o out/]\n$0 [--config file] [--workspaces]",
    groups: OPTION_GROUPS,
    examples: [
      ["$0 order.json -o src/order.ts", "One module for the type Order"],
      ["$0 samples/ -o src/generated", "A type for each file or subfolder"],
      ["curl … | $0 --name User", "From stdin to stdout"],
      ["$0 a.json --hint '$.stock=map'", "Overrule one guess"],
      ["$0 --check", "Fail if the config's output is stale"],
    ],
    load: () => import("./generate.ts"),
  },
  explain: {
    summary: "Show the decisions, their evidence, and the hints that overrule them",
    synopsis: "$0 explain [samples...] [--type Name | --path path] [--all]",
    groups: {
      Report: { ...EXPLAIN_OPTIONS, ...REPORT_OPTIONS, name, config, workspaces },
      Reading: READ_OPTIONS,
      Inference: { ...INFER_OPTIONS, lock },
    },
    examples: [
      ["$0 explain events.jsonl", "The doubts, the risks and an overview"],
      ["$0 explain a.json --path '$.user'", "One place in detail"],
      ["$0 explain --json", "Explain the config's targets, as data"],
    ],
    load: () => import("./explain.ts"),
  },
  validate: {
    summary: "Check payloads or a whole log against the types of the samples",
    synopsis:
      "$0 validate <payloads...> --against <samples...>\n$0 validate <payloads...> --type Name",
    groups: {
      Report: { ...VALIDATE_OPTIONS, ...REPORT_OPTIONS, name, config, workspaces },
      Reading: READ_OPTIONS,
      Inference: DECODER_OPTIONS,
    },
    examples: [
      ["$0 validate a.jsonl --against samples/", "Against the type of these samples"],
      ["$0 validate a.jsonl --type Order", "Against a type of the config"],
    ],
    load: () => import("./validate.ts"),
  },
  learn: {
    summary: "Add the payloads that show something new to the samples, scrubbed",
    synopsis: "$0 learn <payloads...> --against <samples...>\n$0 learn <payloads...> --type Name",
    groups: {
      Learning: {
        ...VALIDATE_OPTIONS,
        ...LEARN_OPTIONS,
        ...REPORT_OPTIONS,
        name,
        config,
        workspaces,
      },
      Reading: READ_OPTIONS,
      Inference: DECODER_OPTIONS,
    },
    examples: [
      ["$0 learn a.jsonl --type Order", "Into the samples of a type of the config"],
      ["$0 learn a.jsonl --against samples/ --dry-run", "Only show the new samples"],
    ],
    load: () => import("./learn.ts"),
  },
  playground: {
    summary: "Serve a page on which to edit samples and see their types",
    synopsis: "$0 playground [samples...] [--port number]",
    groups: { Page: { ...PLAYGROUND_OPTIONS, name }, Reading: READ_OPTIONS },
    examples: [
      ["$0 playground", "Start from an example"],
      ["$0 playground samples/", "With these samples loaded"],
    ],
    load: () => import("./playground.ts"),
  },
  init: {
    summary: "Find the samples, write a config and add a script",
    synopsis: "$0 init [samples...] [-o out/]",
    groups: { Target: { name, out } },
    examples: [["$0 init", "Look for samples in this package"]],
    load: () => import("./init.ts"),
  },
  completion: {
    summary: "Print the script that completes commands and flags in a shell",
    synopsis: "$0 completion [bash | zsh]",
    groups: {},
    examples: [["$0 completion bash >> ~/.bashrc", "Complete in each new bash"]],
    choices: SHELLS,
    load: () => import("./completion.ts"),
  },
} as const satisfies Record<string, Command>;

export const COMMAND_NAMES = Object.keys(COMMANDS) as CommandName[];

/** The commands whose name is typed. `generate` is what runs when none is named. */
export const SUBCOMMANDS = COMMAND_NAMES.filter((command) => command !== "generate");

/** Every flag of a command, by its heading in the help. */
export function groupsOf(command: CommandName): Readonly<Record<string, OptionTable>> {
  return { ...COMMANDS[command].groups, General: GENERAL_OPTIONS };
}

export function tablesOf(command: CommandName): OptionTable[] {
  return Object.values(groupsOf(command));
}
