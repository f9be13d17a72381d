// What each hint says of the values at its path.
import type { JsonKind } from "../model/json.ts";
import type { Type } from "../model/model.ts";
import { type Hint, type HintKind, positionOf } from "./hint.ts";

export interface Demand {
  /** The JSON kinds that the hint can describe, beside null, each with the type that it gives. */
  readonly types: Partial<Record<JsonKind, Type>>;
  /** For the error about a value that has the right kind and not the type: "is not …". */
  readonly expected?: string;
}

/** Marks a kind whose type comes from the samples, and not from the hint. */
const INFERRED: Type = { kind: "unknown", seen: "anything" };
const NOTHING: Type = { kind: "unknown", seen: "nothing" };

const OBJECTS: Demand = { types: { object: INFERRED } };
const ARRAYS: Demand = { types: { array: INFERRED } };
const MAP: Demand = { types: { object: { kind: "map", values: NOTHING } } };
const NUMBER: Demand = { types: { number: { kind: "number" } } };
const A_TIME = "a time that a Date can hold";

const DEMANDS: Partial<Record<HintKind, Demand>> = {
  map: MAP,
  object: MAP,
  tag: OBJECTS,
  tags: OBJECTS,
  union: OBJECTS,
  "no-union": OBJECTS,
  tuple: ARRAYS,
  unique: ARRAYS,
  array: { types: { array: { kind: "array", items: NOTHING } } },
  enum: { types: { string: INFERRED } },
  string: { types: { string: { kind: "string" } } },
  "json-string": { types: { string: { kind: "json-string", content: NOTHING } } },
  number: NUMBER,
  float: NUMBER,
  boolean: { types: { boolean: { kind: "boolean" } } },
  integer: {
    types: { number: { kind: "number", isInteger: true } },
    expected: "a whole number of 64 bits",
  },
  date: {
    types: { string: { kind: "date", wire: "date-or-date-time" } },
    expected: "an RFC 3339 date",
  },
  "epoch-seconds": { types: { number: { kind: "date", wire: "epoch-seconds" } }, expected: A_TIME },
  "epoch-millis": { types: { number: { kind: "date", wire: "epoch-millis" } }, expected: A_TIME },
  bigint: {
    types: {
      number: { kind: "bigint", wire: "number", decoded: "bigint" },
      string: { kind: "bigint", wire: "string", decoded: "bigint" },
    },
    expected: "an integer",
  },
  "number-string": {
    types: { string: { kind: "number-string" }, number: INFERRED },
    expected: "a number that can be held exactly",
  },
  "boolean-string": {
    types: { string: { kind: "boolean-string" }, boolean: INFERRED },
    expected: '"true" or "false"',
  },
};

/** `kind` is the value's, since `tag:0` applies to arrays and to objects with the key "0". */
export function demandOf(hint: Hint, kind?: JsonKind): Demand | undefined {
  if (hint.kind === "pattern")
    return { types: { string: { kind: "string", pattern: hint.argument } }, expected: "a match" };
  return kind === "array" && positionOf(hint) !== undefined ? ARRAYS : DEMANDS[hint.kind];
}

/** The type that the hints give to a field which the samples show only as null. */
export function promisedType(hints: readonly Hint[]): Type | undefined {
  return hints
    .flatMap((hint) => Object.values(demandOf(hint)?.types ?? {}))
    .find((type) => type !== INFERRED);
}
