import { definitionOf, namesIn } from "../../model/graph.ts";
import type { Json } from "../../model/json.ts";
import type { Field, ObjectDefinition, Type } from "../../model/model.ts";
import { isNullable } from "../common/types.ts";
import { type Doc, hardLine } from "../typescript/doc.ts";
import { block, jsonDoc, returns, tallList } from "../typescript/syntax.ts";
import { entryName } from "../typescript/text.ts";
import { tagsOf } from "../typescript/types.ts";
import { assigned, type Chain, chainDoc, helper, hugging, method } from "./chain.ts";
import { isInheritedKey, isOptional, otherKeysOf, type Place } from "./plan.ts";
import { frozen, schemaOf, withoutNull, zodOf } from "./schemas.ts";

const CONSTRUCTORS = { keep: "looseObject", strip: "object", reject: "strictObject" } as const;

export function objectSchema(
  place: Place,
  name: string,
  { fields, rest }: ObjectDefinition,
): Chain {
  const shape = tallList(
    "{",
    fields.map((field) => entryOf(place, field)),
    "}",
  );
  if (rest === undefined)
    return frozen(place, zodOf(CONSTRUCTORS[otherKeysOf(place, name)], shape));
  return frozen(place, method(zodOf("object", shape), "catchall", chainDoc(schemaOf(place, rest))));
}

/** The `@format` of a field, which only documents, as a line above it. */
export function formatComment(field: Field): Doc {
  const formats = tagsOf(field).filter((tag) => tag.startsWith("@format"));
  return formats.length === 0 ? [] : [`/** ${formats.join(" ")} */`, hardLine];
}

function entryOf(place: Place, field: Field): Doc {
  const schema = fieldSchema(place, field);
  const key = entryName(field.key);
  const waits = !place.isSpelledOut && namesIn(field.type).some((name) => place.ahead.has(name));
  const entry = waits
    ? [`get ${key}() `, block([returns(chainDoc(schema))])]
    : [key, ":", assigned(schema)];
  return [formatComment(field), entry];
}

function fieldSchema(place: Place, field: Field): Chain {
  const { key, type } = field;
  if (!isOptional(field))
    return isInheritedKey(key) && takesAll(place, type)
      ? helper("ownUnknown")
      : schemaOf(place, type);
  const schema = omittable(place, field);
  return isInheritedKey(key) ? helper("ownField", chainDoc(schema)) : schema;
}

function omittable(place: Place, { key, type, default: json }: Field): Chain {
  if (json !== undefined && key !== "__proto__") return withDefault(place, type, json);
  return isNullable(type)
    ? method(withoutNull(place, type), "nullish")
    : method(schemaOf(place, type), "optional");
}

/** `default` gives its value as it is, and `prefault` decodes it first. */
function withDefault(place: Place, type: Type, json: Json): Chain {
  const schema = schemaOf(place, type);
  if (typeof json !== "object" || json === null)
    return method(schema, place.converts(type) ? "prefault" : "default", jsonDoc(json));
  // A function, so that no two values share a part.
  const body = Array.isArray(json) ? jsonDoc(json) : ["(", jsonDoc(json), ")"];
  return hugging(schema, "prefault", ["() => ", body]);
}

function takesAll(place: Place, type: Type): boolean {
  if (type.kind !== "ref") return type.kind === "unknown" || type.kind === "raw";
  const definition = definitionOf(place.model, type.name);
  return definition.kind === "alias" && takesAll(place, definition.type);
}
