// A checker is a type, compiled to functions that say whether inference should see a value.
import type { Json, JsonArray, JsonObject } from "../model/json.ts";
import type { Report } from "./examples.ts";

/** Says whether a value holds anything that inference should see, and has too few examples of. */
export type Check<T> = (value: T) => boolean;

/** The checks of one type, by the JSON kind of the value. */
export interface Checker {
  null: Check<null>;
  boolean: Check<boolean>;
  number: Check<number | bigint>;
  string: Check<string>;
  array: Check<JsonArray>;
  object: Check<JsonObject>;
}

export const nothingNew = (): boolean => false;

export function reportingEveryKind(report: Report, severity: "mismatch" | "unseen"): Checker {
  const isNew = (kind: keyof Checker) => (): boolean => report(kind, severity);
  return {
    null: isNew("null"),
    boolean: isNew("boolean"),
    number: isNew("number"),
    string: isNew("string"),
    array: isNew("array"),
    object: isNew("object"),
  };
}

export function check(checker: Checker, value: Json | undefined): boolean {
  if (typeof value === "string") return checker.string(value);
  if (typeof value === "number" || typeof value === "bigint") return checker.number(value);
  if (typeof value === "boolean") return checker.boolean(value);
  if (value === null || value === undefined) return checker.null(null);
  return Array.isArray(value) ? checker.array(value) : checker.object(value as JsonObject);
}
