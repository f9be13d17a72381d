// The body of the function that says whether a value is an object of a named type.
import { ref } from "../common/types.ts";
import { remember } from "../../collections.ts";
import { definitionOf } from "../../model/graph.ts";
import type { Definition, Field, Model, ObjectDefinition, Type } from "../../model/model.ts";
import { lowerFirst, upperFirst } from "../../words/identifiers.ts";
import { type Base, basesOf, isInherited } from "./bases.ts";
import {
  check,
  checkEntries,
  checkSyntax,
  DEPTH,
  failUnless,
  isObject,
  isObjectWith,
  MAX_CHAINED,
  requireAll,
} from "./checks.ts";
import { all, equals, isBelow, not, returnCondition, truthy, type Condition } from "./condition.ts";
import type { Parameter } from "./declaration.ts";
import { global, library, type Doc } from "./doc.ts";
import { checkFields, isChecked } from "./field-checks.ts";
import type { Plan } from "./plan.ts";
import { call, list, PURE } from "./syntax.ts";
import { stringLiteral } from "./text.ts";

/** The fields that variants share get a check of their own if this many are required objects. */
const MIN_BASE_OBJECTS = 2;

const RECORD: Parameter = ["value", [global("Record"), "<string, unknown>"]];

export function withinDepth(plan: Plan, name: string): Condition[] {
  return plan.recurses(ref(name)) ? [isBelow("depth", library("MAX_DEPTH"))] : [];
}

export function objectBody(
  plan: Plan,
  decoded: Model,
  name: string,
  object: ObjectDefinition,
): Doc[] {
  const tag = object.fields.find(
    ({ key, type }) => type.kind === "literal" && isTagOf(decoded, name, key),
  );
  if (tag === undefined)
    return fieldsBody(plan, name, object, object.fields, [kindTest(decoded, object)]);
  const hasTag = checkFields(plan, name, [tag], "depth");
  const others = checkExceptTag(plan, decoded, name, object, tag.key);
  return [returnCondition(all([isObject("value"), ...hasTag, ...others]))];
}

/** Tests that `value` is an object. With few fields, plain `isObject` is used: it reads better. */
function kindTest(model: Model, { fields }: ObjectDefinition): Condition {
  if (fields.length < MAX_CHAINED) return isObject("value");
  const required = fields.filter(({ optional, type }) => !optional && needsJson(model, type));
  return isObjectWith(required.map(({ key }) => key));
}

/**
 * Whether the type refuses both `undefined` and a function, which is all that an array can have
 * under a key such as `map`. A literal may stand for an absent key, and an alias for `unknown`.
 */
function needsJson(model: Model, type: Type): boolean {
  if (type.kind === "anyOf") return type.members.every((member) => needsJson(model, member));
  if (type.kind === "ref") return definitionOf(model, type.name).kind !== "alias";
  return type.kind !== "literal" && type.kind !== "unknown" && type.kind !== "json-string";
}

const knownTags = new WeakMap<Model, ReadonlySet<string>>();

function isTagOf(decoded: Model, variant: string, key: string): boolean {
  const tagsOf = (union: Definition): string[] =>
    union.kind === "union" && union.by === "tag"
      ? union.variants.map(({ name }) => `${name} ${union.key}`)
      : [];
  const tags = remember(
    knownTags,
    decoded,
    () => new Set([...decoded.definitions.values()].flatMap(tagsOf)),
  );
  return tags.has(`${variant} ${key}`);
}

/** Checks a variant without its tag, since the union's `switch` has just compared that. */
export function checkExceptTag(
  plan: Plan,
  decoded: Model,
  name: string,
  object: ObjectDefinition,
  tagKey: string,
): Condition[] {
  const base = checkedBase(plan, decoded, name);
  const inherited = base ? [checkBase(plan, base)] : [];
  const fields = object.fields.filter(({ key }) => key !== tagKey && !isInherited(base, key));
  const needsCheck = fields.some(isChecked) || hasTypedRest(object) || rejectsOthers(plan, object);
  if (!needsCheck) return inherited;

  const recurses = plan.recurses(ref(name));
  const identity = JSON.stringify(["except tag", name, tagKey]);
  const callee = plan.helper(
    identity,
    `${plan.privateName("check", name)}Fields`,
    "checks",
    () => ({
      ...checkSyntax(recurses, fieldsBody(plan, name, object, fields, inherited)),
      parameters: [RECORD, ...(recurses ? [DEPTH] : [])],
      owner: name,
    }),
  );
  return [truthy(recurses ? call(callee, "value", "depth") : call(callee, "value"))];
}

/**
 * The base of a variant (the fields that it shares with the other variants), if one function should
 * check it for them all. That function sees many hidden classes, so V8 reads its fields slowly. The
 * cost is small only where those fields hold objects, whose own checks take most of the time.
 */
function checkedBase(plan: Plan, decoded: Model, variant: string): Base | undefined {
  const base = basesOf(plan, decoded).get(variant);
  const isObjectField = ({ type, optional }: Field): boolean =>
    !optional && type.kind === "ref" && definitionOf(decoded, type.name).kind === "object";
  const isHeavy = (base?.fields.filter(isObjectField).length ?? 0) >= MIN_BASE_OBJECTS;
  return isHeavy && !plan.recurses(ref(variant)) ? base : undefined;
}

function checkBase(plan: Plan, { name, fields }: Base): Condition {
  const callee = plan.helper(`base ${name}`, `check${upperFirst(name)}`, "checks", () => ({
    ...checkSyntax(false, requireAll(checkFields(plan, name, fields, "depth"))),
    parameters: [RECORD],
  }));
  return truthy(call(callee, "value"));
}

function hasTypedRest({ rest }: ObjectDefinition): boolean {
  return rest !== undefined && rest.kind !== "unknown";
}

function rejectsOthers(plan: Plan, { rest }: ObjectDefinition): boolean {
  return rest === undefined && plan.options.unknownKeys === "reject";
}

/** Checks the given fields of an object, and the keys that it has no field for. */
function fieldsBody(
  plan: Plan,
  name: string,
  object: ObjectDefinition,
  fields: readonly Field[],
  first: readonly Condition[],
): Doc[] {
  const start = [...withinDepth(plan, name), ...first];
  const conditions = checkFields(plan, name, fields, "depth + 1");
  const keys = object.fields.map((field) => stringLiteral(field.key));
  if (rejectsOthers(plan, object)) {
    conditions.push(truthy(call(library("hasOnlyKeys"), "value", keySet(plan, name, keys))));
  }
  if (!object.rest || !hasTypedRest(object)) return requireAll([...start, ...conditions]);
  return [
    ...start.map(failUnless),
    checkEntries([
      ...keys.map((key) => not(equals("key", key))),
      not(check(plan, object.rest, "value[key]", "depth + 1")),
    ]),
    ...requireAll(conditions),
  ];
}

function keySet(plan: Plan, name: string, keys: readonly string[]): Doc {
  return plan.helper(`keys ${name}`, `${lowerFirst(name)}Keys`, "checks", () => ({
    kind: "const",
    value: [PURE, "new ", global("Set"), "<string>(", list("[", keys, "]"), ")"],
  }));
}
