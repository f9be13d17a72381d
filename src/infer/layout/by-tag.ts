// Scores each key as the tag of a union: `type` in `{"type": "cat", "lives": 9}` and
// `{"type": "dog", "breed": "pug"}`. The evidence is how far its value predicts the other keys. But
// an `author` may predict them too, so the name of the key and the look of its values set a
// ceiling.
import { count, distinct, groupBy } from "../../collections.ts";
import { isSweeping } from "../../hints/hint.ts";
import type { Literal } from "../../model/model.ts";
import { singularOf } from "../../words/singular.ts";
import { lowerCaseWords, wordSet } from "../../words/split.ts";
import { nounOf } from "../../words/nouns.ts";
import { isNamedLikeTag, isOutcome, priorOfKey } from "../../priors/keys.ts";
import { constantBits, isCommand } from "../../priors/texts.ts";
import {
  fieldsIn,
  mergePools,
  type Pool,
  requiredKeysIn,
  sizeOf,
  independentCount,
} from "../pool.ts";
import { DOUBT, marginOf } from "../score.ts";
import { type Contrast, contrast, describeDistinctive } from "./contrast.ts";
import type { UnionLayout } from "./layout.ts";
import { splitByTag, splitWithAbsent, tagsAt, tagsIn } from "./tag-values.ts";

/** Weights for a tag, in bits. score.ts defines prior, evidence and ceiling. */
const BITS = {
  /** Most keys with a few constant values, like `currency`, select no variant. */
  anyConstant: -3,
  /** Numbers and booleans predict the other keys by accident more often than words do. */
  noWords: -4,
  /** The odds that a few small numbers are codes, and that a boolean is a constant and not data. */
  smallNumbers: 3,
  booleans: 2.5,
  /** The highest odds that a key and the look of its values together give for constants. */
  surelyConstants: 4,
  /** The ceiling for values like `get_weather`, under any key. */
  commands: 2.5,
  /** The ceiling for a key that is named like a tag. */
  namedCeiling: 14,
  /**
   * For a key named like a tag that some objects lack. Mostly that is just an optional setting.
   * Each value that was seen only once counts against it, since more are then likely to come.
   */
  optionalTag: { prior: 0.5, ceiling: 5, seenOnce: -2 },
  /** Where no two keys exclude each other, so the variants are one record with optional keys. */
  onlyExtras: -6,
  /** Where one variant is another with more keys, as an order is once it has shipped. */
  stages: -2,
  /** For each doubling of tag values that go with the same keys. Real variants mostly differ. */
  sharedShapes: -1.5,
};
/** A tag must explain this share of the ways in which the objects differ, or it loses bits. */
const MIN_EXPLAINED = 0.25;
/** A key that this share of the objects have is no optional setting: the others are strays. */
const NEARLY_ALL = 0.8;
/** Tag values with the same keys share one variant if they are this many, and this share of all. */
const SHARED_SHAPE = { minTags: 6, minShare: 0.75 };
/** A `method` with these values says how a request was sent, and new ones will come. */
const HTTP_VERB = /^(?:GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/;

/** Keys whose values are points on a scale. They are no tags, as new values will come. */
const SCALES = wordSet("month weekday day year rating score rank");

export interface TagCandidate {
  readonly key: string;
  /** The objects, split by their value under the key; `undefined` is for those that lack it. */
  readonly parts: ReadonlyMap<Literal | undefined, Pool>;
  readonly contrast: Contrast;
  readonly prior: number;
  readonly margin: number;
}

/**
 * Scores every key whose values could be tags. `proven` are keys that have scored as tags in the
 * union which these objects are a variant of.
 */
export function tagCandidates(
  objects: Pool,
  proven: readonly string[],
  isForced = false,
): TagCandidate[] {
  return requiredKeysIn(objects).flatMap((key) => {
    const tags = priorOfKey(key).isPrivate ? undefined : tagsAt(objects, key);
    const isHinted = fieldsIn(objects)
      .get(key)
      ?.hints.some((hint) => hint.kind !== "required" && !isSweeping(hint));
    if (tags === undefined || tags.length < 2 || isHinted === true) return [];
    const { prior, ceiling } = proven.includes(key) ? NAMED : oddsOf(objects, key, tags);
    // Where no value recurs there is no evidence, and the prior is all there is.
    const best = tags.length < independentCount(objects) ? ceiling : Math.min(prior, ceiling);
    if (best <= DOUBT && !isForced) return [];

    const parts = splitByTag(objects, key);
    const found = contrastOf([...parts.values()], key, prior, typeof tags[0] === "boolean");
    return [candidateOf(key, parts, found, { prior, ceiling })];
  });
}

/** Keys named like a tag that some objects lack, as a plain message lacks a `subtype`. */
export function optionalTagCandidates(objects: Pool): TagCandidate[] {
  return [...fieldsIn(objects)].flatMap(([key, values]) => {
    const mayBeTag =
      sizeOf(values) < sizeOf(objects) && isNamedLikeTag(key) && values.hints.every(isSweeping);
    const tags = (mayBeTag && !priorOfKey(key).isPrivate && tagsIn(values)) || [];
    if (tags.length < 2 || typeof tags[0] !== "string") return [];
    // Objects with different tags must differ from each other, not only from those without a tag.
    const tagged = [...splitByTag(objects, key).values()];
    if (!contrast(tagged, key).isExclusive) return [];
    const parts = splitWithAbsent(objects, key);
    const { prior, ceiling, seenOnce } = BITS.optionalTag;
    const isNearlyRequired = sizeOf(values) >= NEARLY_ALL * sizeOf(objects);
    const lone = isNearlyRequired ? 0 : count(tagged, (part) => independentCount(part) === 1);
    const odds = { prior, ceiling: ceiling + seenOnce * lone };
    return [candidateOf(key, parts, contrast([...parts.values()], key), odds)];
  });
}

function candidateOf(
  key: string,
  parts: TagCandidate["parts"],
  found: Contrast,
  { prior, ceiling }: { prior: number; ceiling: number },
): TagCandidate {
  const margin = marginOf({ prior, evidence: found.bits, ceiling: ceiling + patternBits(found) });
  return {
    key,
    parts,
    contrast: found,
    prior,
    margin: found.distinctive.length > 0 ? margin : -Infinity,
  };
}

/** Compares the parts by their own keys and, if that does not settle it, by their children's. */
function contrastOf(
  parts: readonly Pool[],
  key: string,
  prior: number,
  isBoolean: boolean,
): Contrast {
  const shallow = contrast(parts, key, 1);
  const shapes = distinct(shallow.distinctiveOfPart.map(String)).length;
  const isSettled =
    shallow.bits > BITS.namedCeiling && shapes > (1 - SHARED_SHAPE.minShare) * parts.length + 1;
  if (isSettled || (isBoolean && prior < BITS.anyConstant)) return shallow;
  return contrast(parts, key);
}

/** The odds of a key that is surely a tag. */
const NAMED = { prior: 3, ceiling: BITS.namedCeiling };

/**
 * What the key and its values say, before the objects are compared. `prior` is the odds of a tag
 * against a key that predicts nothing. `ceiling` is the odds against a key like `author`, which is
 * data but predicts.
 */
function oddsOf(
  objects: Pool,
  key: string,
  tags: readonly Literal[],
): { prior: number; ceiling: number } {
  const texts = tags.filter((tag) => typeof tag === "string");
  const isVerb = texts.length > 0 && texts.every((text) => HTTP_VERB.test(text));
  const isStatusCode = key.toLowerCase() === "code" && texts.length === 0;
  const { constant, tag } = priorOfKey(isVerb || isStatusCode ? "status" : key);
  const prior = constant + Math.max(0, tag) + BITS.anyConstant;
  // In `{"type": "image", "image": {…}}` the value says which key to read.
  const namesItsKey = (text: string): boolean =>
    fieldsIn(objects).has(text) &&
    requiredKeysIn(splitByTag(objects, key).get(text) ?? objects).includes(text);
  if (count(texts, namesItsKey) > Math.max(1, tags.length / 2)) return NAMED;
  if (typeof tags[0] === "boolean" && isOutcome(key)) return NAMED;
  if (isNamedLikeTag(key) && !isVerb)
    return {
      prior: texts.length > 0 ? prior : prior + BITS.anyConstant,
      ceiling: BITS.namedCeiling,
    };

  if (texts.some((text) => text.includes(" ")) || SCALES.has(nounOf(key)))
    return { prior, ceiling: -Infinity };
  const values = texts.length > 0 ? constantBits(texts) : scalarBits(key, tags);
  const byKey = Math.min(constant + values, BITS.surelyConstants) + tag;
  const areCommands = texts.length > 0 && texts.every(isCommand);
  const ceiling = areCommands ? Math.max(byKey, BITS.commands) : byKey;
  return { prior: texts.length > 0 || constant > 0 ? prior : prior + BITS.noWords, ceiling };
}

function scalarBits(key: string, tags: readonly Literal[]): number {
  if (typeof tags[0] === "boolean") return BITS.booleans;
  // `likes` and `retries` are counts, and 1990 is a year.
  const isCount = singularOf(lowerCaseWords(key).at(-1) ?? "") !== undefined;
  return isCount || tags.some((tag) => Number(tag) >= 1000) ? -Infinity : BITS.smallNumbers;
}

/** Lowers the ceiling where the parts do not differ in the way that real variants do. */
export function patternBits({
  explained,
  isExclusive,
  hasStages,
  distinctiveOfPart,
}: Contrast): number {
  const valuesPerShape = distinctiveOfPart.length / distinct(distinctiveOfPart.map(String)).length;
  const nesting = isExclusive ? (hasStages ? BITS.stages : 0) : BITS.onlyExtras;
  const unexplained = Math.min(0, Math.log2(explained / MIN_EXPLAINED));
  return nesting + unexplained + BITS.sharedShapes * Math.log2(valuesPerShape);
}

/** `findInner` looks for a union within one variant. */
export function unionOnTag(
  objects: Pool,
  { key, parts, contrast: found, margin }: Omit<TagCandidate, "prior">,
  findInner: (variant: Pool) => UnionLayout | undefined,
): UnionLayout {
  const entries = [...parts].map(([tag, pool], at) => ({
    tag,
    pool,
    shape: String(found.distinctiveOfPart[at]),
  }));
  const alike = [
    ...groupBy(
      entries.filter(({ tag }) => tag !== undefined),
      ({ shape }) => shape,
    ).values(),
  ].find(
    ({ length }) =>
      length >= SHARED_SHAPE.minTags &&
      length >= SHARED_SHAPE.minShare * parts.size &&
      length < parts.size,
  );
  const apart = entries.filter((entry) => alike?.includes(entry) !== true).map((entry) => [entry]);
  return {
    kind: "union",
    parts: [...apart, ...(alike === undefined ? [] : [alike])].map((same) => {
      const variant = mergePools(
        same.map(({ pool }) => pool),
        objects,
      );
      const selector = { by: "tag" as const, key, tags: same.flatMap(({ tag }) => tag ?? []) };
      return {
        selector,
        objects: variant,
        inner: same.length > 1 ? undefined : findInner(variant),
      };
    }),
    tellingNulls: found.distinctive
      .filter(({ role }) => role === "non-null")
      .flatMap(({ keys }) => keys),
    reason: { text: describeTag(key, found), margin },
  };
}

export function describeTag(key: string, found: Contrast): string {
  const named = isNamedLikeTag(key) ? " is named like a tag and" : "";
  return `${key}${named} takes ${found.distinctiveOfPart.length} values, which decide ${describeDistinctive(found)}`;
}
