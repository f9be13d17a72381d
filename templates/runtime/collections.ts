import { writeAt } from "./encode.ts";
import { report, visit } from "./inspect.ts";
import type { Reader, Shape } from "./shape.ts";
import { isObject, setOwn } from "./values.ts";

export function arrayOf(item: Shape): Shape {
  return {
    expected: "array",
    read: (value, depth) => readArray(value, item.read, depth),
    inspect(value, trail) {
      if (!Array.isArray(value)) return false;
      for (let i = 0; i < value.length && !trail.isDone; i++) visit(value[i], item, i, trail);
      return true;
    },
    write(value, writer) {
      if (!Array.isArray(value)) return undefined;
      const json: unknown[] = [];
      for (let i = 0; i < value.length; i++) json.push(writeAt(value[i], item, i, writer));
      return json;
    },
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
      if (fits(value)) items.forEach((item, i) => visit(value[i], item, i, trail));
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
      for (const key of Object.keys(value)) visit(value[key], entry, key, trail);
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
