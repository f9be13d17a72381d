import { ShapewrightError } from "../errors.ts";
import type { LanguageOptions } from "../options/options.ts";
import { didYouMean } from "../options/suggest.ts";
import type { Language } from "./common/target.ts";

type LangOptions = LanguageOptions["langOptions"];

/** The `--lang-option` values, checked: quicktype would pass over an unknown one in silence. */
export function langOptionsFor(
  language: Language,
  { langOptions, typesOnly }: { readonly langOptions: LangOptions; readonly typesOnly: boolean },
): Record<string, string> {
  const given = { ...(typesOnly && typesOnlyOption(language)), ...langOptions };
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
function typesOnlyOption({ options }: Language): LangOptions {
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
