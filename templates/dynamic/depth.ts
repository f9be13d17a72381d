import type { KeyPath } from "../runtime/error.ts";
import type { Result } from "../runtime/result.ts";
import { type Failed, failure } from "./faults.ts";
import { childrenOf } from "./kind.ts";
import type { Key } from "../runtime/path.ts";

/** Far above real data, and well within the call stack at a few frames for each level. */
export const MAX_NESTING = 1000;

export function tooDeep(path: KeyPath): Failed {
  return failure("too_deep", path, `at most ${MAX_NESTING} levels`, "a deep or cyclic value");
}

/** Runs a recursive function on a value, unless the value is cyclic or too deep for that. */
export function withinDepth<T>(value: unknown, recurse: (value: unknown) => Result<T>): Result<T> {
  const path: Key[] = [];
  return exceedsDepth(value, path) ? tooDeep(path) : recurse(value);
}

/** If the value is too deep, `path` is left holding the way to the place where it is. */
function exceedsDepth(value: unknown, path: Key[]): boolean {
  for (const [step, child] of childrenOf(value)) {
    if (path.push(step) > MAX_NESTING || exceedsDepth(child, path)) return true;
    path.pop();
  }
  return false;
}
