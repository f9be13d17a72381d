// Measures how the parts (would-be variants) of a union differ. A feature is something that an
// object may have: a key, a key of a child, or a kind of value. It is distinctive if each part has
// it always or never. For cats that all have `lives` and dogs that never do, `lives` is
// distinctive.
import { append, compareText, count, distinct, listSome, sum } from "../../collections.ts";
import { formatRelativePath } from "../../model/path.ts";
import { isNamedLikeTag, isOutcome } from "../../priors/keys.ts";
import {
  fieldsIn,
  haveOneSkeleton,
  itemsIn,
  objectsIn,
  type Pool,
  sizeOf,
  independentCount,
} from "../pool.ts";
import { bitsToChoose } from "../score.ts";
import { readsAsMap } from "./maps.ts";

/** Deep enough for a wrapped payload, as in `data.object.amount`, and for `number[][][][]`. */
const MAX_DEPTH = { keys: 3, lists: 5 };

export interface Contrast {
  /** How much shorter the objects are to describe once each one's part is known. */
  readonly bits: number;
  readonly distinctive: readonly Feature[];
  /** The share of the features that vary at all which are distinctive. */
  readonly explained: number;
  /** Whether two features exclude each other, so the parts aren't one record with optional keys. */
  readonly isExclusive: boolean;
  /** Whether one part is another with fields added, as an order is before and after it ships. */
  readonly hasStages: boolean;
  /** For each part, the indexes of the distinctive features that it has. */
  readonly distinctiveOfPart: readonly (readonly number[])[];
}

export interface Feature {
  /** The path to it: `["data", "amount"]`. */
  readonly keys: readonly string[];
  /** Whether the feature is having the key, having one kind of value there, or not having null. */
  readonly role: "key" | "kind" | "non-null";
  /** How common the feature is in each part where it can occur. */
  readonly shares: readonly Share[];
}

/**
 * `rate` is the share of a part's objects that have a feature. `weight` is how many objects the
 * part has, counting copies once.
 */
interface Share {
  readonly part: number;
  readonly rate: number;
  readonly weight: number;
}

/** The values that one part has at some path. */
interface PartValues {
  readonly part: number;
  readonly pool: Pool;
  readonly weight: number;
}

const always = ({ rate }: Share): boolean => rate === 1;
const never = ({ rate }: Share): boolean => rate === 0;
const isMixed = (share: Share): boolean => !always(share) && !never(share);
const isPure = ({ shares }: Feature): boolean => !shares.some(isMixed);

/** `selector` is the key that tells the parts apart, and so is no evidence. */
export function contrast(
  parts: readonly Pool[],
  selector: string,
  depth = MAX_DEPTH.keys,
): Contrast {
  const found: Feature[] = [];
  const ofParts = parts.map((pool, part) => ({ part, pool, weight: independentCount(pool) }));
  collectKeys(ofParts, [], depth, (feature) => {
    const isConstant = feature.shares.every(always) || feature.shares.every(never);
    if (!isConstant && feature.keys[0] !== selector) found.push(feature);
  });
  const features = withTellingNulls(found, isOutcome(selector) ? 0 : 1);
  // A feature inside a child is not distinctive if most of the objects lack that child.
  const total = sum(ofParts, ({ weight }) => weight);
  const distinctive = features
    .filter(
      (feature) => isPure(feature) && 2 * sum(feature.shares, ({ weight }) => weight) >= total,
    )
    .toSorted((a, b) => a.keys.length - b.keys.length || compareText(labelOf(a), labelOf(b)));
  const distinctiveOfPart = parts.map((): number[] => []);
  for (const [index, { shares }] of distinctive.entries())
    for (const share of shares) if (always(share)) distinctiveOfPart[share.part]?.push(index);

  const patterns = [...new Map(distinctiveOfPart.map((own) => [own.join(), own])).values()];
  const isWithin = (a: readonly number[], b: readonly number[]): boolean =>
    a.length < b.length && a.every((feature) => b.includes(feature));
  // Keys that come and go together are one fact, however many they are.
  const facts = new Map(features.map((feature) => [signatureOf(feature), feature]));
  const ownKeys = features.filter(({ keys, role }) => keys.length === 1 && role === "key");
  return {
    bits: sum(facts.values(), bitsSaved),
    distinctive,
    explained: distinct(distinctive.map(signatureOf)).length / Math.max(1, facts.size),
    isExclusive: distinctive.some((a) =>
      [distinctive, ownKeys].some((others) => others.some((b) => areApart(a, b))),
    ),
    hasStages: patterns.some((a) => patterns.some((b) => isWithin(a, b))),
    distinctiveOfPart,
  };
}

type Note = (feature: Feature) => void;

/** Notes the features of the objects at `path`. A `depth` of 1 stops at their own keys. */
function collectKeys(
  objects: readonly PartValues[],
  path: readonly string[],
  depth: number,
  note: Note,
): void {
  const byKey = new Map<string, PartValues[]>();
  for (const { part, pool, weight } of objects)
    for (const [key, values] of fieldsIn(pool))
      append(byKey, key, { part, pool: values, weight: weight * (sizeOf(values) / sizeOf(pool)) });
  const isNode = ({ observations }: Pool): boolean =>
    observations.every(({ children }) =>
      children.some(
        ({ kind, step }) =>
          kind === "string" &&
          byKey.get(step as string)?.[0]?.pool.kinds.has("string") &&
          isNamedLikeTag(step as string),
      ),
    );

  for (const [key, values] of byKey) {
    const keys = [...path, key];
    if (
      values.length < objects.length ||
      values.some(({ weight }, at) => weight !== objects[at]?.weight)
    )
      note({
        keys,
        role: "key",
        shares: sharesOf(objects, (pool) => fieldsIn(pool).get(key)?.observations.length),
      });
    if (values.length < 2 || haveOneSkeleton(values.map(({ pool }) => pool))) continue;
    if (path.length === 0) note({ keys, role: "non-null", shares: sharesOf(values, nonNullCount) });
    let level = values;
    for (let lists = 0; level.length > 1 && lists <= MAX_DEPTH.lists; lists++) {
      collectKinds(level, keys, note);
      // A child with a tag of its own is a node of a tree. Its keys say nothing about its parent,
      // and nor do those of a map.
      const inner = narrowed(depth > 1 ? level : [], "object", objectsIn).filter(
        ({ pool }) => !isNode(pool) && !readsAsMap(pool),
      );
      if (inner.length > 1) collectKeys(inner, keys, depth - 1, note);
      level = narrowed(level, "array", itemsIn);
    }
  }
}

function collectKinds(values: readonly PartValues[], keys: readonly string[], note: Note): void {
  const filled = values.filter(({ pool }) => nonNullCount(pool) > 0);
  const kinds = new Set(filled.flatMap(({ pool }) => [...pool.kinds.keys()]));
  kinds.delete("null");
  for (const kind of kinds.size > 1 ? kinds : []) {
    const rateIn = (pool: Pool): number => (pool.kinds.get(kind) ?? 0) / nonNullCount(pool);
    note({
      keys,
      role: "kind",
      shares: filled.map(({ part, pool, weight }) => ({ part, rate: rateIn(pool), weight })),
    });
  }
}

/**
 * The objects among the values, or the items of their arrays. All the items of one list weigh as
 * much as the list.
 */
function narrowed(
  values: readonly PartValues[],
  kind: "object" | "array",
  inside: (pool: Pool) => Pool,
): PartValues[] {
  return values
    .filter(({ pool }) => pool.kinds.has(kind) && sizeOf(inside(pool)) > 0)
    .map(({ part, pool, weight }) => ({
      part,
      pool: inside(pool),
      weight: Math.min(sizeOf(inside(pool)), (weight * (pool.kinds.get(kind) ?? 0)) / sizeOf(pool)),
    }));
}

function sharesOf(
  ofParts: readonly PartValues[],
  having: (pool: Pool) => number | undefined,
): Share[] {
  return ofParts.map(({ part, pool, weight }) => ({
    part,
    rate: (having(pool) ?? 0) / sizeOf(pool),
    weight,
  }));
}

function nonNullCount(pool: Pool): number {
  return sizeOf(pool) - (pool.kinds.get("null") ?? 0);
}

/** Equal for features that the same parts have, and for a feature and its opposite. */
function signatureOf({ shares }: Feature): string {
  const isFlipped = (shares[0]?.rate ?? 0) > 0.5;
  return shares.map(({ part, rate }) => part + (isFlipped ? 1 - rate : rate) / 2).join();
}

/**
 * The bits to say which objects have a feature, less the bits to say so for each part separately. A
 * tag need not decide every feature, so one that it does not decide costs at most one bit.
 */
function bitsSaved({ shares }: Feature): number {
  const have = ({ rate, weight }: Share): number => rate * weight;
  const mixed = shares.filter(isMixed);
  const pooled = bitsToChoose(
    sum(shares, have),
    sum(shares, ({ weight }) => weight),
  );
  const split =
    (mixed.length === 0 ? 0 : bitsToChoose(mixed.length, shares.length)) +
    bitsToChoose(count(shares, always), shares.length - mixed.length) +
    sum(mixed, (share) => bitsToChoose(have(share), share.weight));
  // A key that is merely commoner in one part is optional in all of them.
  const saved = mixed.length === shares.length ? Math.min(0, pooled - split) : pooled - split;
  return Math.max(saved, 0) + Math.log2(1 + 2 ** -Math.abs(saved)) - 1;
}

/** Whether no part has both features. */
function areApart(a: Feature, b: Feature): boolean {
  if (
    a.shares.length === b.shares.length &&
    a.shares.some(
      (share, at) => !never(share) && share.part === b.shares[at]?.part && b.shares[at].rate > 0,
    )
  )
    return false;
  const holders = new Set(a.shares.filter((share) => !never(share)).map(({ part }) => part));
  return b.shares.every((share) => never(share) || !holders.has(share.part));
}

/**
 * Drops the `non-null` features, except those that exclude each other: one part has `data` and a
 * null `error`, and another the reverse. Each part must have more than `byChance` objects.
 */
function withTellingNulls(features: readonly Feature[], byChance: number): Feature[] {
  const filled = features.filter(
    (feature) =>
      feature.role === "non-null" &&
      isPure(feature) &&
      feature.shares.every(({ weight }) => weight > byChance),
  );
  const telling = filled.filter((feature) => filled.some((other) => areApart(feature, other)));
  return [...features.filter(({ role }) => role !== "non-null"), ...telling];
}

function labelOf({ keys }: Feature): string {
  return formatRelativePath(keys);
}

const MAX_FEATURES_NAMED = 4;

export function describeDistinctive({ distinctive }: Contrast): string {
  return listSome(distinct(distinctive.map(labelOf)), MAX_FEATURES_NAMED);
}
