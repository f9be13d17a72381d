import type {
  Definition,
  KeyUnion,
  KindUnion,
  Model,
  ObjectDefinition,
  TagUnion,
} from "../../model/model.ts";
import { lowerFirst } from "../../name/functions.ts";
import {
  check,
  checkEntries,
  checkFields,
  checkNamed,
  checkSyntax,
  fieldValue,
  isObject,
  RETURN_FALSE,
} from "./checks.ts";
import {
  all,
  conditionDoc,
  equals,
  hasType,
  isBelow,
  isPresent,
  not,
  returnCondition,
  some,
  truthy,
  type Condition,
} from "./condition.ts";
import type { Declaration } from "./declaration.ts";
import { selectorKinds } from "./decoded.ts";
import { global, group, indent, join, library, line, type Doc } from "./doc.ts";
import { ref, type Plan } from "./plan.ts";
import { call, ifThen, list, PURE, switchOn } from "./syntax.ts";
import { literalText, stringLiteral } from "./text.ts";

const NEEDS_OBJECT = ifThen(conditionDoc(not(isObject("value"))), RETURN_FALSE);
const WITHIN_DEPTH = isBelow("depth", library("MAX_DEPTH"));

export function declareCheck(
  plan: Plan,
  decoded: Model,
  name: string,
  definition: Definition,
): Declaration {
  return {
    name: plan.privateName("check", name),
    section: "checks",
    owner: name,
    ...checkSyntax(plan.recurses(ref(name)), bodyOf(plan, decoded, name, definition)),
  };
}

function bodyOf(plan: Plan, decoded: Model, name: string, definition: Definition): Doc[] {
  const withinDepth = plan.recurses(ref(name)) ? [WITHIN_DEPTH] : [];
  switch (definition.kind) {
    case "object":
      return objectBody(plan, name, definition, withinDepth);
    case "union":
      if (definition.by === "tag") return tagUnionBody(plan, definition);
      if (definition.by === "key") return keyUnionBody(plan, definition);
      return kindUnionBody(plan, decoded, definition);
    case "enum": {
      const members = definition.members.map((member) => equals("value", stringLiteral(member)));
      return [returnCondition(definition.open ? hasType("value", "string") : some(members))];
    }
    case "alias": {
      const fits = check(plan, definition.type, "value", "depth + 1");
      return [returnCondition(all([...withinDepth, fits]))];
    }
  }
}

function objectBody(
  plan: Plan,
  name: string,
  { fields, rest }: ObjectDefinition,
  withinDepth: readonly Condition[],
): Doc[] {
  const start = [...withinDepth, isObject("value")];
  const conditions = checkFields(plan, name, fields, "depth + 1");
  const keys = fields.map((field) => stringLiteral(field.key));
  if (rest === undefined && plan.options.unknownKeys === "reject") {
    conditions.push(truthy(call(library("hasOnlyKeys"), "value", keySet(plan, name, keys))));
  }
  if (rest === undefined || rest.kind === "unknown") {
    return [returnCondition(all([...start, ...conditions]))];
  }
  return [
    ifThen(conditionDoc(not(all(start))), RETURN_FALSE),
    checkEntries([
      ...keys.map((key) => not(equals("key", key))),
      not(check(plan, rest, "value[key]", "depth + 1")),
    ]),
    conditions.length === 0 ? "return true;" : returnCondition(all(conditions)),
  ];
}

function keySet(plan: Plan, name: string, keys: readonly string[]): Doc {
  return plan.helper(`keys ${name}`, `${lowerFirst(name)}Keys`, "checks", () => ({
    kind: "const",
    value: [PURE, "new ", global("Set"), "<string>(", list("[", keys, "]"), ")"],
  }));
}

function tagUnionBody(plan: Plan, { key, variants }: TagUnion): Doc[] {
  const cases = variants.map(({ name, tags }) => ({
    labels: tags.map(literalText),
    result: conditionDoc(checkNamed(plan, name)),
  }));
  return [NEEDS_OBJECT, switchOn(fieldValue(key), [...cases, { labels: [], result: "false" }])];
}

function keyUnionBody(plan: Plan, { variants }: KeyUnion): Doc[] {
  const has = (key: string): Doc => conditionDoc(isPresent(fieldValue(key)));
  const counts = variants.map(({ key }) => call(global("Number"), has(key)));
  return [
    NEEDS_OBJECT,
    group("const keyCount =", group(indent(line, group(join([" +", line], counts)))), ";"),
    ifThen("keyCount !== 1", RETURN_FALSE),
    ...variants.map(({ name, key }, index) => {
      const result = returnCondition(checkNamed(plan, name));
      return index === variants.length - 1 ? result : ifThen(has(key), result);
    }),
  ];
}

function kindUnionBody(plan: Plan, decoded: Model, union: KindUnion): Doc[] {
  const rows = union.variants.map(({ name }) => ({
    name,
    kinds: selectorKinds(decoded, union, name),
  }));
  const hasDates = rows.some(({ kinds }) => kinds.includes("date"));
  const kind = call(library(hasDates ? "decodedKindName" : "kindName"), fieldValue(union.key));
  // Conversions can give two variants the same kind, so one that fails does not settle it.
  const attempts = rows.map(({ name, kinds }) =>
    all([some(kinds.map((one) => equals("kind", `"${one}"`))), checkNamed(plan, name)]),
  );
  return [NEEDS_OBJECT, ["const kind = ", kind, ";"], returnCondition(some(attempts))];
}
