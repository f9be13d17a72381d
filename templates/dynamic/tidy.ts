import { isRawJson } from "../runtime/raw-json.ts";
import type { Result } from "../runtime/result.ts";
import { asArray, asArrayOf, asObject } from "./collections.ts";
import type { Decoder } from "./decoder.ts";
import { withinDepth } from "./depth.ts";
import { convertAll, mapResult, under, wrongKind } from "./faults.ts";
import { childrenOf, isList, isRecord, kindOfValue } from "./kind.ts";
import { asUnknown } from "./scalars.ts";

export interface SplitKeys<Known extends string> {
  known: { [Name in Known]?: unknown };
  rest: Record<string, unknown>;
}

/** Divides an object into the keys that are known and the others. */
export function splitKeys<Known extends string>(
  value: unknown,
  knownKeys: readonly Known[],
): Result<SplitKeys<Known>> {
  const isKnown = new Set<string>(knownKeys);
  return mapResult(asObject(value), (object) => {
    const entries = Object.entries(object);
    const known = Object.fromEntries(entries.filter(([key]) => isKnown.has(key)));
    const rest = Object.fromEntries(entries.filter(([key]) => !isKnown.has(key)));
    return { known: known as SplitKeys<Known>["known"], rest };
  });
}

/** Lists the values of the keys that are `prefix` and a number (`fan1`, `fan2`), by that number. */
export function gatherKeys(value: unknown, prefix: string): Result<unknown[]>;
export function gatherKeys<T>(value: unknown, prefix: string, decoder: Decoder<T>): Result<T[]>;
export function gatherKeys(value: unknown, prefix: string, decoder = asUnknown): Result<unknown[]> {
  if (!isRecord(value)) return wrongKind("object", value);
  const suffixOf = (key: string): string => key.slice(prefix.length);
  const numbered = Object.keys(value)
    .filter((key) => key.startsWith(prefix) && /^\d+$/.test(suffixOf(key)))
    .sort((a, b) => Number(suffixOf(a)) - Number(suffixOf(b)));
  return convertAll(numbered, (key) => under([key], decoder(value[key])));
}

/** An array as it is, `null` and `undefined` as an empty one, and anything else as a list of one. */
export function oneOrMany<T>(value: unknown, decoder: Decoder<T>): Result<T[]>;
export function oneOrMany(value: unknown): Result<unknown[]>;
export function oneOrMany(value: unknown, decoder = asUnknown): Result<unknown[]> {
  if (value === null || value === undefined) return { ok: true, value: [] };
  return isList(value) ? asArrayOf(decoder)(value) : mapResult(decoder(value), (item) => [item]);
}

/** An array without the items that equal an earlier one in content, whatever their keys' order. */
export function dropRepeats(value: unknown): Result<unknown[]> {
  const list = withinDepth(value, asArray);
  const seen = new Set<string>();
  const identities = new Map<unknown, number>();
  return mapResult(list, (items) =>
    items.filter((item) => seen.size < seen.add(fingerprint(item, identities)).size),
  );
}

/** A copy without `null`, `""`, `[]` and `{}`, and without what is empty once they are gone. */
export function dropEmpty(value: unknown): Result<unknown> {
  return withinDepth(value, () => ({ ok: true, value: withoutEmpty(value) }));
}

/** Equal for equal content. What is not data, such as a `Map`, equals only itself. */
function fingerprint(value: unknown, identities: Map<unknown, number>): string {
  const kind = kindOfValue(value);
  if (kind === "array" || kind === "object") {
    const parts = childrenOf(value).map(
      ([step, child]) => `${JSON.stringify(step)}:${fingerprint(child, identities)}`,
    );
    return `${kind}(${parts.sort().join()})`;
  }
  const content = value instanceof Date ? value.getTime() : isRawJson(value) ? value.text : value;
  if (!identities.has(content)) identities.set(content, identities.size);
  return `${kind}${identities.get(content)}`;
}

function withoutEmpty(value: unknown): unknown {
  if (isList(value)) return value.map(withoutEmpty).filter((item) => !isEmptyValue(item));
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).map(([key, child]) => [key, withoutEmpty(child)] as const);
  return Object.fromEntries(entries.filter(([, child]) => !isEmptyValue(child)));
}

function isEmptyValue(value: unknown): boolean {
  if (isList(value)) return value.length === 0;
  if (isRecord(value)) return Object.keys(value).length === 0;
  return value === undefined || value === null || value === "";
}
