import {
  createIssue,
  DecodeError,
  MAX_DEPTH,
  MAX_ISSUES,
  type DecodeErrorCode,
  type KeyPath,
} from "./error.ts";
import { SHORTCUT_LEVELS, type Shape, type Trail } from "./shape.ts";
import { kindName } from "./values.ts";

/** Works out the faults of a value that has failed its check. */
export function diagnose(
  value: unknown,
  shape: Shape,
  key?: string,
): { ok: false; error: DecodeError } {
  const trail: Trail = { path: [], issues: [], depth: 0, isDone: false };
  try {
    visit(value, shape, key, trail);
  } catch (error) {
    trail.issues.push(...unreadable(error, trail.path).issues);
  }
  const [first, ...others] = trail.issues;
  return { ok: false, error: first ? new DecodeError([first, ...others]) : unreadable(null, []) };
}

/** The error for a value that threw when it was read: through a getter, a cycle or its depth. */
export function unreadable(cause: unknown, path: KeyPath): DecodeError {
  const isDeep = cause instanceof Error && /stack|recursion|circular|cyclic/i.test(cause.message);
  return new DecodeError([
    isDeep
      ? createIssue("too_deep", path, "less nesting", "a deep or cyclic value")
      : createIssue("invalid_type", path, "JSON data", "an unreadable value"),
  ]);
}

export function visit(
  value: unknown,
  shape: Shape,
  key: string | number | undefined,
  trail: Trail,
): void {
  if (trail.isDone) return;
  if (key !== undefined) trail.path.push(key);
  const level = trail.path.length;
  const maySkip = level > 0 && level <= SHORTCUT_LEVELS && !trail.onExact;
  const isSound = (maySkip || !shape.inspect) && shape.read(value, trail.depth) !== undefined;
  if (!isSound && !shape.inspect?.(value, trail)) {
    const isMissing = value === undefined && typeof key === "string";
    report(isMissing ? "missing_field" : "invalid_type", shape.expected, value, trail);
  }
  if (key !== undefined) trail.path.pop();
}

/** Inspects a value in place, for a shape that stands for another. */
export function inspectAs(value: unknown, shape: Shape, trail: Trail): boolean {
  return shape.inspect?.(value, trail) ?? shape.read(value, trail.depth) !== undefined;
}

export function report(
  code: DecodeErrorCode,
  expected: string,
  value: unknown,
  trail: Trail,
): void {
  if (trail.isDone) return;
  const count = trail.issues.push(createIssue(code, [...trail.path], expected, kindName(value)));
  trail.isDone = count === MAX_ISSUES;
}

/** The depth inside an object. Past the limit it throws, to leave a cycle by the shortest way. */
export function deeper(depth: number): number {
  if (depth >= MAX_DEPTH) throw new RangeError("Too much recursion");
  return depth + 1;
}
