import type { DecodeError } from "./error.ts";

/** A decoded value, or the reason that there is none. */
export type Result<T> = { ok: true; value: T } | { ok: false; error: DecodeError };

/** A default, or a function that is called only when the default is needed. */
export type Fallback<T> = T | (() => T);

export function must<T>(result: Result<T>): T {
  if (result.ok) return result.value;
  throw result.error;
}

export function resolveFallback<T>(fallback: Fallback<T>): T {
  return typeof fallback === "function" ? (fallback as () => T)() : fallback;
}
