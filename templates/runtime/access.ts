import { failure } from "./error.ts";
import { diagnose, unreadable } from "./inspect.ts";
import { must, resolveFallback, type Fallback, type Result } from "./result.ts";
import type { FieldShape } from "./shape.ts";
import { isObject, kindName, ownValue } from "./values.ts";

export function getField<T>(value: unknown, key: string, shape: FieldShape): Result<T> {
  return lookUpField(value, key, shape, false);
}

export function getFieldPtr<T>(value: unknown, key: string, shape: FieldShape): Result<T> {
  return lookUpField(value, key, shape, true);
}

export function mustGetField<T>(value: unknown, key: string, shape: FieldShape): T {
  return must(getField(value, key, shape));
}

export function mustGetFieldPtr<T>(value: unknown, key: string, shape: FieldShape): T {
  return must(getFieldPtr(value, key, shape));
}

export function getFieldOr<T>(
  value: unknown,
  key: string,
  shape: FieldShape,
  fallback: Fallback<T>,
): T {
  return (peekField(value, key, shape) ?? resolveFallback(fallback)) as T;
}

export function getFieldPtrOr<T>(
  value: unknown,
  key: string,
  shape: FieldShape,
  fallback: Fallback<T>,
): T {
  const decoded = peekField(value, key, shape);
  return decoded === undefined ? resolveFallback(fallback) : (decoded as T);
}

function lookUpField<T>(value: unknown, key: string, shape: FieldShape, isPtr: boolean): Result<T> {
  try {
    if (!isObject(value)) return failure("invalid_type", [], "object", kindName(value));
    key = shape.keyIn?.(value, key) ?? key;
    const found = ownValue(value, key);
    const decoded = isPtr && found === null ? null : shape.read(found, 0);
    const fits = decoded !== undefined || (isPtr && found === undefined);
    return fits ? { ok: true, value: decoded as T } : diagnose(found, shape, key);
  } catch (error) {
    return { ok: false, error: unreadable(error, [key]) };
  }
}

/** The decoded field, `null`, or `undefined` for a fault. It builds no error. */
function peekField(value: unknown, key: string, shape: FieldShape): unknown {
  try {
    if (!isObject(value)) return undefined;
    const found = ownValue(value, shape.keyIn?.(value, key) ?? key);
    return found === null ? null : shape.read(found, 0);
  } catch {
    return undefined;
  }
}
