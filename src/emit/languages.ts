import { ShapewrightError } from "../errors.ts";
import type { Model } from "../model/model.ts";
import { render, type Rendered, type Rendering } from "../quicktype/engine.ts";
import type { TargetOptions } from "./common/target.ts";
import type { GeneratedFile } from "./file.ts";
import {
  checkLangOptions,
  findLanguage,
  type LangOptions,
  typesOnlyOption,
} from "./languages/choice.ts";
import { defaultFileName, withHeader } from "./languages/files.ts";
import { mergeVariants } from "./languages/merge.ts";
import { schemaForQuicktype } from "./languages/schema.ts";
import { refuseUnescapedText } from "./languages/unescaped.ts";
import { languageWarnings } from "./languages/warnings.ts";
import { ownLanguage } from "./own-languages.ts";

export interface LanguageOptions extends Omit<TargetOptions, "langOptions"> {
  readonly lang: string;
  readonly langOptions: LangOptions;
}

/** Writes the model in a language other than TypeScript: by an emitter of ours, or through quicktype. */
export async function emitLanguage(
  model: Model,
  options: LanguageOptions,
  output: { layout: "file" | "folder"; fileName?: string | undefined; sources: readonly string[] },
): Promise<{ files: GeneratedFile[]; warnings: string[] }> {
  const own = ownLanguage(options.lang);
  const language = own ?? (await findLanguage(options.lang));
  const implied = options.typesOnly ? typesOnlyOption(language) : {};
  const langOptions = checkLangOptions(language, { ...implied, ...options.langOptions });
  const fileName = output.fileName ?? defaultFileName(language);
  if (own !== undefined) {
    const emit = await own.load();
    const { text, warnings } = emit(model, { ...options, langOptions }, output.sources);
    return { files: [{ path: fileName, text }], warnings: [...warnings] };
  }

  const merged = mergeVariants(model, options.unknownVariants === "keep");
  refuseUnescapedText(merged, language.name);
  const { texts, warnings } = await renderOrExplain({
    schema: schemaForQuicktype(merged, language.name),
    roots: model.roots,
    language: language.name,
    options: langOptions,
    fileName,
  });
  const isOneFile = output.layout === "file";
  if (isOneFile && texts.size > 1) {
    throw new ShapewrightError(
      `--lang ${language.name} writes ${texts.size} files here. Name a folder for them with -o.`,
    );
  }
  const files = [...texts].map(([path, text]) => ({
    path: isOneFile ? fileName : path,
    text: withHeader(text, language.name, output.sources),
  }));
  return { files, warnings: [...warnings, ...languageWarnings(model, language.name, options)] };
}

/** Some of quicktype's languages cannot express every type, and say so only by throwing. */
async function renderOrExplain(rendering: Rendering): Promise<Rendered> {
  try {
    return await render(rendering);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    const message = `quicktype cannot write these types in ${rendering.language}: ${reason}`;
    throw new ShapewrightError(message, { cause });
  }
}
