export function isObject(value: unknown): value is Record<string, unknown> {
  // In this form it is just short enough for V8 to inline it everywhere.
  return typeof value === "object" && !(value === null || Array.isArray(value));
}

/** Like `typeof`, but it knows `null` and arrays. */
export function kindName(value: unknown): string {
  return value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
}

/** An inherited property, such as `constructor`, counts as absent. */
export function ownValue(object: object, key: string): unknown {
  return Object.hasOwn(object, key) ? (object as Record<string, unknown>)[key] : undefined;
}

/** Assigns, but makes `__proto__` an own key like the others. */
export function setOwn(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key === "__proto__") {
    const attributes = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(object, key, attributes);
  } else {
    object[key] = value;
  }
}

/** The kind of a value that decoding may have converted. */
export function decodedKindName(value: unknown): string {
  return value instanceof Date ? "date" : kindName(value);
}
