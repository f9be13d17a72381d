import { mergePools, type Pool } from "../pool.ts";

/**
 * Which objects are known to have one type. Unlike the groups, this lasts from one round of sorting
 * to the next.
 */
export interface Shared {
  /** The types of the objects in `pools`; `undefined` stands for objects that have none yet. */
  typesOf(pools: readonly Pool[]): Set<SharedType | undefined>;
  /** Makes one type of some objects and of all that share a type with them. */
  join(pools: readonly Pool[]): SharedType;
}

export interface SharedType {
  parts: Pool[];
  /** The type that it has become part of. */
  successor?: SharedType;
}

/** A union-find, so that a small addition to a large type costs little. */
export function createShared(observations: number): Shared {
  const byId = Array.from<SharedType | undefined>({ length: observations });
  const latest = (type: SharedType): SharedType => {
    let last = type;
    while (last.successor !== undefined) last = last.successor;
    return last;
  };
  const typesOf: Shared["typesOf"] = (pools) => {
    const types = new Set<SharedType | undefined>();
    let last: SharedType | undefined | null = null;
    for (const pool of pools)
      for (const { id } of pool.observations)
        if (byId[id] !== last) types.add((last = byId[id]) && latest(last));
    return types;
  };
  return {
    typesOf,
    join(pools) {
      const known = [...typesOf(pools)].filter((type) => type !== undefined);
      const [largest = { parts: [] }, ...others] = known.toSorted(
        (a, b) => b.parts.length - a.parts.length,
      );
      for (const other of others) {
        other.successor = largest;
        for (const part of other.parts) largest.parts.push(part);
      }
      for (const pool of pools) {
        if (pool.observations.some(({ id }) => byId[id] === undefined)) largest.parts.push(pool);
        for (const { id } of pool.observations) byId[id] = largest;
      }
      return largest;
    },
  };
}

export function objectsOf(type: SharedType): Pool {
  const objects = mergePools(type.parts);
  type.parts = [objects];
  return objects;
}
