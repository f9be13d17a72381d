// Scores two sets of objects as one type, by what one interface for both would save and lose.
import { remember } from "../../collections.ts";
import { priorOfKey } from "../../priors/keys.ts";
import { readsAsMap } from "../layout/maps.ts";
import { tagKeysIn, tagsAt } from "../layout/tag-values.ts";
import {
  fieldsIn,
  nonNullKindsIn,
  haveOneSkeleton,
  objectsWithin,
  cachedByPool,
  type Pool,
  sizeOf,
  independentCount,
} from "../pool.ts";
import { marginOf } from "../score.ts";

/** Weights in bits (see score.ts). */
const BITS = {
  /**
   * The cost of a required key that would become optional, and what each doubling of its objects
   * adds.
   */
  lostKey: 4.5,
  perDoubling: 1.2,
  /**
   * The cost of an optional key that the other side never has, times the share of this side that
   * has it.
   */
  strayKey: 3,
  /** The cost of a key that holds different JSON kinds, and of a tag with different values. */
  otherKind: 7,
  otherTag: 3,
  /** The prior for two children being alike, given that they stand under the same key. */
  sameKey: 1.5,
};
/** More objects than this make it no surer that a key which they all have is required. */
const AMPLE_OBJECTS = 10;
/**
 * Multiplies the cost of lost keys where each side lacks a required key of the other, so that
 * neither is a short form of the other.
 */
const MUTUAL = 1.5;
/** Multiplies the cost of any lost key in GraphQL, where a query asks for exactly these keys. */
const SELECTED = 1_000;
/** How far below two objects their children must also agree. */
const CHILD_DEPTH = 3;

/** What one type for two sets of objects would save and cost, in bits. */
export interface Likeness {
  /** The keys in common are described once, and the rarer they are the more that saves. */
  readonly saved: number;
  /** Required keys that would become optional, and kinds and tags that would mix. */
  readonly lost: number;
  /** Lesser costs: lost keys that were seen often or on both sides, and one-sided optional keys. */
  readonly drift: number;
  /** Whether a key holds different kinds on the two sides, as a number and a boolean. */
  readonly hasOtherKinds: boolean;
  /** Merging two types merges their children, so those must not be different things. */
  readonly ceiling: number;
}

/** `strictness` multiplies what is lost, for places where a small difference matters. */
export function marginOfSharing(
  { saved, lost, drift, ceiling }: Likeness,
  prior: number,
  strictness = 1,
): number {
  return marginOf({ prior, evidence: saved - strictness * lost - drift, ceiling });
}

const known = cachedByPool(() => new Map<Pool, Likeness>());

/**
 * `keyInOwner` is the key that leads from `a` down to `b`, like `children`. Lacking that key costs
 * nothing, since the leaves of a tree often do.
 */
export function likenessOf(a: Pool, b: Pool, keyInOwner?: string): Likeness {
  if (keyInOwner !== undefined) return compare(a, b, keyInOwner, 0);
  return remember(known(a), b, () => compare(a, b, undefined, 0));
}

function compare(a: Pool, b: Pool, keyInOwner: string | undefined, depth: number): Likeness {
  const [fieldsOfA, fieldsOfB] = [fieldsIn(a), fieldsIn(b)];
  let [saved, clashes, ceiling] = [0, 0, Infinity];
  for (const [key, x] of fieldsOfA) {
    const y = fieldsOfB.get(key);
    if (y === undefined) continue;
    const [kindsOfX, kindsOfY] = [nonNullKindsIn(x), nonNullKindsIn(y)];
    if (
      kindsOfX.length > 0 &&
      kindsOfY.length > 0 &&
      !kindsOfX.some((kind) => kindsOfY.includes(kind))
    ) {
      clashes += BITS.otherKind;
      continue;
    }
    saved += (priorOfKey(key).rarity * (sizeOf(x) / sizeOf(a) + sizeOf(y) / sizeOf(b))) / 2;
    if (depth < CHILD_DEPTH && holdsObjects(x) && holdsObjects(y) && !haveOneSkeleton([x, y]))
      ceiling = Math.min(
        ceiling,
        agreement(objectsWithin(x), objectsWithin(y), a, keyInOwner, depth + 1),
      );
  }
  const hasOtherKinds = clashes > 0;
  for (const key of tagKeysIn(a)) if (haveOtherTags(a, b, key)) clashes += BITS.otherTag;
  const [byA, byB] = [lossOf(a, b, keyInOwner), lossOf(b, a, keyInOwner)];
  const mutual = byA.lost > 0 && byB.lost > 0 ? (MUTUAL - 1) * (byA.lost + byB.lost) : 0;
  return {
    saved,
    lost: clashes + (byA.lost + byB.lost) * (isFromGraphql(a) && isFromGraphql(b) ? SELECTED : 1),
    drift: byA.drift + byB.drift + mutual,
    hasOtherKinds,
    ceiling,
  };
}

/** A GraphQL response has just the fields that its query selects at each place. */
export function isFromGraphql(objects: Pool): boolean {
  return fieldsIn(objects).has("__typename");
}

function holdsObjects({ kinds }: Pool): boolean {
  return kinds.has("object") || kinds.has("array");
}

/**
 * The ceiling that two children put on merging their parents. There is none if they are alike
 * enough, or are maps, or are nodes of their parent's tree.
 */
function agreement(
  x: Pool,
  y: Pool,
  parent: Pool,
  keyInOwner: string | undefined,
  depth: number,
): number {
  if (x === y || fieldsIn(x).size === 0 || fieldsIn(y).size === 0 || readsAsMap(x) || readsAsMap(y))
    return Infinity;
  if (
    tagKeysIn(parent).some(
      (key) =>
        tagKeysIn(x).includes(key) &&
        tagKeysIn(y).includes(key) &&
        (isVaried(x, key) || isVaried(y, key)),
    )
  )
    return Infinity;
  const margin = marginOfSharing({ ...compare(x, y, keyInOwner, depth), drift: 0 }, BITS.sameKey);
  return margin > 0 ? Infinity : margin;
}

function isVaried(objects: Pool, key: string): boolean {
  return (tagsAt(objects, key)?.length ?? 0) > 1;
}

function haveOtherTags(a: Pool, b: Pool, key: string): boolean {
  const [ofA, ofB] = [tagsAt(a, key), tagsAt(b, key)];
  return ofA !== undefined && ofB !== undefined && !ofA.some((tag) => ofB.includes(tag));
}

function lossOf(
  from: Pool,
  to: Pool,
  keyInOwner: string | undefined,
): Pick<Likeness, "lost" | "drift"> {
  const seen = Math.min(AMPLE_OBJECTS, independentCount(from));
  let [lost, strays] = [0, 0];
  for (const [key, values] of fieldsIn(from)) {
    if (key === keyInOwner) continue;
    const presence = sizeOf(values) / sizeOf(from);
    const there = (fieldsIn(to).get(key)?.observations.length ?? 0) / sizeOf(to);
    if (presence === 1 && (there === 0 || (there < 0.5 && seen === AMPLE_OBJECTS))) lost++;
    else if (there === 0) strays += presence;
  }
  return {
    lost: lost * BITS.lostKey,
    drift: lost * BITS.perDoubling * Math.log2(seen) + strays * BITS.strayKey,
  };
}
