// Lenient access to HAR files and Postman collections. Many tools write them, so any member may be
// absent or have an unexpected type.
import { isJsonArray, type Json, memberOf } from "../../model/json.ts";

export function at(value: Json | undefined, ...keys: string[]): Json | undefined {
  return keys.reduce(memberOf, value);
}

/** Empty if there is no string. */
export function textAt(value: Json | undefined, ...keys: string[]): string {
  const found = at(value, ...keys);
  return typeof found === "string" ? found : "";
}

export function listAt(value: Json | undefined, ...keys: string[]): readonly Json[] {
  const found = at(value, ...keys);
  return isJsonArray(found) ? found : [];
}
