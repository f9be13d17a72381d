import type { Definition, Literal, Model } from "../../model/model.ts";
import type { JsonSchema } from "../schema/json-schema.ts";
import { scalarSchema, type ScalarType } from "../schema/scalars.ts";
import { typeSchema } from "../schema/types.ts";

/**
 * A model whose variants have been merged, as a schema for quicktype. It differs from the one for
 * validators: quicktype converts by `format`, and takes names and order from keywords of its own.
 */
export function schemaForQuicktype(model: Model, language: string): JsonSchema {
  const definitions = [...model.definitions].map(
    ([name, definition]) =>
      [name, { title: name, ...namedSchema(name, definition, language) }] as const,
  );
  return { $defs: Object.fromEntries(definitions) };
}

function namedSchema(name: string, definition: Definition, language: string): JsonSchema {
  switch (definition.kind) {
    case "alias":
      return typeSchema(definition.type, convertedScalar);
    case "enum": {
      // The enums of other languages are closed, and would refuse a new member.
      if (definition.open) return { type: "string" };
      const schema = { type: "string", enum: definition.members };
      if (language !== "go") return schema;
      // Go's constants share one scope with its types.
      const constants = definition.members.map((member) => [member, `${name} ${member}`] as const);
      return { ...schema, "qt-accessors": Object.fromEntries(constants) };
    }
    case "object": {
      const { fields, rest } = definition;
      const properties = fields.map(
        ({ key, type }) => [key, typeSchema(type, convertedScalar)] as const,
      );
      return {
        type: "object",
        properties: Object.fromEntries(properties),
        required: fields.filter((field) => !field.optional).map(({ key }) => key),
        additionalProperties: rest === undefined ? false : typeSchema(rest, convertedScalar),
        quicktypePropertyOrder: fields.map(({ key }) => key),
      };
    }
    case "union":
      throw new Error(`The variants of ${name} have not been merged.`);
  }
}

/** A string is converted only where the TypeScript converts it too. */
function convertedScalar(type: ScalarType): JsonSchema {
  switch (type.kind) {
    case "string":
    case "number-string":
      return { type: "string" };
    case "boolean-string":
      return { type: "string", format: "boolean" };
    case "bigint":
      return { type: type.wire === "number" ? "integer" : "string" };
    case "date":
      if (type.wire === "date-or-date-time") return { type: "string" };
      return type.wire.startsWith("epoch")
        ? { type: "number" }
        : { type: "string", format: type.wire };
    case "literal":
      return { type: [...new Set(type.values.map(kindOfLiteral))] };
    default:
      return scalarSchema(type);
  }
}

function kindOfLiteral(value: Literal): string {
  return Number.isInteger(value) ? "integer" : typeof value;
}
