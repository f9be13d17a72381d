import type { Options, Places, RunSettings } from "./options.ts";

/** One option. Its flag, its schema and its line in the reference are all made from this spec. */
export type OptionSpec = { readonly description: string; readonly alias?: string } & (
  | { readonly kind: "switch" }
  | { readonly kind: "choice"; readonly choices: readonly string[] }
  | { readonly kind: "text"; readonly example: string }
  | { readonly kind: "number"; readonly example: string }
  /** One text or several; the flag may be repeated. */
  | { readonly kind: "list"; readonly example: string }
  /** One path or several; the flag takes every argument up to the next flag. */
  | { readonly kind: "paths"; readonly example: string }
  /** Some of the choices, in a list or with commas between them. */
  | { readonly kind: "subset"; readonly choices: readonly string[] }
  /** An object in the config; on the command line, a singular flag for each `key=value`. */
  | { readonly kind: "pairs"; readonly values: "texts" | "scalar"; readonly example: string }
);

export type OptionTable = Readonly<Record<string, OptionSpec>>;

export const PLACE_OPTIONS = {
  name: {
    kind: "text",
    alias: "n",
    example: "Name",
    description: "Take all samples as one type with this name, instead of naming types by file.",
  },
  out: {
    kind: "text",
    alias: "o",
    example: "path",
    description: "A file for one self-contained module, or a folder for several.",
  },
  lock: {
    kind: "text",
    example: "file",
    description:
      "Keep names, unions, maps and tuples from run to run in this file, and report what changes.",
  },
} as const satisfies Partial<Record<keyof Places, OptionSpec>>;

export const READ_OPTIONS = {
  select: {
    kind: "text",
    example: "path",
    description: "Take the samples from inside each document, as in `$.data[*]`.",
  },
  encoding: {
    kind: "text",
    example: "label",
    description: "The encoding of input that is not UTF-8 or UTF-16, such as `windows-1252`.",
  },
  skipInvalid: {
    kind: "switch",
    description:
      "Go on past the broken lines of a log or events of a stream, and report how many there were.",
  },
  header: {
    kind: "list",
    alias: "H",
    example: "'Name: value'",
    description: "Send this header with every URL. It is never printed or written.",
  },
  timeout: { kind: "number", example: "seconds", description: "How many seconds a URL may take." },
  maxDownload: {
    kind: "number",
    example: "megabytes",
    description: "How many megabytes a URL may send.",
  },
  pages: {
    kind: "number",
    example: "count",
    description: 'Read up to this many pages of each URL, by its `Link: rel="next"` header.',
  },
} as const satisfies OptionTable;

export const INFER_OPTIONS = {
  hints: {
    kind: "pairs",
    values: "texts",
    example: "'$.path=hint'",
    description: "Overrule the inference at one path, as in `$.stock=map`.",
  },
  enums: {
    kind: "choice",
    choices: ["open", "closed", "off"],
    description: "Whether an inferred enum accepts new members; `off` infers none.",
  },
  unions: {
    kind: "switch",
    description: "Infer discriminated unions. Without them, variants merge into one type.",
  },
  allOptional: {
    kind: "switch",
    description: "Make every field optional, but for the tags of unions.",
  },
  tolerant: {
    kind: "switch",
    description:
      "Require only what the samples make likely to hold: fields that were seen only a few times are optional and nullable, and new tags are kept.",
  },
  dates: {
    kind: "choice",
    choices: ["string", "date"],
    description: "Keep RFC 3339 dates as strings, or decode them to `Date`.",
  },
  bigInts: {
    kind: "choice",
    choices: ["bigint", "string", "number"],
    description: "The type of integers beyond 2^53; `number` loses digits.",
  },
  ignoreKeyCase: {
    kind: "switch",
    description: "Match keys, tag keys too, whatever their case. An exact match wins.",
  },
  prefix: { kind: "text", example: "text", description: "Start each inferred type name with it." },
  suffix: { kind: "text", example: "text", description: "End each inferred type name with it." },
} as const satisfies OptionTable;

export const CODE_OPTIONS = {
  accessors: {
    kind: "subset",
    choices: ["get", "must", "default", "ptr", "must-ptr", "ptr-default", "all", "none"],
    description: "The forms of accessor to write.",
  },
  accessorStyle: {
    kind: "choice",
    choices: ["fields", "paths", "both"],
    description: "Write accessors for each field, or for each root a few that take a typed path.",
  },
  only: {
    kind: "list",
    example: "name,…",
    description: "Write only these exports, and what they need. `*` stands for any text.",
  },
  standardJsonSchema: {
    kind: "switch",
    description: "Let each `…Schema` give its JSON Schema, for tool calling and OpenAPI.",
  },
  typesOnly: { kind: "switch", description: "Write the types and no functions." },
  readonly: { kind: "switch", description: "Make properties and arrays read-only." },
  camelCase: {
    kind: "switch",
    description: "Name properties in camelCase. Encoding restores the names in the JSON.",
  },
  unknownKeys: {
    kind: "choice",
    choices: ["keep", "strip", "reject", "collect"],
    description: "What decoders do with a key that no sample had.",
  },
  unknownVariants: {
    kind: "choice",
    choices: ["reject", "keep"],
    description: "What decoders do with a tag that no sample had.",
  },
} as const satisfies OptionTable;

const FILE_OPTIONS = {
  emit: {
    kind: "choice",
    choices: ["ts", "js"],
    description: "Write TypeScript, or JavaScript with `.d.ts` files.",
  },
  importExtension: {
    kind: "choice",
    choices: ["none", "js", "ts"],
    description: "The extension in relative imports. By default the nearest tsconfig decides.",
  },
  split: {
    kind: "switch",
    description: "Write a module for each root type, and the types that they share once.",
  },
  dynamic: {
    kind: "switch",
    description: "Also write the toolkit for data that has no samples.",
  },
  lang: {
    kind: "text",
    example: "language",
    description:
      "The language to write: `typescript`, `go-native`, `zod`, `json-schema`, `python`, `rust`, …",
  },
  langOptions: {
    kind: "pairs",
    values: "scalar",
    example: "key=value",
    description: "An option of another language, as in `package=api` for Go.",
  },
} as const satisfies OptionTable;

const WRITE_OPTIONS = {
  format: {
    kind: "switch",
    description: "Format the output with the project's own Prettier and its config.",
  },
} as const satisfies OptionTable;

export const RUN_OPTIONS = {
  config: {
    kind: "text",
    alias: "c",
    example: "file",
    description: "The config to use, instead of the nearest one.",
  },
  workspaces: {
    kind: "switch",
    description: "Run every package of an npm, pnpm or Yarn workspace that has a config.",
  },
  check: {
    kind: "switch",
    description: "Write nothing; show a diff and exit with 1 if any output is stale or missing.",
  },
  force: { kind: "switch", description: "Overwrite files that lack the generated header." },
  cache: { kind: "switch", description: "Skip a target whose samples and output are unchanged." },
} as const satisfies Record<keyof RunSettings, OptionSpec>;

/** The flags of a run that the library has no option for. */
export const COMMAND_OPTIONS = {
  watch: {
    kind: "switch",
    alias: "w",
    description: "Keep running, and generate again when a sample or the config changes.",
  },
  quiet: { kind: "switch", alias: "q", description: "Print no summary, warnings or progress." },
} as const satisfies OptionTable;

/** Every command has these flags. */
export const GENERAL_OPTIONS = {
  help: { kind: "switch", alias: "h", description: "Show this help." },
  version: { kind: "switch", alias: "v", description: "Show the version." },
} as const satisfies OptionTable;

export const EXPLAIN_OPTIONS = {
  type: { kind: "text", example: "Name", description: "Look at this type and what it holds." },
  path: {
    kind: "text",
    example: "path",
    description: "Look at this place, written as in a hint: `$.issue.user`.",
  },
  all: { kind: "switch", description: "Print the whole tree, with every decision and risk." },
} as const satisfies OptionTable;

export const REPORT_OPTIONS = {
  json: { kind: "switch", description: "Print the report as JSON." },
} as const satisfies OptionTable;

export const VALIDATE_OPTIONS = {
  against: {
    kind: "paths",
    example: "samples...",
    description: "The samples whose type the payloads must have.",
  },
  type: {
    kind: "text",
    example: "Name",
    description: "The type that the payloads must have, from the config or from the samples.",
  },
} as const satisfies OptionTable;

export const LEARN_OPTIONS = {
  into: {
    kind: "text",
    example: "file",
    description: "The file to append to; by default learned.jsonl, beside the type's samples.",
  },
  scrub: {
    kind: "switch",
    description: "Replace the payloads' values, but for tags and enum members.",
  },
  dryRun: {
    kind: "switch",
    description: "Print the new samples, and write nothing.",
  },
} as const satisfies OptionTable;

export const PLAYGROUND_OPTIONS = {
  port: {
    kind: "number",
    example: "number",
    description: "The port to listen on; by default a free one.",
  },
} as const satisfies OptionTable;

/** The options that apply to values in memory. */
export const GENERATE_OPTIONS = { ...INFER_OPTIONS, ...CODE_OPTIONS, ...FILE_OPTIONS };

export const TARGET_OPTIONS = {
  ...READ_OPTIONS,
  ...GENERATE_OPTIONS,
  ...WRITE_OPTIONS,
} satisfies Record<keyof Options, OptionSpec>;

/** Every option under its heading, for `--help` and the reference. */
export const OPTION_GROUPS = {
  Target: PLACE_OPTIONS,
  Reading: READ_OPTIONS,
  Inference: INFER_OPTIONS,
  Code: CODE_OPTIONS,
  Files: { ...FILE_OPTIONS, ...WRITE_OPTIONS },
  Run: { ...RUN_OPTIONS, ...COMMAND_OPTIONS },
} as const satisfies Record<string, OptionTable>;

/** `typesOnly` gives `types-only`; `hints` gives `hint`, since each flag holds one pair. */
export function flagName(name: string, spec: OptionSpec): string {
  const kebab = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  return spec.kind === "pairs" ? kebab.replace(/s$/, "") : kebab;
}
