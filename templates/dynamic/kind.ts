import { isRawJson } from "../runtime/raw-json.ts";

/** The kinds of JSON, what YAML, TOML and generated decoders add to them, and `undefined`. */
export type Kind =
  | "undefined"
  | "null"
  | "boolean"
  | "number"
  | "bigint"
  | "string"
  | "array"
  | "object"
  | "date"
  | "raw"
  | "other";

export function kindOfValue(value: unknown): Kind {
  const type = typeof value;
  if (type === "function" || type === "symbol") return "other";
  if (type !== "object") return type;
  if (value === null) return "null";
  if (Array.isArray(value)) return "array";
  if (value instanceof Date) return "date";
  if (isRecord(value)) return "object";
  return isRawJson(value) ? "raw" : "other";
}

/** An object whose properties are its content: not an array, a `Date`, a `Map` or a `RawJson`. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

/** `Array.isArray`, without the `any`. */
export function isList(value: unknown): value is unknown[] {
  return Array.isArray(value);
}

/** The steps that lead into an array or an object, each with its value. */
export function childrenOf(value: unknown): [step: string | number, child: unknown][] {
  if (isList(value)) return [...value.entries()];
  return isRecord(value) ? Object.entries(value) : [];
}
