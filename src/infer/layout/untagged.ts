// Finds unions that have no tag. By key: each object has exactly one of some keys, as
// `{"result": …}` and `{"error": …}`. By kind: the JSON kind of one field goes with the other keys.
import { compareText, count, groupBy, sum } from "../../collections.ts";
import { lowerCaseWords } from "../../words/split.ts";
import { isNamedLikeTag } from "../../priors/keys.ts";
import { isDataKey } from "../../priors/texts.ts";
import { findHint } from "../../hints/hint.ts";
import { type Observation, parentsOf } from "../observation.ts";
import {
  fieldsIn,
  objectsWithin,
  type Pool,
  poolOf,
  requiredKeysIn,
  sampleOf,
  sizeOf,
  independentCount,
} from "../pool.ts";
import { bitsToChoose, marginOf } from "../score.ts";
import { patternBits } from "./by-tag.ts";
import { contrast, describeDistinctive } from "./contrast.ts";
import type { UnionLayout } from "./layout.ts";
import { uniformityOf } from "./map-values.ts";
import { mapPriorOf } from "./maps.ts";

/** Weights for such a union, in bits. score.ts defines prior and ceiling. */
const BITS = {
  /** A field that is `string | number` nearly always says nothing about the other fields. */
  byKind: { prior: -1, ceiling: 3 },
  /** Optional keys are far commoner than unions, and two may by chance never occur together. */
  byKey: { prior: -6, ceiling: -1.5 },
  /** For `{"text": {…}}` and `{"image": {…}}`: each variant is one key around its own object. */
  wrappers: 7,
  /** As `wrappers`, for three or more variants that also have keys in common, such as an id. */
  envelope: 3,
  /** `stringValue` and `intValue`, `value` and `valueFrom`: the names suggest a choice. */
  likeNames: 2.2,
  /** An `error`, or a key like `method`, says what kind of message an object is. */
  tellingKey: 2.5,
  /** Where values of one type stand under changing keys, those may be the keys of a map. */
  likeValues: -3,
  /** For each variant seen only once: more are likely to come, and a union would reject them. */
  seenOnce: -2,
};
/** With more `Cluster`s than this, the keys are data, and only one union is attempted. */
const MAX_CLUSTERS = 2_000;
/** Each attempt at a union starts from another of the largest clusters. */
const MAX_ATTEMPTS = 8;

/** To win, the variants must also have keys of their own, as TypeScript narrows them with `in`. */
export function unionsByKind(objects: Pool): UnionLayout[] {
  return requiredKeysIn(objects)
    .toSorted()
    .flatMap((key): UnionLayout[] => {
      const values = fieldsIn(objects).get(key);
      if (!values || values.kinds.size < 2 || values.kinds.has("null") || values.hints.length > 0)
        return [];
      const parts = [...groupBy(values.observations, ({ kind }) => kind)]
        .toSorted(([a], [b]) => compareText(a, b))
        .map(([kind, same]) => ({
          selector: { by: "kind" as const, key, kind },
          objects: poolOf(parentsOf(same), objects),
        }));
      const found = contrast(
        parts.map((part) => part.objects),
        key,
        1,
      );
      const { prior, ceiling } = BITS.byKind;
      const hasOwnKeys = found.distinctive.filter(({ role }) => role === "key").length > 1;
      const margin = marginOf({
        prior,
        evidence: found.bits,
        ceiling: hasOwnKeys ? ceiling + patternBits(found) : -Infinity,
      });
      const text = `the kind of ${key} varies and goes with ${describeDistinctive(found)}`;
      return [{ kind: "union", parts, reason: { text, margin } }];
    });
}

/** Keys that always occur together, and the objects that have them. */
interface Cluster {
  readonly keys: readonly string[];
  readonly holders: readonly Observation[];
}

/** The ways in which every object has exactly one of some keys. */
export function unionsByKey(objects: Pool): UnionLayout[] {
  const sample = sampleOf(objects);
  const isRuledOut =
    sizeOf(sample) < sizeOf(objects) &&
    clustersOf(sample).length > MAX_ATTEMPTS &&
    unionsByKey(sample).length === 0;
  const clusters = isRuledOut ? [] : clustersOf(objects);
  const starts = clusters.slice(0, clusters.length > MAX_CLUSTERS ? 1 : MAX_ATTEMPTS);
  const passed = new Set<Cluster>();
  return starts.flatMap((first): UnionLayout[] => {
    const cover = passed.has(first) ? undefined : coverFrom(first, clusters, sizeOf(objects));
    if (cover === undefined) return [];
    for (const cluster of cover) passed.add(cluster);
    const parts = cover
      .map((cluster) => ({
        selector: { by: "key" as const, key: leadingKey(objects, cluster) },
        objects: poolOf(cluster.holders, objects),
      }))
      .toSorted((a, b) => compareText(a.selector.key, b.selector.key));
    const keys = parts.map(({ selector }) => selector.key).join(", ");
    const text = `each of ${sizeOf(objects)} objects has exactly one of ${keys}`;
    return [
      {
        kind: "union",
        parts,
        reason: { text, margin: marginOfChoice(objects, cover, clusters.length) },
      },
    ];
  });
}

function clustersOf(objects: Pool): Cluster[] {
  const partial = [...fieldsIn(objects)]
    // A key that a hint makes optional cannot select a variant.
    .filter(
      ([, values]) =>
        sizeOf(values) < sizeOf(objects) && !findHint(values.hints, "optional", "default"),
    )
    .toSorted(([a, x], [b, y]) => sizeOf(y) - sizeOf(x) || compareText(a, b));
  if (sum(partial, ([, values]) => sizeOf(values)) < sizeOf(objects)) return [];
  const byHolders = groupBy(partial, ([, values]) => poolOf(parentsOf(values.observations)));
  return [...byHolders].map(([{ observations }, same]) => ({
    keys: same.map(([key]) => key),
    holders: observations,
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
    if (
      cluster.holders.length + covered.size > total ||
      cluster.holders.some((object) => covered.has(object))
    )
      continue;
    cover.push(cluster);
    for (const object of cluster.holders) covered.add(object);
  }
  return covered.size === total ? cover : undefined;
}

/** The key that a reader meets first, which is usually the one that says what the object is. */
function leadingKey(objects: Pool, { keys }: Cluster): string {
  const positionOf = (key: string): number =>
    sum(fieldsIn(objects).get(key)?.observations ?? [], ({ id, parent }) => id - (parent?.id ?? 0));
  return (
    keys.map((key) => ({ key, at: positionOf(key) })).toSorted((a, b) => a.at - b.at)[0]?.key ?? ""
  );
}

function marginOfChoice(objects: Pool, cover: readonly Cluster[], choices: number): number {
  if (cover.some(({ keys }) => keys.every((key) => isDataKey(key) || !/^[\p{L}_$@#]/u.test(key))))
    return -Infinity;
  const fields = fieldsIn(objects);
  const weights = cover.map(({ holders }) => independentCount(poolOf(holders)));
  const total = sum(weights, (weight) => weight);
  const ownKeys = cover.flatMap(({ keys }) => keys);
  const values = ownKeys.flatMap((key) => fields.get(key) ?? []);

  // The mean number of keys in an object that select its variant, and of its other keys.
  const own = sum(values, sizeOf) / sizeOf(objects);
  const rest = sum(fields.values(), sizeOf) / sizeOf(objects) - own;
  const areAlike = uniformityOf(values).mixed === 0;
  const wrapOtherThings =
    mapPriorOf(objects) <= 0 &&
    own === 1 &&
    !areAlike &&
    values.every((pool) => sizeOf(objectsWithin(pool)) > 0);
  const inEnvelope = cover.length > 2 ? BITS.envelope : 0;
  const wordsOfKeys = cover.map(({ keys }) => lowerCaseWords(keys[0] ?? ""));
  const shareWord = [0, -1].some((end) =>
    wordsOfKeys.every((words) => words.at(end) === wordsOfKeys[0]?.at(end)),
  );
  const signs =
    Math.log2((own + 0.25) / (rest + 0.25)) -
    Math.max(0, mapPriorOf(objects)) +
    (wrapOtherThings ? (rest === 0 ? BITS.wrappers : inEnvelope) : 0) +
    (shareWord && own === 1 && !/\d/.test(ownKeys.join())
      ? BITS.likeNames
      : areAlike && own === 1
        ? BITS.likeValues
        : 0);

  // The bits to describe the objects with optional keys, and as a union. `luck` is the price of
  // having picked these keys out of many.
  const asOptional = sum(
    weights.entries(),
    ([at, weight]) => Math.min(2, cover[at]?.keys.length ?? 0) * bitsToChoose(weight, total),
  );
  const asChoice =
    sum(weights, (weight) => weight * Math.log2(total / weight)) +
    ((cover.length - 1) * Math.log2(total)) / 2;
  const luck = bitsToChoose(cover.length, choices) - Math.log2(choices + 1);
  const seenOnce = count(weights, (weight) => weight === 1);
  return marginOf({
    prior: BITS.byKey.prior + signs,
    evidence: asOptional - asChoice - luck,
    ceiling:
      BITS.byKey.ceiling +
      signs +
      (ownKeys.some(saysWhatItIs) ? BITS.tellingKey : 0) +
      BITS.seenOnce * seenOnce,
  });
}

function saysWhatItIs(key: string): boolean {
  return isNamedLikeTag(key) || /^errors?$/i.test(key);
}
