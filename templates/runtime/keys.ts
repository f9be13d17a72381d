import { report } from "./inspect.ts";
import { writeFields, type ObjectShape, type ObjectWriter } from "./objects.ts";
import type { FieldShape, Shape } from "./shape.ts";
import { isObject, ownValue, setOwn } from "./values.ts";

/** Stands under the keys that no field has, where they are a fault. */
export const REJECTED: Shape = {
  expected: "no such key",
  read: () => undefined,
  inspect(value, trail) {
    report("unknown_key", REJECTED.expected, value, trail);
    return true;
  },
};

export function renamed(property: string, shape: FieldShape): FieldShape {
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
  shape: ObjectShape,
  depth = 0,
): Record<string, unknown> | undefined {
  const decoded = {};
  for (const [key, field] of shape.layout().fields) {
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
  shape: ObjectShape,
  depth = 0,
): unknown {
  const { fields, order, keys, others } = shape.layout();
  if (followsOrder(value, order)) return decoded;
  for (const key in value) {
    if (fields.has(key) || ownValue(value, key) === undefined) continue;
    const item = others.read(value[key], depth);
    if (item === undefined) return undefined;
    // A key that is spelled like a renamed field is kept under that field's key, which is free.
    setOwn(decoded, keys.get(key) ?? key, item);
  }
  return decoded;
}

/** Gathers the keys that no field has under one property of a decoded object. */
export function collectOthers(
  value: Record<string, unknown>,
  decoded: Record<string, unknown>,
  shape: ObjectShape,
  property: string,
): unknown {
  const { fields, order } = shape.layout();
  if (followsOrder(value, order)) return decoded;
  let collected: Record<string, unknown> | undefined;
  for (const key in value) {
    if (fields.has(key) || ownValue(value, key) === undefined) continue;
    setOwn((collected ??= {}), key, value[key]);
  }
  if (collected) decoded[property] = collected;
  return decoded;
}

/** Puts the keys that were gathered under a property back on encoding. Fields come first. */
export function writeCollected(property: string): ObjectWriter {
  return (value, layout, writer) => {
    const json = writeFields(value, layout, writer);
    const collected = value[property];
    for (const [key, item] of isObject(collected) ? Object.entries(collected) : []) {
      if (!layout.fields.has(key)) setOwn(json, key, item);
    }
    return json;
  };
}

/** The key itself if the object has it, or else the first that differs only in case. */
export function keyInAnyCase(
  object: object,
  key: string,
  fields?: ReadonlyMap<string, unknown>,
): string {
  if (Object.hasOwn(object, key)) return key;
  const folded = key.toLowerCase();
  return (
    Object.keys(object).find((own) => own.toLowerCase() === folded && !fields?.has(own)) ?? key
  );
}

/** The key of a field as a value spells it, whatever that value is. */
export function spelledKey(value: unknown, key: string): string {
  try {
    return isObject(value) ? keyInAnyCase(value, key) : key;
  } catch {
    return key;
  }
}

/** Gives the keys of an object the case that its fields have. */
export function foldKeys(value: unknown, shape: ObjectShape): unknown {
  const { fields, order } = shape.layout();
  if (!isObject(value) || followsOrder(value, order)) return value;
  if (Object.keys(value).every((key) => fields.has(key))) return value;
  const names = new Map(order.map((key) => [keyInAnyCase(value, key, fields), key]));
  return Object.fromEntries(Object.keys(value).map((key) => [names.get(key) ?? key, value[key]]));
}
