// Hands a model to quicktype as a graph of its own types, which its renderers then write.
import type * as Quicktype from "quicktype-core";
import type { TypeAttributes, TypeBuilder, TypeNames, TypeRef } from "quicktype-core";
import type { accessorNamesTypeAttributeKind } from "quicktype-core/dist/esm/attributes/AccessorNames.js";
import { remember } from "../../collections.ts";
import { definitionOf } from "../../model/graph.ts";
import type { EnumDefinition, Literal, Model, Type } from "../../model/model.ts";
import { nameUnder } from "../common/names.ts";
import { nonNullMembers, withoutNull } from "../common/types.ts";

/** The parts of quicktype that are needed here. The caller loads them, which takes a while. */
export type Engine = typeof Quicktype & {
  readonly accessorNamesTypeAttributeKind: typeof accessorNamesTypeAttributeKind;
};

interface Graph {
  readonly engine: Engine;
  readonly builder: TypeBuilder;
  readonly model: Model;
  readonly language: string;
  /** The named types that have been added. */
  readonly added: Map<string, TypeRef>;
}

/** Names for a type that the model leaves unnamed, for the languages that must name it. */
interface Naming {
  /** For a choice such as `string | number`: `PetWeight`. */
  readonly choice: string;
  /** For a list or a map: the nearest key or type name. Of several, quicktype takes the nearest. */
  readonly nearest: TypeNames;
}

type Primitive = Parameters<TypeBuilder["getPrimitiveType"]>[0];

/** Adds each root type, and all that it uses. The model's variants must have been merged. */
export function addTypes(
  engine: Engine,
  builder: TypeBuilder,
  model: Model,
  language: string,
): void {
  const graph: Graph = { engine, builder, model, language, added: new Map() };
  if (language === "go") addGoEnums(graph);
  for (const root of model.roots) builder.addTopLevel(root, addNamed(graph, root));
}

/** Go's constants share one scope with its types, so each is named after its enum: `StateOpen`. */
function addGoEnums(graph: Graph): void {
  const byMembers = new Map<string, TypeRef>();
  for (const [name, definition] of graph.model.definitions) {
    if (definition.kind !== "enum" || definition.open) continue;
    // quicktype merges enums with the same members, and throws if both name their constants.
    const type = remember(byMembers, JSON.stringify(definition.members.toSorted()), () => {
      const constants = new Map(definition.members.map((member) => [member, `${name} ${member}`]));
      const naming = graph.engine.accessorNamesTypeAttributeKind.makeAttributes(constants);
      return addEnum(
        graph,
        definition,
        new Map([...attributesOf(graph, namesOf(graph, name, "given")), ...naming]),
      );
    });
    graph.added.set(name, type);
  }
}

function addNamed(graph: Graph, name: string): TypeRef {
  const { builder, added, language } = graph;
  const known = added.get(name);
  if (known !== undefined) return known;
  // In a script without capitals, a field's variable would hide its Python class of the same name.
  const isHidden = language === "python" && name.toLowerCase() === name.toUpperCase();
  const title = namesOf(graph, isHidden ? `Type ${name}` : name, "given");
  // An intersection of one type is quicktype's forward reference, which a recursive type needs.
  const reference = builder.getUniqueIntersectionType(attributesOf(graph, title), undefined);
  added.set(name, reference);
  const type = addDefinition(graph, name, title);
  builder.setSetOperationMembers(reference, new Set([type]));
  return reference;
}

function addDefinition(graph: Graph, name: string, title: TypeNames): TypeRef {
  const { builder, engine, language, model } = graph;
  const definition = definitionOf(model, name);
  const own: Naming = { choice: name, nearest: title };
  switch (definition.kind) {
    case "alias": {
      // quicktype declares no Go type for a root that may be null. Go reads null into any type.
      const isGoRoot = language === "go" && model.roots.includes(name);
      const { type } = definition;
      return add(graph, isGoRoot && !isChoice(type) ? withoutNull(type) : type, own);
    }
    case "enum":
      // The enums of other languages are closed, and would refuse a new member.
      return definition.open ? add(graph, { kind: "string" }, own) : addEnum(graph, definition);
    case "object": {
      const properties = definition.fields.map(({ key, type, optional }) => {
        const naming = { choice: nameUnder(name, key), nearest: namesOf(graph, key, "inferred") };
        return [key, builder.makeClassProperty(add(graph, type, naming), optional)] as const;
      });
      const rest = definition.rest && add(graph, definition.rest, inside(further(own), "Value"));
      const none = engine.emptyTypeAttributes;
      return addUnion(graph, [builder.getUniqueObjectType(none, new Map(properties), rest)]);
    }
    case "union":
      throw new Error(`The variants of ${name} have not been merged.`);
  }
}

/**
 * Each type is wrapped in a union or an intersection of one, as quicktype's own readers do. The
 * wrapping decides the order of a union's members, and which of two clashing types keeps its name.
 */
function add(graph: Graph, type: Type, outer: Naming): TypeRef {
  if (type.kind === "ref") {
    const target = new Set([addNamed(graph, type.name)]);
    return graph.builder.getUniqueIntersectionType(graph.engine.emptyTypeAttributes, target);
  }
  const { choice, nearest } = outer;
  const own = !nearest.areInferred
    ? outer
    : isChoice(type)
      ? { choice, nearest: namesOf(graph, choice, "given") }
      : further(outer);
  return addUnion(graph, addMembers(graph, type, own), attributesOf(graph, own.nearest));
}

function addMembers(graph: Graph, type: Type, naming: Naming): TypeRef[] {
  const { builder, engine } = graph;
  const none = engine.emptyTypeAttributes;
  const ofItems = inside(naming, "Item");
  const listOf = (items: TypeRef): TypeRef => {
    builder.addAttributes(items, attributesOf(graph, ofItems.nearest));
    return builder.getArrayType(none, items);
  };
  switch (type.kind) {
    case "map": {
      const values = add(graph, type.values, inside(further(naming), "Value"));
      return [builder.getUniqueObjectType(none, new Map(), values)];
    }
    case "array": {
      if (!type.oneOrMany) return [listOf(add(graph, type.items, ofItems))];
      const list = add(graph, { kind: "array", items: type.items }, further(naming));
      return [list, add(graph, type.items, { ...further(naming), choice: ofItems.choice })];
    }
    case "tuple": {
      const items = type.items.map((item) => add(graph, item, ofItems));
      return [listOf(items.length > 0 ? addUnion(graph, items) : builder.getPrimitiveType("any"))];
    }
    case "anyOf":
      return type.members.map((member) => add(graph, member, further(naming)));
    default:
      return primitivesOf(type).map((kind) =>
        kind === "string"
          ? builder.getStringType(none, engine.StringTypes.unrestricted)
          : builder.getPrimitiveType(kind),
      );
  }
}

function addEnum(graph: Graph, { members }: EnumDefinition, attributes?: TypeAttributes): TypeRef {
  const { builder, engine } = graph;
  const cases = engine.StringTypes.fromCases([...members]);
  return addUnion(graph, [builder.getStringType(engine.emptyTypeAttributes, cases)], attributes);
}

function addUnion(graph: Graph, members: readonly TypeRef[], attributes?: TypeAttributes): TypeRef {
  const { builder, engine } = graph;
  return builder.getUniqueUnionType(attributes ?? engine.emptyTypeAttributes, new Set(members));
}

function isChoice(type: Type): boolean {
  if (type.kind === "array") return type.oneOrMany === true;
  return nonNullMembers(type).length > 1;
}

function primitivesOf(type: Type): Primitive[] {
  if (type.kind !== "literal") return [primitiveOf(type)];
  return type.values.length > 0 ? type.values.map(primitiveOfLiteral) : ["any"];
}

/** A string becomes a date or a boolean only where the TypeScript output converts it too. */
function primitiveOf(type: Type): Primitive {
  switch (type.kind) {
    case "unknown":
    case "raw":
      return "any";
    case "null":
      return "null";
    case "boolean":
      return "bool";
    case "number":
      return "double";
    case "boolean-string":
      return "bool-string";
    case "bigint":
      return type.wire === "number" ? "integer" : "string";
    case "date":
      if (type.wire === "date" || type.wire === "date-time") return type.wire;
      return type.wire === "date-or-date-time" ? "string" : "double";
    default:
      return "string";
  }
}

function primitiveOfLiteral(value: Literal): Primitive {
  if (typeof value === "number") return Number.isInteger(value) ? "integer" : "double";
  return typeof value === "string" ? "string" : "bool";
}

/** quicktype may change an inferred name, and keeps a given one. */
function namesOf({ engine }: Graph, name: string, origin: "given" | "inferred"): TypeNames {
  return engine.TypeNames.make(new Set([name]), new Set(), origin === "inferred");
}

function attributesOf({ engine }: Graph, names: TypeNames): TypeAttributes {
  return engine.makeNamesTypeAttributes(names);
}

/** The same names one step further off, which quicktype counts as weaker. */
function further({ choice, nearest }: Naming): Naming {
  return { choice, nearest: nearest.makeInferred() };
}

/** The names for what a list or a map holds: `row` for the items of `rows`. */
function inside({ choice, nearest }: Naming, suffix: string): Naming {
  return { choice: choice + suffix, nearest: nearest.singularize() };
}
