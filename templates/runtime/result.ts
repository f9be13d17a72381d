import { DecodeError, type DecodeIssue } from "./error.ts";

/** A decoded value, or the reason that there is none. */
export type Result<T> = { ok: true; value: T } | { ok: false; error: DecodeError };

/** A default, or a function that is called only when the default is needed. */
export type Fallback<T> = T | (() => T);

/** A failed result. Its error has no stack, which is slow to capture, until `must` throws it. */
export function failed(issues: readonly [DecodeIssue, ...DecodeIssue[]]): Result<never> {
  const settings = (Object.isExtensible(Error) ? Error : {}) as { stackTraceLimit?: unknown };
  const limit = settings.stackTraceLimit;
  try {
    settings.stackTraceLimit = undefined;
    const error = new DecodeError(issues);
    error.stack = `DecodeError: ${issues[0].message}`;
    return { ok: false, error };
  } finally {
    settings.stackTraceLimit = limit;
  }
}

export function must<T>(result: Result<T>): T {
  if (result.ok === true) return result.value;
  (Error as { captureStackTrace?: (error: Error) => void }).captureStackTrace?.(result.error);
  throw result.error;
}

export function resolveFallback<T>(fallback: Fallback<T>): T {
  return typeof fallback === "function" ? (fallback as () => T)() : fallback;
}
