import type { KeyPath } from "../runtime/error.ts";
import { keyInAnyCase } from "../runtime/keys.ts";
import { failed, type Result } from "../runtime/result.ts";
import { unknownTag } from "../runtime/tags.ts";
import type { Decoder } from "./decoder.ts";
import { failure, mapResult, notFound, under, wrongKind } from "./faults.ts";
import { isRecord } from "./kind.ts";
import { peek } from "./walk.ts";

/** A decoder for each value of the tag. */
export type Variants = Readonly<Record<string, Decoder<unknown>>>;

/** What a union decodes to. It narrows on `tag`. */
export type Tagged<V extends Variants> = {
  [Tag in keyof V & (string | number)]: {
    tag: `${Tag}`;
    value: V[Tag] extends Decoder<infer T> ? T : never;
  };
}[keyof V & (string | number)];

/** Where the tag stands. With no `tag`, it is the object's only key: `{ "cat": { … } }`. */
export interface UnionLayout {
  /** The key of the tag: `{ "type": "cat", … }`. */
  readonly tag: string;
  /** The key of the payload, if the tag stands beside it: `{ "type": "cat", "data": { … } }`. */
  readonly payload?: string;
  /** Find these keys in any case. An exact match wins. */
  readonly ignoreKeyCase?: boolean;
}

export interface Union<V extends Variants> {
  readonly tags: readonly string[];
  readonly decode: Decoder<Tagged<V>>;
  /** For a tag that travels outside the payload, as in a header or a topic. */
  readonly decodeAs: (tag: string, payload: unknown) => Result<Tagged<V>>;
  /** A new union that also has these variants. */
  readonly with: <More extends Variants>(more: More) => Union<Omit<V, keyof More> & More>;
}

/** The tag and the payload of a value, each with its place. */
interface TaggedParts {
  readonly tag: unknown;
  readonly tagPath: KeyPath;
  readonly payload: unknown;
  readonly payloadPath: KeyPath;
}

/** Makes a tagged union at run time. */
export function union<V extends Variants>(variants: V, layout?: UnionLayout): Union<V> {
  const decoders = new Map(Object.entries(variants));
  const decodeParts = (parts: TaggedParts): Result<Tagged<V>> =>
    decodeVariant(decoders, parts) as Result<Tagged<V>>;
  return {
    tags: [...decoders.keys()],
    decode: (value) => {
      if (!isRecord(value)) return wrongKind("object", value);
      const parts = layout === undefined ? partsByOnlyKey(value) : partsByTagKey(value, layout);
      return parts.ok === true ? decodeParts(parts.value) : parts;
    },
    decodeAs: (tag, payload) => decodeParts({ tag, tagPath: [], payload, payloadPath: [] }),
    with: <More extends Variants>(more: More) =>
      union<Omit<V, keyof More> & More>({ ...variants, ...more }, layout),
  };
}

function decodeVariant(
  decoders: ReadonlyMap<string, Decoder<unknown>>,
  { tag, tagPath, payload, payloadPath }: TaggedParts,
): Result<{ tag: string; value: unknown }> {
  const isScalar = typeof tag === "string" || typeof tag === "number" || typeof tag === "boolean";
  const decoder = isScalar ? decoders.get(String(tag)) : undefined;
  if (decoder === undefined) {
    const known = [...decoders.keys()].map((name) => JSON.stringify(name)).join(" | ") || "no tag";
    if (tag === undefined) return notFound(known, tagPath);
    if (!isScalar) return wrongKind(known, tag, tagPath);
    return failed([unknownTag(tagPath, known, tag)]);
  }
  // A variant may need no payload, so its decoder decides whether an absent one is a fault.
  const result = under(payloadPath, decoder(payload));
  if (result.ok === false && payload === undefined)
    return notFound(result.error.expected, payloadPath);
  return mapResult(result, (value) => ({ tag: String(tag), value }));
}

function partsByOnlyKey(object: Record<string, unknown>): Result<TaggedParts> {
  const names = Object.keys(object);
  const [tag] = names;
  if (tag === undefined || names.length > 1) {
    return failure("invalid_type", [], "object with one key", `object with ${names.length} keys`);
  }
  return { ok: true, value: { tag, tagPath: [tag], payload: object[tag], payloadPath: [tag] } };
}

function partsByTagKey(object: Record<string, unknown>, layout: UnionLayout): Result<TaggedParts> {
  const spelled = (key: string): string => (layout.ignoreKeyCase ? keyInAnyCase(object, key) : key);
  const tagPath = [spelled(layout.tag)];
  const payloadPath = layout.payload === undefined ? [] : [spelled(layout.payload)];
  const tag = peek(object, tagPath);
  return { ok: true, value: { tag, tagPath, payload: peek(object, payloadPath), payloadPath } };
}
