import { failWithFaults, inspectAt, report } from "./inspect.ts";
import { must, resolveFallback, type Fallback, type Result } from "./result.ts";
import type { Shape } from "./shape.ts";
import { isObject, ownValue } from "./values.ts";

/** Stands for a fault, where `undefined` stands for a field that is absent. */
const FAULTY_FIELD = {};

export function getField<T>(value: unknown, key: string, shape: Shape): Result<T> {
  const decoded = peekField(value, key, shape, false);
  if (decoded === FAULTY_FIELD || decoded === undefined) return diagnoseField(value, key, shape);
  return { ok: true, value: decoded as T };
}

export function mustGetField<T>(value: unknown, key: string, shape: Shape): T {
  return must(getField(value, key, shape));
}

export function getFieldOr<T>(value: unknown, key: string, shape: Shape, fallback: Fallback<T>): T {
  const decoded = peekField(value, key, shape, true) ?? FAULTY_FIELD;
  return decoded === FAULTY_FIELD ? resolveFallback(fallback) : (decoded as T);
}

export function getFieldPtr<T>(value: unknown, key: string, shape: Shape): Result<T> {
  const decoded = peekField(value, key, shape, true);
  if (decoded === FAULTY_FIELD) return diagnoseField(value, key, shape);
  return { ok: true, value: decoded as T };
}

export function mustGetFieldPtr<T>(value: unknown, key: string, shape: Shape): T {
  return must(getFieldPtr(value, key, shape));
}

export function getFieldPtrOr<T>(
  value: unknown,
  key: string,
  shape: Shape,
  fallback: Fallback<T>,
): T {
  const decoded = peekField(value, key, shape, true);
  const isUnset = decoded === FAULTY_FIELD || decoded === undefined;
  return isUnset ? resolveFallback(fallback) : (decoded as T);
}

/** Decodes one field without building an error. */
function peekField(value: unknown, key: string, shape: Shape, takesNull: boolean): unknown {
  try {
    if (!isObject(value)) return FAULTY_FIELD;
    const found = ownValue(value, key);
    const decoded = takesNull && found === null ? null : shape.read(found, 0);
    return decoded === undefined && found !== undefined ? FAULTY_FIELD : decoded;
  } catch {
    return FAULTY_FIELD;
  }
}

function diagnoseField(value: unknown, key: string, shape: Shape): Result<never> {
  return failWithFaults((trail) => {
    if (isObject(value)) inspectAt(ownValue(value, key), shape, key, trail);
    else report("invalid_type", "object", value, trail);
  });
}
