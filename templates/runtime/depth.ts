import type { Shape, Trail } from "./shape.ts";

/** How deep objects of a recursive type may nest. It stops a cycle before the stack runs out. */
export const MAX_DEPTH = 2000;

/** The depth one level further in. Past the limit it throws, which ends the whole walk at once. */
export function deeper(depth: number): number {
  if (depth >= MAX_DEPTH) throw new RangeError("Too much recursion");
  return depth + 1;
}

/** Wraps the shape of a recursive type, so that the search for faults stops at `MAX_DEPTH`. */
export function nested<T extends Shape>(shape: T): T {
  const inspect = (value: unknown, trail: Trail): boolean => {
    trail.depth = deeper(trail.depth);
    const isOfKind = shape.inspect?.(value, trail) ?? false;
    trail.depth--;
    return isOfKind;
  };
  return { ...shape, inspect };
}
