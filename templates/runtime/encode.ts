import { deeper } from "./depth.ts";
import { fault, DecodeError, type DecodeErrorCode } from "./error.ts";
import { SHORTCUT_LEVELS, unreadable } from "./inspect.ts";
import type { Key } from "./path.ts";
import type { EncodeOptions, Shape, Writer } from "./shape.ts";
import { isObject } from "./values.ts";

/** Gives the JSON form of a decoded value or, with `stringify`, the text of that JSON. */
export function encodeWith<T = unknown>(
  value: unknown,
  shape: Shape,
  options?: EncodeOptions,
  stringify?: (json: unknown) => string | undefined,
): T {
  const writer: Writer = { ...options, path: [], depth: 0 };
  // @if RAW
  writer.isForText = stringify !== undefined;
  try {
    const written = writeAs(value, shape, writer);
    const json = written === undefined ? value : written;
    return (stringify ? (stringify(json) ?? "null") : json) as T;
  } catch (error) {
    throw error instanceof DecodeError ? error : new DecodeError([unreadable(error, writer.path)]);
  }
}

/** The JSON form of a decoded value, or `undefined` for a value of another kind. */
export function writeAs(value: unknown, shape: Shape, writer: Writer): unknown {
  const isRecord = isObject(value) && !(value instanceof Date);
  let mayPass = isRecord && !writer.omitEmpty;
  // @if nested
  // A check that fails is run again on each level below, so deep down it would take quadratic time.
  mayPass &&= writer.path.length <= SHORTCUT_LEVELS;
  if (value === undefined || (mayPass && shape.check?.(value, writer.depth))) return value;
  // @if Shape.write
  if (shape.write) return shape.write(value, writer);
  // @if Shape.choices
  if (shape.choices) return writeChoice(value, shape.choices(value, true), writer);
  // @if Shape.itemAt
  if (shape.itemAt && Array.isArray(value)) {
    // `map` and its callback would take more of the stack at each level.
    const json: unknown[] = [];
    for (let i = 0; i < value.length; i++) json[i] = writeAt(value[i], i, writer, shape.itemAt(i));
    return json;
  }
  if (!shape.fields && !shape.others) return shape.read(value, writer.depth);
  return isRecord ? writeKeys(value, shape, writer) : undefined;
}

function writeChoice(value: unknown, choices: readonly Shape[], writer: Writer): unknown {
  for (const choice of choices) {
    const json = writeAs(value, choice, writer);
    if (json !== undefined) return json;
  }
  return undefined;
}

/** Encoding does not validate: a value that is not of the shape's kind is written as it is. */
export function writeAt(value: unknown, key: Key, writer: Writer, shape?: Shape): unknown {
  writer.path.push(key);
  const json = shape && writeAs(value, shape, writer);
  writer.path.pop();
  return json === undefined ? value : json;
}

function writeKeys(value: object, shape: Shape, writer: Writer): unknown {
  // @if nested
  writer.depth = deeper(writer.depth);
  const entries: [string, unknown][] = [];
  for (const [key, item] of Object.entries(value)) {
    const field = shape.fields?.().get(key);
    const json = writeAt(item, key, writer, field ?? shape.others?.());
    const isOmitted = json === undefined || (field && writer.omitEmpty && isEmptyJson(json));
    if (!isOmitted) entries.push([key, json]);
  }
  // @if nested
  writer.depth--;
  return Object.fromEntries(entries);
}

export function isEmptyJson(json: unknown): boolean {
  if (json === null || json === "") return true;
  return typeof json === "object" && !("toJSON" in json) && Object.keys(json).length === 0;
}

/** The error for a value that has no JSON form. */
export function unwritable(
  code: DecodeErrorCode,
  expected: string,
  received: string,
  writer: Writer,
): DecodeError {
  return new DecodeError([fault(code, [...writer.path], expected, received)]);
}
