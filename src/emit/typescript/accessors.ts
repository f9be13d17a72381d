// The accessors of each field, such as `getOrderTotal(value)` and `mustGetOrderTotal(value)`.
import { ref } from "../common/types.ts";
import { definitionOf, isDeprecated, membersOf, wireKinds } from "../../model/graph.ts";
import type { Field, Type } from "../../model/model.ts";
import { accessorName, nameAccessors, type FieldPlace } from "./export-names.ts";
import { lowerFirst } from "../../words/identifiers.ts";
import type { AccessorForm } from "../../options/options.ts";
import { VALUE, type Declaration, type Parameter } from "./declaration.ts";
import { generated, global, library, type Doc } from "./doc.ts";
import { aliasSyntax } from "./named-shapes.ts";
import { asFallback, type Plan } from "./plan.ts";
import { fieldValueShape, shapeOf } from "./shapes.ts";
import { call, returns } from "./syntax.ts";
import { jsonExpression, stringLiteral } from "./text.ts";
import { generic, hangingUnion, typeMembers } from "./types.ts";
import { commonFields, mergedType, type CommonField } from "../common/variants.ts";

/** Above this many members, a union's field is written as `Event["params"]` where it can be. */
const MAX_SPELLED_MEMBERS = 4;

type Place = FieldPlace & CommonField;

/** What the accessors of one field have in common. */
interface Access {
  readonly args: readonly Doc[];
  /** The members of the field's type, and the same without `null`. */
  readonly members: readonly Doc[];
  readonly nonNull: readonly Doc[];
}

export function declareAccessors(plan: Plan): Declaration[] {
  const forms = plan.options.accessors;
  if (forms.length === 0) return [];

  const places = [...plan.model.definitions.keys()]
    .filter((type) => !asFallback(plan, type))
    .flatMap((type) => commonFields(plan.model, type).map((field) => ({ type, ...field })));
  const stems = nameAccessors(places, plan.scope);
  return places.flatMap((place) => {
    const stem = stems.get(place) ?? "";
    const access = accessOf(plan, place, stem);
    return forms.map((form): Declaration => ({
      name: accessorName(form, stem),
      section: "accessors",
      owner: place.type,
      kind: "function",
      ...accessorSyntax(form, access),
    }));
  });
}

function accessorSyntax(
  form: AccessorForm,
  { args, members, nonNull }: Access,
): { parameters: Parameter[]; returns: Doc; body: Doc[] } {
  const isAnything = members[0] === "unknown";
  const orNull = isAnything ? members : [...nonNull.filter((type) => type !== "never"), "null"];
  const orAbsent = isAnything ? members : [...orNull, "undefined"];

  const plain = (type: Doc, value: Doc): ReturnType<typeof accessorSyntax> => ({
    parameters: [VALUE],
    returns: type,
    body: [returns(value)],
  });
  const withFallback = (
    types: readonly Doc[],
    callee: string,
  ): ReturnType<typeof accessorSyntax> => ({
    ...plain(hangingUnion(types), call(library(callee), ...args, "fallback")),
    parameters: [VALUE, ["fallback", generic(library("Fallback"), types)]],
  });
  const got = call(library("getField"), ...args);
  const gotPtr = call(library("getField"), ...args, '"ptr"');
  switch (form) {
    case "get":
      return plain(generic(library("Result"), members), got);
    case "must":
      return plain(hangingUnion(members), call(library("must"), got));
    case "default":
      return withFallback(nonNull, "getFieldOr");
    case "ptr":
      return plain(generic(library("Result"), orAbsent), gotPtr);
    case "must-ptr":
      return plain(hangingUnion(orAbsent), call(library("must"), gotPtr));
    case "ptr-default":
      return withFallback(orNull, "getFieldPtrOrDefault");
  }
}

function accessOf(plan: Plan, place: Place, stem: string): Access {
  const type = mergedType(place.fields);
  const key = stringLiteral(place.key);
  let members = typeMembers(type, { isReadonly: plan.options.readonly });
  let shape = fieldValueShape(plan, { type, ...commonDefault(place.fields) });

  if (place.fields.length > 1 && members.length > MAX_SPELLED_MEMBERS) {
    const isPlain =
      plan.fallbacks.length === 0 && !isDeprecated(definitionOf(plan.model, place.type));
    const isIndexable = isPlain && !(place.key in Object.prototype);
    if (isIndexable) members = indexedMembers(plan, place, members);
    const name = `${lowerFirst(stem)}Shape`;
    shape = plan.helper(`field ${stem}`, name, "shapes", () => aliasSyntax(plan, type));
  }
  if (needsVariant(plan, place, type)) {
    shape = call(library("fieldOfVariant"), "value", shapeOf(plan, ref(place.type)), key, shape);
  }

  const found = plan.options.ignoreKeyCase ? call(library("spelledKey"), "value", key) : key;
  const nonNull = members.filter((member) => member !== "null");
  return {
    args: ["value", found, shape],
    members,
    nonNull: nonNull.length > 0 ? nonNull : ["never"],
  };
}

/** The field's type as `Event["params"]`. */
function indexedMembers(plan: Plan, { type, key, fields }: Place, members: readonly Doc[]): Doc[] {
  const indexed = [generated(type), `[${stringLiteral(plan.propertyName(type, key))}]`];
  const isNullable = members.includes("null");
  if (!isNullable && !fields.some((field) => field.optional)) return [indexed];
  return [[global("NonNullable"), "<", indexed, ">"], ...(isNullable ? ["null"] : [])];
}

function commonDefault(fields: readonly Field[]): Pick<Field, "default"> {
  const json = fields[0]?.default;
  if (json === undefined) return {};
  const isSame = (field: Field): boolean =>
    field.default !== undefined && jsonExpression(field.default) === jsonExpression(json);
  return fields.every(isSame) ? { default: json } : {};
}

/**
 * Whether the field's value alone does not tell its type, so that the accessor must find the
 * variant first: `data` may be an object in every variant, and a different one in each.
 */
function needsVariant(plan: Plan, { fields }: Place, type: Type): boolean {
  if (fields.length === 1) return false;
  if (fields.some((field) => field.default !== undefined)) return true;
  const kinds = membersOf(type).flatMap((member) => [...new Set(wireKinds(plan.model, member))]);
  const shared = kinds.filter((kind, index) => kinds.indexOf(kind) !== index);
  const isStructure = shared.includes("object") || shared.includes("array");
  return isStructure || (shared.length > 0 && plan.converts(type));
}
