import { distinct } from "../../collections.ts";
import { definitionOf } from "../../model/graph.ts";
import type { KeyUnion, KindUnion, Literal, TagUnion, UnionDefinition } from "../../model/model.ts";
import { type JsonSchema, referenceTo, type SchemaContext } from "./context.ts";
import { keysSchema } from "./keys.ts";
import { literalSchema } from "./scalars.ts";

export function unionSchema(
  name: string,
  union: UnionDefinition,
  context: SchemaContext,
): JsonSchema {
  const isOpen = context.openUnions.has(name);
  switch (union.by) {
    case "tag":
      return tagUnionSchema(union, isOpen, context);
    case "key":
      return keyUnionSchema(union, isOpen, context);
    case "kind":
      return kindUnionSchema(union, context);
    case "position":
      return { oneOf: union.variants.map((variant) => referenceTo(variant.name)) };
  }
}

function tagUnionSchema(
  { key, variants }: TagUnion,
  isOpen: boolean,
  context: SchemaContext,
): JsonSchema {
  const withTags = (tags: readonly Literal[]): JsonSchema =>
    tags.length > 0
      ? objectWith(key, literalSchema(tags), context)
      : { not: objectWith(key, undefined, context) };
  const known = variants.map(({ name, tags }) => variantSchema(name, withTags(tags), context));
  if (!isOpen) return { oneOf: known };
  const tags = variants.flatMap((variant) => variant.tags);
  const otherTag = { ...ofKinds(tags.map((tag) => typeof tag)), not: literalSchema(tags) };
  return { oneOf: [...known, objectWith(key, otherTag, context)] };
}

/** `oneOf` is over the keys. Over the variants, it would let a valid one have another's key. */
function keyUnionSchema(
  { variants }: KeyUnion,
  isOpen: boolean,
  context: SchemaContext,
): JsonSchema {
  const withKey = (key: string): JsonSchema => objectWith(key, undefined, context);
  const keys = variants.map(({ key }) => withKey(key));
  const known = {
    anyOf: variants.map(({ name, key }) => variantSchema(name, withKey(key), context)),
    oneOf: keys,
  };
  return isOpen
    ? { anyOf: [known, { type: "object", minProperties: 1, not: { anyOf: keys } }] }
    : known;
}

function kindUnionSchema({ key, variants }: KindUnion, context: SchemaContext): JsonSchema {
  return {
    oneOf: variants.map(({ name, kinds }) =>
      variantSchema(name, objectWith(key, ofKinds(kinds), context), context),
    ),
  };
}

/**
 * A variant that is an object has its `selector` among its fields. A variant that is a union needs
 * it added, since its branch for tags that no sample had says nothing of the outer union's key.
 */
function variantSchema(name: string, selector: JsonSchema, { model }: SchemaContext): JsonSchema {
  return { ...(definitionOf(model, name).kind === "union" && selector), ...referenceTo(name) };
}

function objectWith(
  key: string,
  schema: JsonSchema | undefined,
  context: SchemaContext,
): JsonSchema {
  return {
    type: "object",
    ...keysSchema([{ key, schema, required: true }], context.ignoreKeyCase),
  };
}

function ofKinds(kinds: readonly string[]): JsonSchema {
  const schemas = distinct(kinds).map((type) => ({ type }));
  return schemas.length === 1 ? { ...schemas[0] } : { anyOf: schemas };
}
