// Captures come from many tools, so any part of one may be absent or of another kind.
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
