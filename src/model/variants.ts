// How a union picks its variant for a value.
import { remember } from "../collections.ts";
import { selectingValues } from "./graph.ts";
import {
  isJsonArray,
  type Json,
  type JsonArray,
  type JsonObject,
  kindOf,
  valueAt,
} from "./json.ts";
import type { KeyUnion, Literal, UnionDefinition } from "./model.ts";

/** The key or the position that selects the variant, unless each has a key of its own. */
export function selectorOf(union: UnionDefinition): string | number | undefined {
  return union.by === "key" ? undefined : union.by === "position" ? union.index : union.key;
}

/** Each variant's name, with the tags, the key or the kinds that select it. */
export function selectorsByVariant({ variants }: UnionDefinition): [string, readonly Literal[]][] {
  return variants.map((variant) => [
    variant.name,
    "tags" in variant ? variant.tags : "kinds" in variant ? variant.kinds : [variant.key],
  ]);
}

const tables = new WeakMap<UnionDefinition, Map<Literal | undefined, string>>();

/** The name of the variant that each value selects; `undefined` stands for an absent tag. */
export function variantsBySelector(
  union: UnionDefinition,
): ReadonlyMap<Literal | undefined, string> {
  return remember(tables, union, () => {
    const entries = selectorsByVariant(union).flatMap(([name, values]) =>
      selectingValues(values).map((value) => [value, name] as const),
    );
    return new Map(entries);
  });
}

/** What to look up in `variantsBySelector`: `"cat"` for `{"type": "cat"}`, or its JSON kind. */
export function selectingValueIn(
  union: Exclude<UnionDefinition, KeyUnion>,
  value: JsonObject | JsonArray,
  ignoreKeyCase: boolean,
): Json | undefined {
  if (union.by === "position") return isJsonArray(value) ? (value[union.index] ?? null) : null;
  const found = isJsonArray(value) ? null : valueAt(value, union.key, ignoreKeyCase);
  return union.by === "kind" && found !== undefined ? kindOf(found) : found;
}

/** The variants whose key an object has. A valid object has exactly one. */
export function variantsWithKeyIn(
  { variants }: KeyUnion,
  object: JsonObject,
  ignoreKeyCase: boolean,
): KeyUnion["variants"] {
  return variants.filter(({ key }) => valueAt(object, key, ignoreKeyCase) !== undefined);
}
