// Small functions that test or build a type of the model, shared by several emitters.
import { innerTypes, membersOf, partsOf } from "../../model/graph.ts";
import type { Model, Type } from "../../model/model.ts";

export const ANY_OBJECT: Type = { kind: "map", values: { kind: "unknown", seen: "anything" } };

export function ref(name: string): Type {
  return { kind: "ref", name };
}

/** `A | B`, or `A` itself if it is the only member. */
export function anyOf(members: readonly Type[]): Type {
  const [only, another] = members;
  return only && !another ? only : { kind: "anyOf", members };
}

export function isNullable(type: Type): boolean {
  return type.kind === "anyOf" && type.members.some(({ kind }) => kind === "null");
}

export function nonNullMembers(type: Type): Type[] {
  return membersOf(type).filter(({ kind }) => kind !== "null");
}

/** The type without its `null` member. If it has no such member, the very same object. */
export function withoutNull(type: Type): Type {
  return isNullable(type) ? anyOf(nonNullMembers(type)) : type;
}

/** Whether decoding converts this type itself (a string to a `Date`), and not just its parts. */
export function isConversion(type: Type): boolean {
  switch (type.kind) {
    case "date":
    case "bigint":
    case "number-string":
    case "boolean-string":
    case "json-string":
    case "raw":
      return true;
    case "array":
      return type.oneOrMany === true || type.unique === true;
    default:
      return false;
  }
}

/** A text that is equal for two types if they accept and decode the same values. */
export function typeKey(type: Type): string {
  return JSON.stringify(type, (key, value: unknown) =>
    key === "format" || key === "seen" ? undefined : value,
  );
}

/** The named types that hold an integer beyond 2^53, written as a JSON number. */
export function typesWithBigNumbers({ definitions }: Model): string[] {
  const holdsOne = (type: Type): boolean =>
    type.kind === "bigint" ? type.wire === "number" : innerTypes(type).some(holdsOne);
  return [...definitions].filter(([, each]) => partsOf(each).some(holdsOne)).map(([name]) => name);
}
