export type DecodeErrorCode =
  | "missing_field"
  | "invalid_type"
  | "regex_mismatch"
  | "unknown_variant"
  | "unknown_key"
  | "invalid_json"
  | "too_deep";

/** How deep objects of a recursive type may nest. It stops a cycle before the stack runs out. */
export const MAX_DEPTH = 2000;

/** An error lists no more faults than this. */
export const MAX_ISSUES = 100;

/** Keys and indexes from the root. */
export type KeyPath = readonly (string | number)[];

/** One fault in a value. */
export interface DecodeIssue {
  readonly code: DecodeErrorCode;
  readonly path: KeyPath;
  readonly expected: string;
  /** The kind of the value, never the value: payloads hold secrets. */
  readonly received: string;
  readonly message: string;
}

/** Why a value did not decode. The error describes the first fault, and `issues` lists them all. */
export class DecodeError extends Error implements DecodeIssue {
  override readonly name = "DecodeError";
  readonly code!: DecodeErrorCode;
  readonly path!: KeyPath;
  readonly expected!: string;
  readonly received!: string;
  readonly issues!: readonly DecodeIssue[];

  constructor(issues: readonly [DecodeIssue, ...DecodeIssue[]]) {
    super(issues[0].message);
    Object.assign(this, issues[0], { issues });
  }
}

export function createIssue(
  code: DecodeErrorCode,
  path: KeyPath,
  expected: string,
  received: string,
): DecodeIssue {
  // A path that is too deep has thousands of steps, and its start says enough.
  const place = formatPath(code === "too_deep" ? path.slice(0, 8) : path);
  const message = `${place}: expected ${expected}, got ${received}`;
  return { code, path, expected, received, message };
}

export function failure(
  code: DecodeErrorCode,
  path: KeyPath,
  expected: string,
  received: string,
): { ok: false; error: DecodeError } {
  return { ok: false, error: new DecodeError([createIssue(code, path, expected, received)]) };
}

/** Writes a path as `$.pets[1]["odd key"]`. */
export function formatPath(path: KeyPath): string {
  const step = (key: string | number): string =>
    /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(`${key}`) ? `.${key}` : `[${JSON.stringify(key)}]`;
  return `$${path.map(step).join("")}`;
}
