// Writes the check of each named type: a function such as `checkPet(value)`, which says only yes or
// no. A check is for the decoded value, so the model `decoded` has a `Date` where the JSON has a
// string.
import { ref } from "../common/types.ts";
import { groupBy } from "../../collections.ts";
import { definitionOf, selectingValues } from "../../model/graph.ts";
import type {
  Definition,
  KeyUnion,
  KindUnion,
  Model,
  TagUnion,
  TupleUnion,
} from "../../model/model.ts";
import {
  check,
  checkNamed,
  checkSyntax,
  failUnless,
  isArray,
  isObject,
  isObjectWith,
  RETURN_FALSE,
} from "./checks.ts";
import {
  all,
  conditionDoc,
  equals,
  hasType,
  isPresent,
  returnCondition,
  some,
} from "./condition.ts";
import type { Declaration } from "./declaration.ts";
import { selectorKinds } from "./decoded.ts";
import { flatText, global, group, indent, join, library, line, type Doc } from "./doc.ts";
import { fieldValue } from "./field-checks.ts";
import { checkExceptTag, objectBody, withinDepth } from "./object-checks.ts";
import type { Plan } from "./plan.ts";
import { call, ifThen, switchOn, type Case } from "./syntax.ts";
import { literalText, stringLiteral } from "./text.ts";

const NEEDS_OBJECT = failUnless(isObject("value"));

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
  switch (definition.kind) {
    case "object":
      return objectBody(plan, decoded, name, definition);
    case "union":
      if (definition.by === "tag") return tagUnionBody(plan, decoded, definition);
      if (definition.by === "key") return keyUnionBody(plan, definition);
      if (definition.by === "position") return tupleUnionBody(plan, definition);
      return kindUnionBody(plan, decoded, definition);
    case "enum": {
      const members = definition.members.map((member) => equals("value", stringLiteral(member)));
      return [returnCondition(definition.open ? hasType("value", "string") : some(members))];
    }
    case "alias": {
      const fits = check(plan, definition.type, "value", "depth + 1");
      return [returnCondition(all([...withinDepth(plan, name), fits]))];
    }
  }
}

/** `switch (value["type"])`, with the case `undefined` for a variant that lacks the tag. */
function tagUnionBody(plan: Plan, decoded: Model, { key, variants }: TagUnion): Doc[] {
  const cases = variants.map(({ name, tags }) => {
    const variant = definitionOf(decoded, name);
    const conditions =
      variant.kind === "object"
        ? checkExceptTag(plan, decoded, name, variant, key)
        : [checkNamed(plan, name)];
    return {
      labels: selectingValues(tags).map(literalText),
      result: conditionDoc(all(conditions)),
    };
  });
  const isRequired = cases.every(({ labels }) => !labels.includes("undefined"));
  return [
    failUnless(isObjectWith(isRequired ? [key] : [])),
    switchOn(fieldValue(key), [...mergeCases(cases), { labels: [], result: "false" }]),
  ];
}

/** Cases with the same result share one `return`, as variants that differ only in their tag do. */
function mergeCases(cases: readonly Case[]): Case[] {
  const byResult = groupBy(cases, (one) => flatText(one.result) ?? one);
  return [...byResult.values()].map((alike) =>
    alike.reduce((first, next) => ({ ...first, labels: [...first.labels, ...next.labels] })),
  );
}

function tupleUnionBody(plan: Plan, { index, variants }: TupleUnion): Doc[] {
  const cases = variants.map(({ name, tags }) => ({
    labels: tags.map(literalText),
    result: conditionDoc(checkNamed(plan, name)),
  }));
  return [
    failUnless(isArray("value")),
    switchOn(`value[${index}]`, [...cases, { labels: [], result: "false" }]),
  ];
}

/** For variants that each have a key of their own. A valid object has exactly one of those keys. */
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

/** For variants that differ in whether one field is a string, a number, an array and so on. */
function kindUnionBody(plan: Plan, decoded: Model, union: KindUnion): Doc[] {
  const rows = union.variants.map(({ name }) => ({
    name,
    kinds: selectorKinds(decoded, union, name),
  }));
  const hasDates = rows.some(({ kinds }) => kinds.includes("date"));
  const kind = call(library(hasDates ? "decodedKindName" : "kindName"), fieldValue(union.key));
  // Under a `number-string` hint, `1` and `"1"` both decode to a number. So several variants may
  // match, and each is tried.
  const attempts = rows.map(({ name, kinds }) =>
    all([some(kinds.map((one) => equals("kind", `"${one}"`))), checkNamed(plan, name)]),
  );
  return [NEEDS_OBJECT, ["const kind = ", kind, ";"], returnCondition(some(attempts))];
}
