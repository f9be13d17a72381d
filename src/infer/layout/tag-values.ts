// Which values can be tags, and splitting objects by the value under a key.
import { append, compareText, remember } from "../../collections.ts";
import type { Literal } from "../../model/model.ts";
import { isNamedLikeTag, priorOfKey } from "../../priors/keys.ts";
import { isData } from "../../priors/texts.ts";
import type { Observation } from "../observation.ts";
import {
  fieldsIn,
  objectsWithout,
  cachedByPool,
  type Pool,
  poolOf,
  requiredKeysIn,
  sizeOf,
} from "../pool.ts";

/** Large APIs have a few hundred event types. */
export const MAX_TAGS = 512;
/** A greater number is a size, an id or a time. The close codes of a WebSocket go up to 4999. */
const MAX_TAG_NUMBER = 9_999;
const MAX_CODE = 65_535;
const NUMBERED_NAME = /^[a-z]{1,6}\d{4,5}$/i;
const SHORT_PHRASE = /^(?=.{1,120}$)\S+(?: \S+){0,3}$/u;

export function literalOf({ value }: Observation): Literal | undefined {
  if (typeof value === "number") return Number.isSafeInteger(value) ? value + 0 : undefined;
  return typeof value === "string" || typeof value === "boolean" ? value : undefined;
}

/** The distinct values, if they are few and of one kind, and none reads like an id or a time. */
export const tagsIn = cachedByPool(({ observations, kinds }): readonly Literal[] | undefined => {
  const tags = new Set<Literal>();
  for (const observation of kinds.size === 1 ? observations : []) {
    const tag = literalOf(observation);
    if (tag === undefined || (!tags.has(tag) && !mayBeTag(tag) && !isCode(tag, observation)))
      return undefined;
    if (tags.add(tag).size > MAX_TAGS) return undefined;
  }
  return tags.size > 0 ? [...tags] : undefined;
});

/** Under a key like `kind`, even `30023` and `ed25519` are constants and not ids. */
function isCode(tag: Literal, { step }: Observation): boolean {
  return (
    typeof step === "string" &&
    priorOfKey(step).constant > 0 &&
    (typeof tag === "number"
      ? isNamedLikeTag(step) && Math.abs(tag) <= MAX_CODE
      : NUMBERED_NAME.test(String(tag)))
  );
}

function mayBeTag(tag: Literal): boolean {
  if (typeof tag === "string") return SHORT_PHRASE.test(tag.trim()) && !isData(tag);
  return Math.abs(Number(tag)) <= MAX_TAG_NUMBER;
}

/** The keys that would be tags if they had at most `MAX_TAGS` values, for a warning. */
export function overfullTagsIn(objects: Pool): string[] {
  if (sizeOf(objects) <= MAX_TAGS || objects.skeleton !== undefined) return [];
  return requiredKeysIn(objects).filter((key) => {
    const tags = isNamedLikeTag(key) ? [...splitByTag(objects, key).keys()] : [];
    return tags.length > MAX_TAGS && tags.every(mayBeTag);
  });
}

/** The keys that are named like a tag, and under which every object has a constant. */
export const tagKeysIn = cachedByPool((objects) =>
  requiredKeysIn(objects)
    .filter((key) => isNamedLikeTag(key) && tagsAt(objects, key) !== undefined)
    .toSorted(),
);

/** The distinct values under a key, if every object has one and they could be tags. */
export function tagsAt(objects: Pool, key: string): readonly Literal[] | undefined {
  const values = fieldsIn(objects).get(key);
  return values === undefined || sizeOf(values) < sizeOf(objects) ? undefined : tagsIn(values);
}

const splits = cachedByPool(() => new Map<string, ReadonlyMap<Literal, Pool>>());

/** Splits the objects by their literal under `key`, sorted by it. Those with none are left out. */
export function splitByTag(objects: Pool, key: string): ReadonlyMap<Literal, Pool> {
  return remember(splits(objects), key, () => {
    const parts = new Map<Literal, Observation[]>();
    for (const value of fieldsIn(objects).get(key)?.observations ?? []) {
      const tag = literalOf(value);
      if (tag !== undefined && value.parent !== undefined) append(parts, tag, value.parent);
    }
    const inOrder = [...parts].toSorted(([a], [b]) => compareLiterals(a, b));
    return new Map(inOrder.map(([tag, members]) => [tag, poolOf(members, objects)]));
  });
}

/** As `splitByTag`, but the objects that lack the key come first, under `undefined`. */
export function splitWithAbsent(
  objects: Pool,
  key: string,
): ReadonlyMap<Literal | undefined, Pool> {
  const lacking = objectsWithout(objects, fieldsIn(objects).get(key)?.observations ?? []);
  const absent = lacking.length > 0 ? [[undefined, poolOf(lacking, objects)] as const] : [];
  return new Map([...absent, ...splitByTag(objects, key)]);
}

export function compareLiterals(a: Literal, b: Literal): number {
  if (typeof a !== "string" && typeof b !== "string") {
    const order = Number(a) - Number(b);
    return (typeof a === "boolean" ? -order : order) || compareText(typeof a, typeof b);
  }
  return compareText(String(a), String(b)) || compareText(typeof a, typeof b);
}
