/** A parsed document. An integer beyond 2^53 is a `bigint`, so that no digit is lost. */
export type Json = null | boolean | number | bigint | string | JsonArray | JsonObject;
export type JsonArray = readonly Json[];
export interface JsonObject {
  readonly [key: string]: Json;
}

export type JsonKind = "null" | "boolean" | "number" | "string" | "array" | "object";

export function kindOf(value: Json): JsonKind {
  switch (typeof value) {
    case "string":
      return "string";
    case "number":
    case "bigint":
      return "number";
    case "boolean":
      return "boolean";
    default:
      return value === null ? "null" : Array.isArray(value) ? "array" : "object";
  }
}

export function isJsonArray(value: Json | undefined): value is JsonArray {
  return Array.isArray(value);
}

export function isJsonObject(value: Json | undefined): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The value of an own key; `constructor` and the like are absent unless the document has them. */
export function ownValue(object: JsonObject, key: string): Json | undefined {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

/** The same for any value: only an object has members. */
export function memberOf(value: Json | undefined, key: string): Json | undefined {
  return isJsonObject(value) ? ownValue(value, key) : undefined;
}
