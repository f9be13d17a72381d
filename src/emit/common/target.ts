import type { Model } from "../../model/model.ts";
import type { EmitOptions, InferOptions } from "../../options/options.ts";

export interface TargetOptions extends EmitOptions, Pick<InferOptions, "hints" | "bigInts"> {
  /** Checked against those that the language has. */
  readonly langOptions: Readonly<Record<string, string>>;
}

/** Writes a model as one file. `sources` are for its header. */
export type Emitter = (
  model: Model,
  options: TargetOptions,
  sources: readonly string[],
) => { readonly text: string; readonly warnings: readonly string[] };
