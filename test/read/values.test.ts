import { expect, test } from "vitest";
import { ShapewrightError } from "../../src/errors.ts";
import { sampleSetFromValues } from "../../src/read/from-values.ts";
import { readSets } from "./support.ts";

const valuesOf = async (values: unknown[]) =>
  (await readSets([sampleSetFromValues("Order", values)])).values;

test("values are read as JSON.stringify would write them", async () => {
  const shared = { n: 1 };
  const sample = {
    gone: undefined,
    method() {},
    at: new Date(0),
    url: new URL("https://example.com/"),
    own: { toJSON: (key: string) => key },
    list: [undefined, Symbol("s"), Object("boxed"), shared, shared],
    holes: Array(2),
    ["__proto__"]: 1,
  };
  expect(JSON.stringify(await valuesOf([sample]))).toBe(JSON.stringify([sample]));
  expect(await valuesOf([sample])).toStrictEqual(JSON.parse(JSON.stringify([sample])));
});

test("a bigint stays one only where a number would lose digits", async () => {
  expect(await valuesOf([[1n, 2n ** 60n]])).toEqual([[1, 2n ** 60n]]);
});

const cyclic = { lines: [{}] };
cyclic.lines.push(cyclic);

test.each([
  [[], "Order: expected an array of one or more samples."],
  [[1, undefined], "Order[1]: $ is undefined"],
  [[cyclic], "Order[0]: $.lines[1] contains itself"],
  [[{ "by id": new Map() }], 'Order[0]: $["by id"] is a Map'],
  [[Promise.resolve()], "Order[0]: $ is a Promise"],
  [[Array.from({ length: 1e5 }).reduce((inner) => [inner], 0)], "Order[0]: nested more than 1000"],
])("case %# is refused", (values, message) => {
  expect(() => sampleSetFromValues("Order", values)).toThrow(ShapewrightError);
  expect(() => sampleSetFromValues("Order", values)).toThrow(message);
});
