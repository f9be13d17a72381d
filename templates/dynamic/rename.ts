import type { Result } from "../runtime/result.ts";
import { withinDepth } from "./depth.ts";
import { isList, isRecord } from "./kind.ts";

/** A copy with every key renamed, at any depth. A key whose new name is taken keeps its own. */
export function renameKeys(value: unknown, rename: (key: string) => string): Result<unknown> {
  return withinDepth(value, () => ({ ok: true, value: withKeysRenamed(value, rename) }));
}

/** `unit_price`, `unit-price` and `UNIT_PRICE` become `unitPrice`, at any depth. */
export function camelKeys(value: unknown): Result<unknown> {
  return renameKeys(value, (key) =>
    rejoinWords(key, (word, at) => (at === 0 ? word : word.replace(/^./u, (c) => c.toUpperCase()))),
  );
}

/** `unitPrice` becomes `unit_price`, and `HTMLUrl` becomes `html_url`, at any depth. */
export function snakeKeys(value: unknown): Result<unknown> {
  return renameKeys(value, (key) => rejoinWords(key, (word, at) => (at === 0 ? word : `_${word}`)));
}

/** Between words: a separator, the step from `a` to `B`, or the last capital of `HTMLUrl`. */
const WORD_BOUNDARY = /[-_ ]+|(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u;

/** From the first letter or digit to the last, so that `_id` and `__typename` keep their underscores. */
const WORDS_OF_KEY = /[\p{L}\p{N}](?:.*[\p{L}\p{N}])?/su;

function rejoinWords(key: string, write: (lowerCaseWord: string, at: number) => string): string {
  return key.replace(WORDS_OF_KEY, (words) =>
    words
      .split(WORD_BOUNDARY)
      .map((word, at) => write(word.toLowerCase(), at))
      .join(""),
  );
}

function withKeysRenamed(value: unknown, rename: (key: string) => string): unknown {
  if (isList(value)) return value.map((item) => withKeysRenamed(item, rename));
  if (!isRecord(value)) return value;
  const names = distinctNames(Object.keys(value), rename);
  const entries = [...names].map(([key, name]) => [name, withKeysRenamed(value[key], rename)]);
  return Object.fromEntries(entries);
}

/** The new name of each key. Keys that want one name all keep their own, so that none is lost. */
function distinctNames(oldKeys: string[], rename: (key: string) => string): Map<string, string> {
  const names = new Map(oldKeys.map((key) => [key, rename(key)]));
  const claimants = new Map<string, string>();
  // A key that keeps its name takes that name from any other key that wanted it, and so on.
  const unsettled = [...oldKeys];
  for (let key = unsettled.pop(); key !== undefined; key = unsettled.pop()) {
    const name = names.get(key) ?? key;
    const rival = claimants.get(name) ?? key;
    claimants.set(name, rival === name ? rival : key);
    if (rival === key) continue;
    for (const loser of [key, rival].filter((claimant) => names.get(claimant) !== claimant)) {
      names.set(loser, loser);
      unsettled.push(loser);
    }
  }
  return names;
}
