import type { Definition, Type } from "./model.ts";

/** A type much as TypeScript writes it, with what it is on the wire in parentheses. */
export function describeType(type: Type): string {
  switch (type.kind) {
    case "unknown":
    case "null":
    case "boolean":
      return type.kind;
    case "number":
      return type.isInteger ? "integer" : "number";
    case "string": {
      const detail = type.pattern === undefined ? type.format : `/${type.pattern}/`;
      return detail === undefined ? "string" : `string (${detail})`;
    }
    case "literal":
      return type.values.map((value) => JSON.stringify(value)).join(" | ") || "undefined";
    case "array": {
      const items = describeType(type.items);
      return type.items.kind === "anyOf" || items.endsWith(")") ? `Array<${items}>` : `${items}[]`;
    }
    case "tuple":
      return `[${type.items.map(describeType).join(", ")}]`;
    case "map":
      return `Record<string, ${describeType(type.values)}>`;
    case "ref":
      return type.name;
    case "anyOf":
      return type.members.map(describeType).join(" | ");
    case "date":
      return `Date (${type.wire})`;
    case "bigint":
      return type.decoded === "string" ? "string (big integer)" : "bigint";
    case "number-string":
      return "number (in a string)";
    case "boolean-string":
      return "boolean (in a string)";
    case "json-string":
      return `${describeType(type.content)} (JSON in a string)`;
    case "raw":
      return "RawJson";
  }
}

export function describeDefinition(definition: Definition): string | undefined {
  switch (definition.kind) {
    case "object":
      return definition.rest && describeType(definition.rest);
    case "union":
      return definition.variants.map(({ name }) => name).join(" | ");
    case "enum": {
      const members = describeType({ kind: "literal", values: definition.members });
      return definition.open ? `${members} | string` : members;
    }
    case "alias":
      return describeType(definition.type);
  }
}
