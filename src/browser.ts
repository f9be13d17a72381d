/** The library for a browser or a worker: the same generator, with no disk and no Node modules. */
import type { GenerateOptions, GenerateResult, TextOptions } from "./api.ts";
import { loadPipeline } from "./pipeline/without-node.ts";

export type * from "./api.ts";
export type { GeneratedFile } from "./emit/common/target.ts";
export { ShapewrightError } from "./errors.ts";
export type { AccessorForm, Hints, UserOptions as Options } from "./options/options.ts";

/** Generates code from samples in memory. */
export async function generate(options: GenerateOptions): Promise<GenerateResult> {
  return (await loadPipeline()).generate(options);
}

/** Generates what the command would from files with these names and texts. */
export async function generateFromText(options: TextOptions): Promise<GenerateResult> {
  return (await (await loadPipeline()).generateFromText(options)).result;
}
