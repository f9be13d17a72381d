import { definitionOf, isTupleUnion, selectingValues, wireKinds } from "./graph.ts";
import { isJsonArray, isJsonObject, type Json, type JsonObject, kindOf } from "./json.ts";
import type {
  Literal,
  Model,
  ObjectDefinition,
  ObjectUnion,
  TupleUnion,
  Type,
  UnionDefinition,
} from "./model.ts";

/** The model as a payload is matched against it. */
export interface Types {
  readonly model: Model;
  readonly ignoreKeyCase: boolean;
}

/** What a type expects inside one value, once the value has picked its way through `unions`. */
export type Shape = { readonly unions?: readonly UnionDefinition[] } & (
  | { readonly kind: "object"; readonly value: JsonObject; readonly definition: ObjectDefinition }
  | { readonly kind: "list"; readonly value: readonly Json[]; readonly items: Type }
  | { readonly kind: "tuple"; readonly value: readonly Json[]; readonly items: readonly Type[] }
  | { readonly kind: "new-variant"; readonly key?: string | number; readonly tag: Literal }
);

/** The part of a type that a value falls under, past aliases, choices of kind and a list of one. */
export function memberFor(types: Types, type: Type, value: Json): Type {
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

/** Gives `undefined` for a scalar, and for a value that does not fit. */
export function shapeOf(types: Types, expected: Type, value: Json): Shape | undefined {
  const type = memberFor(types, expected, value);
  switch (type.kind) {
    case "ref":
      return namedShape(types, type.name, value);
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
      return typeof value === "string" ? shapeOf(types, type.content, parsed(value)) : undefined;
    default:
      return undefined;
  }
}

/** The type of the field with this key. */
export function fieldType(
  types: Types,
  { fields }: ObjectDefinition,
  key: string,
): Type | undefined {
  const exact = fields.find((field) => field.key === key);
  if (exact !== undefined || !types.ignoreKeyCase) return exact?.type;
  return fields.find((field) => sameLetters(field.key, key))?.type;
}

export function valueAt(types: Types, object: JsonObject, key: string): Json | undefined {
  if (Object.hasOwn(object, key)) return object[key];
  if (!types.ignoreKeyCase) return undefined;
  return Object.entries(object).find(([other]) => sameLetters(other, key))?.[1];
}

function namedShape(types: Types, name: string, value: Json): Shape | undefined {
  const definition = definitionOf(types.model, name);
  if (definition.kind === "alias") return shapeOf(types, definition.type, value);
  if (isTupleUnion(definition)) return within(definition, messageShape(types, definition, value));
  if (definition.kind === "enum" || !isJsonObject(value)) return undefined;
  if (definition.kind === "object") return { kind: "object", value, definition };
  const variant = variantOf(types, definition, value);
  return within(
    definition,
    variant === undefined
      ? newVariant(types, definition, value)
      : namedShape(types, variant, value),
  );
}

function within(union: UnionDefinition, shape: Shape | undefined): Shape | undefined {
  return shape && { ...shape, unions: [union, ...(shape.unions ?? [])] };
}

function messageShape(
  types: Types,
  { index, variants }: TupleUnion,
  value: Json,
): Shape | undefined {
  const tag = isJsonArray(value) ? value[index] : undefined;
  const variant = variants.find(({ tags }) => tags.some((known) => known === tag));
  if (variant !== undefined) return namedShape(types, variant.name, value);
  return isLikeTags(variants, tag) ? { kind: "new-variant", key: index, tag } : undefined;
}

/** A tag of another kind than the known ones is damage, not news. */
function isLikeTags(variants: TupleUnion["variants"], value: unknown): value is Literal {
  return variants.some(({ tags }) => tags.some((tag) => typeof tag === typeof value));
}

function variantOf(types: Types, union: ObjectUnion, object: JsonObject): string | undefined {
  if (union.by === "key") {
    return union.variants.find(({ key }) => valueAt(types, object, key) !== undefined)?.name;
  }
  const selector = valueAt(types, object, union.key);
  if (union.by === "tag")
    return union.variants.find(({ tags }) => selectingValues(tags).some((tag) => tag === selector))
      ?.name;
  return selector === undefined
    ? undefined
    : union.variants.find(({ kinds }) => kinds.includes(kindOf(selector)))?.name;
}

function newVariant(types: Types, union: ObjectUnion, object: JsonObject): Shape | undefined {
  if (union.by === "key") {
    const [tag, ...others] = Object.keys(object);
    return tag !== undefined && others.length === 0 ? { kind: "new-variant", tag } : undefined;
  }
  if (union.by === "kind") return undefined;
  const tag = valueAt(types, object, union.key);
  return isLikeTags(union.variants, tag) ? { kind: "new-variant", key: union.key, tag } : undefined;
}

function sameLetters(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

function parsed(text: string): Json {
  try {
    return JSON.parse(text) as Json;
  } catch {
    return null;
  }
}
