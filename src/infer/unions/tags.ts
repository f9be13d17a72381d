import { compareText, count, distinct, sum } from "../../collections.ts";
import type { Literal } from "../../model/model.ts";
import { fieldsAt, hintsOf, type Observation } from "../observation.ts";
import { isHttpVerb, readAsTag, type TagName } from "../vocabulary.ts";
import { type Contrast, contrast } from "./contrast.ts";
import { readsAsConstant, splitByTag } from "./tag-values.ts";
import type { Tally } from "./traits.ts";
import { witnessesAmong } from "./witnesses.ts";

/** Large APIs have a few hundred event types; under another name, that many values are data. */
const MAX_VALUES = { named: 512, other: 64 };

/** What a key named like a tag needs where the objects also vary in ways that it cannot explain. */
const NAMED_BITS = 3;
/** What any other key needs. Eight objects in two clean halves give a little over 6 bits. */
const BITS: Record<TagName, number> = { tag: 2, category: 2, state: 2, neutral: 5, identity: 40 };
/** Numbers and booleans go with shapes by accident more often than words do. */
const NEUTRAL_NUMBER_BITS = 10;
/** Below this share of the variation, a key merely goes with something in the objects. */
const MIN_EXPLAINED = 0.25;
/** So much evidence stands however much else varies in the objects. */
const OVERWHELMING_BITS = 24;
/** Values seen once foretell new values, which a union rejects. */
const MAX_SEEN_ONCE = 0.1;
/** A real tag has about one shape per value; a name or a key has many values per shape. */
const MAX_VALUES_PER_SHAPE = 3;

export interface TagCandidate {
  readonly key: string;
  readonly name: TagName;
  readonly parts: ReadonlyMap<Literal, readonly Observation[]>;
  readonly contrast: Contrast;
}

/** Every key whose values could be tags, the likeliest first. */
export function tagCandidates(
  objects: readonly Observation[],
  tally: Tally,
  isForced = false,
): TagCandidate[] {
  const candidates = [...(objects[0]?.fields.keys() ?? [])].flatMap((key) => {
    const name = readAsTag(key);
    const parts = splitByTag(objects, key, name === "tag" ? MAX_VALUES.named : MAX_VALUES.other);
    if (parts === undefined || parts.size < 2) return [];
    const tags = [...parts.keys()];
    const hasNameToGoBy = name === "tag" && typeof tags[0] === "string";
    if (!isForced && !hasNameToGoBy && shareSeenOnce(parts) > MAX_SEEN_ONCE) return [];
    if (distinct(tags.map((tag) => typeof tag)).length > 1) return [];
    if (!tags.every((tag) => readsAsConstant(tag, name === "tag"))) return [];
    if (hintsOf(fieldsAt(objects, key)).some(({ kind }) => kind !== "required")) return [];
    return [weighTag(key, parts, tally)];
  });
  // Rounding keeps the order of additions, and so of the samples, out of a tie.
  const score = ({ contrast: { bits } }: TagCandidate): number => Math.round(bits * 1000);
  return candidates.toSorted(
    (a, b) =>
      Number(b.name === "tag") - Number(a.name === "tag") ||
      score(b) - score(a) ||
      a.parts.size - b.parts.size ||
      RANK.indexOf(a.name) - RANK.indexOf(b.name) ||
      Number(!hasWords(a)) - Number(!hasWords(b)) ||
      compareText(a.key, b.key),
  );
}

function shareSeenOnce(parts: TagCandidate["parts"]): number {
  const sizes = [...parts.values()].map((objects) => witnessesAmong(objects).length);
  return count(sizes, (size) => size === 1) / sum(sizes, (size) => size);
}

const RANK: readonly TagName[] = ["tag", "category", "state", "neutral", "identity"];

export function weighTag(key: string, parts: TagCandidate["parts"], tally: Tally): TagCandidate {
  const found = contrast([...parts.values()], tally, ({ topKey }) => topKey === key);
  const isVerb = /method$/i.test(key) && [...parts.keys()].every(isHttpVerb);
  return { key, name: isVerb ? "state" : readAsTag(key), parts, contrast: found };
}

export function isTag(candidate: TagCandidate): boolean {
  if (candidate.contrast.marks.length === 0) return false;
  if (candidate.name === "tag" && hasWords(candidate)) return nameAndEvidenceSuffice(candidate);
  return evidenceAloneSuffices(candidate);
}

function hasWords({ parts }: TagCandidate): boolean {
  return typeof [...parts.keys()][0] === "string";
}

function nameAndEvidenceSuffice({ contrast: found }: TagCandidate): boolean {
  const marksOwnKeys = found.marks.some(({ depth }) => depth === 1);
  // What a few lists happen to hold says less than what the objects themselves hold.
  if (found.isClean && (found.isExclusive || found.marks.some(({ isInList }) => !isInList)))
    return true;
  return found.bits >= NAMED_BITS && (marksOwnKeys || found.explained >= MIN_EXPLAINED);
}

function evidenceAloneSuffices(candidate: TagCandidate): boolean {
  const { name, parts, contrast: found } = candidate;
  const isPlainNumber = name === "neutral" && typeof [...parts.keys()][0] === "number";
  const isSuggestive = name === "tag" || name === "category";
  const isOverwhelming = found.bits >= OVERWHELMING_BITS;
  return (
    (found.isExclusive ||
      (isSuggestive && isOverwhelming && (found.hasRivalKeys || name === "tag"))) &&
    found.bits >= (isPlainNumber ? NEUTRAL_NUMBER_BITS : BITS[name]) &&
    (found.explained >= MIN_EXPLAINED || isOverwhelming) &&
    parts.size <= MAX_VALUES_PER_SHAPE * distinct(found.marksOfPart.map(String)).length &&
    (name !== "state" || !hasStages(found))
  );
}

/** Whether one part is another with fields added, as an order is before and after it ships. */
function hasStages({ marksOfPart }: Contrast): boolean {
  const isEarlier = (a: readonly number[], b: readonly number[]): boolean =>
    a.length < b.length && a.every((mark) => b.includes(mark));
  return marksOfPart.some((a) => marksOfPart.some((b) => isEarlier(a, b)));
}

/** Whether a second tag varies within most variants of the first, instead of following from it. */
export function crosses(first: TagCandidate, second: TagCandidate): boolean {
  const varies = (objects: readonly Observation[]): boolean =>
    (splitByTag(objects, second.key)?.size ?? 0) > 1;
  return count(first.parts.values(), varies) * 2 > first.parts.size;
}
