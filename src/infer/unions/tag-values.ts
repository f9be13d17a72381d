import { append, compareText } from "../../collections.ts";
import type { Literal } from "../../model/model.ts";
import { isOpaqueId } from "../maps/keys.ts";
import type { Observation } from "../observation.ts";

const MAX_TAG_LENGTH = 120;
const IDENTIFIER_LIKE = /^[\p{L}_$@#][\p{L}\p{M}\p{N}_$#.:/+-]*$/u;
const SHORT_PHRASE = /^\S+(?: \S+){0,3}$/u;

export function literalAt(object: Observation, key: string): Literal | undefined {
  const value = object.fields.get(key)?.value;
  if (typeof value === "number") return Number.isSafeInteger(value) ? value + 0 : undefined;
  return typeof value === "string" || typeof value === "boolean" ? value : undefined;
}

/** The objects by their value under a key, in order of value; nothing unless each has a literal. */
export function splitByTag(
  objects: readonly Observation[],
  key: string,
  maxValues = Infinity,
): Map<Literal, Observation[]> | undefined {
  const parts = new Map<Literal, Observation[]>();
  for (const object of objects) {
    const tag = literalAt(object, key);
    if (tag === undefined) return undefined;
    append(parts, tag, object);
    if (parts.size > maxValues) return undefined;
  }
  return new Map([...parts].toSorted(([a], [b]) => compareLiterals(a, b)));
}

function compareLiterals(a: Literal, b: Literal): number {
  if (typeof a !== "string" && typeof b !== "string") {
    const order = Number(a) - Number(b);
    return (typeof a === "boolean" ? -order : order) || compareText(typeof a, typeof b);
  }
  return compareText(String(a), String(b)) || compareText(typeof a, typeof b);
}

/** A key that is named like a tag may hold more than an identifier: `Order Placed`, `2fa`. */
export function readsAsConstant(tag: Literal, isNamedLikeTag: boolean): boolean {
  if (typeof tag !== "string") return true;
  if (tag.length > MAX_TAG_LENGTH || isOpaqueId(tag)) return false;
  return (isNamedLikeTag ? SHORT_PHRASE : IDENTIFIER_LIKE).test(tag.trim());
}
