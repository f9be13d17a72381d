import { definitionOf, wireKinds } from "../../model/graph.ts";
import type { JsonKind } from "../../model/json.ts";
import type {
  Definition,
  Field,
  KindUnion,
  Model,
  ObjectDefinition,
  Type,
  UnionDefinition,
} from "../../model/model.ts";
import { withFallbacksAsVariants } from "../common/fallbacks.ts";
import { ANY_OBJECT } from "../common/types.ts";
import { collectProperty, decodedFallback, type Plan } from "./plan.ts";
import { commonFields } from "../common/variants.ts";

/**
 * The model of the values that decoding gives. Keys have their property names, a field with a
 * default is required, `unknownFields` is an ordinary field, and the variant for a new tag is an
 * ordinary variant. The types, the checks and the `match` functions are written from this model,
 * and so need not know the options behind those changes.
 */
export function decodedModel(plan: Plan): Model {
  const decode = (name: string, definition: Definition): Definition => {
    if (definition.kind === "object") return decodedObject(plan, name, definition);
    return definition.kind === "union" ? decodedUnion(plan, name, definition) : definition;
  };
  const definitions = [...plan.model.definitions].map(
    ([name, definition]) => [name, decode(name, definition)] as const,
  );
  return withFallbacksAsVariants(
    { ...plan.model, definitions: new Map(definitions) },
    plan.fallbacks.map((fallback) => decodedFallback(plan, fallback)),
  );
}

function decodedObject(plan: Plan, name: string, object: ObjectDefinition): ObjectDefinition {
  const fields = object.fields.map((field): Field => ({
    ...field,
    key: plan.propertyName(name, field.key),
    optional: field.optional && field.default === undefined,
  }));

  const collected = collectProperty(plan, name, object);
  if (collected !== undefined) fields.push({ key: collected, type: ANY_OBJECT, optional: true });
  return { ...object, fields };
}

function decodedUnion(plan: Plan, name: string, union: UnionDefinition): UnionDefinition {
  if (union.by === "position") return union;
  if (union.by !== "key") return { ...union, key: plan.propertyName(name, union.key) };
  const variants = union.variants.map((one) => ({ ...one, key: plan.propertyName(name, one.key) }));
  return { ...union, variants };
}

type DecodedKind = JsonKind | "date" | "bigint";

/** The kinds that a variant's decoded value can have under `union.key`. */
export function selectorKinds(model: Model, union: KindUnion, variant: string): DecodedKind[] {
  const selector = commonFields(model, variant).find(({ key }) => key === union.key);
  return [...new Set(selector?.fields.flatMap((field) => decodedKinds(model, field.type)))];
}

function decodedKinds(model: Model, type: Type): readonly DecodedKind[] {
  switch (type.kind) {
    case "date":
    case "array":
      return [type.kind];
    case "bigint":
      return [type.decoded];
    case "number-string":
      return ["number"];
    case "boolean-string":
      return ["boolean"];
    case "json-string":
      return decodedKinds(model, type.content);
    case "anyOf":
      return type.members.flatMap((member) => decodedKinds(model, member));
    case "ref": {
      const definition = definitionOf(model, type.name);
      if (definition.kind === "alias") return decodedKinds(model, definition.type);
      return wireKinds(model, type);
    }
    default:
      return wireKinds(model, type);
  }
}
