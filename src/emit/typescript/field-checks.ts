// The conditions that test an object's fields in generated code: `typeof value["id"] === "number"`.
import { typeKey } from "../common/types.ts";
import { definitionOf } from "../../model/graph.ts";
import type { Definition, Field, Type } from "../../model/model.ts";
import { upperFirst } from "../../words/identifiers.ts";
import { check, checkName, checkSyntax, isObject, requireAll } from "./checks.ts";
import { equals, returnCondition, some, truthy, type Condition } from "./condition.ts";
import { library, type Doc } from "./doc.ts";
import type { Plan } from "./plan.ts";
import { call } from "./syntax.ts";
import { element, stringLiteral } from "./text.ts";

/** With many more fields in one expression, TypeScript stops narrowing, and engines optimising. */
export const MAX_FIELDS_PER_CHECK = 250;

/** Code for `value[key]`. Only an inherited key, like `constructor`, needs the slow `ownValue`. */
export function fieldValue(key: string): Doc {
  if (!(key in Object.prototype)) return element("value", key);
  return call(library("ownValue"), "value", stringLiteral(key));
}

export function isChecked({ type, optional }: Field): boolean {
  return !optional || type.kind !== "unknown";
}

/** The conditions on some fields of `value`, which is known to be an object. */
export function checkFields(
  plan: Plan,
  owner: string,
  fields: readonly Field[],
  depth: string,
): Condition[] {
  const checked = fields.filter(isChecked);
  if (checked.length <= MAX_FIELDS_PER_CHECK) {
    return checked.map((field) => checkField(plan, field, depth));
  }
  return Array.from({ length: Math.ceil(checked.length / MAX_FIELDS_PER_CHECK) }, (_, index) => {
    const part = checked.slice(index * MAX_FIELDS_PER_CHECK, (index + 1) * MAX_FIELDS_PER_CHECK);
    const recurses = part.some((field) => plan.recurses(field.type));
    const identity = JSON.stringify([owner, part.map((field) => field.key)]);
    const name = `check${upperFirst(owner)}Part${index + 1}`;
    const callee = plan.helper(identity, name, "checks", () => {
      const conditions = [isObject("value"), ...checkFields(plan, owner, part, "depth")];
      return checkSyntax(recurses, requireAll(conditions));
    });
    return truthy(recurses ? call(callee, "value", depth) : call(callee, "value"));
  });
}

function checkField(plan: Plan, { key, type, optional }: Field, depth: string): Condition {
  if (type.kind === "literal" && type.values.length === 0)
    return equals(fieldValue(key), "undefined");
  const fits = (subject: Doc, level: string): Condition =>
    some([...(optional ? [equals(subject, "undefined")] : []), check(plan, type, subject, level)]);
  if (!optional || plan.recurses(type)) return fits(fieldValue(key), depth);

  // Objects with optional fields have many hidden classes, which makes each read slow. So the field
  // is read once, in `checkOptionalString(value["note"])`, and not twice.
  const isOpenEnum = (named: Definition): boolean => named.kind === "enum" && named.open;
  const isText = type.kind === "ref" && isOpenEnum(definitionOf(plan.model, type.name));
  const checked: Type = isText ? { kind: "string" } : type;
  const name = `checkOptional${checkName(checked)}`;
  const callee = plan.helper(`optional ${typeKey(checked)}`, name, "checks", () =>
    checkSyntax(false, [returnCondition(fits("value", "depth"))]),
  );
  return truthy(call(callee, fieldValue(key)));
}
