import { definitionOf, namesIn } from "../../model/graph.ts";
import type { Json } from "../../model/json.ts";
import type { Field, ObjectDefinition, Type } from "../../model/model.ts";
import { isNullable } from "../common/types.ts";
import { type Doc, hardLine } from "../typescript/doc.ts";
import { block, jsonDoc, returns, multilineList } from "../typescript/syntax.ts";
import { entryName } from "../typescript/text.ts";
import { docTagsOf } from "../typescript/types.ts";
import { assigned, type Chain, chainDoc, helper, hugging, method } from "./chain.ts";
import { isInheritedKey, isOptional, otherKeysOf, type Context } from "./plan.ts";
import { withReadonly, schemaOf, nonNullSchema, zodOf } from "./schemas.ts";

const CONSTRUCTORS = { keep: "looseObject", strip: "object", reject: "strictObject" } as const;

export function objectSchema(
  context: Context,
  name: string,
  { fields, rest }: ObjectDefinition,
): Chain {
  const shape = multilineList(
    "{",
    fields.map((field) => entryOf(context, field)),
    "}",
  );
  if (rest === undefined)
    return withReadonly(context, zodOf(CONSTRUCTORS[otherKeysOf(context, name)], shape));
  return withReadonly(
    context,
    method(zodOf("object", shape), "catchall", chainDoc(schemaOf(context, rest))),
  );
}

/** The `@format` of a field, which only documents, as a line above it. */
export function formatComment(field: Field): Doc {
  const formats = docTagsOf(field).filter((tag) => tag.startsWith("@format"));
  return formats.length === 0 ? [] : [`/** ${formats.join(" ")} */`, hardLine];
}

function entryOf(context: Context, field: Field): Doc {
  const schema = fieldSchema(context, field);
  const key = entryName(field.key);
  const needsGetter =
    !context.hasWrittenTypes && namesIn(field.type).some((name) => context.undeclared.has(name));
  const entry = needsGetter
    ? [`get ${key}() `, block([returns(chainDoc(schema))])]
    : [key, ":", assigned(schema)];
  return [formatComment(field), entry];
}

function fieldSchema(context: Context, field: Field): Chain {
  const { key, type } = field;
  if (!isOptional(field))
    return isInheritedKey(key) && takesAll(context, type)
      ? helper("ownUnknown")
      : schemaOf(context, type);
  const schema = omittable(context, field);
  return isInheritedKey(key) ? helper("ownField", chainDoc(schema)) : schema;
}

function omittable(context: Context, { key, type, default: json }: Field): Chain {
  if (json !== undefined && key !== "__proto__") return withDefault(context, type, json);
  return isNullable(type)
    ? method(nonNullSchema(context, type), "nullish")
    : method(schemaOf(context, type), "optional");
}

/** Zod's `.default()` gives its value as it is, and `.prefault()` decodes the value first. */
function withDefault(context: Context, type: Type, json: Json): Chain {
  const schema = schemaOf(context, type);
  if (typeof json !== "object" || json === null)
    return method(schema, context.converts(type) ? "prefault" : "default", jsonDoc(json));
  // A function, so that each decoded value gets its own copy of the default.
  const body = Array.isArray(json) ? jsonDoc(json) : ["(", jsonDoc(json), ")"];
  return hugging(schema, "prefault", ["() => ", body]);
}

function takesAll(context: Context, type: Type): boolean {
  if (type.kind !== "ref") return type.kind === "unknown" || type.kind === "raw";
  const definition = definitionOf(context.model, type.name);
  return definition.kind === "alias" && takesAll(context, definition.type);
}
