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
}

/** What decides the model and its names. */
export interface InferOptions {
  readonly hints: Hints;
  readonly enums: "open" | "closed" | "off";
  readonly unions: boolean;
  readonly allOptional: boolean;
  readonly dates: "string" | "date";
  readonly bigInts: "bigint" | "string" | "number";
  readonly ignoreKeyCase: boolean;
  readonly prefix: string;
  readonly suffix: string;
}

/** What decides the TypeScript that is written for a model. */
export interface EmitOptions {
  readonly accessors: readonly AccessorForm[];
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

export const DEFAULT_READ_OPTIONS: ReadOptions = { skipInvalid: false, header: [] };

export const DEFAULT_INFER_OPTIONS: InferOptions = {
  hints: {},
  enums: "open",
  unions: true,
  allOptional: false,
  dates: "string",
  bigInts: "bigint",
  ignoreKeyCase: false,
  prefix: "",
  suffix: "",
};

export const DEFAULT_EMIT_OPTIONS: EmitOptions = {
  accessors: ["get", "must", "default", "ptr"],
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
