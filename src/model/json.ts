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

/** As `ownValue`, but gives `undefined` for a value that is not an object. */
export function memberOf(value: Json | undefined, key: string): Json | undefined {
  return isJsonObject(value) ? ownValue(value, key) : undefined;
}

/** How an object spells a key: as `Name` for `name`, if case is ignored. An exact match wins. */
export function spellingIn(
  object: JsonObject,
  key: string,
  ignoreKeyCase: boolean,
): string | undefined {
  if (Object.hasOwn(object, key)) return key;
  if (!ignoreKeyCase) return undefined;
  const lowerCase = key.toLowerCase();
  return Object.keys(object).find((own) => own.toLowerCase() === lowerCase);
}

export function valueAt(object: JsonObject, key: string, ignoreKeyCase: boolean): Json | undefined {
  const own = spellingIn(object, key, ignoreKeyCase);
  return own === undefined ? undefined : object[own];
}

/** An integer is a `bigint` only where a number would lose digits. */
export function integerValue(integer: bigint): number | bigint {
  const number = Number(integer);
  return Number.isSafeInteger(number) ? number : integer;
}

/** Whether a value is a whole number that 64 bits hold. */
export function isInt64(value: Json): boolean {
  return typeof value === "bigint"
    ? BigInt.asIntN(64, value) === value
    : Number.isSafeInteger(value);
}

/** Sets a key as `JSON.parse` does: `__proto__` is a key like any other. */
export function setOwn(object: Record<string, Json>, key: string, value: Json): void {
  if (key !== "__proto__") object[key] = value;
  else {
    const descriptor = { value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(object, key, descriptor);
  }
}

/** JSON on one line that reads back as the same kinds of value, big integers too. */
export function jsonText(value: Json): string {
  if (typeof value === "bigint") return `${value}`;
  if (typeof value === "number" && !Number.isSafeInteger(value)) {
    // In plain digits, a large float would come back as a big integer.
    if (Number.isInteger(value)) return value.toExponential();
    if (!Number.isFinite(value)) return value < 0 ? "-1e999" : "1e999";
  }
  if (isJsonArray(value)) return `[${value.map(jsonText).join()}]`;
  if (!isJsonObject(value)) return JSON.stringify(value);
  const members = Object.entries(value).map(
    ([key, member]) => `${JSON.stringify(key)}:${jsonText(member)}`,
  );
  return `{${members.join()}}`;
}
