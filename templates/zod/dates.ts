import * as z from "zod";
import { datesWithoutTime, readDateOrDateTime } from "../runtime/dates.ts";
import { DAY_MILLIS, readDateTime } from "../runtime/rfc3339.ts";

/** Unlike `z.iso.datetime()`, it takes all of RFC 3339: a leap second, and a `t` or `z` in lower case. */
export const isoDateTime = z.codec(
  z.string().refine(readDateTime, "Invalid RFC 3339 date-time"),
  z.date(),
  { decode: (text) => readDateTime(text) ?? z.NEVER, encode: writeDateTime },
);

export const isoDate = z.codec(z.iso.date(), z.date(), {
  decode: (text) => new Date(text),
  encode: (date) => date.toISOString().slice(0, 10),
});

export const isoDateOrDateTime = z.codec(
  z.string().refine(readDateOrDateTime, "Invalid RFC 3339 date or date-time"),
  z.date(),
  {
    decode: (text) => readDateOrDateTime(text) ?? z.NEVER,
    encode(date) {
      const isDay = date.getTime() % DAY_MILLIS === 0 && datesWithoutTime.has(date);
      return isDay ? date.toISOString().slice(0, 10) : writeDateTime(date);
    },
  },
);

export const epochSeconds = z.codec(z.number(), z.date(), {
  decode: (seconds) => new Date(Math.round(seconds * 1000)),
  encode: (date) => date.getTime() / 1000,
});

export const epochMillis = z.codec(z.number(), z.date(), {
  decode: (millis) => new Date(Math.round(millis)),
  encode: (date) => date.getTime(),
});

function writeDateTime(date: Date): string {
  return date.toISOString().replace(".000Z", "Z");
}
