import { writeAt } from "./encode.ts";
import { deeper, visit } from "./inspect.ts";
import { UNKNOWN } from "./scalars.ts";
import {
  lazily,
  readerOf,
  SHORTCUT_LEVELS,
  type Check,
  type FieldShape,
  type KeyFinder,
  type Reader,
  type Shape,
  type Trail,
  type Writer,
} from "./shape.ts";
import { isObject, ownValue, setOwn } from "./values.ts";

/** An object that decodes to itself has a `check`, and every other a `read`. */
type ObjectSpec = ({ readonly check: Check } | { readonly read: Reader }) & {
  readonly fields: () => Record<string, FieldShape>;
  /** What stands under the keys that no field has. Anything, by default. */
  readonly others?: () => FieldShape;
  readonly keyIn?: KeyFinder;
  readonly write?: ObjectWriter;
};

export type ObjectWriter = (
  value: Record<string, unknown>,
  layout: ObjectLayout,
  writer: Writer,
) => unknown;

interface ObjectLayout {
  readonly fields: ReadonlyMap<string, FieldShape>;
  /** The key that stands for each property. */
  readonly keys: ReadonlyMap<string, string>;
  readonly others: FieldShape;
}

export interface ObjectShape extends Shape {
  readonly layout: () => ObjectLayout;
}

export function objectOf(spec: ObjectSpec): ObjectShape {
  const layout = lazily((): ObjectLayout => {
    const fields = new Map(Object.entries(spec.fields()));
    const keys = new Map([...fields].map(([key, field]) => [field.property ?? key, key]));
    return { fields, keys, others: spec.others?.() ?? UNKNOWN };
  });
  return {
    expected: "object",
    layout,
    read: "check" in spec ? readerOf(spec.check) : spec.read,
    inspect: (value, trail) => isObject(value) && inspectFields(value, layout(), spec.keyIn, trail),
    write(value, writer) {
      if (!isObject(value) || value instanceof Date) return undefined;
      const mayPass = "check" in spec && !writer.omitEmpty && writer.path.length <= SHORTCUT_LEVELS;
      if (mayPass && spec.check(value, writer.depth)) return value;
      return (spec.write ?? writeFields)(value, layout(), writer);
    },
  };
}

export function optional(shape: Shape): FieldShape {
  return { ...shape, isOptional: true };
}

function inspectFields(
  value: Record<string, unknown>,
  { fields, others }: ObjectLayout,
  keyIn: KeyFinder | undefined,
  trail: Trail,
): true {
  trail.depth = deeper(trail.depth);
  const otherKeys = new Set(others === UNKNOWN ? [] : Object.keys(value));
  for (const [name, field] of fields) {
    const key = keyIn?.(value, name, fields) ?? name;
    const found = ownValue(value, key);
    if (found !== undefined || !field.isOptional) visit(found, field, key, trail);
    otherKeys.delete(key);
  }
  for (const key of otherKeys) if (value[key] !== undefined) visit(value[key], others, key, trail);
  trail.depth--;
  return true;
}

export function writeFields(
  value: Record<string, unknown>,
  { fields, keys, others }: ObjectLayout,
  writer: Writer,
): Record<string, unknown> {
  writer.depth = deeper(writer.depth);
  const json = {};
  for (const [key, field] of fields) {
    const item = writeAt(ownValue(value, field.property ?? key), field, key, writer);
    if (item !== undefined && !(writer.omitEmpty && isEmptyJson(item))) setOwn(json, key, item);
  }
  for (const property of Object.keys(value)) {
    if (keys.has(property) || value[property] === undefined) continue;
    // A key that is spelled like a renamed field is kept under that field's key, which is free.
    const key = fields.get(property)?.property ?? property;
    if (!others.isDropped) setOwn(json, key, writeAt(value[property], others, key, writer));
  }
  writer.depth--;
  return json;
}

function isEmptyJson(json: unknown): boolean {
  if (json === null || json === "") return true;
  return typeof json === "object" && !("toJSON" in json) && Object.keys(json).length === 0;
}
