export type DecodeErrorCode =
  | "missing_field"
  | "invalid_type"
  | "regex_mismatch"
  | "unknown_variant"
  | "unknown_key"
  | "invalid_json"
  | "too_deep";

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
  /** For `unknown_variant`, the new tag, if it is a short identifier. */
  readonly tag?: string;
}

export interface DecodeError extends Omit<DecodeIssue, "message"> {}
/** Why a value did not decode. The error describes the first fault, and `issues` lists them all. */
export class DecodeError extends Error {
  override readonly name = "DecodeError";
  readonly issues: readonly DecodeIssue[];

  constructor(issues: readonly [DecodeIssue, ...DecodeIssue[]]) {
    super(issues[0].message);
    this.issues = issues;
    Object.assign(this, issues[0]);
  }
}

export function fault(code: DecodeErrorCode, at: KeyPath, want: string, got: string): DecodeIssue {
  // A path that is too deep has thousands of steps, and its start says enough.
  const place = formatPath(code === "too_deep" ? at.slice(0, 8) : at);
  const message = `${place}: expected ${want}, got ${got}`;
  return { code, path: at, expected: want, received: got, message };
}

/** Writes a path as `$.pets[1]["odd key"]`. */
export function formatPath(path: KeyPath): string {
  const isName = (key: string): boolean => /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(key);
  const step = (key: string): string => (isName(key) ? `.${key}` : `[${JSON.stringify(key)}]`);
  let text = "$";
  for (const key of path) text += typeof key === "string" ? step(key) : `[${key}]`;
  return text;
}
