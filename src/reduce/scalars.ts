import { readEpochMillis, readEpochSeconds } from "../../templates/runtime/dates.ts";
import {
  isDigits,
  readBigInt,
  readBooleanString,
  readNumberString,
} from "../../templates/runtime/numbers.ts";
import { parseStrict } from "../json/strict.ts";
import type { Json } from "../model/json.ts";
import type { Conversion, EnumDefinition, Literal, Type } from "../model/model.ts";
import { FORMAT_TESTS, isStrictDate } from "../model/wire.ts";
import { createTally, type Report, sight, type Tally, type Watch } from "./novelty.ts";
import { check, type Check, type Site } from "./site.ts";

/** A value is watched while it is one of a few short ones. */
const CONSTANTS = { most: 64, longest: 48 };

export function stringCheck(
  { format, pattern }: Extract<Type, { kind: "string" }>,
  watch: Watch,
  report: Report,
): Check<string> {
  if (pattern !== undefined) {
    const expression = new RegExp(pattern, "u");
    return (text) => !expression.test(text) && report("pattern", "misfit");
  }
  if (format === undefined) return constantsCheck(watch);
  const hasFormat = FORMAT_TESTS[format];
  return (text) => !hasFormat(text) && report("format", "news");
}

/**
 * In sorted input, a tag has one value all through the first selection, and is typed as a string.
 * Its other values would never reach inference if their documents happened to fit. Nor would the
 * value that shows it to be no constant after all.
 */
function constantsCheck(watch: Watch): Check<string> {
  const tallies = new Map<string, Tally>();
  let isData = false;
  return (text) => {
    if (isData) return false;
    let tally = tallies.get(text);
    if (tally === undefined) {
      tally = createTally();
      if (tallies.size < CONSTANTS.most && text.length <= CONSTANTS.longest)
        tallies.set(text, tally);
      else isData = watch.mode !== "glance";
    }
    return !tally.isAmple && sight(watch, tally);
  };
}

export function enumCheck({ members, open }: EnumDefinition, report: Report): Check<string> {
  const known = new Set(members);
  return (text) => report(text, known.has(text) ? "thin" : open ? "news" : "misfit");
}

export function literalChecks(values: readonly Literal[], report: Report): Partial<Site> {
  const known = new Set<Json>(values);
  const test = (value: Literal | bigint): boolean =>
    !known.has(value) && report(String(value), "misfit");
  return Object.fromEntries(values.map((value) => [typeof value, test]));
}

/** A conversion is judged by the code that generated decoders run, as inference judges it. */
export function conversionChecks(
  type: Exclude<Conversion, { kind: "raw" }>,
  siteOf: (type: Type) => Site,
  report: Report,
): Partial<Site> {
  const unless =
    <T>(test: (value: T) => boolean): Check<T> =>
    (value) =>
      !test(value) && report(type.kind, "misfit");
  const unlessRead = (read: (value: Json) => unknown): Check<Json> =>
    unless((value) => read(value) !== undefined);
  switch (type.kind) {
    case "date":
      if (type.wire === "epoch-seconds") return { number: unlessRead(readEpochSeconds) };
      if (type.wire === "epoch-millis") return { number: unlessRead(readEpochMillis) };
      return {
        string: unless(type.wire === "date-or-date-time" ? isStrictDate : FORMAT_TESTS[type.wire]),
      };
    case "bigint":
      return type.wire === "string"
        ? { string: unless(isDigits) }
        : { number: unlessRead(readBigInt) };
    case "number-string":
      return { string: unlessRead(readNumberString) };
    case "boolean-string":
      return { string: unlessRead(readBooleanString) };
    case "json-string": {
      const content = siteOf(type.content);
      return {
        string(text) {
          const value = parseStrict(text);
          return value === undefined ? report(type.kind, "misfit") : check(content, value);
        },
      };
    }
  }
}
