/** The types of the library's functions. They stand apart, so that users compile no internals. */
import type { DecodeErrorCode } from "../templates/runtime/error.ts";
import type { GeneratedFile } from "./emit/common/target.ts";
import type { TypeChange } from "./model/change.ts";
import type { Forecast, Risk } from "./model/forecast.ts";
import type { Literal } from "./model/model.ts";
import type { Origin } from "./model/samples.ts";
import type {
  Places,
  ReadOptions,
  RunSettings,
  UserOptions,
  WriteOptions,
} from "./options/options.ts";

export interface GenerateOptions extends Omit<UserOptions, keyof (ReadOptions & WriteOptions)> {
  /** The samples of each root type: `{ Order: [first, second] }`. */
  readonly types: Readonly<Record<string, readonly unknown[]>>;
  /** Decides the layout and the paths, as `-o` does. Without it, the result is one module. */
  readonly out?: string | undefined;
  /** The lock keeps type names stable. Pass the text that the last call gave, or `""` to start. */
  readonly lock?: string | undefined;
}

export type { Forecast, Risk, TypeChange };

/** The forecast for each root type, by its name. */
export type Forecasts = Readonly<Record<string, Forecast>>;

export interface TextOptions
  extends Omit<GenerateOptions, "types">, Pick<UserOptions, "select" | "skipInvalid"> {
  /** Each text under its file's name, which tells the format and names the type. */
  readonly texts: Readonly<Record<string, string>>;
  /** Makes all the texts samples of this one type. */
  readonly name?: string | undefined;
}

export interface GenerateResult {
  readonly files: readonly GeneratedFile[];
  readonly forecast: Forecasts;
  /** How the types differ from those in the lock, the breaking changes first. */
  readonly changes: readonly TypeChange[];
  /** The text of the new lock, if one was given. */
  readonly lock?: string;
  readonly warnings: readonly string[];
}

/**
 * Given samples, these options describe one target (an output and its samples). Without samples,
 * they overrule the options of each target in the config.
 */
export interface RunOptions extends Places, RunSettings, UserOptions {
  /** The folder to work in; by default the current one. */
  readonly cwd?: string | undefined;
}

/** What connects a run to its caller. */
export interface RunContext {
  readonly signal?: AbortSignal | undefined;
  readonly onProgress?: ((progress: Progress) => void) | undefined;
  /** What the sample `-` reads. */
  readonly stdin?: AsyncIterable<Uint8Array | string> | undefined;
  /** Called when everything is computed, before the first file changes. */
  readonly onWrite?: (() => void) | undefined;
}

export interface Progress {
  /** What is being read. */
  readonly source: string;
  /** How much of that source is done, from 0 to 1. */
  readonly fraction: number;
  /** How many documents have been read so far. */
  readonly documents: number;
  /** 1, and more when documents are read again because the types changed after them. */
  readonly pass: number;
}

export interface RunResult {
  /** Whether `check` found output that is stale or missing. Always false without `check`. */
  readonly stale: boolean;
  readonly targets: readonly TargetResult[];
}

export interface TargetResult {
  /** Relative to `cwd`, like the paths of the files. */
  readonly out?: string;
  /** The path of its lock, which is one of the files. */
  readonly lock?: string;
  /** The generated code, for a target without `out`. */
  readonly code?: string;
  readonly files: readonly FileResult[];
  readonly summary: Summary;
  readonly forecast: Forecasts;
  /** How the types differ from those in the lock, breaking changes first. Empty without a lock. */
  readonly changes: readonly TypeChange[];
  readonly warnings: readonly string[];
  /** Whether the cache showed that nothing had changed. */
  readonly cached: boolean;
}

export interface FileResult {
  readonly path: string;
  /** What happened to the file or, under `check`, what would. */
  readonly status: FileStatus;
  /** Under `check`, a unified diff for a file that is not as it should be. */
  readonly diff?: string;
}

export type FileStatus = "created" | "updated" | "removed" | "unchanged";

/** What was found in the samples. */
export interface Summary {
  /** The names of the root types. */
  readonly roots: readonly string[];
  readonly types: number;
  readonly unions: number;
  readonly samples: number;
  /** Roots that each come from one file and look like one type. The option `name` pools them. */
  readonly alike?: readonly string[];
}

export interface WatchContext extends Omit<RunContext, "stdin" | "signal"> {
  readonly onResult?: ((result: RunResult) => void) | undefined;
  /** A run failed. The output is as it was, and the watch goes on. */
  readonly onError?: ((error: unknown) => void) | undefined;
}

export interface Watcher {
  close(): Promise<void>;
}

type NotForValidate = "samples" | "types" | "out" | "check" | "force";

export interface ValidateOptions extends Omit<RunOptions, NotForValidate> {
  /** Files, folders, globs or URLs. */
  readonly payloads: string | readonly string[];
  /** The samples. Without them, the type comes from the config. */
  readonly against?: string | readonly string[] | undefined;
  /** The type that the payloads must have. Without it, all of `against` is one type. */
  readonly type?: string | undefined;
}

/** The report of `validate`. It holds keys and tags, and no other value of a payload. */
export interface Validation {
  /** Whether the decoder accepts every payload. */
  readonly ok: boolean;
  readonly type: string;
  readonly payloads: number;
  readonly rejected: number;
  readonly mismatches: readonly (Mismatch & Occurrences)[];
  readonly newKeys: readonly (NewKey & Occurrences)[];
  readonly newVariants: readonly (NewVariant & Occurrences)[];
  /** How many findings are in none of the lists, because the lists were full. */
  readonly omitted: number;
  readonly warnings: readonly string[];
}

export interface Mismatch {
  /** With `[*]` for list indexes and `.*` for map keys. */
  readonly path: string;
  readonly code: DecodeErrorCode;
  readonly expected: string;
  readonly received: string;
}

export interface NewKey {
  readonly path: string;
}

export interface NewVariant {
  readonly path: string;
  readonly tag: Literal;
}

/** How often something was found, and where first. */
export interface Occurrences {
  readonly count: number;
  /** How many payloads had it; one payload may have it many times. */
  readonly payloads: number;
  readonly first: Origin;
}

export interface LearnOptions extends ValidateOptions {
  /** The file to append to. By default `learned.jsonl`, in the folder of the type's samples. */
  readonly into?: string | undefined;
  /** With `false`, the new samples keep the payloads' own values. */
  readonly scrub?: boolean | undefined;
  /** Gives the same result, and writes nothing. */
  readonly dryRun?: boolean | undefined;
}

/** What `learn` added to the samples or, under `dryRun`, would add. */
export interface Learning {
  readonly type: string;
  /** How many payloads were read. */
  readonly payloads: number;
  /** Relative to `cwd`. */
  readonly file: string;
  /** Each new line of the file, with the payload that it was made from. */
  readonly added: readonly { readonly from: Origin; readonly text: string }[];
  /** What the new samples change in the types, the breaking changes first. */
  readonly changes: readonly TypeChange[];
  readonly warnings: readonly string[];
}
