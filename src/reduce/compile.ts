// Turns a model into closures that ask whether a document shows inference anything new.
//
// `model/fit.ts` also walks a value beside its type, but these closures run on every document of a
// large input, and take about a third of its time (`npm run bench -- reduce`). The generated
// decoder cannot do the job, since it says what is wrong and not what is rare.
// test/reduce/agreement.test.ts checks that these closures agree with the decoder.
import { remember } from "../collections.ts";
import { parseStrict } from "../json/strict.ts";
import { definitionOf, isTupleUnion, wireKinds } from "../model/graph.ts";
import type { Json, JsonObject } from "../model/json.ts";
import type { Model, Type } from "../model/model.ts";
import { contentTestOf } from "../model/scalars.ts";
import {
  listCheck,
  mapCheck,
  objectCheck,
  tupleCheck,
  tupleUnionCheck,
  unionCheck,
  type Context,
} from "./containers.ts";
import { noExamples, reporter, noteExample, type Report, type Tracker } from "./examples.ts";
import { enumCheck, literalChecks, stringCheck } from "./scalars.ts";
import { check, reportingEveryKind, nothingNew, type Check, type Checker } from "./checker.ts";

interface Compiler extends Context {
  readonly model: Model;
}

const ANYTHING: Checker = {
  null: nothingNew,
  boolean: nothingNew,
  number: nothingNew,
  string: nothingNew,
  array: nothingNew,
  object: nothingNew,
};

/** The checker of each root type, in the model's order. */
export function compileModel(model: Model, tracker: Tracker, ignoreKeyCase: boolean): Checker[] {
  const checkers = new Map<Type, Checker>();
  const objectChecks = new Map<string, Check<JsonObject>>();
  const compiler: Compiler = { ignoreKeyCase, model, tracker, checkerOf, objectCheckOf };

  // A checker is handed out first and filled in later, since a recursive type needs its own.
  function checkerOf(type: Type): Checker {
    return remember(checkers, type, () => reportingEveryKind(reporter(tracker), "mismatch"));
  }

  function objectCheckOf(name: string): Check<JsonObject> {
    const known = objectChecks.get(name);
    if (known !== undefined) return known;
    const definition = definitionOf(model, name);
    if (definition.kind === "alias" || definition.kind === "enum" || isTupleUnion(definition)) {
      const checker = checkerOf({ kind: "ref", name });
      return (object) => checker.object(object);
    }
    const made =
      definition.kind === "object"
        ? objectCheck(compiler, definition)
        : unionCheck(compiler, definition);
    objectChecks.set(name, made);
    return made;
  }

  const roots = model.roots.map((name) => checkerOf({ kind: "ref", name }));
  for (const [type, checker] of checkers) Object.assign(checker, checksOf(compiler, type));
  return roots;
}

/** The checks for the kinds of value that a type accepts. */
function checksOf(compiler: Compiler, type: Type): Partial<Checker> {
  const report = reporter(compiler.tracker);
  const test = contentTestOf(type);
  if (test !== undefined) {
    const unlessValid = (value: Json): boolean => !test(value) && report(type.kind, "mismatch");
    return Object.fromEntries(wireKinds(compiler.model, type).map((kind) => [kind, unlessValid]));
  }
  switch (type.kind) {
    case "unknown":
      return type.seen === "anything" ? ANYTHING : reportingEveryKind(report, "unseen");
    case "raw":
      return ANYTHING;
    case "null": {
      const nulls = noExamples();
      return { null: () => !nulls.isAmple && noteExample(compiler.tracker, nulls) };
    }
    case "boolean":
      return { boolean: nothingNew };
    case "number":
      return { number: (value) => typeof value === "bigint" && report("big integer", "unseen") };
    case "string":
      return { string: stringCheck(type.format, compiler.tracker, report) };
    case "literal":
      return literalChecks(type.values, report);
    case "array": {
      const items = compiler.checkerOf(type.items);
      const array = listCheck(compiler, items);
      return type.oneOrMany ? { ...loneItemChecks(items), array } : { array };
    }
    case "tuple":
      return { array: tupleCheck(type.items.map(compiler.checkerOf), report) };
    case "map":
      return { object: mapCheck(compiler, compiler.checkerOf(type.values)) };
    case "anyOf":
      return type.members.reduce((all, member) => ({ ...all, ...checksOf(compiler, member) }), {});
    case "ref":
      return namedChecks(compiler, type.name, report);
    case "json-string":
      return { string: contentCheck(compiler.checkerOf(type.content), report) };
    default:
      throw new Error(`A ${type.kind} has no test of its content.`);
  }
}

function contentCheck(content: Checker, report: Report): Check<string> {
  return (text) => {
    const value = parseStrict(text);
    return value === undefined ? report("json-string", "mismatch") : check(content, value);
  };
}

function namedChecks(compiler: Compiler, name: string, report: Report): Partial<Checker> {
  const definition = definitionOf(compiler.model, name);
  if (definition.kind === "alias") return checksOf(compiler, definition.type);
  if (definition.kind === "enum") return { string: enumCheck(definition, report) };
  if (isTupleUnion(definition)) return { array: tupleUnionCheck(compiler, definition) };
  return { object: compiler.objectCheckOf(name) };
}

function loneItemChecks(items: Checker): Partial<Checker> {
  const lone = (value: Json): boolean => check(items, value);
  return { boolean: lone, number: lone, string: lone, object: lone };
}
