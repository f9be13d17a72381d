import { isJsonArray, isJsonObject, type Json } from "../model/json.ts";

const SCALAR_BYTES = 6;

/** About how long the JSON of a value is, without writing it. */
export function jsonBytes(value: Json): number {
  if (typeof value === "string") return value.length + 3;
  let bytes = 2;
  if (isJsonArray(value)) for (const item of value) bytes += jsonBytes(item);
  else if (!isJsonObject(value)) return SCALAR_BYTES;
  else for (const key in value) bytes += key.length + 3 + jsonBytes(value[key] ?? null);
  return bytes;
}
