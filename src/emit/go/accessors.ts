// Get, MustGet, OrDefault and Ptr. Each is safe on a nil receiver, so that they chain:
//
//   order.GetCustomerPtr().GetAddressPtr().GetCityOrDefault("")
import { definitionOf, membersOf, partsOf } from "../../model/graph.ts";
import type { Model, Type } from "../../model/model.ts";
import type { AccessorForm, EmitOptions } from "../../options/options.ts";
import type { Lowered } from "./lower.ts";
import { block } from "./text.ts";

export const ACCESSOR_FORMS: readonly AccessorForm[] = ["get", "must", "default", "ptr"];

export interface Member {
  readonly name: string;
  /** Without the pointer or the `Optional` around it. */
  readonly valueType: string;
  /** How the field holds its value. `nilable` is a slice or a map, whose nil means no value. */
  readonly holder: "value" | "nilable" | "pointer" | "optional";
  readonly mayLackValue: boolean;
}

/**
 * A field that always has a value gets only OrDefault and Ptr, the forms that a chain needs.
 * `claim` gives out names that no other field or method of the struct has.
 */
export function accessorsFor(
  owner: string,
  { name, valueType, holder, mayLackValue }: Member,
  claim: (wanted: string) => string,
  { accessors }: EmitOptions,
): string[] {
  const has = (form: AccessorForm): boolean =>
    accessors.includes(form) && (mayLackValue || form === "default" || form === "ptr");
  if (!ACCESSOR_FORMS.some(has)) return [];

  const pointer = claim(`${has("ptr") ? "Get" : "get"}${name}Ptr`);
  const method = (signature: string, body: readonly string[]): string =>
    block(`func (v *${owner}) ${signature}`, body);
  const get = `jsonGet(v.${pointer}(), "${owner}.${name}")`;
  const lacks = holder === "nilable" ? `v == nil || v.${name} == nil` : "v == nil";
  const found =
    holder === "optional" ? `v.${name}.Value` : holder === "pointer" ? `v.${name}` : `&v.${name}`;
  return [
    has("get") && method(`${claim(`Get${name}`)}() (${valueType}, error)`, [`return ${get}`]),
    has("must") && method(`${claim(`MustGet${name}`)}() ${valueType}`, [`return jsonMust(${get})`]),
    has("default") &&
      method(`${claim(`Get${name}OrDefault`)}(fallback ${valueType}) ${valueType}`, [
        `return jsonOr(v.${pointer}(), fallback)`,
      ]),
    method(`${pointer}() *${valueType}`, [block(`if ${lacks}`, ["return nil"]), `return ${found}`]),
  ].filter((text) => text !== false);
}

/**
 * The types that a chain of accessors can reach as a nil pointer: variants, the types of optional
 * or nullable fields, and the types of all their fields in turn.
 */
export function typesThatMayBeNil(model: Lowered): Set<string> {
  const direct = (type: Type): string[] =>
    membersOf(type).flatMap((member) => (member.kind === "ref" ? [member.name] : []));
  const found = new Set(
    [...model.definitions].flatMap(([name, definition]) => {
      if (definition.kind === "union" || model.forms.get(name) === "choice")
        return partsOf(definition).flatMap(direct);
      return fieldsOf(model, name).flatMap(({ type, optional }) =>
        optional || type.kind === "anyOf" ? direct(type) : [],
      );
    }),
  );
  for (const name of found)
    for (const { type } of fieldsOf(model, name))
      for (const inner of direct(type)) found.add(inner);
  return found;
}

function fieldsOf(model: Model, name: string): readonly { type: Type; optional: boolean }[] {
  const definition = definitionOf(model, name);
  return definition.kind === "object" ? definition.fields : [];
}
