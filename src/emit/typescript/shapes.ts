// A shape describes a type as data: `string[] | null` has the shape `nullable(arrayOf(STRING))`.
// The runtime follows it to find faults, to read single fields and to encode.
import { definitionOf } from "../../model/graph.ts";
import type { ArrayType, Conversion, Field, Type } from "../../model/model.ts";
import { withoutNull } from "../common/types.ts";
import { patternOf } from "./checks.ts";
import { generated, library, type Doc } from "./doc.ts";
import type { Plan } from "./plan.ts";
import { call, objectLiteral } from "./syntax.ts";
import { jsonExpression, literalText } from "./text.ts";

type LeafConversion = Exclude<Conversion, { kind: "json-string" }>;

/** The runtime's shape for a conversion, and the function that reads it. */
export function leafConversion(type: LeafConversion): { shape: string; reader: string } {
  switch (type.kind) {
    case "date":
      return DATES[type.wire];
    case "bigint":
      return BIG_INTEGERS[type.wire][type.decoded];
    case "number-string":
      return { shape: "NUMBER_STRING", reader: "readNumberString" };
    case "boolean-string":
      return { shape: "BOOLEAN_STRING", reader: "readBooleanString" };
    case "raw":
      return { shape: "RAW", reader: "readRaw" };
  }
}

const DATES = {
  "date-time": { shape: "DATE_TIME", reader: "readDateTime" },
  date: { shape: "FULL_DATE", reader: "readFullDate" },
  "date-or-date-time": { shape: "DATE_OR_DATE_TIME", reader: "readDateOrDateTime" },
  "epoch-seconds": { shape: "EPOCH_SECONDS", reader: "readEpochSeconds" },
  "epoch-millis": { shape: "EPOCH_MILLIS", reader: "readEpochMillis" },
};

const BIG_INTEGERS = {
  number: {
    bigint: { shape: "BIGINT", reader: "readBigInt" },
    string: { shape: "BIGINT_AS_DIGITS", reader: "readBigIntAsDigits" },
  },
  string: {
    bigint: { shape: "BIGINT_STRING", reader: "readBigIntString" },
    string: { shape: "DIGITS", reader: "readDigits" },
  },
};

export function shapeOf(plan: Plan, type: Type): Doc {
  const of = (combinator: string, ...types: readonly Type[]): Doc =>
    call(library(combinator), ...types.map((inner) => shapeOf(plan, inner)));
  switch (type.kind) {
    case "unknown":
    case "null":
    case "boolean":
    case "number":
      return library(type.kind.toUpperCase());
    case "string":
      if (type.pattern === undefined) return library("STRING");
      return call(library("matching"), patternOf(plan, type.pattern));
    case "literal":
      return call(library("literal"), ...type.values.map(literalText));
    case "array":
      return arrayShape(plan, type);
    case "tuple":
      return of("tupleOf", ...type.items);
    case "map":
      return type.values.kind === "unknown" ? library("ANY_OBJECT") : of("mapOf", type.values);
    case "ref": {
      const definition = definitionOf(plan.model, type.name);
      if (definition.kind === "enum" && definition.open) return library("STRING");
      return generated(plan.privateName("shape", type.name));
    }
    case "anyOf": {
      const value = withoutNull(type);
      return value === type ? of("anyOf", ...type.members) : of("nullable", value);
    }
    case "json-string": {
      const parser = exactParser(plan, type.content);
      const exact = parser
        ? [
            objectLiteral([
              ["parse: ", parser],
              ["stringify: ", library("stringifyExact")],
            ]),
          ]
        : [];
      return call(library("jsonString"), shapeOf(plan, type.content), ...exact);
    }
    default:
      return library(leafConversion(type).shape);
  }
}

/** The parser for a type whose raw text or big integers `JSON.parse` would lose. */
export function exactParser(plan: Plan, type: Type): Doc | undefined {
  if (plan.hasRaw(type)) return library("parseExact");
  return plan.hasBigInt(type) ? library("parseBigInts") : undefined;
}

function arrayShape(plan: Plan, { items, oneOrMany, unique }: ArrayType): Doc {
  const combinator = oneOrMany ? "itemOrArray" : "arrayOf";
  const shape =
    items.kind === "unknown" && !oneOrMany
      ? library("ANY_ARRAY")
      : call(library(combinator), shapeOf(plan, items));
  return unique ? call(library("withoutRepeats"), shape) : shape;
}

/** The shape of a field's value, which for a field with a default covers its absence too. */
export function fieldValueShape(plan: Plan, field: Pick<Field, "type" | "default">): Doc {
  const shape = shapeOf(plan, field.type);
  if (field.default === undefined) return shape;
  const json = jsonExpression(field.default);
  const fresh = json.startsWith("{") ? `() => (${json})` : `() => ${json}`;
  const isMutable = typeof field.default === "object" && field.default !== null;
  return call(library("withDefault"), shape, isMutable ? fresh : json);
}
