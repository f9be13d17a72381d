import { report } from "./inspect.ts";
import type { Shape } from "./shape.ts";
import { isObject } from "./values.ts";

export const STRING: Shape = {
  expected: "string",
  read: (value) => (typeof value === "string" ? value : undefined),
};

export const NUMBER: Shape = {
  expected: "number",
  read: (value) => (typeof value === "number" ? value : undefined),
};

export const BOOLEAN: Shape = {
  expected: "boolean",
  read: (value) => (typeof value === "boolean" ? value : undefined),
};

export const NULL: Shape = {
  expected: "null",
  read: (value) => (value === null ? value : undefined),
};

export const UNKNOWN: Shape = { expected: "a value", read: (value) => value };

export const ANY_ARRAY: Shape = {
  expected: "array",
  itemAt: () => UNKNOWN,
  read: (value) => (Array.isArray(value) ? value : undefined),
};

export const ANY_OBJECT: Shape = {
  expected: "object",
  others: () => UNKNOWN,
  read: (value) => (isObject(value) ? value : undefined),
  check: isObject,
};

export function literal(...values: readonly unknown[]): Shape {
  return {
    expected: listValues(values),
    read: (value) => (values.includes(value) ? value : undefined),
  };
}

export function listValues(values: readonly unknown[]): string {
  return values.map((value) => JSON.stringify(value) ?? "no value").join(" | ") || "no value";
}

export function matchesPattern(value: unknown, pattern: RegExp): boolean {
  return typeof value === "string" && pattern.test(value);
}

export function matching(pattern: RegExp): Shape {
  return {
    expected: "string",
    read: (value) => (matchesPattern(value, pattern) ? value : undefined),
    inspect(value, trail) {
      if (typeof value !== "string") return false;
      if (!pattern.test(value)) report("regex_mismatch", String(pattern), value, trail);
      return true;
    },
  };
}
