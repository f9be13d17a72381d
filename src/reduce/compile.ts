/** Turns a model into closures that ask what is new about a document. They are the hot loop. */
import { definitionOf, isTupleUnion } from "../model/graph.ts";
import { isInt64, type JsonObject } from "../model/json.ts";
import type { Model, Type } from "../model/model.ts";
import {
  listCheck,
  mapCheck,
  objectCheck,
  tupleCheck,
  tupleUnionCheck,
  unionCheck,
  type Context,
} from "./containers.ts";
import { createTally, reporter, sight, type Report, type Watch } from "./novelty.ts";
import { conversionChecks, enumCheck, literalChecks, stringCheck } from "./scalars.ts";
import { check, emptySite, nothingNew, type Check, type Site } from "./site.ts";

interface Compiler extends Context {
  readonly model: Model;
}

const ANYTHING: Site = {
  null: nothingNew,
  boolean: nothingNew,
  number: nothingNew,
  string: nothingNew,
  array: nothingNew,
  object: nothingNew,
};

/** The site of each root type, in the model's order. */
export function compileModel(model: Model, watch: Watch, ignoreKeyCase: boolean): Site[] {
  const sites = new Map<Type, Site>();
  const objectChecks = new Map<string, Check<JsonObject>>();
  const compiler: Compiler = { ignoreKeyCase, model, watch, siteOf, objectCheckOf };

  // A site is handed out empty and filled later, so that a recursive type needs no recursion.
  function siteOf(type: Type): Site {
    const site = sites.get(type) ?? emptySite(reporter(watch), "misfit");
    sites.set(type, site);
    return site;
  }

  function objectCheckOf(name: string): Check<JsonObject> {
    const known = objectChecks.get(name);
    if (known !== undefined) return known;
    const definition = definitionOf(model, name);
    if (definition.kind === "alias" || definition.kind === "enum" || isTupleUnion(definition)) {
      const site = siteOf({ kind: "ref", name });
      return (object) => site.object(object);
    }
    const made =
      definition.kind === "object"
        ? objectCheck(compiler, definition)
        : unionCheck(compiler, definition);
    objectChecks.set(name, made);
    return made;
  }

  const roots = model.roots.map((name) => siteOf({ kind: "ref", name }));
  for (const [type, site] of sites) Object.assign(site, checksOf(compiler, type));
  return roots;
}

/** The checks for the kinds of value that a type accepts. */
function checksOf(compiler: Compiler, type: Type): Partial<Site> {
  const report = reporter(compiler.watch);
  switch (type.kind) {
    case "unknown":
      return type.seen === "anything" ? ANYTHING : emptySite(report, "news");
    case "raw":
      return ANYTHING;
    case "null": {
      const nulls = createTally();
      return { null: () => !nulls.isAmple && sight(compiler.watch, nulls) };
    }
    case "boolean":
      return { boolean: nothingNew };
    case "number":
      if (type.isInteger)
        return { number: (value) => !isInt64(value) && report("fraction", "misfit") };
      return { number: (value) => typeof value === "bigint" && report("big integer", "news") };
    case "string":
      return { string: stringCheck(type, compiler.watch, report) };
    case "literal":
      return literalChecks(type.values, report);
    case "array": {
      const items = compiler.siteOf(type.items);
      const array = listCheck(compiler, items);
      return type.oneOrMany ? { ...loneItemChecks(items), array } : { array };
    }
    case "tuple":
      return { array: tupleCheck(type.items.map(compiler.siteOf), report) };
    case "map":
      return { object: mapCheck(compiler, compiler.siteOf(type.values)) };
    case "anyOf":
      return type.members.reduce((all, member) => ({ ...all, ...checksOf(compiler, member) }), {});
    case "ref":
      return namedChecks(compiler, type.name, report);
    default:
      return conversionChecks(type, compiler.siteOf, report);
  }
}

function namedChecks(compiler: Compiler, name: string, report: Report): Partial<Site> {
  const definition = definitionOf(compiler.model, name);
  if (definition.kind === "alias") return checksOf(compiler, definition.type);
  if (definition.kind === "enum") return { string: enumCheck(definition, report) };
  if (isTupleUnion(definition)) return { array: tupleUnionCheck(compiler, definition) };
  return { object: compiler.objectCheckOf(name) };
}

function loneItemChecks(items: Site): Partial<Site> {
  const lone = (value: Parameters<typeof check>[1]): boolean => check(items, value);
  return { boolean: lone, number: lone, string: lone, object: lone };
}
