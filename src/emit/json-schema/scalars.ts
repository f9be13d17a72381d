import type { DateWire, Literal, Type } from "../../model/model.ts";
import type { JsonSchema } from "./context.ts";

/** A type that has no other inside it, as far as its JSON shows. */
type ScalarType = Exclude<
  Type,
  { kind: "array" | "tuple" | "map" | "ref" | "anyOf" | "json-string" }
>;

// A validator may ignore `format`, so what a decoder checks is also spelled out as a pattern.
const MONTH_AND_DAY =
  "(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)";
const MULTIPLE_OF_FOUR = "(?:0[48]|[2468][048]|[13579][26])";
const LEAP_YEAR = `(?:[0-9]{2}${MULTIPLE_OF_FOUR}|(?:00|${MULTIPLE_OF_FOUR})00)`;
const DATE = `(?:[0-9]{4}-${MONTH_AND_DAY}|${LEAP_YEAR}-02-29)`;
const CLOCK = "(?:[01][0-9]|2[0-3]):[0-5][0-9]";
const TIME = String.raw`[Tt]${CLOCK}:(?:[0-5][0-9]|60)(?:\.[0-9]+)?(?:[Zz]|[+-]${CLOCK})`;

const INTEGER = "^-?[0-9]+$";
const DECIMAL = String.raw`^[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[Ee][+-]?[0-9]+)?$`;

/** The range of a JavaScript `Date`, to either side of 1970. */
const MAX_EPOCH_SECONDS = 8.64e12;

export function scalarSchema(type: ScalarType): JsonSchema {
  switch (type.kind) {
    case "unknown":
    case "raw":
      return {};
    case "null":
    case "boolean":
    case "number":
      return { type: type.kind };
    case "string": {
      const { format, pattern } = type;
      return { type: "string", ...(format && { format }), ...(pattern && { pattern }) };
    }
    case "literal":
      return literalSchema(type.values);
    case "date":
      return dateSchema(type.wire);
    case "bigint":
      return type.wire === "number" ? { type: "integer" } : { type: "string", pattern: INTEGER };
    case "number-string":
      return { type: "string", pattern: DECIMAL };
    case "boolean-string":
      return literalSchema(["true", "false"]);
  }
}

export function literalSchema(values: readonly Literal[]): JsonSchema {
  const [only, ...others] = values;
  if (only === undefined) return { not: {} };
  return others.length === 0 ? { const: only } : { enum: values };
}

function dateSchema(wire: DateWire): JsonSchema {
  switch (wire) {
    case "date":
      return { type: "string", format: "date", pattern: `^${DATE}$` };
    case "date-time":
      return { type: "string", format: "date-time", pattern: `^${DATE}${TIME}$` };
    case "date-or-date-time":
      return { type: "string", pattern: `^${DATE}(?:${TIME})?$` };
    case "epoch-seconds":
    case "epoch-millis": {
      const limit = MAX_EPOCH_SECONDS * (wire === "epoch-millis" ? 1000 : 1);
      return { type: "number", minimum: -limit, maximum: limit };
    }
  }
}
