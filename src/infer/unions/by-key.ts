import { findHint } from "../hints/hint.ts";
import { compareText, concat, count, distinct, groupBy, sum } from "../../collections.ts";
import { lowerCaseWords } from "../../name/words.ts";
import { isDataKey } from "../maps/keys.ts";
import { haveOneType } from "../maps/values.ts";
import { fieldsByKey, isObject, type Observation } from "../observation.ts";
import type { UnionLayout } from "../structure.ts";
import { bitsToSort } from "./bits.ts";
import { witnessesAmong } from "./witnesses.ts";

/** How unlikely it must be that optional keys fell into variants by luck: 1 in 4,000. */
const MIN_BITS = 12;
/** Variants seen once foretell new variants, which a union rejects. */
const MAX_SEEN_ONCE = 0.02;
/** More variants than this over values of one type are the keys of a map. */
const MAX_LIKE_VARIANTS = { objects: 4, scalars: 2 };
/** So many wrappers may each be seen once; more than that are an open-ended set. */
const MAX_UNREPEATED = 8;
/** With more sets of keys than this, the keys are data. */
const MAX_CLUSTERS = 2_000;
/** Each attempt starts from another of the commonest sets of keys. */
const MAX_ATTEMPTS = 8;

/** Keys that exactly the same objects have. */
interface Cluster {
  readonly keys: readonly string[];
  readonly objects: readonly Observation[];
}

/** Variants without a tag: each has a key that the others never have. */
export function unionByKey(
  objects: readonly Observation[],
  isForced: boolean,
): UnionLayout | undefined {
  const clusters = clustersOf(objects);
  if (clusters.length > MAX_CLUSTERS && !isForced) return undefined;
  for (const first of clusters.slice(0, MAX_ATTEMPTS)) {
    const cover = coverFrom(first, clusters, objects.length);
    if (cover === undefined || !(isForced || isConvincing(cover, clusters.length))) continue;
    const parts = cover
      .map((cluster) => ({ key: leadingKey(cluster), objects: cluster.objects }))
      .toSorted((a, b) => compareText(a.key, b.key));
    return {
      kind: "union",
      parts: parts.map(({ key, objects: members }) => ({
        selector: { by: "key", key },
        objects: members,
      })),
      reason: `each of ${objects.length} objects has exactly one of ${parts.map(({ key }) => key).join(", ")}`,
    };
  }
  return undefined;
}

function clustersOf(objects: readonly Observation[]): Cluster[] {
  const partial = [...fieldsByKey(objects)]
    .filter(([, fields]) => fields.length < objects.length)
    // A key that a hint makes optional cannot select.
    .filter(([, fields]) => !fields.some(({ hints }) => findHint(hints, "optional", "default")))
    .map(([key, fields]) => ({ key, holders: fields.flatMap(({ parent }) => parent ?? []) }))
    .toSorted((a, b) => b.holders.length - a.holders.length || compareText(a.key, b.key));
  const byHolders = groupBy(partial, ({ holders }) => holders.map(({ id }) => id).join());
  return [...byHolders.values()].map((same) => ({
    keys: same.map(({ key }) => key),
    objects: same[0]?.holders ?? [],
  }));
}

/** Clusters that between them have every object exactly once. */
function coverFrom(
  first: Cluster,
  clusters: readonly Cluster[],
  total: number,
): Cluster[] | undefined {
  const cover: Cluster[] = [];
  const covered = new Set<Observation>();
  for (const cluster of [first, ...clusters]) {
    if (cluster.objects.some((object) => covered.has(object))) continue;
    cover.push(cluster);
    for (const object of cluster.objects) covered.add(object);
  }
  return covered.size === total ? cover : undefined;
}

/** The key that a reader meets first, which is usually the one that says what the object is. */
function leadingKey({ keys, objects }: Cluster): string {
  const position = (key: string): number =>
    sum(objects, (object) => [...object.fields.keys()].indexOf(key));
  const positions = keys.map((key) => ({ key, at: position(key) }));
  return positions.toSorted((a, b) => a.at - b.at)[0]?.key ?? "";
}

function isConvincing(cover: readonly Cluster[], choices: number): boolean {
  const sizes = cover.map(({ objects }) => witnessesAmong(objects).length);
  const total = sum(sizes, (size) => size);
  const seenOnce = count(sizes, (size) => size === 1);
  const mostRecur = seenOnce * 2 < cover.length;
  if (cover.some(({ keys }) => keys.every(isDataKey))) return false;

  const objects = cover.flatMap((cluster) => cluster.objects);
  const fields = [...fieldsByKey(objects).values()];
  const values = concat(fields);
  const [differ, areObjects] = [!haveOneType(values), values.every(holdsObjects)];
  const isWrapper = values.length === objects.length;
  const mostVariants = areObjects ? MAX_LIKE_VARIANTS.objects : MAX_LIKE_VARIANTS.scalars;
  const hasCommonKey = fields.some(({ length }) => length === objects.length);
  const areRecords = cover.every(({ keys }) => keys.length > 1) && shareNoKey(cover);
  const mayBeMap = !differ && !hasCommonKey && !areRecords && cover.length > mostVariants;
  if (mayBeMap && !endAlike(cover)) return false;

  // In a wrapper the key is the tag, and what it wraps is the variant.
  if (isWrapper && differ && areObjects && cover.length <= MAX_UNREPEATED) return true;
  if (mostRecur && (areRecords || (isWrapper && areObjects))) return true;
  if (isWrapper && differ && (seenOnce === 0 || endAlike(cover))) return true;

  const asOptionalKeys = sum(
    cover.entries(),
    ([index, { keys }]) =>
      keys.length * bitsToSort([sizes[index] ?? 0, total - (sizes[index] ?? 0)]),
  );
  // Among many optional keys, some will cover the objects by luck.
  const luck = bitsToSort([cover.length, choices - cover.length]);
  return seenOnce / total <= MAX_SEEN_ONCE && asOptionalKeys - bitsToSort(sizes) - luck >= MIN_BITS;
}

/** `stringValue`, `intValue`: the keys say that they are kinds of one thing. */
function endAlike(cover: readonly Cluster[]): boolean {
  const words = cover.map(({ keys }) => lowerCaseWords(keys[0] ?? ""));
  return words.every(
    (own) => own.length > 1 && own.at(-1) === words[0]?.at(-1) && !/\d/.test(own.join()),
  );
}

function holdsObjects(value: Observation): boolean {
  return isObject(value) || value.items.some(isObject);
}

function shareNoKey(cover: readonly Cluster[]): boolean {
  const keys = cover.flatMap(({ objects }) => [...fieldsByKey(objects).keys()]);
  return distinct(keys).length === keys.length;
}
