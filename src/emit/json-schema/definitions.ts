import type { Definition, Field, ObjectDefinition } from "../../model/model.ts";
import type { JsonSchema, SchemaContext } from "./context.ts";
import { keysSchema } from "./keys.ts";
import { typeSchema } from "./types.ts";
import { unionSchema } from "./unions.ts";

export function definitionSchema(
  name: string,
  definition: Definition,
  context: SchemaContext,
): JsonSchema {
  switch (definition.kind) {
    case "alias":
      return typeSchema(definition.type);
    case "enum":
      return { type: "string", [definition.open ? "examples" : "enum"]: definition.members };
    case "object":
      return objectSchema(definition, context);
    case "union":
      return unionSchema(name, definition, context);
  }
}

function objectSchema({ fields, rest }: ObjectDefinition, context: SchemaContext): JsonSchema {
  // With the tag first, a validator leaves a wrong variant before it descends into any child.
  const isTag = (field: Field): number => Number(field.type.kind === "literal");
  const tagsFirst = fields.toSorted((a, b) => isTag(b) - isTag(a));
  const rules = tagsFirst.map((field) => ({
    key: field.key,
    schema: fieldSchema(field),
    required: !field.optional,
  }));
  const schema = { type: "object", ...keysSchema(rules, context.ignoreKeyCase) };
  // A key in another case is matched inside an `if`/`else`, which `additionalProperties` cannot
  // see.
  const otherKeys = context.ignoreKeyCase ? "unevaluatedProperties" : "additionalProperties";
  if (rest !== undefined) return { ...schema, [otherKeys]: typeSchema(rest) };
  return context.unknownKeys === "reject" ? { ...schema, [otherKeys]: false } : schema;
}

function fieldSchema(field: Field): JsonSchema {
  const schema = typeSchema(field.type);
  return field.default === undefined ? schema : { ...schema, default: field.default };
}
