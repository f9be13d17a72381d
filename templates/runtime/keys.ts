import { deeper } from "./depth.ts";
import { isEmptyJson, writeAt } from "./encode.ts";
import { report } from "./inspect.ts";
import type { RecordShape, RecordWriter } from "./records.ts";
import type { Shape, Writer } from "./shape.ts";
import { hasOwn, isObject, ownValue, setOwn } from "./values.ts";

/** The shape for unknown keys where those are rejected: it reports each as `unknown_key`. */
export const REJECTED: Shape = {
  expected: "no such key",
  read: () => undefined,
  inspect(value, trail) {
    report("unknown_key", REJECTED.expected, value, trail);
    return true;
  },
};

export function renamed(property: string, shape: Shape): Shape {
  return { ...shape, property };
}

export function hasOnlyKeys(value: Record<string, unknown>, keys: ReadonlySet<string>): boolean {
  for (const key in value) {
    if (!keys.has(key) && ownValue(value, key) !== undefined) return false;
  }
  return true;
}

/** Decodes the fields of an object that has too many for a function of its own. */
export function readFields(
  value: Record<string, unknown>,
  shape: RecordShape,
  depth = 0,
): Record<string, unknown> | undefined {
  const decoded = {};
  for (const [key, field] of shape.fields()) {
    const found = ownValue(value, key);
    const item = field.read(found, depth);
    if (item !== undefined) setOwn(decoded, field.property ?? key, item);
    else if (found !== undefined || !field.isOptional) return undefined;
  }
  return decoded;
}

/** A quick way to rule out other keys, as most JSON has its keys in the order of the samples. */
function followsOrder(value: Record<string, unknown>, order: readonly string[]): boolean {
  let next = 0;
  for (const key in value) {
    while (next < order.length && order[next] !== key) next++;
    if (next++ === order.length) return false;
  }
  return true;
}

/** Adds the keys that no field has to a decoded object. */
export function readOthers(
  value: Record<string, unknown>,
  decoded: Record<string, unknown>,
  shape: RecordShape,
  depth = 0,
): unknown {
  if (followsOrder(value, shape.order())) return decoded;
  for (const key in value) {
    if (shape.fields().has(key) || ownValue(value, key) === undefined) continue;
    const item = shape.others ? shape.others().read(value[key], depth) : value[key];
    if (item === undefined) return undefined;
    // If the field `user_id` became `userId`, an unknown key `userId` is kept as `user_id`.
    setOwn(decoded, shape.keys().get(key) ?? key, item);
  }
  return decoded;
}

/** Encodes the fields of an object, in the order of the samples, and leaves out all other keys. */
export function writeFields(
  decoded: Record<string, unknown>,
  shape: RecordShape,
  writer: Writer,
): Record<string, unknown> {
  writer.depth = deeper(writer.depth);
  const json = {};
  for (const [key, field] of shape.fields()) {
    const item = writeAt(ownValue(decoded, field.property ?? key), key, writer, field);
    if (item !== undefined && !(writer.omitEmpty && isEmptyJson(item))) setOwn(json, key, item);
  }
  writer.depth--;
  return json;
}

/** Encodes the fields of an object, and then its other keys. */
export function writeRecord(
  decoded: Record<string, unknown>,
  shape: RecordShape,
  writer: Writer,
): unknown {
  // Two functions, so that the second's variables take no stack while nested fields are written.
  return writeOthers(decoded, writeFields(decoded, shape, writer), shape, writer);
}

function writeOthers(
  decoded: Record<string, unknown>,
  json: Record<string, unknown>,
  shape: RecordShape,
  writer: Writer,
): unknown {
  for (const [property, item] of Object.entries(decoded)) {
    if (item === undefined || shape.keys().has(property)) continue;
    // An unknown key `userId` was kept as `user_id` if the field `user_id` had taken its name.
    const key = shape.fields().get(property)?.property ?? property;
    setOwn(json, key, writeAt(item, key, writer, shape.others?.()));
  }
  return json;
}

/** Gathers the keys that no field has under one property of a decoded object. */
export function collectOthers(
  value: Record<string, unknown>,
  decoded: Record<string, unknown>,
  shape: RecordShape,
  property: string,
): unknown {
  if (followsOrder(value, shape.order())) return decoded;
  let collected: Record<string, unknown> | undefined;
  for (const key in value) {
    if (shape.fields().has(key) || ownValue(value, key) === undefined) continue;
    setOwn((collected ??= {}), key, value[key]);
  }
  if (collected) decoded[property] = collected;
  return decoded;
}

/** Puts the keys that were gathered under a property back on encoding. Fields come first. */
export function writeCollected(property: string): RecordWriter {
  return (value, shape, writer) => {
    const json = writeFields(value, shape, writer);
    const collected = value[property];
    for (const [key, item] of isObject(collected) ? Object.entries(collected) : []) {
      if (!shape.fields().has(key)) setOwn(json, key, item);
    }
    return json;
  };
}

/** The key itself if the object has it, or else the first that differs only in case. */
export function keyInAnyCase(value: object, key: string, fields?: ReadonlyMap<string, {}>): string {
  if (hasOwn(value, key)) return key;
  const folded = key.toLowerCase();
  return Object.keys(value).find((own) => own.toLowerCase() === folded && !fields?.has(own)) ?? key;
}

/** Like `keyInAnyCase`, but the value may be no object, and it never throws. */
export function spelledKey(value: unknown, key: string): string {
  try {
    return isObject(value) ? keyInAnyCase(value, key) : key;
  } catch {
    return key;
  }
}

/** Gives the keys of an object the case that its fields have. */
export function foldKeys(value: unknown, shape: RecordShape): unknown {
  const fields = shape.fields();
  const order = shape.order();
  if (!isObject(value) || followsOrder(value, order)) return value;
  if (Object.keys(value).every((key) => fields.has(key))) return value;
  const names = new Map(order.map((key) => [keyInAnyCase(value, key, fields), key]));
  return Object.fromEntries(Object.keys(value).map((key) => [names.get(key) ?? key, value[key]]));
}
