import {
  createIssue,
  DecodeError,
  MAX_DEPTH,
  MAX_ISSUES,
  type DecodeErrorCode,
  type DecodeIssue,
  type KeyPath,
} from "./error.ts";
import type { Result } from "./result.ts";
import type { Shape, Trail } from "./shape.ts";
import { kindName } from "./values.ts";

/** Works out the faults of a value that has failed its check. */
export function diagnose(value: unknown, shape: Shape): Result<never> {
  return failWithFaults((trail) => {
    if (!inspectAs(value, shape, trail)) report("invalid_type", shape.expected, value, trail);
  });
}

export function failWithFaults(search: (trail: Trail) => void): Result<never> {
  const trail: Trail = { path: [], issues: [], depth: 0 };
  try {
    search(trail);
  } catch (error) {
    trail.issues.push(unreadable(error, trail.path));
  }
  // A getter can give a check a bad value, and the search a good one.
  const [first = unreadable(null, []), ...others] = trail.issues;
  return { ok: false, error: new DecodeError([first, ...others]) };
}

/** The fault of a value that threw when it was read: through a getter, a cycle or its depth. */
export function unreadable(cause: unknown, path: KeyPath): DecodeIssue {
  return cause instanceof Error && /stack|recursion|circular|cyclic/i.test(cause.message)
    ? createIssue("too_deep", path, "less nesting", "too much")
    : createIssue("invalid_type", path, "JSON data", "unreadable data");
}

/** Reports the faults inside a value, and gives `false` if it is of another kind altogether. */
export function inspectAs(value: unknown, shape: Shape, trail: Trail): boolean {
  return shape.inspect?.(value, trail) ?? shape.read(value, trail.depth) !== undefined;
}

/** Reports the faults of the value under a key or an index. */
export function inspectAt(value: unknown, shape: Shape, key: string | number, trail: Trail): void {
  if (trail.issues.length >= MAX_ISSUES) return;
  trail.path.push(key);
  if (!inspectAs(value, shape, trail)) {
    report(value === undefined ? "missing_field" : "invalid_type", shape.expected, value, trail);
  }
  trail.path.pop();
}

export function report(
  code: DecodeErrorCode,
  expected: string,
  value: unknown,
  trail: Trail,
): void {
  trail.issues.push(createIssue(code, [...trail.path], expected, kindName(value)));
}

/** The depth inside an object. Past the limit it throws, to leave a cycle by the shortest way. */
export function deeper(depth: number): number {
  if (depth >= MAX_DEPTH) throw new RangeError("Too much recursion");
  return depth + 1;
}
