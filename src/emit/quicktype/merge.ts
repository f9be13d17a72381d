import { distinct, groupBy } from "../../collections.ts";
import {
  definitionOf,
  isTupleUnion,
  objectNamesOf,
  partsOf,
  wireKinds,
} from "../../model/graph.ts";
import type { Definition, Field, Model, ObjectDefinition, Type } from "../../model/model.ts";
import { nameUnder } from "../common/names.ts";

interface Merging {
  readonly model: Model;
  /** The definitions of the new model, so far. */
  readonly definitions: Map<string, Definition>;
  /** The names of the objects that each merged object stands for. */
  readonly merged: Map<string, readonly string[]>;
  /** Whether a union also takes variants that no sample had. */
  readonly isOpen: boolean;
}

const ANYTHING: Type = { kind: "unknown", seen: "anything" };

/**
 * The model with each union of objects as one object that has the fields of all its variants, and
 * each union of tuples as one list. quicktype would merge them too, but under names such as
 * `PurpleData` and `FluffyData`.
 */
export function mergeVariants(inferred: Model, isOpen: boolean): Model {
  const tuples = [...inferred.definitions].flatMap(([name, definition]) =>
    isTupleUnion(definition) ? [[name, partsOf(definition)] as const] : [],
  );
  const model = { ...inferred, definitions: new Map(inferred.definitions) };
  for (const [name, members] of tuples)
    model.definitions.set(name, { kind: "alias", type: { kind: "anyOf", members } });
  const unions = [...model.definitions].filter(([, { kind }]) => kind === "union");
  const merged = new Map(unions.map(([name]) => [name, objectNamesOf(model, name)]));
  const merging = { model, definitions: new Map(model.definitions), merged, isOpen };
  for (const [name] of unions) {
    merging.definitions.set(name, mergeObjects(objectNamesOf(model, name), name, merging));
  }
  for (const [name, variants] of tuples)
    merging.definitions.set(name, {
      kind: "alias",
      type: mergeTypes(variants, `${name}Item`, merging),
    });
  return { ...model, definitions: merging.definitions };
}

function mergeObjects(names: readonly string[], name: string, merging: Merging): ObjectDefinition {
  const objects = names
    .map((object) => definitionOf(merging.model, object))
    .filter((definition) => definition.kind === "object");
  const byKey = groupBy(
    objects.flatMap((object) => object.fields),
    (field) => field.key,
  );
  const fields = [...byKey].map(([key, same]): Field => {
    const types = same.map((field) => field.type);
    const isEverywhere = same.length === objects.length && same.every((field) => !field.optional);
    const isTag = types.every((type) => type.kind === "literal");
    const type = mergeTypes(types, nameUnder(name, key), merging);
    return { key, type, optional: !isEverywhere || (merging.isOpen && !isTag) };
  });
  return { kind: "object", fields, ...(objects.some(({ rest }) => rest) && { rest: ANYTHING }) };
}

/** A type that accepts what any of these does. A definition that it needs is named after `name`. */
function mergeTypes(
  types: readonly Type[],
  name: string,
  merging: Merging,
  aliasesAbove: readonly string[] = [],
): Type {
  const only = soleType(types);
  if (only !== undefined) return only;
  const aliases = [...aliasesAbove];
  const members = types.flatMap((type) => byKindOf(type, merging.model, aliasesAbove, aliases));
  if (members.some(({ kind }) => kind === "unknown" || kind === "raw")) return ANYTHING;

  const mergeInner = (inner: readonly Type[]): Type => mergeTypes(inner, name, merging, aliases);
  const byKind = groupBy(members, (member) => wireKinds(merging.model, member)[0]);
  const merged = [...byKind].map(([kind = "null", same]): Type => {
    if (kind === "array") return { kind, items: mergeInner(same.flatMap(itemsOf)) };
    const sole = soleType(same);
    if (sole !== undefined) return sole;
    if (kind === "string") return mergeStrings(same, name, merging);
    if (kind !== "object") return { kind };
    if (same.every((type) => type.kind === "ref")) return mergeReferences(same, name, merging);
    const values = same.map((type) => (type.kind === "map" ? type.values : ANYTHING));
    return { kind: "map", values: mergeInner(values) };
  });
  const nullLast = merged.toSorted((a, b) => Number(a.kind === "null") - Number(b.kind === "null"));
  return soleType(merged) ?? { kind: "anyOf", members: nullLast };
}

function soleType(types: readonly Type[]): Type | undefined {
  return distinct(types.map((type) => JSON.stringify(type))).length === 1 ? types[0] : undefined;
}

/**
 * Splits a type into types of one JSON kind each, and adds the aliases that it expands to `entered`.
 * An alias in `above` is being expanded already, so it gives `unknown` to end the recursion.
 */
function byKindOf(type: Type, model: Model, above: readonly string[], entered: string[]): Type[] {
  const split = (part: Type): Type[] => byKindOf(part, model, above, entered);
  if (type.kind === "anyOf") return type.members.flatMap(split);
  if (type.kind === "literal") return type.values.map((value) => ({ ...type, values: [value] }));
  if (type.kind === "array" && type.oneOrMany) {
    return [{ kind: "array", items: type.items }, ...split(type.items)];
  }
  if (type.kind !== "ref") return [type];
  const definition = definitionOf(model, type.name);
  if (definition.kind !== "alias") return [type];
  entered.push(type.name);
  return above.includes(type.name) ? [ANYTHING] : split(definition.type);
}

function itemsOf(type: Type): readonly Type[] {
  // Among the other items of a list, a tuple's tag is just a string.
  const untagged = (item: Type): Type =>
    item.kind === "literal" && typeof item.values[0] === "string" ? { kind: "string" } : item;
  if (type.kind === "tuple") return type.items.length > 0 ? type.items.map(untagged) : [ANYTHING];
  return [type.kind === "array" ? type.items : ANYTHING];
}

/** The tags of the variants become an enum. */
function mergeStrings(types: readonly Type[], name: string, merging: Merging): Type {
  if (!types.every((type) => type.kind === "literal")) return { kind: "string" };
  const members = distinct(types.flatMap((type) => type.values.map(String)));
  const enumName = freeName(name, merging);
  merging.definitions.set(enumName, { kind: "enum", members, open: merging.isOpen });
  return { kind: "ref", name: enumName };
}

/** The smallest merged object that already covers them all, or else a new one. */
function mergeReferences(
  references: readonly { readonly name: string }[],
  name: string,
  merging: Merging,
): Type {
  const objects = distinct(references.flatMap((type) => objectNamesOf(merging.model, type.name)));
  const [covering] = [...merging.merged]
    .filter(([, covered]) => objects.every((object) => covered.includes(object)))
    .toSorted(([, a], [, b]) => a.length - b.length);
  if (covering !== undefined) return { kind: "ref", name: covering[0] };

  // The name is claimed first, since the fields may lead back here.
  const objectName = freeName(name, merging);
  merging.merged.set(objectName, objects);
  merging.definitions.set(objectName, mergeObjects(objects, objectName, merging));
  return { kind: "ref", name: objectName };
}

function freeName(name: string, merging: Merging): string {
  const isTaken = merging.definitions.has(name) || merging.merged.has(name);
  return isTaken ? freeName(`Merged${name}`, merging) : name;
}
