import type { Result } from "../../templates/dynamic/index.ts";

/** A result in a form that a table can hold: its value, or `code $.path: message`. */
export function outcome(result: Result<unknown>) {
  return result.ok ? result.value : `${result.error.code} ${result.error.message}`;
}

export function nested(depth: number) {
  let value: unknown = 1;
  for (let level = 0; level < depth; level++) value = { a: value };
  return value;
}

export function cyclic() {
  const value: Record<string, unknown> = { n: 1 };
  value["left"] = value;
  value["right"] = value;
  return value;
}
