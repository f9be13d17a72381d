import {
  fault,
  type DecodeError,
  type DecodeErrorCode,
  type DecodeIssue,
  formatPath,
  type KeyPath,
} from "../runtime/error.ts";
import { MAX_ISSUES } from "../runtime/inspect.ts";
import { failed, type Result } from "../runtime/result.ts";
import { kindOfValue } from "./kind.ts";

export type Failed = { ok: false; error: DecodeError };

/** Unlike `instanceof`, this also knows the errors of generated modules: each has its own class. */
export function isDecodeError(error: unknown): error is DecodeError {
  return error instanceof Error && error.name === "DecodeError" && "issues" in error;
}

/** Whether the fault is that something is absent, rather than present and wrong. */
export function isNotFound(error: unknown): boolean {
  return isDecodeError(error) && error.code === "missing_field";
}

export function failure(code: DecodeErrorCode, at: KeyPath, want: string, got: string): Failed {
  return failed([fault(code, at, want, got)]) as Failed;
}

export function wrongKind(expected: string, value: unknown, path: KeyPath = []): Failed {
  return failure("invalid_type", path, expected, kindOfValue(value));
}

export function notFound(expected: string, path: KeyPath): Failed {
  return failure("missing_field", [...path], expected, "undefined");
}

/** Puts `path` before the path of each fault: under `$.pets[0]`, `$.name` becomes `$.pets[0].name`. */
export function under<T>(path: KeyPath, result: Result<T>): Result<T> {
  if (result.ok === true) return result;
  return failedWith(issuesUnder(path, result.error)) ?? result;
}

/** Converts each entry. Goes on after a fault, to report up to `MAX_ISSUES` of them. */
export function convertAll<Entry, T>(
  entries: Iterable<Entry>,
  convert: (entry: Entry) => Result<T>,
): Result<T[]> {
  const value: T[] = [];
  const issues: DecodeIssue[] = [];
  for (const entry of entries) {
    const result = convert(entry);
    if (result.ok === true) value.push(result.value);
    else if (issues.push(...result.error.issues) >= MAX_ISSUES) break;
  }
  return failedWith(issues.slice(0, MAX_ISSUES)) ?? { ok: true, value };
}

export function mapResult<T, U>(result: Result<T>, change: (value: T) => U): Result<U> {
  return result.ok === true ? { ok: true, value: change(result.value) } : result;
}

function failedWith([first, ...rest]: readonly DecodeIssue[]): Result<never> | undefined {
  return first && failed([first, ...rest]);
}

function issuesUnder(path: KeyPath, error: DecodeError): readonly DecodeIssue[] {
  if (path.length === 0) return error.issues;
  return error.issues.map((issue) => {
    const moved = fault(issue.code, [...path, ...issue.path], issue.expected, issue.received);
    // A message may have its own wording, such as "got an unknown tag", so only its path is replaced.
    const start = `${formatPath(issue.path)}: `;
    if (issue.code === "too_deep" || !issue.message.startsWith(start)) return moved;
    const message = `${formatPath(moved.path)}: ${issue.message.slice(start.length)}`;
    return { ...issue, path: moved.path, message };
  });
}
