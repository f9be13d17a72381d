// Decides which values stay when a sample's data is replaced. `"type": "updated"` may be no tag
// yet, for lack of other samples, and a made-up value would keep it from ever becoming one.
import { isJsonArray, isJsonObject, type Json } from "../model/json.ts";
import { isNamedLikeTag, priorOfKey } from "../priors/keys.ts";
import { isData, isInVocabulary } from "../priors/texts.ts";

/** Under a key like `op`, a number up to this is a code and no amount. */
const MAX_CODE = 999;
const MAX_NOTED = { values: 10_000, length: 64 };

export interface Constants {
  /** Takes note of what a sample has under keys like `type` and `status`. */
  note(sample: Json): void;
  /** Whether a value was noted under this key, or looks like a tag. */
  has(key: string, value: string | number | bigint): boolean;
}

export function createConstants(): Constants {
  const noted = new Set<string>();
  const idOf = (key: string, text: string): string => JSON.stringify([key, text]);

  function note(value: Json, key?: string): void {
    if (isJsonArray(value)) for (const item of value) note(item, key);
    else if (isJsonObject(value))
      for (const [name, member] of Object.entries(value)) note(member, name);
    else if (typeof value === "string" && key !== undefined && noted.size < MAX_NOTED.values) {
      if (holdsConstants(key) && value.length <= MAX_NOTED.length && !isData(value))
        noted.add(idOf(key, value));
    }
  }

  return {
    note,
    has: (key, value) =>
      typeof value === "string"
        ? noted.has(idOf(key, value)) || (isNamedLikeTag(key) && isInVocabulary(value))
        : isNamedLikeTag(key) && Number.isInteger(value) && value >= 0 && value <= MAX_CODE,
  };
}

function holdsConstants(key: string): boolean {
  const { constant, isPrivate } = priorOfKey(key);
  return constant > 0 && !isPrivate;
}
