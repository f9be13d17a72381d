import { ShapewrightError } from "../../errors.ts";
import { didYouMean } from "../../options/suggest.ts";
import { type Language, listLanguages } from "../../quicktype/engine.ts";
import { OWN_LANGUAGE_NAMES } from "../own-languages.ts";

export type LangOptions = Readonly<Record<string, string | number | boolean>>;

/** shapewright writes these itself. */
const NOT_FROM_QUICKTYPE = ["schema", "typescript"];

/** One of quicktype's. */
export async function findLanguage(given: string): Promise<Language> {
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

/** The options as quicktype takes them. It would pass over an unknown one in silence. */
export function checkLangOptions(language: Language, given: LangOptions): Record<string, string> {
  const checked = Object.entries(given).map(([key, value]) => {
    const name = key.replace(/(?<=[a-z])[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    const option = language.options.find((known) => known.name === name);
    if (option === undefined) throw unknownOption(language, key);
    const text = String(value);
    if (option.choices !== undefined && !option.choices.includes(text)) {
      throw new ShapewrightError(
        `--lang-option ${name} cannot be ${JSON.stringify(text)}. It takes ${option.choices.join(", ")}.`,
      );
    }
    return [name, text] as const;
  });
  return Object.fromEntries(checked);
}

/** What `--types-only` means in this language, if it has such a mode. */
export function typesOnlyOption({ options }: Language): LangOptions {
  const modes = ["just-types-and-package", "just-types"];
  const mode = modes.find((name) => options.some((option) => option.name === name));
  return mode === undefined ? {} : { [mode]: true };
}

function unknownOption({ name, options }: Language, key: string): ShapewrightError {
  const names = options.map((option) => option.name);
  const known = names.length === 0 ? "It takes none." : `Its options are ${names.join(", ")}.`;
  return new ShapewrightError(
    `--lang ${name} has no option ${JSON.stringify(key)}.${didYouMean(key, names)} ${known}`,
  );
}
