import { remember } from "../../collections.ts";
import type { Definition, Field, Model, ObjectDefinition } from "../../model/model.ts";
import { lowerFirst } from "../../name/functions.ts";
import { check, checkEntries, checkSyntax, DEPTH, isObject, RETURN_FALSE } from "./checks.ts";
import {
  all,
  conditionDoc,
  equals,
  isBelow,
  not,
  returnCondition,
  truthy,
  type Condition,
} from "./condition.ts";
import { global, library, type Doc } from "./doc.ts";
import { checkFields, isChecked } from "./field-checks.ts";
import { ref, type Plan } from "./plan.ts";
import { call, ifThen, list, PURE } from "./syntax.ts";
import { stringLiteral } from "./text.ts";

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
  if (tag === undefined) return fieldsBody(plan, name, object, object.fields, [isObject("value")]);
  const hasTag = checkFields(plan, name, [tag], "depth");
  const others = checkBesideTag(plan, name, object, tag.key);
  return [returnCondition(all([isObject("value"), ...hasTag, ...others]))];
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

/** All of a variant but its tag, which a union that has just switched on it need not compare again. */
export function checkBesideTag(
  plan: Plan,
  name: string,
  object: ObjectDefinition,
  tagKey: string,
): Condition[] {
  const fields = object.fields.filter((field) => field.key !== tagKey);
  const needsCheck = fields.some(isChecked) || hasTypedRest(object) || rejectsOthers(plan, object);
  if (!needsCheck) return [];

  const recurses = plan.recurses(ref(name));
  const identity = JSON.stringify(["beside", name, tagKey]);
  const callee = plan.helper(
    identity,
    `${plan.privateName("check", name)}Fields`,
    "checks",
    () => ({
      ...checkSyntax(recurses, fieldsBody(plan, name, object, fields, [])),
      parameters: [
        ["value", [global("Record"), "<string, unknown>"]],
        ...(recurses ? [DEPTH] : []),
      ],
      owner: name,
    }),
  );
  return [truthy(recurses ? call(callee, "value", "depth") : call(callee, "value"))];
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
  if (!object.rest || !hasTypedRest(object))
    return [returnCondition(all([...start, ...conditions]))];
  return [
    ...(start.length > 0 ? [ifThen(conditionDoc(not(all(start))), RETURN_FALSE)] : []),
    checkEntries([
      ...keys.map((key) => not(equals("key", key))),
      not(check(plan, object.rest, "value[key]", "depth + 1")),
    ]),
    returnCondition(all(conditions)),
  ];
}

function keySet(plan: Plan, name: string, keys: readonly string[]): Doc {
  return plan.helper(`keys ${name}`, `${lowerFirst(name)}Keys`, "checks", () => ({
    kind: "const",
    value: [PURE, "new ", global("Set"), "<string>(", list("[", keys, "]"), ")"],
  }));
}
