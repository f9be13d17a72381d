// No schema is written from types here. src/emit/json-schema does that, once, for draft 2020-12. A
// library asks for its dialect only at run time, so this file translates that schema into the others.
import type { StandardSchema } from "./standard-schema.ts";
import { isObject } from "./values.ts";

type JsonSchema = Record<string, unknown>;

type SchemaWriter = (options: { readonly target: string }) => JsonSchema;

/** Standard JSON Schema v1 as well, which tool-calling and OpenAPI libraries ask for. */
export type StandardJsonSchema<Output, Input = Output> = StandardSchema<Output, Input> & {
  readonly "~standard": {
    readonly jsonSchema: { readonly input: SchemaWriter; readonly output: SchemaWriter };
  };
};

/** `output` is left out where the decoded value is no JSON, such as one with a `Date`. */
export function withJsonSchema<Output, Input>(
  schema: StandardSchema<Output, Input>,
  input: () => JsonSchema,
  output?: () => JsonSchema,
): StandardJsonSchema<Output, Input> {
  const writerOf =
    (declare: (() => JsonSchema) | undefined): SchemaWriter =>
    (options) => {
      if (!declare) throw new TypeError("JSON Schema cannot describe a Date, a bigint or RawJson.");
      return inDialect(declare(), options.target);
    };
  const jsonSchema = { input: writerOf(input), output: writerOf(output) };
  return { "~standard": { ...schema["~standard"], jsonSchema } };
}

/** Always a new copy, since libraries change the schema that they are given. */
function inDialect(schema: JsonSchema, target: string): JsonSchema {
  const rewritten = (change: (one: JsonSchema) => JsonSchema): JsonSchema =>
    mapSchemas(JSON.parse(JSON.stringify(schema)) as JsonSchema, change);
  switch (target) {
    case "draft-2020-12":
      return {
        $schema: "https://json-schema.org/draft/2020-12/schema",
        ...rewritten((one) => one),
      };
    case "draft-07":
      return { $schema: "http://json-schema.org/draft-07/schema#", ...rewritten(asDraft7) };
    case "openapi-3.0":
      return rewritten((one) => asOpenApi(asDraft7(one)));
    default:
      throw new TypeError(`${target} is not one of draft-2020-12, draft-07 and openapi-3.0.`);
  }
}

/** Changes each schema, from the inside out. A field named `type` or `items` is no keyword. */
function mapSchemas(schema: JsonSchema, change: (one: JsonSchema) => JsonSchema): JsonSchema {
  const inner = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(inner) : isObject(value) ? mapSchemas(value, change) : value;
  const entries = Object.entries(schema).map(([keyword, value]): [string, unknown] => {
    if (keyword === "default") return [keyword, value];
    if (!/^(?:properties|patternProperties|\$defs)$/.test(keyword)) return [keyword, inner(value)];
    const named = Object.entries(value as JsonSchema).map(([name, one]) => [name, inner(one)]);
    return [keyword, Object.fromEntries(named)];
  });
  return change(Object.fromEntries(entries));
}

/** Draft 7 has no `unevaluatedProperties` or `contentSchema`, so it checks less without them. */
function asDraft7(schema: JsonSchema): JsonSchema {
  const { $defs, $ref, prefixItems, ...rest } = without(schema, /^(?:unevaluated|contentSchema)/);
  if ($defs !== undefined) rest["definitions"] = $defs;
  if (prefixItems !== undefined)
    Object.assign(rest, { items: prefixItems, additionalItems: false });
  if (typeof $ref !== "string") return rest;
  // Here a keyword beside a `$ref` would be ignored.
  const reference = { $ref: $ref.replace("$defs", "definitions") };
  if (Object.keys(rest).length === 0) return reference;
  return { ...rest, allOf: [reference, ...((rest["allOf"] as unknown[] | undefined) ?? [])] };
}

/** OpenAPI 3.0 has no `null` type, constants, tuples or conditions. */
function asOpenApi(schema: JsonSchema): JsonSchema {
  const unknown = /^(?:if|else|examples|additionalItems|contentMediaType)$/;
  const { const: only, ...rest } = without(schema, unknown);
  const { type, items } = rest;
  return {
    ...(type === "null" ? { nullable: true, enum: [null] } : rest),
    ...(only !== undefined && { enum: [only] }),
    ...(Array.isArray(type) && { type: type[0] as unknown, nullable: true }),
    ...(type === "array" && items === undefined && { items: {} }),
    ...(Array.isArray(items) && { items: { anyOf: items }, maxItems: items.length }),
  };
}

function without(schema: JsonSchema, keywords: RegExp): JsonSchema {
  return Object.fromEntries(Object.entries(schema).filter(([keyword]) => !keywords.test(keyword)));
}
