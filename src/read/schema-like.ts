import { isJsonObject, type Json, memberOf } from "../model/json.ts";

/** Names the kind of schema that a document is, if any. Users pass one for a sample by mistake. */
export function schemaKindOf(document: Json): string | undefined {
  const member = (key: string): Json | undefined => memberOf(document, key);
  const isText = (key: string, form: RegExp): boolean => {
    const value = member(key);
    return typeof value === "string" && form.test(value);
  };
  if (isText("$schema", /json-schema\.org\//)) return "a JSON Schema";
  if ((isText("openapi", /^3\./) || isText("swagger", /^2\./)) && isJsonObject(member("paths")))
    return "an OpenAPI description";
  const properties = member("properties");
  const fields =
    member("type") === "object" && isJsonObject(properties) ? Object.values(properties) : [];
  const describesValue = (field: Json): boolean =>
    ["type", "$ref", "anyOf", "oneOf", "enum"].some((key) => memberOf(field, key) !== undefined);
  return fields.length > 0 && fields.every(describesValue) ? "a JSON Schema" : undefined;
}
