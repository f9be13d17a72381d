// The schema of a type that has no name of its own.
import { membersOf, namesIn } from "../../model/graph.ts";
import type { ArrayType, Conversion, DateWire, Literal, Type } from "../../model/model.ts";
import { isNullable, nonNullMembers } from "../common/types.ts";
import { type Doc, global, group, indent, library, line } from "../typescript/doc.ts";
import { call, list } from "../typescript/syntax.ts";
import { literalText, stringLiteral } from "../typescript/text.ts";
import { type Chain, chainDoc, helper, hugging, method, Z, zod } from "./chain.ts";
import type { Context } from "./plan.ts";

const DATE_CODECS: Readonly<Record<DateWire, string>> = {
  "date-time": "isoDateTime",
  date: "isoDate",
  "date-or-date-time": "isoDateOrDateTime",
  "epoch-seconds": "epochSeconds",
  "epoch-millis": "epochMillis",
};

/**
 * Matches a pattern that can be written as `/…/u`. When it compiles for an older `target`,
 * TypeScript refuses `(?<` and `\p` in such a literal.
 */
const FITS_A_LITERAL = /^(?!.*(?:\(\?[^:=!]|\\p))[ -~]+$/i;

export function schemaName(type: string): string {
  return `${type}Schema`;
}

/** `z.name(…)`, whose last argument is a list or an object. */
export function zodOf(name: string, ...args: Doc[]): Chain {
  return hugging({ head: Z, methods: [] }, name, ...args);
}

export function listOf(schemas: readonly Chain[]): Doc {
  return list("[", schemas.map(chainDoc), "]");
}

export function withReadonly({ options }: Context, schema: Chain): Chain {
  return options.readonly ? method(schema, "readonly") : schema;
}

export function schemaOf(context: Context, type: Type): Chain {
  const inner = (of: Type): Doc => chainDoc(innerSchema(context, of));
  switch (type.kind) {
    case "unknown":
    case "null":
    case "boolean":
    case "number":
      return zod(type.kind);
    case "string":
      return type.pattern === undefined
        ? zod("string")
        : method(zod("string"), "regex", regExpOf(type.pattern));
    case "literal":
      return literalSchema(type.values);
    case "array":
      return withReadonly(context, arraySchema(type, inner(type.items)));
    case "tuple":
      return withReadonly(context, zodOf("tuple", list("[", type.items.map(inner), "]")));
    case "map":
      return withReadonly(context, zod("record", chainDoc(zod("string")), inner(type.values)));
    case "ref":
      return reference(context, type.name);
    case "anyOf":
      return isNullable(type)
        ? method(nonNullSchema(context, type), "nullable")
        : nonNullSchema(context, type);
    default:
      return codecOf(context, type);
  }
}

/**
 * The schema of a container's items. In a recursive type, TypeScript cannot infer
 * `z.array(A.nullable())`, but it can infer `z.array(z.union([A, z.null()]))`.
 */
function innerSchema(context: Context, type: Type): Chain {
  const isPending =
    !context.hasWrittenTypes && namesIn(type).some((name) => context.cycle.has(name));
  if (!isPending || !isNullable(type)) return schemaOf(context, type);
  return zodOf("union", listOf(membersOf(type).map((member) => schemaOf(context, member))));
}

export function nonNullSchema(context: Context, type: Type): Chain {
  const schemas = nonNullMembers(type).map((member) => schemaOf(context, member));
  const [first, second] = schemas;
  return first && !second ? first : zodOf("union", listOf(schemas));
}

/**
 * With no values, the tag must be absent. That is `z.undefined()`, since `z.never()` would hide the
 * variant from a discriminated union.
 */
export function literalSchema(values: readonly Literal[]): Chain {
  const texts = values.map(literalText);
  if (values.length < 2) return values.length === 0 ? zod("undefined") : zod("literal", texts);
  const isEnum = values.every((value) => typeof value === "string");
  return zodOf(isEnum ? "enum" : "literal", list("[", texts, "]"));
}

export function reference(context: Context, name: string): Chain {
  const schema = schemaName(name);
  if (!context.hasWrittenTypes || !context.undeclared.has(name))
    return { head: schema, methods: [], isNamed: true };
  const input = context.converts({ kind: "ref", name }) ? "" : `, ${name}`;
  return zod("lazy", group("(): ", Z, `.ZodType<${name}${input}> =>`, indent(line, schema)));
}

function arraySchema({ oneOrMany, unique }: ArrayType, items: Doc): Chain {
  const array = oneOrMany ? helper("itemOrList", items) : zod("array", items);
  return unique ? method(array, "overwrite", library("distinctItems")) : array;
}

function codecOf(context: Context, type: Conversion): Chain {
  switch (type.kind) {
    case "date":
      return helper(DATE_CODECS[type.wire]);
    case "bigint":
      if (type.wire === "string")
        return helper(type.decoded === "bigint" ? "bigIntegerString" : "digitString");
      return helper(type.decoded === "bigint" ? "bigInteger" : "bigIntegerAsDigits");
    case "number-string":
      return helper("numberString");
    case "boolean-string":
      return helper("booleanString");
    case "json-string":
      return helper("jsonText", chainDoc(schemaOf(context, type.content)));
    case "raw":
      return zod("unknown");
  }
}

function regExpOf(pattern: string): Doc {
  if (FITS_A_LITERAL.test(pattern)) return String(new RegExp(pattern, "u"));
  return ["new ", call(global("RegExp"), stringLiteral(pattern), '"u"')];
}
