import { distinct } from "../collections.ts";
import type { JsonKind } from "./json.ts";
import type { Definition, Literal, Model, TupleUnion, Type, UnionDefinition } from "./model.ts";

const EVERY_KIND: readonly JsonKind[] = ["null", "boolean", "number", "string", "array", "object"];

export function definitionOf(model: Model, name: string): Definition {
  const definition = model.definitions.get(name);
  if (definition === undefined) throw new Error(`The model has no type named ${name}.`);
  return definition;
}

/** The types that stand directly inside a type. A `ref` is not followed. */
export function innerTypes(type: Type): readonly Type[] {
  if (type.kind === "array") return [type.items];
  if (type.kind === "tuple") return type.items;
  if (type.kind === "map") return [type.values];
  if (type.kind === "anyOf") return type.members;
  if (type.kind === "json-string") return [type.content];
  return [];
}

/** The types that a definition is made of. */
export function partsOf(definition: Definition): readonly Type[] {
  switch (definition.kind) {
    case "object": {
      const types = definition.fields.map((field) => field.type);
      return definition.rest === undefined ? types : [...types, definition.rest];
    }
    case "union":
      return definition.variants.map(({ name }) => ({ kind: "ref", name }));
    case "enum":
      return [];
    case "alias":
      return [definition.type];
  }
}

export function namesIn(type: Type): string[] {
  return type.kind === "ref" ? [type.name] : innerTypes(type).flatMap(namesIn);
}

/** The names that a definition refers to, in order, with repeats. */
export function referencesOf(definition: Definition): string[] {
  return partsOf(definition).flatMap(namesIn);
}

/** The JSON kinds that a type accepts, before any conversion. */
export function wireKinds(model: Model, type: Type): readonly JsonKind[] {
  switch (type.kind) {
    case "unknown":
    case "raw":
      return EVERY_KIND;
    case "null":
    case "boolean":
    case "number":
    case "string":
      return [type.kind];
    case "literal":
      return EVERY_KIND.filter((kind) => type.values.some((value) => typeof value === kind));
    case "array": {
      const lone = type.oneOrMany ? wireKinds(model, type.items) : [];
      return ["array", ...lone.filter((kind) => kind !== "array" && kind !== "null")];
    }
    case "tuple":
      return ["array"];
    case "map":
      return ["object"];
    case "anyOf":
      return type.members.flatMap((member) => wireKinds(model, member));
    case "date":
      return [type.wire.startsWith("epoch") ? "number" : "string"];
    case "bigint":
      return [type.wire];
    case "number-string":
    case "boolean-string":
    case "json-string":
      return ["string"];
    case "ref": {
      const definition = definitionOf(model, type.name);
      if (definition.kind === "alias") return wireKinds(model, definition.type);
      if (isTupleUnion(definition)) return ["array"];
      return [definition.kind === "enum" ? "string" : "object"];
    }
  }
}

/** The names that can be reached from `starts`, themselves included, depth first. */
export function reachableFrom(model: Model, starts: readonly string[]): Set<string> {
  const reached = new Set<string>();
  const pending = starts.toReversed();
  for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
    if (reached.has(name)) continue;
    reached.add(name);
    pending.push(...referencesOf(definitionOf(model, name)).toReversed());
  }
  return reached;
}

/** The names of the objects that a name stands for, through any unions within unions. */
export function objectNamesOf(model: Model, name: string): string[] {
  const definition = definitionOf(model, name);
  const members = definition.kind === "union" ? referencesOf(definition) : successorsOf(definition);
  return members ? distinct(members.flatMap((member) => objectNamesOf(model, member))) : [name];
}

/** The named types that a deprecated name stands for, if it stands for nothing else. */
function successorsOf(definition: Definition): string[] | undefined {
  if (definition.kind !== "alias" || !definition.isDeprecated) return undefined;
  const members = membersOf(definition.type);
  return members.every(({ kind }) => kind === "ref") ? members.flatMap(namesIn) : undefined;
}

/** The union that a name stands for, itself or as a deprecated name. */
export function unionNamed(model: Model, name: string): UnionDefinition | undefined {
  const definition = definitionOf(model, name);
  const [successor, another] = successorsOf(definition) ?? [];
  if (successor !== undefined && another === undefined) return unionNamed(model, successor);
  return definition.kind === "union" ? definition : undefined;
}

export function isDeprecated(definition: Definition | undefined): boolean {
  return definition?.kind === "alias" && definition.isDeprecated === true;
}

export function isTupleUnion(definition: Definition): definition is TupleUnion {
  return definition.kind === "union" && definition.by === "position";
}

/** The values that select a variant; `undefined` for the one whose tag is absent. */
export function selectingValues(tags: readonly Literal[]): readonly (Literal | undefined)[] {
  return tags.length > 0 ? tags : [undefined];
}

export function fieldKeysOf({ definitions }: Model): Set<string> {
  return new Set(
    [...definitions.values()].flatMap((definition) =>
      definition.kind === "object" ? definition.fields.map(({ key }) => key) : [],
    ),
  );
}

export function membersOf(type: Type): readonly Type[] {
  return type.kind === "anyOf" ? type.members : [type];
}
