import fc from "fast-check";
import { expect, it } from "vitest";
import { readDateTime, readFullDate } from "../../templates/runtime/rfc3339.ts";

it.each([
  ["2031-02-28t12:00:00z", "2031-02-28T12:00:00.000Z"],
  ["2031-02-28T12:00:00.5-03:30", "2031-02-28T15:30:00.500Z"],
  ["2031-02-28T12:00:00.123999999Z", "2031-02-28T12:00:00.123Z"],
  ["0004-02-29T00:00:00Z", "0004-02-29T00:00:00.000Z"],
  ["2016-12-31T15:59:60-08:00", "2017-01-01T00:00:00.000Z"],
  ["2016-12-31T15:59:60Z", undefined],
  ["2100-02-29T00:00:00Z", undefined],
  ["2031-04-31T00:00:00Z", undefined],
  ["2031-13-01T00:00:00Z", undefined],
  ["2031-02-00T00:00:00Z", undefined],
  ["2031-02-28T24:00:00Z", undefined],
  ["2031-02-28T12:00:00+24:00", undefined],
  ["2031-02-28T12:00:00", undefined],
  ["2031-02-28 12:00:00Z", undefined],
  ["2031-02-28T12:00:00Z\n", undefined],
])("reads %j as %s", (text, expected) => {
  expect(readDateTime(text)?.toISOString()).toBe(expected);
});

it("reads back what a Date writes", () => {
  const dates = fc.date({
    min: new Date("0000-01-01T00:00:00Z"),
    max: new Date("9999-12-31T23:59:59Z"),
    noInvalidDate: true,
  });
  const property = fc.property(dates, (date) => {
    const day = date.toISOString().slice(0, 10);
    expect(readDateTime(date.toISOString())).toEqual(date);
    expect(readFullDate(day)?.toISOString()).toBe(`${day}T00:00:00.000Z`);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
