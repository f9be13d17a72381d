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

/** Deep enough for a payload inside a wrapper, as in `data.object.amount`, and for `number[][][][]`. */
const MAX_DEPTH = { keys: 3, lists: 5 };

/** How the parts of a proposed union differ from each other. */
export interface Contrast {
  /** How much shorter the objects are to describe once the part is known. */
  readonly bits: number;
  /** The traits that each part has always or never, and in which the parts differ. */
  readonly marks: readonly Trait[];
  /** The share of the ways in which the objects differ that are marks. */
  readonly explained: number;
  /** Whether two marks exclude each other, so that the parts are not one record with extras. */
  readonly isExclusive: boolean;
  /** Whether one part is another with fields added, as an order is before and after it ships. */
  readonly hasStages: boolean;
  /** For each part, which of the marks it has, by number. */
  readonly marksOfPart: readonly (readonly number[])[];
}

/** Something that some objects have and others lack: a key, a child's key, the kind of a value. */
export interface Trait {
  readonly keys: readonly string[];
  /** `filled` is having something other than null. */
  readonly role: "key" | "kind" | "filled";
  /** In each part where it can occur. */
  readonly shares: readonly Share[];
}

/** What share of a part has a trait, and how many independent objects show that. */
interface Share {
  readonly part: number;
  readonly rate: number;
  readonly weight: number;
}

/** The values that one part has at some path. */
interface Sighting {
  readonly part: number;
  readonly pool: Pool;
  readonly weight: number;
}

const always = ({ rate }: Share): boolean => rate === 1;
const never = ({ rate }: Share): boolean => rate === 0;
const isMixed = (share: Share): boolean => !always(share) && !never(share);
const isPure = ({ shares }: Trait): boolean => !shares.some(isMixed);

/** `selector` is the key that tells the parts apart, and so is no evidence. */
export function contrast(
  parts: readonly Pool[],
  selector: string,
  depth = MAX_DEPTH.keys,
): Contrast {
  const found: Trait[] = [];
  const sightings = parts.map((pool, part) => ({ part, pool, weight: independentCount(pool) }));
  collectKeys(sightings, [], depth, (trait) => {
    const isConstant = trait.shares.every(always) || trait.shares.every(never);
    if (!isConstant && trait.keys[0] !== selector) found.push(trait);
  });
  const traits = withTellingNulls(found, isOutcome(selector) ? 0 : 1);
  // A detail of a child that few of the objects have cannot mark a variant.
  const total = sum(sightings, ({ weight }) => weight);
  const marks = traits
    .filter((trait) => isPure(trait) && 2 * sum(trait.shares, ({ weight }) => weight) >= total)
    .toSorted((a, b) => a.keys.length - b.keys.length || compareText(labelOf(a), labelOf(b)));
  const marksOfPart = parts.map((): number[] => []);
  for (const [index, { shares }] of marks.entries())
    for (const share of shares) if (always(share)) marksOfPart[share.part]?.push(index);

  const patterns = [...new Map(marksOfPart.map((own) => [own.join(), own])).values()];
  const isWithin = (a: readonly number[], b: readonly number[]): boolean =>
    a.length < b.length && a.every((mark) => b.includes(mark));
  // Keys that come and go together are one fact, however many they are.
  const facts = new Map(traits.map((trait) => [signatureOf(trait), trait]));
  const ownKeys = traits.filter(({ keys, role }) => keys.length === 1 && role === "key");
  return {
    bits: sum(facts.values(), bitsSaved),
    marks,
    explained: distinct(marks.map(signatureOf)).length / Math.max(1, facts.size),
    isExclusive: marks.some((a) =>
      [marks, ownKeys].some((others) => others.some((b) => areApart(a, b))),
    ),
    hasStages: patterns.some((a) => patterns.some((b) => isWithin(a, b))),
    marksOfPart,
  };
}

type Note = (trait: Trait) => void;

function collectKeys(
  objects: readonly Sighting[],
  path: readonly string[],
  depth: number,
  note: Note,
): void {
  const byKey = new Map<string, Sighting[]>();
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
    if (path.length === 0) note({ keys, role: "filled", shares: sharesOf(values, filledCount) });
    let level = values;
    for (let lists = 0; level.length > 1 && lists <= MAX_DEPTH.lists; lists++) {
      collectKinds(level, keys, note);
      // Which nodes a node of a tree happens to hold says nothing about its own shape.
      const inner = narrowed(depth > 1 ? level : [], "object", objectsIn).filter(
        ({ pool }) => !isNode(pool) && !readsAsMap(pool),
      );
      if (inner.length > 1) collectKeys(inner, keys, depth - 1, note);
      level = narrowed(level, "array", itemsIn);
    }
  }
}

function collectKinds(values: readonly Sighting[], keys: readonly string[], note: Note): void {
  const filled = values.filter(({ pool }) => filledCount(pool) > 0);
  const kinds = new Set(filled.flatMap(({ pool }) => [...pool.kinds.keys()]));
  kinds.delete("null");
  for (const kind of kinds.size > 1 ? kinds : []) {
    const rateIn = (pool: Pool): number => (pool.kinds.get(kind) ?? 0) / filledCount(pool);
    note({
      keys,
      role: "kind",
      shares: filled.map(({ part, pool, weight }) => ({ part, rate: rateIn(pool), weight })),
    });
  }
}

/** What lies inside the values of one kind. The items of one list are no more evidence than it. */
function narrowed(
  values: readonly Sighting[],
  kind: "object" | "array",
  inside: (pool: Pool) => Pool,
): Sighting[] {
  return values
    .filter(({ pool }) => pool.kinds.has(kind) && sizeOf(inside(pool)) > 0)
    .map(({ part, pool, weight }) => ({
      part,
      pool: inside(pool),
      weight: Math.min(sizeOf(inside(pool)), (weight * (pool.kinds.get(kind) ?? 0)) / sizeOf(pool)),
    }));
}

function sharesOf(
  sightings: readonly Sighting[],
  having: (pool: Pool) => number | undefined,
): Share[] {
  return sightings.map(({ part, pool, weight }) => ({
    part,
    rate: (having(pool) ?? 0) / sizeOf(pool),
    weight,
  }));
}

function filledCount(pool: Pool): number {
  return sizeOf(pool) - (pool.kinds.get("null") ?? 0);
}

/** The same for a trait and for its opposite. */
function signatureOf({ shares }: Trait): string {
  const isFlipped = (shares[0]?.rate ?? 0) > 0.5;
  return shares.map(({ part, rate }) => part + (isFlipped ? 1 - rate : rate) / 2).join();
}

/**
 * Describes who has a trait once for all objects, and once part by part. A tag need not decide
 * every trait, so one that it does not costs it at most a bit.
 */
function bitsSaved({ shares }: Trait): number {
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

/** Whether both occur, and no part has any of both. */
function areApart(a: Trait, b: Trait): boolean {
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
 * Null is no sign of a variant, unless it goes both ways and more than once: one part has `data`
 * and a null `error`, and another the reverse. Under a key like `ok`, once will do.
 */
function withTellingNulls(traits: readonly Trait[], byChance: number): Trait[] {
  const filled = traits.filter(
    (trait) =>
      trait.role === "filled" &&
      isPure(trait) &&
      trait.shares.every(({ weight }) => weight > byChance),
  );
  const telling = filled.filter((trait) => filled.some((other) => areApart(trait, other)));
  return [...traits.filter(({ role }) => role !== "filled"), ...telling];
}

function labelOf({ keys }: Trait): string {
  return formatRelativePath(keys);
}

const MAX_MARKS_NAMED = 4;

export function describeMarks({ marks }: Contrast): string {
  return listSome(distinct(marks.map(labelOf)), MAX_MARKS_NAMED);
}
