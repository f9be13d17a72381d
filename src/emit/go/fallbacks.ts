import { distinct } from "../../collections.ts";
import { definitionOf, isDeprecated, membersOf, wireKinds } from "../../model/graph.ts";
import type { Field, Model, Type } from "../../model/model.ts";
import type { FallbackVariant } from "../common/fallbacks.ts";
import { anyOf } from "../common/types.ts";

/**
 * Gives each fallback, the variant for a tag that no sample had, the fields of its struct. The
 * struct has a field for the tag, and keeps the rest of the object as unknown keys.
 */
export function withFallbackStructs(model: Model, fallbacks: readonly FallbackVariant[]): Model {
  const definitions = new Map(model.definitions);
  for (const { name, union } of fallbacks) {
    const fallback = definitionOf(model, name);
    const outer = fallback.kind === "object" ? fallback.fields : [];
    const fields = outer.map((field): Field =>
      hasDistinctKinds(model, field.type) ? field : { ...field, type: { kind: "raw" } },
    );
    definitions.set(name, { kind: "object", fields: [...fields, ...tagFieldOf(model, union)] });
  }
  return { ...model, definitions };
}

/** Drops each deprecated name that stands for several types, since a Go alias can name only one. */
export function withoutUnionAliases(model: Model): Model {
  const definitions = [...model.definitions].filter(
    ([, each]) => !(each.kind === "alias" && isDeprecated(each) && each.type.kind === "anyOf"),
  );
  return { ...model, definitions: new Map(definitions) };
}

/** Whether each member has a JSON kind of its own, which is how Go picks one of `A | B`. */
function hasDistinctKinds(model: Model, type: Type): boolean {
  const kinds = membersOf(type).flatMap((member) => wireKinds(model, member));
  return distinct(kinds).length === kinds.length;
}

/** The field for a fallback's tag. A new tag must have the JSON kind of some known tag. */
function tagFieldOf(model: Model, name: string): Field[] {
  const union = definitionOf(model, name);
  if (union.kind !== "union" || union.by !== "tag") return [];
  const values = union.variants.flatMap(({ tags }) => tags);
  const members = (["string", "number", "boolean"] as const)
    .filter((kind) => values.some((value) => typeof value === kind))
    .map((kind): Type => ({ kind }));
  return [{ key: union.key, type: anyOf(members), optional: false }];
}
