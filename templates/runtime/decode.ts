import { fault } from "./error.ts";
import { diagnose } from "./inspect.ts";
import { failed, resolveFallback, type Fallback, type Result } from "./result.ts";
import type { Check, Shape } from "./shape.ts";

/** Runs a check. A value that throws when it is read does not pass. */
export function passes(value: unknown, check: Check): boolean {
  try {
    return check(value, 0);
  } catch {
    return false;
  }
}

export function decodeWith<T>(value: unknown, shape: Shape): Result<T> {
  try {
    const decoded = shape.read(value, 0);
    return decoded === undefined ? diagnose(value, shape) : { ok: true, value: decoded as T };
  } catch {
    return diagnose(value, shape);
  }
}

export function decodeOr<T>(value: unknown, shape: Shape, fallback: Fallback<T>): T {
  try {
    const decoded = shape.read(value, 0);
    if (decoded !== undefined) return decoded as T;
  } catch {
    // A value that throws when it is read does not fit.
  }
  return resolveFallback(fallback);
}

export function parseWith<T>(text: string, shape: Shape, parse = JSON.parse): Result<T> {
  if (typeof text !== "string") return diagnose(text, { expected: "string" });
  try {
    return decodeWith(parse(text), shape);
  } catch {
    // The parser's own message is left out, because it quotes the payload.
    return failed([fault("invalid_json", [], "JSON", "malformed text")]);
  }
}
