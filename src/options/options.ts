// The options' types and defaults. A target is one output with the samples it is generated from.

export type AccessorForm = "get" | "must" | "default" | "ptr" | "must-ptr" | "ptr-default";

/** A hint, or several, for each path: `{ "$.stock": "map" }`. */
export type Hints = Readonly<Record<string, string | readonly string[]>>;

/** How samples are read. */
export interface ReadOptions {
  readonly select?: string;
  readonly encoding?: string;
  readonly skipInvalid: boolean;
  /** `Name: value` lines, sent with every URL. */
  readonly header: readonly string[];
  /** Seconds for one URL. */
  readonly timeout: number;
  /** Megabytes for one URL. */
  readonly maxDownload: number;
  /** How many pages of one URL to read. */
  readonly pages: number;
}

/** The options that decide the inferred types and their names. */
export interface InferOptions {
  readonly hints: Hints;
  readonly enums: "open" | "closed" | "off";
  readonly unions: boolean;
  readonly allOptional: boolean;
  readonly tolerant: boolean;
  /** Inference needs this to forecast how many payloads decode, since a new tag may reject one. */
  readonly unknownVariants: "reject" | "keep";
  readonly dates: "string" | "date";
  readonly bigInts: "bigint" | "string" | "number";
  readonly ignoreKeyCase: boolean;
  readonly prefix: string;
  readonly suffix: string;
}

/** The options that decide the TypeScript that is written for those types. */
export interface EmitOptions {
  readonly accessors: readonly AccessorForm[];
  readonly accessorStyle: "fields" | "paths" | "both";
  /** Patterns for the exports to write. An empty list means all exports. */
  readonly only: readonly string[];
  readonly standardJsonSchema: boolean;
  readonly typesOnly: boolean;
  readonly readonly: boolean;
  readonly camelCase: boolean;
  readonly ignoreKeyCase: boolean;
  readonly unknownKeys: "keep" | "strip" | "reject" | "collect";
  readonly unknownVariants: "reject" | "keep";
  readonly importExtension: "none" | "js" | "ts";
  readonly emit: "ts" | "js";
  readonly split: boolean;
  readonly dynamic: boolean;
}

export const DEFAULT_READ_OPTIONS: ReadOptions = {
  skipInvalid: false,
  header: [],
  timeout: 30,
  maxDownload: 500,
  pages: 1,
};

export const DEFAULT_INFER_OPTIONS: InferOptions = {
  hints: {},
  enums: "open",
  unions: true,
  allOptional: false,
  tolerant: false,
  unknownVariants: "reject",
  dates: "string",
  bigInts: "bigint",
  ignoreKeyCase: false,
  prefix: "",
  suffix: "",
};

export const DEFAULT_EMIT_OPTIONS: EmitOptions = {
  accessors: ["get", "must", "default", "ptr"],
  accessorStyle: "fields",
  only: [],
  standardJsonSchema: false,
  typesOnly: false,
  readonly: false,
  camelCase: false,
  ignoreKeyCase: false,
  unknownKeys: "keep",
  unknownVariants: "reject",
  importExtension: "js",
  emit: "ts",
  split: false,
  dynamic: false,
};

/** Which language is written. */
export interface LanguageOptions {
  readonly lang: string;
  readonly langOptions: Readonly<Record<string, string | number | boolean>>;
}

/** What happens to the generated files on their way to the disk. */
export interface WriteOptions {
  readonly format: boolean;
}

/** Every option of one target. */
export type Options = ReadOptions & InferOptions & EmitOptions & LanguageOptions & WriteOptions;

export const DEFAULT_OPTIONS: Options = {
  ...DEFAULT_READ_OPTIONS,
  ...DEFAULT_INFER_OPTIONS,
  ...DEFAULT_EMIT_OPTIONS,
  lang: "typescript",
  langOptions: {},
  format: false,
};

/** Options as a user gives them: each may be left out, and three have a short form. */
export type UserOptions = {
  readonly [Name in Exclude<keyof Options, "accessors" | "header" | "only">]?:
    Options[Name] | undefined;
} & {
  readonly accessors?: string | readonly (AccessorForm | "all" | "none")[] | undefined;
  readonly header?: string | readonly string[] | undefined;
  readonly only?: string | readonly string[] | undefined;
};

/** What a run does with its targets. A config cannot set these. */
export interface RunSettings {
  readonly config?: string | undefined;
  readonly workspaces?: boolean | undefined;
  readonly check?: boolean | undefined;
  readonly force?: boolean | undefined;
  readonly cache?: boolean | undefined;
}

/** Where the samples of a target are, and where its code goes. */
export interface Places {
  /** Files, folders, globs or URLs, as on the command line. */
  readonly samples?: string | readonly string[] | undefined;
  readonly name?: string | undefined;
  /** The samples of each root type: `{ Order: "samples/orders/*.json" }`. */
  readonly types?: Readonly<Record<string, string | readonly string[]>> | undefined;
  readonly out?: string | undefined;
  /** The file that keeps the names of the types from one run to the next. */
  readonly lock?: string | undefined;
}
