// Finds the fields that all the variants of a union have, and one type for each such field.
import { groupBy } from "../../collections.ts";
import { definitionOf, membersOf, objectNamesOf } from "../../model/graph.ts";
import type { Field, Literal, Model, Type } from "../../model/model.ts";
import { anyOf, typeKey } from "./types.ts";

/** A key that every object of a type has, with the field as each of them declares it. */
export interface CommonField {
  readonly key: string;
  readonly fields: readonly Field[];
}

/** The common fields of the objects that a type stands for, through any unions within unions. */
export function commonFields(model: Model, name: string): CommonField[] {
  return fieldsOfAll(model, objectNamesOf(model, name));
}

export function fieldsOfAll(model: Model, names: readonly string[]): CommonField[] {
  const definitions = names.map((name) => definitionOf(model, name));
  const objects = definitions.flatMap((each) => (each.kind === "object" ? [each.fields] : []));
  return [...groupBy(objects.flat(), ({ key }) => key)]
    .filter(([, fields]) => fields.length === objects.length)
    .map(([key, fields]) => ({ key, fields }));
}

/** One type for all the fields' values. Unlike other `anyOf`s, it may repeat a JSON kind. */
export function mergedType(fields: readonly Field[]): Type {
  const [first] = fields;
  if (first && fields.length === 1) return first.type;

  const types = fields.flatMap((field) => membersOf(field.type));
  const anything = types.find((type) => type.kind === "unknown");
  if (anything) return anything;

  const values = new Set<Literal>(
    types.flatMap((type) => (type.kind === "literal" ? type.values : [])),
  );
  const others = types.filter((type) => type.kind !== "literal" && type.kind !== "null");
  const members: Type[] = [
    ...(values.size > 0 ? [{ kind: "literal", values: [...values] } as const] : []),
    ...new Map(others.map((type) => [typeKey(type), type])).values(),
    ...(types.some((type) => type.kind === "null") ? [{ kind: "null" } as const] : []),
  ];
  if (members.length === 0) return { kind: "literal", values: [] };
  return anyOf(members);
}
