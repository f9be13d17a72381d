// Runs the emitter for `--lang`. Emitters are slow to load, so only the chosen one is imported.
import { ShapewrightError } from "../errors.ts";
import type { Model } from "../model/model.ts";
import type { Options } from "../options/options.ts";
import type { Emitted, Output } from "./common/target.ts";
import { langOptionsFor } from "./lang-options.ts";
import { ownLanguage } from "./own-languages.ts";

export async function emitFiles(model: Model, options: Options, output: Output): Promise<Emitted> {
  if (options.lang === "typescript") {
    if (Object.keys(options.langOptions).length > 0) {
      throw new ShapewrightError("--lang-option is for other languages. Pass --lang with it.");
    }
    const { emitTypeScript } = await import("./typescript/index.ts");
    return { files: emitTypeScript(model, options, output), warnings: [] };
  }
  const own = ownLanguage(options.lang);
  if (own === undefined) {
    const { emitThroughQuicktype } = await import("./quicktype/index.ts");
    return emitThroughQuicktype(model, options, output);
  }
  const langOptions = langOptionsFor(own, options);
  const emit = await own.load();
  const { text, warnings } = emit(model, { ...options, langOptions }, output.sources);
  const path = output.fileName ?? `models.${own.extension}`;
  return { files: [{ path, text }], warnings: [...warnings] };
}
