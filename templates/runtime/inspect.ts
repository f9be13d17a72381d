import { fault, type DecodeErrorCode, type DecodeIssue, type KeyPath } from "./error.ts";
import { failed, type Result } from "./result.ts";
import type { Shape, Trail } from "./shape.ts";
import { kindName } from "./values.ts";

export const MAX_ISSUES = 100;

/** A child is checked before it is searched, to skip valid ones. Deeper, that is quadratic. */
export const SHORTCUT_LEVELS = 12;

/** Works out the faults of a value that has failed its check. */
export function diagnose(value: unknown, shape: Omit<Shape, "read">): Result<never> {
  const trail: Trail = { path: [], issues: [], depth: 0 };
  try {
    if (!shape.inspect?.(value, trail)) report("invalid_type", shape.expected, value, trail);
  } catch (error) {
    trail.issues.push(unreadable(error, trail.path));
  }
  // There may be no issue, if a getter gave the check a bad value and this search a good one.
  return failed(trail.issues[0] ? (trail.issues as [DecodeIssue]) : [unreadable(null, [])]);
}

/** The fault of a value that threw when it was read: through a getter, a cycle or its depth. */
export function unreadable(cause: unknown, path: KeyPath): DecodeIssue {
  return cause instanceof Error && /stack|recursion|circular|cyclic/i.test(cause.message)
    ? fault("too_deep", path, "less nesting", "too much")
    : fault("invalid_type", path, "JSON data", "unreadable data");
}

/** Reports the faults inside a value, and gives `false` if it is of another kind altogether. */
export function inspectAs(value: unknown, shape: Shape, trail: Trail): boolean {
  return shape.inspect?.(value, trail) ?? shape.read(value, trail.depth) !== undefined;
}

export function inspectAt(value: unknown, shape: Shape, key: string | number, trail: Trail): void {
  // @if Shape.isOptional
  if (value === undefined && shape.isOptional) return;
  // @if nested
  if (trail.path.length >= SHORTCUT_LEVELS && trail.issues.length < MAX_ISSUES && shape.inspect) {
    trail.path.push(key);
    const isOfKind = shape.inspect(value, trail);
    trail.path.pop();
    if (isOfKind) return;
  }
  if (trail.issues.length >= MAX_ISSUES || shape.read(value, trail.depth) !== undefined) return;
  trail.path.push(key);
  if (!shape.inspect?.(value, trail)) {
    report(value === undefined ? "missing_field" : "invalid_type", shape.expected, value, trail);
  }
  trail.path.pop();
}

export function report(code: DecodeErrorCode, wanted: string, got: unknown, trail: Trail): void {
  // @if literal BOOLEAN_STRING
  if (typeof got === "string" && code === "invalid_type" && /(?:^|\| )"/.test(wanted)) {
    // Where some strings are wanted, as in `"a" | "b" | null`, "got string" would name no fault.
    const issue = fault(code, [...trail.path], wanted, "another string");
    trail.issues.push({ ...issue, received: "string" });
    return;
  }
  trail.issues.push(fault(code, [...trail.path], wanted, kindName(got)));
}
