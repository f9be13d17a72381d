import { unwritable } from "./encode.ts";
import { isDigits } from "./numbers.ts";
import { isRawJson, RawJson } from "./raw-json.ts";
import { UNKNOWN } from "./scalars.ts";
import { lazily, type Shape } from "./shape.ts";
import { locateValues, type SourceSpan } from "./source.ts";
import { isObject, setOwn } from "./values.ts";

export const RAW: Shape = {
  expected: "a value",
  isRaw: true,
  read: readRaw,
  write(value, writer) {
    if (!isRawJson(value)) return undefined;
    let json: unknown;
    try {
      json = value.toJSON();
    } catch {
      throw unwritable("invalid_json", "JSON", "malformed text", writer);
    }
    if (value.text.trim() === "" || (json === null && writer.omitEmpty)) return null;
    return writer.isForText ? value : json;
  },
};

/** A value that is already parsed has lost its text, so it gets the text that it would have. */
export function readRaw(value: unknown): RawJson | undefined {
  if (isRawJson(value)) return value;
  const text = stringifyExact(value);
  return text === undefined ? undefined : new RawJson(text);
}

/**
 * Like `JSON.parse`, but raw JSON comes from the text, and so does an integer beyond 2^53 wherever
 * the shape does not ask for a `number`.
 */
export function parseExact(text: string, shape: Shape): unknown {
  const json: unknown = JSON.parse(text);
  const root = lazily(() => locateValues(text));
  const path: (string | number)[] = [];
  const source = (): string => {
    const span = path.reduce<SourceSpan | undefined>((at, key) => at?.members?.get(key), root());
    return span ? text.slice(span.start, span.end) : "";
  };
  const restore = (value: unknown, declared: Shape): unknown => {
    const shapes = plainChoices(value, declared);
    if (shapes.some((one) => one.isRaw)) return new RawJson(source());
    if (typeof value === "number" && !Number.isSafeInteger(value)) {
      const takesBigInt = shapes.some((one) => one.read(BigInt(0), 0) !== undefined);
      return takesBigInt && isDigits(source()) ? BigInt(source()) : value;
    }
    for (const [key, part, partShape] of partsWithShapes(value, shapes)) {
      path.push(key);
      const exact = restore(part, partShape);
      if (exact !== part) setOwn(value as Record<string, unknown>, String(key), exact);
      path.pop();
    }
    return value;
  };
  try {
    return restore(json, shape);
  } catch {
    // The value is too deep, which decoding goes on to report.
    return json;
  }
}

/** For a shape with no raw JSON. An integer of fewer than 16 digits loses none to `JSON.parse`. */
export function parseBigInts(text: string, shape: Shape): unknown {
  return /\d{16}/.test(text) ? parseExact(text, shape) : JSON.parse(text);
}

function plainChoices(value: unknown, shape: Shape): Shape[] {
  return shape.choices?.(value).flatMap((choice) => plainChoices(value, choice)) ?? [shape];
}

type ValuePart = readonly [key: string | number, value: unknown, shape: Shape];

function partsWithShapes(value: unknown, shapes: readonly Shape[]): ValuePart[] {
  if (Array.isArray(value)) {
    const list = shapes.find((shape) => shape.itemAt);
    return value.map((item, index) => [index, item, list?.itemAt?.(index) ?? UNKNOWN]);
  }
  if (!isObject(value)) return [];
  const { fields, others, keyIn } = shapes.find((shape) => shape.fields ?? shape.others) ?? {};
  let byKey = fields?.();
  if (keyIn && byKey) {
    byKey = new Map([...byKey].map(([key, field]) => [keyIn(value, key, fields?.()), field]));
  }
  return Object.keys(value).map((key) => [
    key,
    value[key],
    byKey?.get(key) ?? others?.() ?? UNKNOWN,
  ]);
}

/** Like `JSON.stringify`, but a `bigint` is a number and raw JSON is its own text. */
export function stringifyExact(json: unknown): string | undefined {
  if (typeof json === "bigint") return String(json);
  if (typeof json !== "object" || json === null) return JSON.stringify(json);
  if (isRawJson(json)) return json.text;
  const parts: string[] = [];
  if (Array.isArray(json)) {
    for (const item of json) parts.push(stringifyExact(item) ?? "null");
    return `[${parts.join(",")}]`;
  }
  if (isObject(json) && typeof json["toJSON"] === "function") return JSON.stringify(json);
  for (const [key, item] of Object.entries(json)) {
    const text = stringifyExact(item);
    if (text !== undefined) parts.push(`${JSON.stringify(key)}:${text}`);
  }
  return `{${parts.join(",")}}`;
}
