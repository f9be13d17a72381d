// Tests whether a string or a number has the content that its type demands, such as a date. The
// tests use the code that generated decoders run, so that a sample never fails its own decoder.
import { readEpochMillis, readEpochSeconds } from "../../templates/runtime/dates.ts";
import {
  isDigits,
  readBigInt,
  readBooleanString,
  readNumberString,
} from "../../templates/runtime/numbers.ts";
import { FORMAT_TESTS, isStrictDate } from "./formats.ts";
import { isInt64, type Json } from "./json.ts";
import type { DateWire, Type } from "./model.ts";

export type ContentTest = (value: Json) => boolean;

/** A type has no test if it takes every value of its JSON kind, or holds other types. */
export function contentTestOf(type: Type): ContentTest | undefined {
  switch (type.kind) {
    case "number":
      return type.isInteger && isInt64;
    case "string": {
      const pattern = type.pattern === undefined ? undefined : new RegExp(type.pattern, "u");
      return pattern && ofText((text) => pattern.test(text));
    }
    case "date":
      return DATE_TESTS[type.wire];
    case "bigint":
      return type.wire === "string" ? isDigits : readableBy(readBigInt);
    case "number-string":
      return readableBy(readNumberString);
    case "boolean-string":
      return readableBy(readBooleanString);
    default:
      return undefined;
  }
}

const DATE_TESTS: Readonly<Record<DateWire, ContentTest>> = {
  date: ofText(FORMAT_TESTS.date),
  "date-time": ofText(FORMAT_TESTS["date-time"]),
  "date-or-date-time": ofText(isStrictDate),
  "epoch-seconds": readableBy(readEpochSeconds),
  "epoch-millis": readableBy(readEpochMillis),
};

function ofText(test: (text: string) => boolean): ContentTest {
  return (value) => typeof value === "string" && test(value);
}

function readableBy(read: (value: Json) => unknown): ContentTest {
  return (value) => read(value) !== undefined;
}
