// The shape of a plain object. `recordOf` in records.ts can do all that this does, but would bring far
// more code into the many outputs that convert nothing.
import { nested } from "./depth.ts";
import { inspectAt } from "./inspect.ts";
import { lazily, type Check, type Shape } from "./shape.ts";
import { isObject } from "./values.ts";

export function objectOf(check: Check, declare: () => Record<string, Shape>): Shape {
  const entries = lazily(() => Object.entries(declare()));
  return {
    expected: "object",
    check,
    fields: lazily(() => new Map(entries())),
    read: (value, depth) => (check(value, depth) ? value : undefined),
    inspect(value, trail) {
      if (!isObject(value)) return false;
      for (const [key, field] of entries()) inspectAt(value[key], field, key, trail);
      return true;
    },
  };
}

/** An object of a recursive type. */
export function nodeOf(check: Check, declare: () => Record<string, Shape>): Shape {
  return nested(objectOf(check, declare));
}

export function optional(shape: Shape): Shape {
  return { ...shape, isOptional: true };
}
