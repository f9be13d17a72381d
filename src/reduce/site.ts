import type { Json, JsonArray, JsonObject } from "../model/json.ts";
import type { Report } from "./novelty.ts";

/** Returns whether a value holds a novelty that is still wanted. */
export type Check<T> = (value: T) => boolean;

/** One place in the model, with what it makes of each kind of value. */
export interface Site {
  null: Check<null>;
  boolean: Check<boolean>;
  number: Check<number | bigint>;
  string: Check<string>;
  array: Check<JsonArray>;
  object: Check<JsonObject>;
}

export const nothingNew = (): boolean => false;

/** A site to which every kind of value is new. */
export function emptySite(report: Report, severity: "misfit" | "news"): Site {
  const isNew = (kind: keyof Site) => (): boolean => report(kind, severity);
  return {
    null: isNew("null"),
    boolean: isNew("boolean"),
    number: isNew("number"),
    string: isNew("string"),
    array: isNew("array"),
    object: isNew("object"),
  };
}

export function check(site: Site, value: Json | undefined): boolean {
  if (typeof value === "string") return site.string(value);
  if (typeof value === "number" || typeof value === "bigint") return site.number(value);
  if (typeof value === "boolean") return site.boolean(value);
  if (value === null || value === undefined) return site.null(null);
  return Array.isArray(value) ? site.array(value) : site.object(value as JsonObject);
}
