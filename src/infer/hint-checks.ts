import { readEpochMillis, readEpochSeconds } from "../../templates/runtime/dates.ts";
import {
  isDigits,
  readBigInt,
  readBooleanString,
  readNumberString,
} from "../../templates/runtime/numbers.ts";
import { isInt64, type Json, type JsonKind } from "../model/json.ts";
import { isStrictDate } from "../model/wire.ts";
import { contradiction, isObject, isStandIn, type Observation } from "./observation.ts";
import type { Slot } from "./structure.ts";
import {
  findHint,
  type Hint,
  hintError,
  type HintKind,
  isSweeping,
  patternOf,
  positionOf,
} from "../hints/hint.ts";

interface Demand {
  /** The kinds that the hint can describe, besides null. */
  readonly kinds: readonly JsonKind[];
  readonly content?: { readonly is: string; readonly test: (value: Json, hint: Hint) => boolean };
}

const OBJECT: Demand = { kinds: ["object"] };
const ARRAY: Demand = { kinds: ["array"] };
const STRING: Demand = { kinds: ["string"] };

// Content is judged by the code that generated decoders run, so that every sample passes them.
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
  number: { kinds: ["number"] },
  integer: { kinds: ["number"], content: { is: "a whole number of 64 bits", test: isInt64 } },
  float: { kinds: ["number"] },
  boolean: { kinds: ["boolean"] },
  "json-string": STRING,
  pattern: strings("a match", (text, hint) => patternOf(hint).test(text)),
  date: strings("an RFC 3339 date", isStrictDate),
  "epoch-seconds": epoch(readEpochSeconds),
  "epoch-millis": epoch(readEpochMillis),
  bigint: { kinds: ["number", "string"], content: { is: "an integer", test: isExactInteger } },
  "number-string": {
    ...strings("a number that can be held exactly", (text) => readNumberString(text) !== undefined),
    kinds: ["string", "number"],
  },
  "boolean-string": {
    ...strings('"true" or "false"', (text) => readBooleanString(text) !== undefined),
    kinds: ["string", "boolean"],
  },
};

/** Throws where a value contradicts a hint. The message gives its kind, never the value. */
export function checkValue(hint: Hint, observation: Observation): void {
  const { kind, value } = observation;
  const demand = kind === "array" && positionOf(hint) !== undefined ? ARRAY : DEMANDS[hint.kind];
  if (demand === undefined || kind === "null") return;
  if (!demand.kinds.includes(kind)) {
    if (hint.isOnly) return;
    const items = kind === "array" ? observation.children : [];
    const meantItems = items.some((item) => demand.kinds.includes(item.kind) || isObject(item));
    const advice = meantItems
      ? "; for its items, end the path with [*]"
      : isStandIn(observation)
        ? "; only: passes over other kinds"
        : "";
    const wanted = demand.kinds.map(withArticle).join(" or ");
    throw contradiction(hint, observation, `is ${withArticle(kind)}, not ${wanted}${advice}`);
  }
  if (demand.content?.test(value, hint) === false)
    throw contradiction(hint, observation, `is not ${demand.content.is}`);
}

function withArticle(kind: JsonKind): string {
  return kind === "null" ? kind : `${/^[aeiou]/.test(kind) ? "an" : "a"} ${kind}`;
}

function strings(is: string, test: (text: string, hint: Hint) => boolean): Demand {
  return {
    ...STRING,
    content: { is, test: (value, hint) => typeof value !== "string" || test(value, hint) },
  };
}

function epoch(read: (value: Json) => Date | undefined): Demand {
  const test = (value: Json): boolean => read(value) !== undefined;
  return { kinds: ["number"], content: { is: "a time that a Date can hold", test } };
}

function isExactInteger(value: Json): boolean {
  return isDigits(value) || readBigInt(value) !== undefined;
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
