import { unwritable } from "./encode.ts";
import { DAY_MILLIS, readDateTime, readFullDate } from "./rfc3339.ts";
import type { Shape, Writer } from "./shape.ts";

export const DATE_TIME: Shape = {
  expected: "RFC 3339 date-time",
  read: readDateTime,
  write: (value, writer) => isoText(value, writer)?.replace(".000Z", "Z"),
};

export const FULL_DATE: Shape = {
  expected: "date as YYYY-MM-DD",
  read: readFullDate,
  write: (value, writer) => isoText(value, writer)?.slice(0, 10),
};

/** The dates that arrived without a time, which a `Date` itself cannot tell. */
export const datesWithoutTime = /* @__PURE__ */ new WeakSet<Date>();

export const DATE_OR_DATE_TIME: Shape = {
  expected: "RFC 3339 date or date-time",
  read: readDateOrDateTime,
  write(value, writer) {
    const isMidnight = value instanceof Date && value.getTime() % DAY_MILLIS === 0;
    const shape = isMidnight && datesWithoutTime.has(value) ? FULL_DATE : DATE_TIME;
    return shape.write?.(value, writer);
  },
};

export const EPOCH_MILLIS: Shape = {
  expected: "epoch milliseconds",
  read: readEpochMillis,
  write: (value, writer) => validDate(value, writer)?.getTime(),
};

export const EPOCH_SECONDS: Shape = {
  expected: "epoch seconds",
  read: readEpochSeconds,
  write(value, writer) {
    const date = validDate(value, writer);
    return date && date.getTime() / 1000;
  },
};

export function isValidDate(value: unknown): value is Date {
  return value instanceof Date && !Number.isNaN(value.getTime());
}

export function readDateOrDateTime(value: unknown): Date | undefined {
  const date = readFullDate(value);
  if (date) datesWithoutTime.add(date);
  return date ?? readDateTime(value);
}

export function readEpochMillis(value: unknown): Date | undefined {
  const date = typeof value === "number" ? new Date(Math.round(value)) : undefined;
  return isValidDate(date) ? date : undefined;
}

export function readEpochSeconds(value: unknown): Date | undefined {
  return typeof value === "number" ? readEpochMillis(value * 1000) : undefined;
}

function validDate(value: unknown, writer: Writer): Date | undefined {
  if (!(value instanceof Date)) return undefined;
  if (Number.isNaN(value.getTime())) {
    throw unwritable("invalid_type", "a valid Date", "Invalid Date", writer);
  }
  return value;
}

function isoText(value: unknown, writer: Writer): string | undefined {
  const text = validDate(value, writer)?.toISOString();
  if (text === undefined || /^\d/.test(text)) return text;
  throw unwritable("invalid_type", "a year from 0000 to 9999", "another year", writer);
}
