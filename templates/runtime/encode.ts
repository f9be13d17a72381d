import { createIssue, DecodeError, type DecodeErrorCode } from "./error.ts";
import { unreadable } from "./inspect.ts";
import type { Shape, Writer } from "./shape.ts";

export interface EncodeOptions {
  /** Leaves out each field that would be `null`, `""`, `[]` or `{}`. `0` and `false` stay. */
  readonly omitEmpty?: boolean;
}

export function encodeWith(value: unknown, shape: Shape, options?: EncodeOptions): unknown {
  return runWriter(options, false, (writer) => writeRoot(value, shape, writer));
}

export function stringifyWith(
  value: unknown,
  shape: Shape,
  options?: EncodeOptions,
  stringify: (json: unknown) => string | undefined = JSON.stringify,
): string {
  return runWriter(options, true, (writer) => stringify(writeRoot(value, shape, writer)) ?? "null");
}

function writeRoot(value: unknown, shape: Shape, writer: Writer): unknown {
  const json = shape.write?.(value, writer);
  return json === undefined ? value : json;
}

function runWriter<T>(
  options: EncodeOptions | undefined,
  isForText: boolean,
  run: (writer: Writer) => T,
): T {
  const writer: Writer = { path: [], omitEmpty: options?.omitEmpty ?? false, isForText, depth: 0 };
  try {
    return run(writer);
  } catch (error) {
    throw error instanceof DecodeError ? error : new DecodeError([unreadable(error, writer.path)]);
  }
}

/** Encoding does not validate: a value that is not of the shape's kind is written as it is. */
export function writeAt(
  value: unknown,
  shape: Shape,
  key: string | number,
  writer: Writer,
): unknown {
  writer.path.push(key);
  const json = shape.write?.(value, writer);
  writer.path.pop();
  return json === undefined ? value : json;
}

/** Writes a value in place, for a shape that stands for another. */
export function writeAs(value: unknown, shape: Shape, writer: Writer): unknown {
  return shape.write ? shape.write(value, writer) : shape.read(value, writer.depth);
}

/** The error for a value that has no JSON form. */
export function unwritable(
  code: DecodeErrorCode,
  expected: string,
  received: string,
  writer: Writer,
): DecodeError {
  return new DecodeError([createIssue(code, [...writer.path], expected, received)]);
}
