import { FAULTY } from "./access.ts";
import { diagnose, inspectAs, report } from "./inspect.ts";
import { malformedPath, parsePath } from "./path.ts";
import { followPath, shortcutPath } from "./path-walk.ts";
import { resolveFallback, type Fallback, type Result } from "./result.ts";
import type { Shape } from "./shape.ts";

/** In the `ptr` form, a value that is `null` or absent is no fault. */
export function getAt<T>(value: unknown, path: unknown, root: Shape, ptr?: "ptr"): Result<T> {
  const decoded = peekAt(value, path, root, ptr !== undefined);
  if (decoded === FAULTY || (decoded === undefined && !ptr)) return diagnoseAt(value, path, root);
  return { ok: true, value: decoded as T };
}

export function getAtOr<T>(value: unknown, path: unknown, root: Shape, fallback: Fallback<T>): T {
  const decoded = peekAt(value, path, root, true) ?? FAULTY;
  return decoded === FAULTY ? resolveFallback(fallback) : (decoded as T);
}

export function getAtPtrOrDefault<T>(
  value: unknown,
  path: unknown,
  root: Shape,
  fallback: Fallback<T>,
): T {
  const decoded = peekAt(value, path, root, true);
  return decoded === FAULTY || decoded === undefined ? resolveFallback(fallback) : (decoded as T);
}

/** Decodes the value at a path without building an error. */
function peekAt(value: unknown, path: unknown, root: Shape, takesNull: boolean): unknown {
  try {
    const quick = shortcutPath(value, path, root);
    if (quick !== undefined) return quick;
    const steps = parsePath(path);
    if (steps === undefined) return FAULTY;
    const keys: (string | number)[] = [];
    const { found, shape, next } = followPath(value, root, steps, keys);
    // The payload itself is no field, so it cannot be absent, and is `null` only if its type says so.
    if (keys.length === 0 && (found ?? root.read(found, 0)) === undefined) return FAULTY;
    if (found === null && takesNull) return null;
    const decoded = next === undefined ? shape.read(found, 0) : undefined;
    return decoded === undefined && found !== undefined ? FAULTY : decoded;
  } catch {
    return FAULTY;
  }
}

function diagnoseAt(value: unknown, path: unknown, root: Shape): Result<never> {
  const steps = parsePath(path);
  if (steps === undefined) return malformedPath();
  return diagnose(value, {
    expected: root.expected,
    inspect(_, trail) {
      const { found, shape, next } = followPath(value, root, steps, trail.path);
      if (found === undefined && trail.path.length > 0) {
        report("missing_field", shape.expected, found, trail);
      } else if (found === null && next !== undefined) {
        const kinds = shape.expected.split(" | ").filter((kind) => kind !== "null");
        report("invalid_type", kinds.join(" | ") || "object", found, trail);
      } else if (!inspectAs(found, shape, trail)) {
        report("invalid_type", shape.expected, found, trail);
      }
      return true;
    },
  });
}
