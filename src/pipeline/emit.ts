import type { GenerateResult } from "../api.ts";
import { ShapewrightError } from "../errors.ts";
import type { Model } from "../model/model.ts";
import type { Options } from "../options/options.ts";
import type { Layout } from "./layout.ts";

/** Writes the model in the chosen language. Each emitter is heavy, so only that one is loaded. */
export async function emitFiles(
  model: Model,
  options: Options,
  { folder: _folder, ...form }: Layout,
  sources: readonly string[],
): Promise<Pick<GenerateResult, "files" | "warnings">> {
  const output = { ...form, sources };
  if (options.lang !== "typescript") {
    const { emitLanguage } = await import("../emit/languages.ts");
    return emitLanguage(model, options, output);
  }
  if (Object.keys(options.langOptions).length > 0) {
    throw new ShapewrightError("--lang-option is for other languages. Pass --lang with it.");
  }
  const { emitTypeScript } = await import("../emit/typescript.ts");
  return { files: emitTypeScript(model, options, output), warnings: [] };
}
