import { inspectAt, report } from "./inspect.ts";
import type { Shape } from "./shape.ts";
import { isObject, setOwn } from "./values.ts";

export function arrayOf(item: Shape): Shape {
  return {
    expected: "array",
    itemAt: () => item,
    read: (value, depth) => readArray(value, item.read, depth),
    inspect(value, trail) {
      if (!Array.isArray(value)) return false;
      for (let i = 0; i < value.length; i++) inspectAt(value[i], item, i, trail);
      return true;
    },
  };
}

/** Copies the array only if an item changes. */
export function readArray(value: unknown, readItem: Shape["read"], depth = 0): unknown {
  if (!Array.isArray(value)) return undefined;
  let copy: unknown[] | undefined;
  for (let i = 0; i < value.length; i++) {
    const item = readItem(value[i], depth);
    if (item === undefined) return undefined;
    if (!Object.is(item, value[i])) (copy ??= value.slice())[i] = item;
  }
  return copy ?? value;
}

export function tupleOf(...items: readonly Shape[]): Shape {
  return {
    expected: "array",
    itemAt: (index) => items[index],
    read(value, depth) {
      if (!Array.isArray(value) || value.length !== items.length) return undefined;
      let index = 0;
      return readArray(value, (item) => items[index++]?.read(item, depth));
    },
    inspect(value, trail) {
      if (!Array.isArray(value)) return false;
      if (value.length !== items.length) {
        report("invalid_type", `array of length ${items.length}`, value, trail);
      } else items.forEach((item, i) => inspectAt(value[i], item, i, trail));
      return true;
    },
  };
}

export function mapOf(entry: Shape): Shape {
  return {
    expected: "object",
    others: () => entry,
    read: (value, depth) => readMap(value, entry.read, depth),
    inspect(value, trail) {
      if (!isObject(value)) return false;
      for (const key of Object.keys(value)) inspectAt(value[key], entry, key, trail);
      return true;
    },
  };
}

/** Copies the map only if a value changes. */
export function readMap(value: unknown, readEntry: Shape["read"], depth = 0): unknown {
  if (!isObject(value)) return undefined;
  let copy: Record<string, unknown> | undefined;
  for (const key of Object.keys(value)) {
    const entry = readEntry(value[key], depth);
    if (entry === undefined) return undefined;
    if (!Object.is(entry, value[key])) setOwn((copy ??= { ...value }), key, entry);
  }
  return copy ?? value;
}
