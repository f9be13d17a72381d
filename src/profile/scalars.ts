import type { Json } from "../model/json.ts";
import type { Conversion, DateWire, EnumDefinition, Literal, Type } from "../model/model.ts";
import { FORMAT_TESTS } from "../model/wire.ts";
import { parseLenient } from "../read/json/lenient.ts";
import type { Report, Watch } from "./novelty.ts";
import { check, nothingNew, type Check, type Site } from "./site.ts";

/** A string is watched for new values while it has few, short ones that are often repeated. */
const CONSTANTS = { most: 64, longest: 48, leastRepeats: 4 };

const INTEGER_TEXT = /^-?(?:0|[1-9]\d*)$/;

export function stringCheck(
  { format, pattern }: Extract<Type, { kind: "string" }>,
  watch: Watch,
  report: Report,
  heedsHunches: boolean,
): Check<string> {
  const hasFormat = format && FORMAT_TESTS[format];
  const checkFormat = (text: string): boolean =>
    hasFormat?.(text) === false && report("format", "news");
  if (pattern !== undefined) {
    const expression = new RegExp(pattern, "u");
    return (text) => (expression.test(text) ? checkFormat(text) : report("pattern", "misfit"));
  }
  if (hasFormat !== undefined) return checkFormat;
  return heedsHunches ? constantsCheck(watch, report) : nothingNew;
}

/**
 * In sorted input, a tag has one value all through the first selection, and is typed as a string.
 * Its other values would never reach inference if their documents happened to fit.
 */
function constantsCheck(watch: Watch, report: Report): Check<string> {
  const known = new Set<string>();
  const fresh = new Set<string>();
  let learnt = 0;
  let isConstant = true;
  return (text) => {
    if (!isConstant) return false;
    const isLearning = watch.mode === "learn";
    if (isLearning) learnt++;
    if (known.has(text)) return false;
    (isLearning ? known : fresh).add(text);
    isConstant =
      known.size + fresh.size <= CONSTANTS.most &&
      text.length <= CONSTANTS.longest &&
      (isLearning || learnt >= CONSTANTS.leastRepeats * known.size);
    return isConstant && !isLearning && report(text, "hunch");
  };
}

export function enumCheck({ members, open }: EnumDefinition, report: Report): Check<string> {
  const known = new Set(members);
  return (text) => !known.has(text) && report(text, open ? "news" : "misfit");
}

export function literalChecks(values: readonly Literal[], report: Report): Partial<Site> {
  const known = new Set<Json>(values);
  const test = (value: Literal | bigint): boolean =>
    !known.has(value) && report(String(value), "misfit");
  return Object.fromEntries(values.map((value) => [typeof value, test]));
}

/** A conversion is checked in the form that it has in the JSON. */
export function conversionChecks(
  type: Exclude<Conversion, { kind: "raw" }>,
  siteOf: (type: Type) => Site,
  report: Report,
): Partial<Site> {
  const unless =
    <T>(test: (value: T) => boolean): Check<T> =>
    (value) =>
      !test(value) && report(type.kind, "misfit");
  switch (type.kind) {
    case "date":
      return type.wire === "epoch-seconds" || type.wire === "epoch-millis"
        ? { number: unless(epochTest(type.wire === "epoch-seconds" ? 1000 : 1)) }
        : { string: unless(dateTest(type.wire)) };
    case "bigint":
      return type.wire === "string"
        ? { string: unless((text) => INTEGER_TEXT.test(text)) }
        : { number: unless((value) => typeof value === "bigint" || Number.isSafeInteger(value)) };
    case "number-string":
      return { string: unless(isNumberText) };
    case "boolean-string":
      return { string: unless((text) => text === "true" || text === "false") };
    case "json-string": {
      const content = siteOf(type.content);
      return {
        string(text) {
          const value = parseEmbedded(text);
          return value === undefined ? report(type.kind, "misfit") : check(content, value);
        },
      };
    }
  }
}

function dateTest(wire: Exclude<DateWire, `epoch-${string}`>): (text: string) => boolean {
  if (wire !== "date-or-date-time") return FORMAT_TESTS[wire];
  return (text) => FORMAT_TESTS["date-time"](text) || FORMAT_TESTS.date(text);
}

function epochTest(millisecondsPerUnit: number): (value: number | bigint) => boolean {
  return (value) => !Number.isNaN(new Date(Number(value) * millisecondsPerUnit).getTime());
}

function isNumberText(text: string): boolean {
  return text === text.trim() && Number.isFinite(parseEmbedded(text));
}

function parseEmbedded(text: string): Json | undefined {
  try {
    const value = JSON.parse(text) as Json;
    return /\d{16}/.test(text) ? parseLenient(text).value : value;
  } catch {
    return undefined;
  }
}
