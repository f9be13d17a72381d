// Refuses a hint that a sample contradicts, since the sample would then fail its own decoder.
import type { JsonKind } from "../model/json.ts";
import type { Type } from "../model/model.ts";
import { contentTestOf } from "../model/scalars.ts";
import { contradiction, isObject, isStandIn, type Observation } from "./observation.ts";
import type { Slot } from "./structure.ts";
import {
  findHint,
  type Hint,
  hintError,
  type HintKind,
  isSweeping,
  positionOf,
} from "../hints/hint.ts";

/** For each JSON kind that a hint can describe, the type that it gives. Null is always allowed. */
interface Demand {
  readonly types: Partial<Record<JsonKind, Type>>;
  /** For the error: what a value of the right kind is not, if it lacks that type. */
  readonly expected?: string;
}

const ANY: Type = { kind: "unknown", seen: "anything" };
const OBJECT: Demand = { types: { object: ANY } };
const ARRAY: Demand = { types: { array: ANY } };
const STRING: Demand = { types: { string: ANY } };
const NUMBER: Demand = { types: { number: ANY } };
const A_TIME = "a time that a Date can hold";

const DEMANDS: Partial<Record<HintKind, Demand>> = {
  map: OBJECT,
  object: OBJECT,
  tag: OBJECT,
  tags: OBJECT,
  union: OBJECT,
  "no-union": OBJECT,
  tuple: ARRAY,
  array: ARRAY,
  unique: ARRAY,
  enum: STRING,
  string: STRING,
  "json-string": STRING,
  number: NUMBER,
  float: NUMBER,
  boolean: { types: { boolean: ANY } },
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
    types: { string: { kind: "number-string" }, number: ANY },
    expected: "a number that can be held exactly",
  },
  "boolean-string": {
    types: { string: { kind: "boolean-string" }, boolean: ANY },
    expected: '"true" or "false"',
  },
};

function demandOf(hint: Hint, kind: JsonKind): Demand | undefined {
  if (hint.kind === "pattern")
    return { types: { string: { kind: "string", pattern: hint.argument } }, expected: "a match" };
  return kind === "array" && positionOf(hint) !== undefined ? ARRAY : DEMANDS[hint.kind];
}

/** Throws where a value contradicts a hint. The message gives its kind, never the value. */
export function checkValue(hint: Hint, observation: Observation): void {
  const { kind, value } = observation;
  const demand = demandOf(hint, kind);
  if (demand === undefined || kind === "null") return;
  const type = demand.types[kind];
  if (type === undefined) {
    if (hint.isOnly) return;
    const items = kind === "array" ? observation.children : [];
    const meantItems = items.some((item) => item.kind in demand.types || isObject(item));
    const advice = meantItems
      ? "; for its items, end the path with [*]"
      : isStandIn(observation)
        ? "; only: passes over other kinds"
        : "";
    const wanted = Object.keys(demand.types).map(withArticle).join(" or ");
    throw contradiction(hint, observation, `is ${withArticle(kind)}, not ${wanted}${advice}`);
  }
  if (contentTestOf(type)?.(value) === false)
    throw contradiction(hint, observation, `is not ${demand.expected}`);
}

function withArticle(kind: string): string {
  return kind === "null" ? kind : `${/^[aeiou]/.test(kind) ? "an" : "a"} ${kind}`;
}

/** A hint that matched some of a slot's values decides the type of all, so all must bear it out. */
export function checkSlot({ pool: { hints, observations }, role, link }: Slot): void {
  for (const hint of hints) {
    if (
      (role !== "field" || link === undefined) &&
      !isSweeping(hint) &&
      ["optional", "required", "default"].includes(hint.kind)
    )
      throw hintError(
        hint,
        "applies to a field, but its path leads to a root, an item or a map's value.",
      );
    for (const observation of observations) {
      const own = observation.hinted?.here ?? [];
      if (own.includes(hint) || observation.kind === "null") continue;
      checkValue(hint, observation);
      const isRewriting = hint.kind === "json-string" || hint.kind === "one-or-many";
      if (isRewriting && findHint(own, hint.kind) === undefined)
        throw contradiction(
          hint,
          observation,
          "has the same type but no such hint; reach both with ..key or .*",
        );
    }
  }
  const hint = findHint(hints, "default");
  if (hint !== undefined) checkDefault(hint, observations);
}

function checkDefault(hint: Hint, observations: readonly Observation[]): void {
  const fallback = observations.at(-1);
  const samples = observations.slice(0, -1).filter(({ kind }) => kind !== "null");
  const [first] = samples;
  if (fallback === undefined || first === undefined || fallback.kind === "null") return;
  if (!samples.some(({ kind }) => kind === fallback.kind))
    throw contradiction(
      hint,
      first,
      `is ${withArticle(first.kind)}, and the default ${withArticle(fallback.kind)}`,
    );
}
