// A check is a generated function that says whether a value has the decoded form of a type:
//
//   function checkUser(value) { return isObject(value) && typeof value["id"] === "number"; }
//
// Shapes, which describe types to the runtime as data, could give the same verdict, but take about
// 20 times as long on real documents (`npm run bench -- decoders`, the last table). So a valid
// value meets only the checks. test/emit/typescript/properties.test.ts tests that the two agree.
import { ref, typeKey } from "../common/types.ts";
import { definitionOf, innerTypes, selectingValues } from "../../model/graph.ts";
import type { Type } from "../../model/model.ts";
import { upperFirst } from "../../words/identifiers.ts";
import { camelCase } from "../../words/split.ts";
import {
  all,
  conditionDoc,
  equals,
  hasType,
  isPresent,
  not,
  returnCondition,
  some,
  truthy,
  type Condition,
} from "./condition.ts";
import { VALUE, type FunctionSyntax, type Parameter } from "./declaration.ts";
import { generated, global, library, type Doc } from "./doc.ts";
import type { Plan } from "./plan.ts";
import { call, controlled, ifThen, PURE } from "./syntax.ts";
import { literalText, stringLiteral } from "./text.ts";

/** A check with more types inside is named `checkMixedTuple`, not `checkStringNumber…Tuple`. */
const MAX_NAMED_PARTS = 7;

/** Up to this many conditions make one `return a && b`. */
export const MAX_CHAINED = 3;
/** Up to this many conditions get an `if` each. */
const MAX_SEPARATE = 10;

export const DEPTH: Parameter = ["depth", "number"];
export const RETURN_FALSE = "return false;";

export function checkSyntax(recurses: boolean, body: readonly Doc[]): FunctionSyntax {
  return {
    kind: "function",
    parameters: recurses ? [VALUE, DEPTH] : [VALUE],
    returns: "boolean",
    body,
  };
}

/**
 * The body of a check with these conditions. In `return a && b`, V8 makes a boolean of each part,
 * but in an `if` it only jumps, which is a tenth faster. A long list of conditions shares one `if`,
 * so that a valid value need not jump over a `return` after each.
 */
export function requireAll(conditions: readonly Condition[]): Doc[] {
  const isShort = conditions.length <= MAX_CHAINED && conditions.every(({ operator }) => !operator);
  if (isShort) return [returnCondition(all(conditions))];
  const tests = conditions.length > MAX_SEPARATE ? [all(conditions)] : conditions;
  return [...tests.map(failUnless), "return true;"];
}

export function failUnless(condition: Condition): Doc {
  return ifThen(conditionDoc(not(condition)), RETURN_FALSE);
}

export function isObject(subject: Doc): Condition {
  return truthy(call(library("isObject"), subject));
}

/**
 * A faster `isObject`, for a check that goes on to require JSON values under `keys`. Such a check
 * refuses an array anyway, since an array has JSON values only under `length` and its indexes.
 */
export function isObjectWith(keys: readonly string[]): Condition {
  if (keys.every((key) => /^(?:length|\d+)$/.test(key))) return isObject("value");
  return all([not(equals("value", "null")), truthy(call(library("hasFields"), "value"))]);
}

export function isArray(subject: Doc): Condition {
  return truthy(call([global("Array"), ".isArray"], subject));
}

/** Tests that `subject` has the type. `depth` is the code to pass to recursive checks. */
export function check(plan: Plan, type: Type, subject: Doc, depth: string): Condition {
  const through = (callee: Doc): Condition =>
    truthy(plan.recurses(type) ? call(callee, subject, depth) : call(callee, subject));
  switch (type.kind) {
    case "unknown":
      return isPresent(subject);
    case "null":
      return equals(subject, "null");
    case "boolean":
    case "number":
      return hasType(subject, type.kind);
    case "string":
      if (type.pattern === undefined) return hasType(subject, "string");
      return truthy(call(library("matchesPattern"), subject, patternOf(plan, type.pattern)));
    case "literal":
      return some(selectingValues(type.values).map((value) => equals(subject, literalText(value))));
    case "array":
      if (type.items.kind === "unknown") return isArray(subject);
      return through(containerCheck(plan, type, () => arrayBody(plan, type.items)));
    case "tuple":
      return through(containerCheck(plan, type, () => tupleBody(plan, type.items)));
    case "map":
      if (type.values.kind === "unknown") return isObject(subject);
      return through(containerCheck(plan, type, () => mapBody(plan, type.values)));
    case "ref": {
      const definition = definitionOf(plan.model, type.name);
      if (definition.kind === "enum" && definition.open) return hasType(subject, "string");
      return through(generated(plan.privateName("check", type.name)));
    }
    case "anyOf": {
      const isNull = (member: Type): number => Number(member.kind === "null");
      const nullFirst = type.members.toSorted((a, b) => isNull(b) - isNull(a));
      return some(nullFirst.map((member) => check(plan, member, subject, depth)));
    }
    case "date":
      return truthy(call(library("isValidDate"), subject));
    case "bigint":
      if (type.decoded === "bigint") return hasType(subject, "bigint");
      return truthy(call(library("isDigits"), subject));
    case "number-string":
      return hasType(subject, "number");
    case "boolean-string":
      return hasType(subject, "boolean");
    case "json-string":
      return check(plan, type.content, subject, depth);
    case "raw":
      return truthy(call(library("isRawJson"), subject));
  }
}

export function checkNamed(plan: Plan, name: string): Condition {
  return check(plan, ref(name), "value", "depth");
}

export function patternOf(plan: Plan, pattern: string): Doc {
  const uses = (type: Type): boolean =>
    (type.kind === "string" && type.pattern === pattern) || innerTypes(type).some(uses);
  const field = [...plan.model.definitions.values()]
    .flatMap((definition) => (definition.kind === "object" ? definition.fields : []))
    .find(({ type }) => uses(type));
  const name = `${camelCase(field?.key ?? "")}Pattern`;
  return plan.helper(
    `pattern ${pattern}`,
    /^[a-z]/.test(name) ? name : "textPattern",
    "checks",
    () => ({
      kind: "const",
      type: global("RegExp"),
      value: [PURE, "new ", call(global("RegExp"), stringLiteral(pattern), '"u"')],
    }),
  );
}

/** Each container type gets its own loop, since a shared loop would need a slow callback. */
function containerCheck(plan: Plan, type: Type, body: () => Doc[]): Doc {
  return plan.helper(`check ${typeKey(type)}`, `check${checkName(type)}`, "checks", () =>
    checkSyntax(plan.recurses(type), body()),
  );
}

function arrayBody(plan: Plan, items: Type): Doc[] {
  const fits = check(plan, items, "value[i]", "depth");
  return [
    failUnless(isArray("value")),
    loop("for (let i = 0; i < value.length; i++)", not(fits)),
    "return true;",
  ];
}

function tupleBody(plan: Plan, items: readonly Type[]): Doc[] {
  const conditions = items.map((item, index) => check(plan, item, `value[${index}]`, "depth"));
  const hasLength = equals("value.length", String(items.length));
  return requireAll([isArray("value"), hasLength, ...conditions]);
}

function mapBody(plan: Plan, values: Type): Doc[] {
  return [
    failUnless(isObject("value")),
    checkEntries([not(check(plan, values, "value[key]", "depth"))]),
    "return true;",
  ];
}

/** A loop that fails at an own key of `value` for which all the conditions hold. */
export function checkEntries(misfit: readonly Condition[]): Doc {
  const isOwn = truthy(call(library("hasOwn"), "value", "key"));
  return loop("for (const key in value)", all([...misfit, isOwn]));
}

function loop(head: string, misfit: Condition): Doc {
  return controlled(head, ifThen(conditionDoc(misfit), RETURN_FALSE));
}

export function checkName(type: Type): string {
  return partCount(type) > MAX_NAMED_PARTS ? `Mixed${upperFirst(type.kind)}` : describe(type);
}

function partCount(type: Type): number {
  return innerTypes(type).reduce((count, inner) => count + partCount(inner), 1);
}

function describe(type: Type): string {
  switch (type.kind) {
    case "ref":
      return upperFirst(type.name);
    case "array":
      return `${describe(type.items)}Array`;
    case "map":
      return `${describe(type.values)}Map`;
    case "tuple":
      return `${type.items.map(describe).join("")}Tuple`;
    case "anyOf":
      return type.members.map(describe).join("Or");
    case "json-string":
      return describe(type.content);
    default:
      return type.kind.split("-").map(upperFirst).join("");
  }
}
