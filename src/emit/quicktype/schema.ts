import { remember } from "../../collections.ts";
import type { Definition, Literal, Model, Type } from "../../model/model.ts";
import type { JsonSchema } from "../json-schema/context.ts";
import { typeSchema } from "../json-schema/types.ts";
import { nameUnder } from "../common/names.ts";

/**
 * A model whose variants have been merged, as a schema for quicktype. It differs from the one for
 * validators: quicktype converts by `format`, and takes names and order from keywords of its own.
 */
export function schemaForQuicktype(model: Model, language: string): JsonSchema {
  const enums = new Map<string, string>();
  const definitions = [...model.definitions].map(([name, definition]): [string, JsonSchema] => {
    // quicktype makes one type of enums with the same members, and throws if both name their constants.
    const first =
      definition.kind === "enum" && !definition.open && language === "go"
        ? remember(enums, JSON.stringify(definition.members.toSorted()), () => name)
        : name;
    if (first !== name) return [name, { $ref: `#/$defs/${first}` }];
    const schema = namedSchema(name, definition, language, model.roots.includes(name));
    return [name, { ...schema, title: titleOf(name, language) }];
  });
  return { $defs: Object.fromEntries(definitions) };
}

/** In a script without capitals, a field's variable would hide its Python class of the same name. */
function titleOf(name: string, language: string): string {
  const hasNoCase = name.toLowerCase() === name.toUpperCase();
  return language === "python" && hasNoCase ? `Type ${name}` : name;
}

function namedSchema(
  name: string,
  definition: Definition,
  language: string,
  isRoot: boolean,
): JsonSchema {
  switch (definition.kind) {
    case "alias":
      // quicktype declares no Go type for a root that may be null. Go reads null into any type.
      return titledSchema(
        language === "go" && isRoot ? withoutNull(definition.type) : definition.type,
        name,
      );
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
        ({ key, type }) => [key, titledSchema(type, nameUnder(name, key))] as const,
      );
      return {
        type: "object",
        properties: Object.fromEntries(properties),
        required: fields.filter((field) => !field.optional).map(({ key }) => key),
        additionalProperties: rest === undefined ? false : titledSchema(rest, `${name}Value`),
        quicktypePropertyOrder: fields.map(({ key }) => key),
      };
    }
    case "union":
      throw new Error(`The variants of ${name} have not been merged.`);
  }
}

function withoutNull(type: Type): Type {
  const isNullable = type.kind === "anyOf" && type.members[1]?.kind === "null";
  return (isNullable && type.members[0]) || type;
}

/** Other languages need a name for `string | number` too, and quicktype would make one up. */
function titledSchema(type: Type, title: string): JsonSchema {
  // quicktype does not undo the percent-encoding that a reference should have.
  if (type.kind === "ref") return { $ref: `#/$defs/${type.name}` };
  if (type.kind === "map") {
    return { type: "object", additionalProperties: titledSchema(type.values, `${title}Value`) };
  }
  if (type.kind === "array") {
    const items = titledSchema(type.items, `${title}Item`);
    const list = { type: "array", items };
    return type.oneOrMany ? { title, anyOf: [list, items] } : list;
  }
  if (type.kind === "tuple") {
    if (type.items.length === 0) return { type: "array", items: {} };
    return {
      type: "array",
      prefixItems: type.items.map((item) => titledSchema(item, `${title}Item`)),
    };
  }
  if (type.kind !== "anyOf") return convertedScalar(type);
  const anyOf = type.members.map((member) => titledSchema(member, title));
  const isChoice = type.members.filter(({ kind }) => kind !== "null").length > 1;
  return isChoice ? { title, anyOf } : { anyOf };
}

/** A string is converted only where the TypeScript converts it too. */
function convertedScalar(type: Type): JsonSchema {
  switch (type.kind) {
    case "string":
    case "number-string":
    case "json-string":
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
      return type.values.length === 0 ? {} : { type: [...new Set(type.values.map(kindOfLiteral))] };
    default:
      return typeSchema(type);
  }
}

function kindOfLiteral(value: Literal): string {
  return Number.isInteger(value) ? "integer" : typeof value;
}
