// Tests whether all the strings in a pool are dates, UUIDs, URLs or JSON.
import { parseStrict } from "../../json/strict.ts";
import type { StringFormat } from "../../model/model.ts";
import { looksLikeUrl } from "../../model/uri.ts";
import { FORMAT_TESTS, isStrictDate } from "../../model/formats.ts";
import { cachedByPool, type Pool } from "../pool.ts";

const FORMATS: readonly StringFormat[] = ["date-time", "date", "uuid", "uri"];

function allTexts({ observations }: Pool, test: (text: string) => boolean): boolean {
  return observations.every(({ value }) => typeof value !== "string" || test(value));
}

const formatIn = cachedByPool((pool) =>
  FORMATS.find((format) => allTexts(pool, FORMAT_TESTS[format])),
);

/** The format of all the strings in some pools. */
export function formatOf(pools: readonly Pool[]): StringFormat | undefined {
  const [first, ...others] = pools.filter(({ kinds }) => kinds.has("string"));
  const format = first && formatIn(first);
  return format && others.every((pool) => formatIn(pool) === format) ? format : undefined;
}

export const holdsDates = cachedByPool((pool) => allTexts(pool, isStrictDate));

/** Whether each string is the JSON of an object or a list, and some hold a key or a string. */
export const holdsJson = cachedByPool(
  (pool) =>
    allTexts(pool, (text) => /^\s*[[{]/.test(text) && parseStrict(text) !== undefined) &&
    !allTexts(pool, (text) => !text.includes('"')),
);

export const holdsUrls = cachedByPool((pool) => allTexts(pool, looksLikeUrl));
