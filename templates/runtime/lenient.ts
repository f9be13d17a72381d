import { arrayOf } from "./collections.ts";
import { writeAs } from "./encode.ts";
import { inspectAs, report } from "./inspect.ts";
import { isIndexStep } from "./path.ts";
import { resolveFallback } from "./result.ts";
import type { Shape } from "./shape.ts";
import { isObject } from "./values.ts";

/** A list that may arrive as a lone item. It always encodes as a list. */
export function itemOrArray(item: Shape): Shape {
  const list = arrayOf(item);
  const listed = (value: unknown): unknown =>
    Array.isArray(value) || value === null ? value : [value];
  return {
    expected: `${item.expected} | array`,
    // A path sees a list even if one item was sent. The encoder may be given a lone item too.
    choices: (value, isDecoded) => [isDecoded && !Array.isArray(value) ? item : list],
    open: (value, step) => [listed(value), list, step],
    read: (value, depth) => list.read(listed(value), depth),
    inspect: (value, trail) =>
      value !== null && inspectAs(value, Array.isArray(value) ? list : item, trail),
  };
}

/** A list that keeps the first of items that are equal, whatever the order of their keys. */
export function withoutRepeats(list: Shape): Shape {
  return {
    expected: list.expected,
    // An index in a path counts only the items that are kept, so paths must go through `open`.
    choices: (_, isDecoded) => (isDecoded ? [list] : []),
    open(value, step) {
      if (!Array.isArray(value) || !isIndexStep(step)) return [value, list, step];
      const index = indexAsSent(value, Number(step), list);
      return index === undefined ? [[], list, step] : [value, list, index];
    },
    read(value, depth) {
      const items = list.read(value, depth);
      return Array.isArray(items) ? (items as unknown[]).filter(firstOfEach()) : undefined;
    },
    inspect: (value, trail) => inspectAs(value, list, trail),
  };
}

/** Turns an index of the decoded list into one of the JSON. An invalid item counts as kept. */
function indexAsSent(items: readonly unknown[], index: number, list: Shape): number | undefined {
  const isFirst = firstOfEach();
  let kept = 0;
  for (const [sentAt, item] of items.entries()) {
    const decoded = list.read([item], 0);
    if ((decoded === undefined || isFirst(decoded)) && kept++ === index) return sentAt;
  }
  return undefined;
}

/** Makes a test that passes each value only the first time. */
export function firstOfEach(): (item: unknown) => boolean {
  const seen = new Set<string>();
  return (item) => seen.size < seen.add(JSON.stringify(item, canonical)).size;
}

function canonical(_key: string, value: unknown): unknown {
  if (typeof value === "bigint") return [typeof value, String(value)];
  if (!isObject(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** A field with JSON that stands in when it is absent. A function makes a new copy each time. */
export function withDefault(shape: Shape, json: unknown): Shape {
  return {
    ...shape,
    isOptional: true,
    absent: () => resolveFallback(json),
    read: (value, depth) => shape.read(value === undefined ? resolveFallback(json) : value, depth),
  };
}

interface JsonCodec {
  readonly parse: (text: string, shape: Shape) => unknown;
  readonly stringify: (json: unknown) => string | undefined;
}

const PLAIN_JSON: JsonCodec = {
  parse: (text): unknown => JSON.parse(text),
  stringify: (json) => JSON.stringify(json),
};

/** JSON inside a string. */
export function jsonString(content: Shape, codec = PLAIN_JSON): Shape {
  const tryParse = (text: string): unknown => {
    try {
      return codec.parse(text, content);
    } catch {
      return undefined;
    }
  };
  return {
    expected: "JSON in a string",
    open(value, step) {
      const json = typeof value === "string" ? tryParse(value) : undefined;
      return json === undefined ? undefined : [json, content, step];
    },
    read: (value, depth) =>
      typeof value === "string" ? content.read(tryParse(value), depth) : undefined,
    inspect(value, trail) {
      if (typeof value !== "string") return false;
      const json = tryParse(value);
      if (json === undefined) report("invalid_json", "JSON in a string", value, trail);
      else if (!inspectAs(json, content, trail))
        report("invalid_type", content.expected, json, trail);
      return true;
    },
    write(value, writer) {
      const json = writeAs(value, content, { ...writer, isForText: true });
      return json === undefined ? undefined : codec.stringify(json);
    },
  };
}
