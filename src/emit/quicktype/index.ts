// Writes a model in one of quicktype's languages: merges the variants, and calls its renderer.
import { messageOf, ShapewrightError } from "../../errors.ts";
import type { Model } from "../../model/model.ts";
import type { Options } from "../../options/options.ts";
import { didYouMean } from "../../options/suggest.ts";
import type { Emitted, Language, Output } from "../common/target.ts";
import { langOptionsFor } from "../lang-options.ts";
import { OWN_LANGUAGE_NAMES } from "../own-languages.ts";
import { listLanguages, render, type Rendered, type Rendering } from "./engine.ts";
import { defaultFileName, withHeader } from "./files.ts";
import { mergeVariants } from "./merge.ts";
import { refuseUnescapedText } from "./unescaped.ts";
import { languageWarnings } from "./warnings.ts";

/** quicktype has these languages too, but shapewright writes them itself. */
const NOT_FROM_QUICKTYPE = ["schema", "typescript"];

export async function emitThroughQuicktype(
  model: Model,
  options: Options,
  output: Output,
): Promise<Emitted> {
  const language = await findLanguage(options.lang);
  const langOptions = langOptionsFor(language, options);
  const fileName = output.fileName ?? defaultFileName(language);
  const merged = mergeVariants(model, options.unknownVariants === "keep");
  refuseUnescapedText(merged, language.name);
  const { texts, warnings } = await renderOrExplain({
    model: merged,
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

async function findLanguage(given: string): Promise<Language> {
  const isNamed = ({ names }: Language): boolean =>
    names.some((name) => name.toLowerCase() === given.toLowerCase());
  const languages = (await listLanguages()).filter(
    ({ name }) => !NOT_FROM_QUICKTYPE.includes(name),
  );
  const language = languages.find(isNamed);
  if (language !== undefined) return language;
  const names = ["typescript", ...OWN_LANGUAGE_NAMES, ...languages.map(({ name }) => name)];
  const suggestion = didYouMean(given, [...names, ...languages.flatMap((known) => known.names)]);
  throw new ShapewrightError(
    `--lang ${JSON.stringify(given)} is unknown.${suggestion} The languages are ${names.join(", ")}.`,
  );
}

/** Some of quicktype's languages cannot express every type, and say so only by throwing. */
async function renderOrExplain(rendering: Rendering): Promise<Rendered> {
  try {
    return await render(rendering);
  } catch (cause) {
    const message = `quicktype cannot write these types in ${rendering.language}: ${messageOf(cause)}`;
    throw new ShapewrightError(message, { cause });
  }
}
