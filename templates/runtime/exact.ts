import { unwritable } from "./encode.ts";
import { inspectAs } from "./inspect.ts";
import { isDigits } from "./numbers.ts";
import { isRawJson, RawJson } from "./raw-json.ts";
import { lazily, type Shape, type Trail } from "./shape.ts";
import { locateValues, type SourceSpan } from "./source.ts";
import { isObject, setOwn } from "./values.ts";

export const RAW: Shape = {
  expected: "a value",
  read: readRaw,
  inspect(value, trail) {
    if (value !== undefined) trail.onExact?.("text");
    return readRaw(value) !== undefined;
  },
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
  const holder: Record<string, unknown> = { root: JSON.parse(text) };
  const root = lazily(() => locateValues(text));
  const trail: Trail = {
    path: [],
    issues: [],
    depth: 0,
    onExact(need) {
      let parent = holder;
      let key = "root";
      let span: SourceSpan | undefined = root();
      for (const step of trail.path) {
        parent = parent[key] as Record<string, unknown>;
        key = String(step);
        span = span?.members?.get(step);
      }
      if (span === undefined) return;
      if (need === "text") setOwn(parent, key, new RawJson(text.slice(span.start, span.end)));
      else restoreDigits(parent, key, span, text);
    },
  };
  try {
    inspectAs(holder["root"], shape, trail);
  } catch {
    // The value is too deep, which decoding goes on to report.
  }
  return holder["root"];
}

/** For a shape with no raw JSON. An integer of fewer than 16 digits loses none to `JSON.parse`. */
export function parseBigInts(text: string, shape: Shape): unknown {
  return /\d{16}/.test(text) ? parseExact(text, shape) : JSON.parse(text);
}

function restoreDigits(
  parent: Record<string, unknown>,
  key: string,
  span: SourceSpan,
  text: string,
): void {
  const value = parent[key];
  if (typeof value === "number" && !Number.isSafeInteger(value)) {
    const source = text.slice(span.start, span.end);
    if (isDigits(source)) setOwn(parent, key, BigInt(source));
  }
  for (const [step, member] of span.members ?? []) {
    restoreDigits(value as Record<string, unknown>, String(step), member, text);
  }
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
