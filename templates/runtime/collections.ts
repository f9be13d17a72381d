import { writeAt } from "./encode.ts";
import { report, inspectAt } from "./inspect.ts";
import type { Reader, Shape } from "./shape.ts";
import { isObject, setOwn } from "./values.ts";

/** An array whose items decode and encode to themselves, and have nothing inside. */
export function scalarArrayOf(item: Shape): Shape {
  const isMisfit = (value: unknown): boolean => item.read(value, 0) === undefined;
  return {
    expected: "array",
    read: (value) => (Array.isArray(value) && value.findIndex(isMisfit) < 0 ? value : undefined),
    inspect(value, trail) {
      if (!Array.isArray(value)) return false;
      for (let i = 0; i < value.length; i++) inspectAt(value[i], item, i, trail);
      return true;
    },
  };
}

export function arrayOf(item: Shape): Shape {
  return {
    ...scalarArrayOf(item),
    read: (value, depth) => readArray(value, item.read, depth),
    write: (value, writer) =>
      Array.isArray(value) ? value.map((one, i) => writeAt(one, item, i, writer)) : undefined,
  };
}

/** Copies the array only if an item changes. */
export function readArray(value: unknown, readItem: Reader, depth = 0): unknown {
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
  const fits = (value: unknown): value is unknown[] =>
    Array.isArray(value) && value.length === items.length;
  return {
    expected: "array",
    read(value, depth) {
      let index = 0;
      const readNext: Reader = (item) => items[index++]?.read(item, depth);
      return fits(value) ? readArray(value, readNext) : undefined;
    },
    inspect(value, trail) {
      if (!Array.isArray(value)) return false;
      if (fits(value)) items.forEach((item, i) => inspectAt(value[i], item, i, trail));
      else report("invalid_type", `array of length ${items.length}`, value, trail);
      return true;
    },
    write: (value, writer) =>
      fits(value) ? items.map((item, i) => writeAt(value[i], item, i, writer)) : undefined,
  };
}

export function mapOf(entry: Shape): Shape {
  return {
    expected: "object",
    read: (value, depth) => readMap(value, entry.read, depth),
    inspect(value, trail) {
      if (!isObject(value)) return false;
      for (const key of Object.keys(value)) inspectAt(value[key], entry, key, trail);
      return true;
    },
    write(value, writer) {
      if (!isObject(value) || value instanceof Date) return undefined;
      const json = {};
      for (const key of Object.keys(value)) {
        setOwn(json, key, writeAt(value[key], entry, key, writer));
      }
      return json;
    },
  };
}

/** Copies the map only if a value changes. */
export function readMap(value: unknown, readEntry: Reader, depth = 0): unknown {
  if (!isObject(value)) return undefined;
  let copy: Record<string, unknown> | undefined;
  for (const key of Object.keys(value)) {
    const entry = readEntry(value[key], depth);
    if (entry === undefined) return undefined;
    if (!Object.is(entry, value[key])) setOwn((copy ??= { ...value }), key, entry);
  }
  return copy ?? value;
}
