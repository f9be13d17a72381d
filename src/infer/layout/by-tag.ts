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
import { type Contrast, contrast, describeMarks } from "./contrast.ts";
import type { UnionLayout } from "./layout.ts";
import { splitByTag, splitWithAbsent, tagsAt, tagsIn } from "./tag-values.ts";

const BITS = {
  /** Most constants go with no shape at all. */
  anyConstant: -3,
  /** Numbers and booleans go with shapes by accident more often than words do. */
  noWords: -4,
  /** That a few small numbers are codes, and that a boolean is a constant. */
  smallNumbers: 3,
  booleans: 2.5,
  /** Beyond this, being surely constants does not make values any likelier to be tags. */
  surelyConstants: 4,
  /** The ceiling for values like `get_weather`, under any key. */
  commands: 2.5,
  /** The ceiling for a key that is named like a tag. */
  namedCeiling: 14,
  /** For such a key that some objects lack. Mostly it is one more optional setting, and
   * each value that was seen once foretells new ones. */
  optionalTag: { prior: 0.5, ceiling: 5, seenOnce: -2 },
  /** Variants that are one record with extras, or some of which are. */
  onlyExtras: -6,
  stages: -2,
  /** For each doubling of the values that have one shape. Sources are alike; variants differ. */
  sharedShapes: -1.5,
};
/** Below this share of the variation, a key merely goes with something in the objects. */
const MIN_EXPLAINED = 0.25;
/** So many tags with one shape, and so large a share of all, are one variant and not many copies. */
const SHARED_SHAPE = { minTags: 6, minShare: 0.75 };
/** A `method` with these values says how a request was sent, and new ones will come. */
const HTTP_VERB = /^(?:GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/;

/** The values of a scale are all alike, and the next sample has another. */
const SCALES = wordSet("month weekday day year rating score rank");

export interface TagCandidate {
  readonly key: string;
  /** `undefined` is the tag of the objects that lack the key. */
  readonly parts: ReadonlyMap<Literal | undefined, Pool>;
  readonly contrast: Contrast;
  readonly prior: number;
  readonly margin: number;
}

/** Every key whose values could be tags. `proven` are tags of the union that these objects are a variant of. */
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
    // The tags must differ among themselves, or all they say is that the key is there.
    const tagged = [...splitByTag(objects, key).values()];
    if (!contrast(tagged, key).isExclusive) return [];
    const parts = splitWithAbsent(objects, key);
    const { prior, ceiling, seenOnce } = BITS.optionalTag;
    const odds = {
      prior,
      ceiling: ceiling + seenOnce * count(tagged, (part) => independentCount(part) === 1),
    };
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
    margin: found.marks.length > 0 ? margin : -Infinity,
  };
}

/** The likelier a tag is, the deeper it is worth looking, unless its own keys already settle it. */
function contrastOf(
  parts: readonly Pool[],
  key: string,
  prior: number,
  isBoolean: boolean,
): Contrast {
  const shallow = contrast(parts, key, 1);
  const shapes = distinct(shallow.marksOfPart.map(String)).length;
  const isSettled =
    shallow.bits > BITS.namedCeiling && shapes > (1 - SHARED_SHAPE.minShare) * parts.length + 1;
  if (isSettled || (isBoolean && prior < BITS.anyConstant)) return shallow;
  return contrast(parts, key);
}

const NAMED = { prior: 3, ceiling: BITS.namedCeiling };

/** The odds of a tag against a key that says nothing of the shape, and against a source. */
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

/** What the shapes say for a tag and against a source, however often they are seen. */
export function patternBits({ explained, isExclusive, hasStages, marksOfPart }: Contrast): number {
  const valuesPerShape = marksOfPart.length / distinct(marksOfPart.map(String)).length;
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
    shape: String(found.marksOfPart[at]),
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
    nullMarks: found.marks.filter(({ role }) => role === "filled").flatMap(({ keys }) => keys),
    reason: { text: describeTag(key, found), margin },
  };
}

export function describeTag(key: string, found: Contrast): string {
  const named = isNamedLikeTag(key) ? " is named like a tag and" : "";
  return `${key}${named} takes ${found.marksOfPart.length} values, which decide ${describeMarks(found)}`;
}
