import type { Shape, Trail } from "./shape.ts";

/** How deep objects of a recursive type may nest. It stops a cycle before the stack runs out. */
export const MAX_DEPTH = 2000;

/** The depth inside an object. Past the limit it throws, to leave a cycle by the shortest way. */
export function deeper(depth: number): number {
  if (depth >= MAX_DEPTH) throw new RangeError("Too much recursion");
  return depth + 1;
}

/** The same shape, for a type that can hold itself: a search for faults counts its levels. */
export function nested<T extends Shape>(shape: T): T {
  const inspect = (value: unknown, trail: Trail): boolean => {
    trail.depth = deeper(trail.depth);
    const isOfKind = shape.inspect?.(value, trail) ?? false;
    trail.depth--;
    return isOfKind;
  };
  return { ...shape, inspect };
}
