import { nested } from "./depth.ts";
import { inspectAt } from "./inspect.ts";
import {
  lazily,
  type Check,
  type FieldShapes,
  type KeyFinder,
  type Shape,
  type Trail,
  type Writer,
} from "./shape.ts";
import { isObject, ownValue } from "./values.ts";

/** An object that decodes to itself has a `check`, and every other a `read`. */
type RecordSpec = ({ readonly check: Check } | Pick<Shape, "read">) & {
  readonly fields: () => Record<string, Shape>;
  /** The shape of the values under unknown keys. Anything, by default. */
  readonly others?: () => Shape;
  readonly keyIn?: KeyFinder;
  /** How it is encoded, where that is not simply key by key. */
  readonly write?: RecordWriter;
};

export type RecordWriter = (
  decoded: Record<string, unknown>,
  shape: RecordShape,
  writer: Writer,
) => unknown;

export interface RecordShape extends Shape {
  readonly fields: () => FieldShapes;
  readonly order: () => readonly string[];
  /** The key that stands for each property of the decoded object. */
  readonly keys: () => ReadonlyMap<string, string>;
}

/** An object that is converted, or that has a rule for the keys that no field has. */
export function recordOf(spec: RecordSpec): RecordShape {
  const { others, keyIn, write } = spec;
  const fields = lazily((): FieldShapes => new Map(Object.entries(spec.fields())));
  const shape: RecordShape = {
    expected: "object",
    fields,
    keyIn,
    order: lazily(() => [...fields().keys()]),
    keys: lazily(() => new Map([...fields()].map(([key, field]) => [field.property ?? key, key]))),
    ...("check" in spec
      ? {
          check: spec.check,
          read: (value, depth) => (spec.check(value, depth) ? value : undefined),
        }
      : { read: spec.read }),
    ...(others && { others: lazily<Shape>(others) }),
    ...(write && {
      write: (value, writer) =>
        isObject(value) && !(value instanceof Date) ? write(value, shape, writer) : undefined,
    }),
    inspect: (value, trail) => isObject(value) && inspectRecord(value, shape, trail),
  };
  return nested(shape);
}

function inspectRecord(value: Record<string, unknown>, shape: RecordShape, trail: Trail): true {
  const others = shape.others?.();
  const otherKeys = new Set(others && Object.keys(value));
  for (const [name, field] of shape.fields()) {
    const key = shape.keyIn?.(value, name, shape.fields()) ?? name;
    inspectAt(ownValue(value, key), field, key, trail);
    otherKeys.delete(key);
  }
  for (const key of otherKeys) {
    if (others && value[key] !== undefined) inspectAt(value[key], others, key, trail);
  }
  return true;
}
