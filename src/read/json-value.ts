import { isJsonArray, isJsonObject, type Json } from "../model/json.ts";

/** An integer is a `bigint` only where a number would lose digits. */
export function integerValue(integer: bigint): number | bigint {
  const number = Number(integer);
  return Number.isSafeInteger(number) ? number : integer;
}

/** Sets a key as `JSON.parse` does: `__proto__` is a key like any other. */
export function setOwn(object: Record<string, Json>, key: string, value: Json): void {
  if (key !== "__proto__") object[key] = value;
  else {
    const descriptor = { value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(object, key, descriptor);
  }
}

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
