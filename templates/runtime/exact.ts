import { unwritable } from "./encode.ts";
import type { KeyPath } from "./error.ts";
import { visit } from "./inspect.ts";
import { isRawJson, RawJson } from "./raw-json.ts";
import { lazily, type Shape, type Trail } from "./shape.ts";
import { locateValues, type SourceSpan } from "./source.ts";
import { isObject, setOwn } from "./values.ts";

export const RAW: Shape = {
  expected: "a value",
  read: readRaw,
  inspect(value, trail) {
    if (value !== undefined) trail.onExact?.((source) => new RawJson(source));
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

/** Like `JSON.parse`, but where the shape has a big integer or raw JSON, that comes from the text. */
export function parseExact(text: string, shape: Shape): unknown {
  const holder = { root: JSON.parse(text) as unknown };
  const spans = lazily(() => locateValues(text));
  const trail: Trail = {
    path: [],
    issues: [],
    depth: 0,
    isDone: false,
    onExact(revive) {
      const span = spanAt(spans(), trail.path);
      if (span)
        replaceAt(holder, ["root", ...trail.path], revive(text.slice(span.start, span.end)));
    },
  };
  try {
    visit(holder.root, shape, undefined, trail);
  } catch {
    // The value is too deep, which decoding goes on to report.
  }
  return holder.root;
}

/** For a shape with no raw JSON. An integer of fewer than 16 digits loses none to `JSON.parse`. */
export function parseBigInts(text: string, shape: Shape): unknown {
  return /\d{16}/.test(text) ? parseExact(text, shape) : JSON.parse(text);
}

function spanAt(root: SourceSpan, path: KeyPath): SourceSpan | undefined {
  return path.reduce<SourceSpan | undefined>((span, key) => span?.members?.get(key), root);
}

function replaceAt(holder: Record<string, unknown>, path: KeyPath, value: unknown): void {
  let parent = holder;
  for (const key of path.slice(0, -1)) parent = parent[key] as Record<string, unknown>;
  setOwn(parent, String(path.at(-1)), value);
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
