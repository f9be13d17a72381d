import { isJsonArray, isJsonObject, type Json } from "../model/json.ts";

/** This much text takes about the memory of one value. */
const CHARACTERS_PER_VALUE = 100;

/** What a value costs inference in time and memory: the number of values in it, and its text. */
export function weightOf(value: Json | undefined): number {
  if (typeof value === "string") return 1 + value.length / CHARACTERS_PER_VALUE;
  let weight = 1;
  if (isJsonArray(value)) for (const item of value) weight += weightOf(item);
  else if (isJsonObject(value)) {
    for (const key in value) weight += key.length / CHARACTERS_PER_VALUE + weightOf(value[key]);
  }
  return weight;
}

/** In units of `weightOf`. Typical JSON has 20,000 to 80,000 values in a megabyte. */
export interface Budget {
  /** Input up to this weight goes to inference as it is. */
  readonly whole: number;
  /** `whole` is doubled if the first slice of a huge document is heavier than this. */
  readonly varied: number;
  /** Of heavier input, the first model is inferred from this much. */
  readonly seed: number;
  /** What may be spent on documents that fit the model, but show something rare. */
  readonly rare: number;
  /** Input whose variety needs a heavier selection is refused. */
  readonly limit: number;
}

export const BUDGET: Budget = {
  whole: 600_000,
  varied: 150_000,
  seed: 20_000,
  rare: 200_000,
  limit: 2_500_000,
};
