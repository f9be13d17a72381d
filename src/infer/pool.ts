import { append, commonest, concat, countBy, distinct, groupBy } from "../collections.ts";
import type { JsonKind } from "../model/json.ts";
import { type Hint, NO_HINTS } from "../hints/hint.ts";
import { childrenOf, type Observation, parentsOf, evidenceIdOf } from "./observation.ts";

/**
 * A set of observations, in reading order: all the values of `user.id`, say. What is worked out
 * about a pool is cached, and the same objects always make the same pool, so that when two types
 * are merged, only what they touch is worked out again.
 */
export interface Pool {
  readonly observations: readonly Observation[];
  /** How many of the observations are of each kind. */
  readonly kinds: ReadonlyMap<JsonKind, number>;
  /**
   * Set if all the observations have the same keys and kinds throughout, so that there is no union
   * to look for.
   */
  readonly skeleton: number | undefined;
  readonly hints: readonly Hint[];
  /** The hints that apply to the observations or anywhere inside them. */
  readonly hintsWithin: readonly Hint[];
  /**
   * For a variant, the whole union's objects, which decide how keys are spelled if case is ignored.
   * Unset if case matters.
   */
  readonly whole: Pool | undefined;
  cache: unknown[] | undefined;
}

export function poolOf(observations: readonly Observation[], whole?: Pool): Pool {
  const [first] = observations;
  if (first?.kind !== "object") return makePool(observations, undefined);
  if (whole !== undefined && first.document.ignoreKeyCase) return makePool(observations, whole);
  const known = (first.pools ??= []) as Pool[];
  const isSame = ({ observations: others }: Pool): boolean =>
    others.length === observations.length &&
    others.every((other, at) => other === observations[at]);
  const pool = known.find(isSame) ?? makePool(observations, undefined);
  if (!known.includes(pool)) known.push(pool);
  return pool;
}

function makePool(observations: readonly Observation[], whole: Pool | undefined): Pool {
  const [first] = observations;
  let [skeleton, isOneKind, isHinted] = [first?.skeleton, true, false];
  for (const observation of observations) {
    if (observation.skeleton !== skeleton) skeleton = undefined;
    if (observation.kind !== first?.kind) isOneKind = false;
    if (observation.hinted !== undefined) isHinted = true;
  }
  const kinds =
    first && isOneKind
      ? allOfKind(first.kind, observations.length)
      : countBy(observations, ({ kind }) => kind);
  const hints = isHinted
    ? distinct(observations.flatMap(({ hinted }) => hinted?.here ?? []))
    : NO_HINTS;
  const hintsWithin = isHinted
    ? distinct(observations.flatMap(({ hinted }) => hinted?.within ?? []))
    : NO_HINTS;
  return { observations, kinds, skeleton, hints, hintsWithin, whole, cache: undefined };
}

const MAX_SHARED_COUNT = 64;
const sharedCounts: Partial<Record<JsonKind, Map<JsonKind, number>[]>> = {};

/** Most pools are small and of one kind, so they share their `kinds` maps to save memory. */
function allOfKind(kind: JsonKind, count: number): ReadonlyMap<JsonKind, number> {
  const known = count < MAX_SHARED_COUNT ? (sharedCounts[kind] ??= []) : [];
  return (known[count % MAX_SHARED_COUNT] ??= new Map([[kind, count]]));
}

export const EMPTY_POOL = poolOf([]);

export function haveOneSkeleton(pools: readonly Pool[]): boolean {
  return pools.every(({ skeleton }) => skeleton !== undefined && skeleton === pools[0]?.skeleton);
}

const EMPTY_CACHE: unknown[] = [];

/** Memoises a function of a pool. */
export function cachedByPool<T>(compute: (pool: Pool) => T): (pool: Pool) => T {
  const at = EMPTY_CACHE.push(undefined) - 1;
  return (pool) => {
    const cache = (pool.cache ??= EMPTY_CACHE.slice());
    // Null stands for a result that is undefined.
    if (cache[at] === undefined) cache[at] = compute(pool) ?? null;
    return (cache[at] ?? undefined) as T;
  };
}

export function mergePools(pools: readonly Pool[], whole?: Pool): Pool {
  const [first] = pools;
  if (first !== undefined && pools.every((pool) => pool === first)) return first;
  const all = concat(distinct(pools).map(({ observations }) => observations));
  const inOrder = all.toSorted((a, b) => a.id - b.id);
  return poolOf(
    inOrder.filter((observation, at) => observation !== inOrder[at + 1]),
    whole,
  );
}

export function sizeOf({ observations }: Pool): number {
  return observations.length;
}

const SAMPLE_SIZE = 256;

/** Part of a large pool, for quick tests. It is chosen by content, so order does not matter. */
export const sampleOf = cachedByPool((pool) => {
  const stride = Math.floor(sizeOf(pool) / SAMPLE_SIZE);
  return stride < 2 ? pool : poolOf(pool.observations.filter(({ hash }) => hash % stride === 0));
});

/** How many observations there are, when copies of one value count once. */
export const independentCount = cachedByPool(({ observations }) =>
  observations.length < 2 ? observations.length : new Set(observations.map(evidenceIdOf)).size,
);

function ofKind(kind: JsonKind): (pool: Pool) => Pool {
  const filtered = cachedByPool(({ observations }) =>
    poolOf(observations.filter((each) => each.kind === kind)),
  );
  return (pool) =>
    !pool.kinds.has(kind) ? EMPTY_POOL : pool.kinds.size === 1 ? pool : filtered(pool);
}

export const objectsIn = ofKind("object");
export const arraysIn = ofKind("array");
export const itemsIn = cachedByPool((pool) => poolOf(childrenOf(arraysIn(pool).observations)));

/** The objects among the observations, and those in their arrays at any depth. */
export function objectsWithin(pool: Pool): Pool {
  return pool.kinds.has("array") ? objectsInArrays(pool) : objectsIn(pool);
}

const objectsInArrays = cachedByPool((pool) => {
  const levels = [pool];
  for (const level of levels) if (level.kinds.has("array")) levels.push(itemsIn(level));
  return mergePools(levels.filter(({ kinds }) => kinds.has("object")).map(objectsIn));
});

/** The values under each key of some objects, with the keys in the order in which they are met. */
export const fieldsIn = cachedByPool((objects): ReadonlyMap<string, Pool> => {
  const byKey = new Map<string, Observation[]>();
  const ignoresCase = objects.observations[0]?.document.ignoreKeyCase === true;
  const spellings = ignoresCase ? spellingsIn(objects) : undefined;
  for (const { children } of objects.observations)
    for (const child of children) {
      const key = child.step as string;
      append(byKey, spellings?.get(key.toLowerCase()) ?? key, child);
    }
  const fields = new Map<string, Pool>();
  for (const [key, values] of byKey) fields.set(key, poolOf(values));
  return fields;
});

/** Keys that differ only in case take their commonest spelling, unless one object has both. */
const spellingsIn = cachedByPool((objects): ReadonlyMap<string, string> => {
  if (objects.whole !== undefined) return spellingsIn(objects.whole);
  const written = ({ step }: Observation): string => String(step);
  const spellings = new Map<string, string>();
  const members = childrenOf(objects.observations);
  for (const [lowerCase, same] of groupBy(members, (member) => written(member).toLowerCase()))
    if (distinct(parentsOf(same)).length === same.length)
      spellings.set(lowerCase, commonest(same.map(written)) ?? lowerCase);
  return spellings;
});

/** The keys that every one of some objects has. */
export const requiredKeysIn = cachedByPool((objects) =>
  [...fieldsIn(objects)]
    .filter(([, values]) => sizeOf(values) === sizeOf(objects))
    .map(([key]) => key),
);

/** The objects that are the parent of none of `values`. */
export function objectsWithout(objects: Pool, values: readonly Observation[]): Observation[] {
  const holders = new Set(parentsOf(values));
  return objects.observations.filter((object) => !holders.has(object));
}

export function nonNullKindsIn({ kinds }: Pool): readonly JsonKind[] {
  let filled = nonNullKinds.get(kinds);
  if (filled === undefined)
    nonNullKinds.set(
      kinds,
      (filled = [...kinds.keys()].filter((kind) => kind !== "null").toSorted()),
    );
  return filled;
}

const nonNullKinds = new WeakMap<Pool["kinds"], JsonKind[]>();

/** The index of the pool's root type, if that root only repeats samples of another. */
export function excerptOf({ observations: [first] }: Pool): number | undefined {
  return first?.document.isExcerpt === true ? first.document.root : undefined;
}
