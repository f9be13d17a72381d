import { distinct } from "../../collections.ts";
import { definitionOf, isDeprecated, membersOf, wireKinds } from "../../model/graph.ts";
import type { Field, Model, Type } from "../../model/model.ts";
import { Scope } from "../common/scope.ts";
import { addFallbacks, type Fallback } from "../common/fallbacks.ts";

/** The model with a struct for the new variants of each union. It has the tag, and all else among its other keys. */
export function withFallbacks(given: Model): { model: Model; fallbacks: readonly Fallback[] } {
  const scope = new Scope();
  for (const name of given.definitions.keys()) scope.add(name);
  const { model, fallbacks } = addFallbacks(given, scope);
  const definitions = new Map(model.definitions);
  for (const { name, union } of fallbacks) {
    const fallback = definitionOf(model, name);
    const outer = fallback.kind === "object" ? fallback.fields : [];
    const fields = outer.map((field): Field =>
      isToldByKind(model, field.type) ? field : { ...field, type: { kind: "raw" } },
    );
    definitions.set(name, { kind: "object", fields: [...fields, ...tagFieldOf(model, union)] });
  }
  return { model: { ...model, definitions }, fallbacks };
}

/** The model without the deprecated names that stand for several types at once, which Go cannot say. */
export function withSayableAliases(model: Model): Model {
  const definitions = [...model.definitions].filter(
    ([, each]) => !(each.kind === "alias" && isDeprecated(each) && each.type.kind === "anyOf"),
  );
  return { ...model, definitions: new Map(definitions) };
}

function isToldByKind(model: Model, type: Type): boolean {
  const kinds = membersOf(type).flatMap((member) => wireKinds(model, member));
  return distinct(kinds).length === kinds.length;
}

/** A new tag must be of the same kind as a known one. */
function tagFieldOf(model: Model, name: string): Field[] {
  const union = definitionOf(model, name);
  if (union.kind !== "union" || union.by !== "tag") return [];
  const values = union.variants.flatMap(({ tags }) => tags);
  const members = (["string", "number", "boolean"] as const)
    .filter((kind) => values.some((value) => typeof value === kind))
    .map((kind): Type => ({ kind }));
  const [only, another] = members;
  const type: Type =
    only !== undefined && another === undefined ? only : { kind: "anyOf", members };
  return [{ key: union.key, type, optional: false }];
}
