// The types that the emitters share. A target is an output language, chosen with `--lang`.
import type { Model } from "../../model/model.ts";
import type { EmitOptions, InferOptions } from "../../options/options.ts";

export interface GeneratedFile {
  /** Relative to the output's folder, with forward slashes. */
  readonly path: string;
  readonly text: string;
}

export interface Emitted {
  readonly files: GeneratedFile[];
  readonly warnings: string[];
}

/** Which files to make. */
export interface Output {
  readonly layout: "file" | "folder";
  /** The name of the output, where `layout` is `"file"`. */
  readonly fileName?: string | undefined;
  /** Where the samples came from, for the header. */
  readonly sources: readonly string[];
}

export interface Language {
  readonly name: string;
  /** Every name that a user may give, `name` first. */
  readonly names: readonly string[];
  readonly extension: string;
  readonly options: readonly LanguageOption[];
}

export interface LanguageOption {
  readonly name: string;
  /** The values that it takes; any text, if this is absent. */
  readonly choices?: readonly string[];
}

export interface TargetOptions extends EmitOptions, Pick<InferOptions, "hints" | "bigInts"> {
  /** The `--lang-option` values, already checked against the language's options. */
  readonly langOptions: Readonly<Record<string, string>>;
}

/** Writes a model as one file. `sources` are for its header. */
export type Emitter = (
  model: Model,
  options: TargetOptions,
  sources: readonly string[],
) => { readonly text: string; readonly warnings: readonly string[] };
