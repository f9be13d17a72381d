import { group, ifBroken, indent, join, line, softLine, type Doc } from "./doc.ts";

/** A boolean expression of generated code. It can be negated without a `!( … )` around it. */
export type Condition = Atom | Chain;

interface Atom {
  readonly operator?: undefined;
  readonly holds: Doc;
  readonly fails: Doc;
}

interface Chain {
  readonly operator: "&&" | "||";
  readonly parts: readonly Condition[];
}

export function truthy(expression: Doc): Condition {
  return { holds: expression, fails: ["!", expression] };
}

export function equals(left: Doc, right: Doc): Condition {
  return { holds: group(left, " ===", line, right), fails: group(left, " !==", line, right) };
}

export function isBelow(left: Doc, right: Doc): Condition {
  return { holds: [left, " < ", right], fails: [left, " >= ", right] };
}

export function hasType(subject: Doc, type: string): Condition {
  return equals(["typeof ", subject], `"${type}"`);
}

export function isPresent(subject: Doc): Condition {
  return not(equals(subject, "undefined"));
}

export function not(condition: Condition): Condition {
  if (condition.operator === undefined) return { holds: condition.fails, fails: condition.holds };
  return { operator: condition.operator === "&&" ? "||" : "&&", parts: condition.parts.map(not) };
}

export function all(conditions: readonly Condition[]): Condition {
  return chain("&&", conditions);
}

export function some(conditions: readonly Condition[]): Condition {
  return chain("||", conditions);
}

function chain(operator: Chain["operator"], conditions: readonly Condition[]): Condition {
  const parts = conditions.flatMap((part) => (part.operator === operator ? part.parts : [part]));
  return parts.length === 1 && parts[0] ? parts[0] : { operator, parts };
}

/** The condition's code without outer parentheses, as for the inside of `if ( … )`. */
export function conditionDoc(condition: Condition): Doc {
  if (condition.operator === undefined) return condition.holds;
  if (condition.parts.length === 0) return String(condition.operator === "&&");
  return join([` ${condition.operator}`, line], condition.parts.map(operandDoc));
}

function operandDoc(condition: Condition): Doc {
  const doc = conditionDoc(condition);
  return condition.operator === undefined ? doc : group("(", indent(doc), ")");
}

export function returnCondition(condition: Condition): Doc {
  const doc = conditionDoc(condition);
  if (condition.operator === undefined) return ["return ", doc, ";"];
  return [
    "return ",
    group(ifBroken("("), indent(softLine, group(doc)), softLine, ifBroken(")")),
    ";",
  ];
}
