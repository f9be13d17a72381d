import { writeAt } from "./encode.ts";
import { deeper, inspectAt } from "./inspect.ts";
import { UNKNOWN } from "./scalars.ts";
import {
  lazily,
  readerOf,
  type Check,
  type FieldShape,
  type KeyFinder,
  type Reader,
  type Shape,
  type Trail,
  type Writer,
} from "./shape.ts";
import { isObject, ownValue, setOwn } from "./values.ts";

/** A check is rerun to skip what is sound only this near the root, which keeps the work linear. */
const SHORTCUT_LEVELS = 8;

/** An object that decodes to itself has a `check`, and every other a `read`. */
type ObjectSpec = ({ readonly check: Check } | { readonly read: Reader }) & {
  readonly fields: () => Record<string, FieldShape>;
  /** What stands under the keys that no field has. Anything, by default. */
  readonly others?: () => Shape;
  readonly keyIn?: KeyFinder;
  /** How it is encoded. By default that is with the keys that no field has. */
  readonly write?: ObjectWriter;
};

export type ObjectWriter = (
  value: Record<string, unknown>,
  layout: ObjectLayout,
  writer: Writer,
) => unknown;

interface ObjectLayout {
  readonly fields: ReadonlyMap<string, FieldShape>;
  readonly order: readonly string[];
  /** The key that stands for each property. */
  readonly keys: ReadonlyMap<string, string>;
  readonly others: Shape;
}

export interface ObjectShape extends Shape {
  readonly layout: () => ObjectLayout;
}

export function objectOf(spec: ObjectSpec): ObjectShape {
  const layout = lazily((): ObjectLayout => {
    const fields = new Map(Object.entries(spec.fields()));
    const keys = new Map([...fields].map(([key, field]) => [field.property ?? key, key]));
    return { fields, order: [...fields.keys()], keys, others: spec.others?.() ?? UNKNOWN };
  });
  const read = "check" in spec ? readerOf(spec.check) : spec.read;
  return {
    expected: "object",
    layout,
    read,
    inspect(value, trail) {
      if (!isObject(value)) return false;
      const maySkip =
        trail.path.length > 0 && trail.path.length <= SHORTCUT_LEVELS && !trail.onExact;
      if (maySkip && read(value, trail.depth) !== undefined) return true;
      trail.depth = deeper(trail.depth);
      inspectFields(value, layout(), spec.keyIn, trail);
      trail.depth--;
      return true;
    },
    write(value, writer) {
      if (!isObject(value) || value instanceof Date) return undefined;
      const mayPass = "check" in spec && !writer.omitEmpty && writer.path.length <= SHORTCUT_LEVELS;
      if (mayPass && spec.check(value, writer.depth)) return value;
      return (spec.write ?? writeAllKeys)(value, layout(), writer);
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
): void {
  const otherKeys = others === UNKNOWN && !trail.onExact ? undefined : new Set(Object.keys(value));
  for (const [name, field] of fields) {
    const key = keyIn?.(value, name, fields) ?? name;
    const found = ownValue(value, key);
    if (found !== undefined || !field.isOptional) inspectAt(found, field, key, trail);
    otherKeys?.delete(key);
  }
  otherKeys?.forEach((key) => {
    if (value[key] !== undefined) inspectAt(value[key], others, key, trail);
  });
}

export function writeFields(
  value: Record<string, unknown>,
  layout: ObjectLayout,
  writer: Writer,
): Record<string, unknown> {
  writer.depth = deeper(writer.depth);
  const json = {};
  for (const [key, field] of layout.fields) {
    const item = writeAt(ownValue(value, field.property ?? key), field, key, writer);
    if (item !== undefined && !(writer.omitEmpty && isEmptyJson(item))) setOwn(json, key, item);
  }
  writer.depth--;
  return json;
}

function writeAllKeys(
  value: Record<string, unknown>,
  layout: ObjectLayout,
  writer: Writer,
): unknown {
  const { fields, keys, others } = layout;
  const json = writeFields(value, layout, writer);
  writer.depth++;
  for (const property of Object.keys(value)) {
    if (keys.has(property) || value[property] === undefined) continue;
    // A key that is spelled like a renamed field was kept under that field's key.
    const key = fields.get(property)?.property ?? property;
    setOwn(json, key, writeAt(value[property], others, key, writer));
  }
  writer.depth--;
  return json;
}

function isEmptyJson(json: unknown): boolean {
  if (json === null || json === "") return true;
  return typeof json === "object" && !("toJSON" in json) && Object.keys(json).length === 0;
}
