import type { Type } from "../../model/model.ts";
import { type JsonSchema, referenceTo } from "./context.ts";
import { scalarSchema } from "./scalars.ts";

/** The JSON that a type accepts, before any conversion. */
export function typeSchema(type: Type): JsonSchema {
  switch (type.kind) {
    case "ref":
      return referenceTo(type.name);
    case "array": {
      const items = typeSchema(type.items);
      const list = { type: "array", items };
      if (!type.oneOrMany) return list;
      // A lone item is never null, even where any item would do.
      return type.items.kind === "unknown" ? { not: { type: "null" } } : { anyOf: [list, items] };
    }
    case "tuple": {
      const prefixItems = type.items.map(typeSchema);
      if (prefixItems.length === 0) return { type: "array", maxItems: 0 };
      return { type: "array", prefixItems, minItems: prefixItems.length, items: false };
    }
    case "map":
      return { type: "object", additionalProperties: typeSchema(type.values) };
    case "anyOf":
      return anyOfSchema(type.members.map(typeSchema));
    case "json-string":
      return {
        type: "string",
        contentMediaType: "application/json",
        contentSchema: typeSchema(type.content),
      };
    default:
      return scalarSchema(type);
  }
}

/** `T | null` takes the short form, `"type": ["string", "null"]`, where it can. */
function anyOfSchema(members: readonly JsonSchema[]): JsonSchema {
  const [first, second] = members;
  const isNullable = members.length === 2 && second?.["type"] === "null";
  const type = first?.["type"];
  return isNullable && typeof type === "string"
    ? { ...first, type: [type, "null"] }
    : { anyOf: members };
}
