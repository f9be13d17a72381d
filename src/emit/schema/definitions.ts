import type { Definition, Field, KeyUnion, ObjectDefinition, TagUnion } from "../../model/model.ts";
import type { EmitOptions } from "../../options/options.ts";
import { type JsonSchema, referenceTo } from "./json-schema.ts";
import { keysSchema } from "./keys.ts";
import { literalSchema } from "./scalars.ts";
import { typeSchema } from "./types.ts";

/** The options that change which JSON a decoder accepts. */
export type SchemaOptions = Pick<EmitOptions, "unknownKeys" | "unknownVariants" | "ignoreKeyCase">;

export function definitionSchema(definition: Definition, options: SchemaOptions): JsonSchema {
  switch (definition.kind) {
    case "alias":
      return typeSchema(definition.type);
    case "enum":
      return { type: "string", [definition.open ? "examples" : "enum"]: definition.members };
    case "object":
      return objectSchema(definition, options);
    case "union":
      if (definition.by === "tag") return tagUnionSchema(definition, options);
      if (definition.by === "key") return keyUnionSchema(definition, options);
      return { oneOf: definition.variants.map(({ name }) => referenceTo(name)) };
  }
}

function objectSchema({ fields, rest }: ObjectDefinition, options: SchemaOptions): JsonSchema {
  const rules = fields.map((field) => ({
    key: field.key,
    schema: fieldSchema(field),
    required: !field.optional,
  }));
  const schema = { type: "object", ...keysSchema(rules, options.ignoreKeyCase) };
  if (rest !== undefined) return { ...schema, additionalProperties: typeSchema(rest) };
  return options.unknownKeys === "reject" ? { ...schema, additionalProperties: false } : schema;
}

function fieldSchema(field: Field): JsonSchema {
  const schema = typeSchema(field.type);
  return field.default === undefined ? schema : { ...schema, default: field.default };
}

/** Each variant fixes its own tag, so no two of them accept one object. */
function tagUnionSchema({ key, variants }: TagUnion, options: SchemaOptions): JsonSchema {
  const tagIs = (schema: JsonSchema): JsonSchema => ({
    type: "object",
    ...keysSchema([{ key, schema, required: true }], options.ignoreKeyCase),
  });
  const tags = variants.flatMap((variant) => variant.tags);
  const known = variants.map(({ name }) => referenceTo(name));
  if (options.unknownVariants === "reject") return { ...tagIs(literalSchema(tags)), oneOf: known };

  const kinds = [...new Set(tags.map((tag) => typeof tag))].map((type) => ({ type }));
  const likeTag = kinds.length === 1 ? kinds[0] : { anyOf: kinds };
  return { anyOf: [...known, tagIs({ ...likeTag, not: literalSchema(tags) })] };
}

/** `oneOf` alone would let a valid variant carry the key of another. */
function keyUnionSchema({ variants }: KeyUnion, options: SchemaOptions): JsonSchema {
  const hasKey = variants.map(({ key }) =>
    keysSchema([{ key, required: true }], options.ignoreKeyCase),
  );
  const known = { anyOf: variants.map(({ name }) => referenceTo(name)), oneOf: hasKey };
  if (options.unknownVariants === "reject") return { type: "object", ...known };
  return { type: "object", anyOf: [known, { minProperties: 1, not: { anyOf: hasKey } }] };
}
