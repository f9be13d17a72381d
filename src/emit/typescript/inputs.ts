import { isConversion, ref } from "../common/types.ts";
import type { Definition, Type } from "../../model/model.ts";
import { changeTypes, renameReferences } from "../../model/rename.ts";
import type { TypeDeclaration } from "./declaration.ts";
import type { Plan } from "./plan.ts";
import { traitOf } from "../common/traits.ts";
import { declareType } from "./types.ts";

/** The types of the JSON as it is sent, which a typed client such as tRPC's needs. */
export interface Inputs {
  /** `OrderInput` if the JSON differs from the decoded `Order`, and otherwise `Order`. */
  readonly nameOf: (type: string) => string;
  readonly declarations: readonly TypeDeclaration[];
}

export function declareInputs(plan: Plan): Inputs {
  const differs = traitOf(plan.model, {
    ofType: isConversion,
    ofDefinition: (name, definition) =>
      definition.kind === "object" &&
      definition.fields.some(
        (field) => field.default !== undefined || plan.propertyName(name, field.key) !== field.key,
      ),
  });
  const fallbacks = new Set(plan.fallbacks.map(({ name }) => name));
  const definitions = [...plan.model.definitions].filter(
    ([name]) => differs(ref(name)) && !fallbacks.has(name),
  );
  const names = new Map(definitions.map(([name]) => [name, plan.scope.claim(`${name}Input`)]));
  const nameOf = (type: string): string => names.get(type) ?? type;
  const asSent = (definition: Definition): Definition =>
    renameReferences(changeTypes(definition, sentType), nameOf);
  return {
    nameOf,
    declarations: definitions.map(([name, definition]) => ({
      ...declareType(plan, name, asSent(definition)),
      name: nameOf(name),
    })),
  };
}

function sentType(type: Type): Type {
  switch (type.kind) {
    case "date":
      return { kind: type.wire.startsWith("epoch") ? "number" : "string" };
    case "bigint":
      if (type.wire === "string") return { kind: "string" };
      return { kind: "anyOf", members: [{ kind: "number" }, { ...type, decoded: "bigint" }] };
    case "number-string":
    case "json-string":
      return { kind: "string" };
    case "boolean-string":
      return { kind: "literal", values: ["true", "false"] };
    case "raw":
      return { kind: "unknown", seen: "anything" };
    case "array":
      return type.oneOrMany ? { kind: "anyOf", members: [type.items, type] } : type;
    default:
      return type;
  }
}
