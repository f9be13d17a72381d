import { ShapewrightError } from "../errors.ts";
import { type AccessorForm, DEFAULT_OPTIONS, type Options, type UserOptions } from "./options.ts";
import { didYouMean } from "./suggest.ts";
import { CODE_OPTIONS, TARGET_OPTIONS } from "./table.ts";

const ACCESSOR_FORMS = CODE_OPTIONS.accessors.choices.filter(
  (choice) => choice !== "all" && choice !== "none",
);

const DEFAULTS: Readonly<Record<string, unknown>> = {
  ...DEFAULT_OPTIONS,
  cache: true,
  scrub: true,
};

/** The default of an option, if it is fixed. That of `importExtension` depends on the tsconfig. */
export function defaultOf(name: string): unknown {
  return name === "importExtension" ? undefined : DEFAULTS[name];
}

/** Fills in the defaults and spells out the short forms. Keys that are no options are dropped. */
export function resolveOptions(given: UserOptions): Options {
  const options: Options = { ...DEFAULT_OPTIONS, ...definedOptions(given) } as Options;
  return {
    ...options,
    lang: options.lang === "ts" ? "typescript" : options.lang,
    unknownVariants: given.unknownVariants ?? (options.tolerant ? "keep" : options.unknownVariants),
    accessors: resolveAccessors(given.accessors ?? DEFAULT_OPTIONS.accessors),
    header: listOf(given.header),
    only: splitAtCommas(given.only),
  };
}

/** Lays `overrides` over `base`. Hints and language options are merged key by key. */
export function mergeOptions(base: UserOptions, overrides: UserOptions): UserOptions {
  return {
    ...definedOptions(base),
    ...definedOptions(overrides),
    hints: { ...base.hints, ...overrides.hints },
    langOptions: { ...base.langOptions, ...overrides.langOptions },
  };
}

export function listOf(texts: string | readonly string[] | undefined): readonly string[] {
  return typeof texts === "string" ? [texts] : (texts ?? []);
}

function splitAtCommas(texts: string | readonly string[] | undefined): string[] {
  return listOf(texts).flatMap((text) => text.split(",").map((item) => item.trim()));
}

function definedOptions(given: UserOptions): UserOptions {
  const entries = Object.entries(given);
  return Object.fromEntries(
    entries.filter(([name, value]) => Object.hasOwn(TARGET_OPTIONS, name) && value !== undefined),
  );
}

function resolveAccessors(given: string | readonly string[]): AccessorForm[] {
  const { choices } = CODE_OPTIONS.accessors;
  const picked = splitAtCommas(given);
  const wrong = picked.find((form) => !choices.some((choice) => choice === form));
  if (wrong !== undefined) {
    throw new ShapewrightError(
      `accessors: ${JSON.stringify(wrong)} is not one of ${choices.join(", ")}.` +
        didYouMean(wrong, choices),
    );
  }
  if (picked.includes("none") && picked.length > 1) {
    throw new ShapewrightError(`accessors: "none" cannot be combined with other forms.`);
  }
  return ACCESSOR_FORMS.filter((form) => picked.includes("all") || picked.includes(form));
}
