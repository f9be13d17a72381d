import { failure } from "./error.ts";
import { diagnose } from "./inspect.ts";
import { resolveFallback, type Fallback, type Result } from "./result.ts";
import { listValues } from "./scalars.ts";
import type { Check, Shape } from "./shape.ts";

/** Runs a check. A value that throws when it is read does not pass. */
export function passes(value: unknown, check: Check): boolean {
  try {
    return check(value, 0);
  } catch {
    return false;
  }
}

function tryRead(value: unknown, shape: Shape): unknown {
  try {
    return shape.read(value, 0);
  } catch {
    return undefined;
  }
}

export function decodeWith<T>(value: unknown, shape: Shape): Result<T> {
  const decoded = tryRead(value, shape);
  return decoded === undefined ? diagnose(value, shape) : { ok: true, value: decoded as T };
}

export function decodeOr<T>(value: unknown, shape: Shape, fallback: Fallback<T>): T {
  const decoded = tryRead(value, shape);
  return decoded === undefined ? resolveFallback(fallback) : (decoded as T);
}

export type Parser = (text: string, shape: Shape) => unknown;

export function parsePlain(text: string): unknown {
  return JSON.parse(text);
}

export function parseWith<T>(text: string, shape: Shape, parse: Parser = parsePlain): Result<T> {
  if (typeof text !== "string") return failure("invalid_type", [], "string", typeof text);
  let value: unknown;
  try {
    value = parse(text, shape);
  } catch {
    // The parser's own message is left out, because it quotes the payload.
    return failure("invalid_json", [], "JSON", "malformed text");
  }
  return decodeWith(value, shape);
}

export function unknownName(name: unknown, names: readonly string[]): Result<never> {
  return failure("unknown_variant", [], listValues(names), typeof name);
}
