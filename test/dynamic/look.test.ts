import { describe, expect, test } from "vitest";
import {
  dig,
  digString,
  flatten,
  has,
  keys,
  kindOf,
  RawJson,
  size,
} from "../../templates/dynamic/index.ts";
import { cyclic, nested } from "./outcome.ts";

const data = {
  "a.b": { list: [0, "x"], nil: null },
  at: new Date(0),
  raw: new RawJson("1"),
  n: 1n,
};

test("dig takes each key as it is", () => {
  expect(dig(data, "a.b", "list", 0)).toBe(0);
  expect(dig(data, "a.b", "nil")).toBeNull();
  expect(dig(data, "a.b", "nil", "deeper")).toBeUndefined();
  expect(dig(data)).toBe(data);
  expect([0, 1, 2].map((at) => digString(data, "a.b", "list", at))).toEqual([
    undefined,
    "x",
    undefined,
  ]);
});

test.each([
  ['["a.b"]', true, "object", 2, ["list", "nil"]],
  ['["a.b"].list', true, "array", 2, []],
  ['["a.b"].list[0]', true, "number", 0, []],
  ['["a.b"].list[1]', true, "string", 0, []],
  ['["a.b"].nil', true, "null", 0, []],
  ["at", true, "date", 0, []],
  ["raw", true, "raw", 0, []],
  ["n", true, "bigint", 0, []],
  ["a.b", false, "undefined", 0, []],
  ["a..b", false, "undefined", 0, []],
])("has, kindOf, size and keys of %s", (path, ...expected) => {
  expect([has, kindOf, size, keys].map((look) => look(data, path))).toEqual(expected);
});

test("without a path, they describe the data itself", () => {
  expect([kindOf(true), kindOf(new Map()), size([1]), keys({ a: 1 })]).toEqual([
    "boolean",
    "other",
    1,
    ["a"],
  ]);
});

describe("flatten", () => {
  test("lists each leaf in order, with empty containers among them", () => {
    const shared = { x: 1 };
    expect(flatten({ a: [shared, []], b: shared, c: {}, d: null })).toEqual([
      { path: ["a", 0, "x"], value: 1 },
      { path: ["a", 1], value: [] },
      { path: ["b", "x"], value: 1 },
      { path: ["c"], value: {} },
      { path: ["d"], value: null },
    ]);
    expect(flatten("alone")).toEqual([{ path: [], value: "alone" }]);
  });

  test("ends on cyclic and on very deep data", () => {
    expect(flatten(cyclic()).map(({ path }) => path)).toEqual([["n"], ["left"], ["right"]]);
    expect(flatten(nested(100_000)).map(({ path }) => path.length)).toEqual([100_000]);
  });
});

test("a getter that throws is no value", () => {
  const data = {
    get a() {
      throw new Error("boom");
    },
  };
  expect([has(data, "a"), dig(data, "a")]).toEqual([false, undefined]);
});
