// What the accessors of single fields call. Those that take a path are in path-access.ts, and are kept
// apart so that an output without them has no path parser.
import { diagnose, inspectAt } from "./inspect.ts";
import { resolveFallback, type Fallback, type Result } from "./result.ts";
import type { Shape } from "./shape.ts";
import { isObject, ownValue } from "./values.ts";

/** Stands for a value that is invalid, since `undefined` already means one that is absent. */
export const FAULTY = {};

/** In the `ptr` form, a value that is `null` or absent is no fault. */
export function getField<T>(value: unknown, key: string, shape: Shape, ptr?: "ptr"): Result<T> {
  const found = peekField(value, key, shape, ptr !== undefined);
  if (found !== FAULTY && (ptr || found !== undefined)) return { ok: true, value: found as T };
  return diagnose(value, {
    expected: "object",
    inspect(_, trail) {
      if (isObject(value)) inspectAt(ownValue(value, key), shape, key, trail);
      return isObject(value);
    },
  });
}

export function getFieldOr<T>(value: unknown, key: string, shape: Shape, fallback: Fallback<T>): T {
  const decoded = peekField(value, key, shape, true) ?? FAULTY;
  return decoded === FAULTY ? resolveFallback(fallback) : (decoded as T);
}

export function getFieldPtrOrDefault<T>(
  value: unknown,
  key: string,
  shape: Shape,
  fallback: Fallback<T>,
): T {
  const decoded = peekField(value, key, shape, true);
  const isUnset = decoded === FAULTY || decoded === undefined;
  return isUnset ? resolveFallback(fallback) : (decoded as T);
}

/** Decodes one field without building an error. */
function peekField(value: unknown, key: string, shape: Shape, takesNull: boolean): unknown {
  try {
    if (!isObject(value)) return FAULTY;
    const found = ownValue(value, key);
    const decoded = takesNull && found === null ? null : shape.read(found, 0);
    return decoded === undefined && found !== undefined ? FAULTY : decoded;
  } catch {
    return FAULTY;
  }
}
