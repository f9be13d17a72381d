// Follows a value into a type, one level at a time, for whoever walks a payload beside its types.
// It gives no verdict: that is the generated decoder's job.
import { definitionOf, wireKinds } from "./graph.ts";
import {
  isJsonArray,
  isJsonObject,
  type Json,
  type JsonArray,
  type JsonObject,
  kindOf,
} from "./json.ts";
import type { Literal, Model, ObjectDefinition, Type, UnionDefinition } from "./model.ts";
import { selectingValueIn, selectorOf, variantsBySelector, variantsWithKeyIn } from "./variants.ts";

/** The model, and how the keys of a payload are matched against it. */
export interface Matching {
  readonly model: Model;
  readonly ignoreKeyCase: boolean;
}

/** An object or an array, with the types of its members and any `unions` it is a variant of. */
export type Fit = { readonly unions?: readonly UnionDefinition[] } & (
  | { readonly kind: "object"; readonly value: JsonObject; readonly definition: ObjectDefinition }
  | { readonly kind: "list"; readonly value: JsonArray; readonly items: Type }
  | { readonly kind: "tuple"; readonly value: JsonArray; readonly items: readonly Type[] }
  /** The value has a tag that its union does not know. */
  | {
      readonly kind: "new-variant";
      readonly key: string | number | undefined;
      readonly tag: Literal;
    }
);

/** The member of a type that is meant for a value: `string` of `string | null`, for `"a"`. */
export function memberFor(types: Matching, type: Type, value: Json): Type {
  let inner: Type | undefined;
  if (type.kind === "ref") {
    const definition = definitionOf(types.model, type.name);
    if (definition.kind === "alias") inner = definition.type;
  } else if (type.kind === "anyOf") {
    const kind = kindOf(value);
    inner = type.members.find((one) => wireKinds(types.model, one).includes(kind));
  } else if (type.kind === "array" && type.oneOrMany && !isJsonArray(value)) inner = type.items;
  return inner === undefined ? type : memberFor(types, inner, value);
}

/** The fit of an object or an array, even inside a `json-string`, if `expected` describes one. */
export function fitOf(types: Matching, expected: Type, value: Json): Fit | undefined {
  const type = memberFor(types, expected, value);
  switch (type.kind) {
    case "ref":
      return fitOfNamed(types, type.name, value);
    case "array":
      return isJsonArray(value) ? { kind: "list", value, items: type.items } : undefined;
    case "tuple":
      return isJsonArray(value) ? { kind: "tuple", value, items: type.items } : undefined;
    case "map":
      if (!isJsonObject(value)) return undefined;
      return {
        kind: "object",
        value,
        definition: { kind: "object", fields: [], rest: type.values },
      };
    case "json-string":
      return typeof value === "string" ? fitOf(types, type.content, parsed(value)) : undefined;
    default:
      return undefined;
  }
}

/** The type of the field with this key. */
export function fieldType(
  types: Matching,
  { fields }: ObjectDefinition,
  key: string,
): Type | undefined {
  const exact = fields.find((field) => field.key === key);
  if (exact !== undefined || !types.ignoreKeyCase) return exact?.type;
  const lowerCase = key.toLowerCase();
  return fields.find((field) => field.key.toLowerCase() === lowerCase)?.type;
}

function fitOfNamed(types: Matching, name: string, value: Json): Fit | undefined {
  const definition = definitionOf(types.model, name);
  if (definition.kind === "alias") return fitOf(types, definition.type, value);
  if (definition.kind === "enum" || typeof value !== "object" || value === null) return undefined;
  if (definition.kind === "object")
    return isJsonObject(value) ? { kind: "object", value, definition } : undefined;
  const fit = fitOfVariant(types, definition, value);
  return fit && { ...fit, unions: [definition, ...(fit.unions ?? [])] };
}

function fitOfVariant(
  types: Matching,
  union: UnionDefinition,
  value: JsonObject | JsonArray,
): Fit | undefined {
  if (union.by === "key") {
    if (!isJsonObject(value)) return undefined;
    const [variant] = variantsWithKeyIn(union, value, types.ignoreKeyCase);
    if (variant !== undefined) return fitOfNamed(types, variant.name, value);
    const [tag, ...others] = Object.keys(value);
    if (tag === undefined || others.length > 0) return undefined;
    return { kind: "new-variant", key: undefined, tag };
  }
  const tag = selectingValueIn(union, value, types.ignoreKeyCase);
  if (typeof tag === "object" || typeof tag === "bigint") return undefined;
  const variants = variantsBySelector(union);
  const variant = variants.get(tag);
  if (variant !== undefined) return fitOfNamed(types, variant, value);
  // Among string tags, `"type": 7` is a damaged payload and not a new variant.
  const isLikeKnown = [...variants.keys()].some((known) => typeof known === typeof tag);
  if (union.by === "kind" || tag === undefined || !isLikeKnown) return undefined;
  return { kind: "new-variant", key: selectorOf(union), tag };
}

function parsed(text: string): Json {
  try {
    return JSON.parse(text) as Json;
  } catch {
    return null;
  }
}
