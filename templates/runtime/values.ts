export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && !(value === null || Array.isArray(value));
}

/** A faster `isObject` that lets arrays pass, for a check that then requires a field. */
export function hasFields(value: {} | undefined): value is Record<string, unknown> {
  return typeof value === "object";
}

export function kindName(value: unknown): string {
  return value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
}

export function hasOwn(object: object, key: PropertyKey): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
}

/** An inherited property, such as `constructor`, counts as absent. */
export function ownValue(object: object, key: string | number): unknown {
  return Object.prototype.hasOwnProperty.call(object, key) ? object[key as never] : undefined;
}

/** Assigns, but makes `__proto__` an own key like the others. */
export function setOwn(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== "__proto__") object[key] = value;
  else Object.defineProperties(object, Object.getOwnPropertyDescriptors({ [key]: value }));
}

/** The kind of a value that decoding may have converted. */
export function decodedKindName(value: unknown): string {
  return value instanceof Date ? "date" : kindName(value);
}
