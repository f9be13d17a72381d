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
  readonly code: DecodeErrorCode;
  readonly path: KeyPath;
  readonly expected: string;
  readonly received: string;
  readonly issues: readonly DecodeIssue[];

  constructor(issues: readonly [DecodeIssue, ...DecodeIssue[]]) {
    const [first] = issues;
    super(first.message);
    this.code = first.code;
    this.path = first.path;
    this.expected = first.expected;
    this.received = first.received;
    this.issues = issues;
  }
}

export function createIssue(
  code: DecodeErrorCode,
  path: KeyPath,
  expected: string,
  received: string,
): DecodeIssue {
  const place = code === "too_deep" ? `${formatPath(path.slice(0, 8))}…` : formatPath(path);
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
  let text = "$";
  for (const key of path) {
    const isName = typeof key === "string" && /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(key);
    text += isName ? `.${key}` : `[${JSON.stringify(key)}]`;
  }
  return text;
}
