import { describe, expect, test } from "vitest";
import {
  asUnknown,
  digMapping,
  get,
  getString,
  has,
  isNotFound,
  remove,
  set,
} from "../../templates/dynamic/index.ts";
import { stepsOf } from "../../templates/dynamic/walk.ts";
import { outcome } from "./outcome.ts";

describe("the text of a path", () => {
  test.each([
    ["", []],
    ["a", ["a"]],
    ["a.b[0].c", ["a", "b", 0, "c"]],
    ["[1][20]", [1, 20]],
    ["a.0", ["a", "0"]],
    ["$", []],
    ["$.$.a[0]", ["$", "a", 0]],
    ["$[0]['a.b']", [0, "a.b"]],
    ["$ref.content-type.ü ö", ["$ref", "content-type", "ü ö"]],
    ['a["b.c"][""]', ["a", "b.c", ""]],
    [String.raw`["say \"]\"\n"].x`, ['say "]"\n', "x"]],
  ])("%j", (text, steps) => {
    expect(stepsOf(text)).toEqual(steps);
  });

  test.each([
    ".",
    ".a",
    "a.",
    "a..b",
    "a[",
    "a[]",
    "a[b]",
    "a[-1]",
    "a[0]b",
    "a]",
    "$.",
    "$..a",
    '["\\x"]',
  ])("%j is malformed", (text) => {
    expect(outcome(getString({ a: ["x"] }, text))).toMatch(/^invalid_type .* malformed path$/);
  });

  test("a path of no type at all, as a request may hold, is malformed", () => {
    for (const path of [null, undefined, 7, { length: 1 }]) {
      expect(outcome(getString({}, path as never))).toMatch(/malformed path$/);
    }
  });

  test("still reads correctly once more paths have been seen than are remembered", () => {
    const list = Array.from({ length: 3000 }, (_, index) => index);
    const read = list.map((index) => outcome(get({ list }, `list[${index}]`, asUnknown)));
    expect(read).toEqual(list);
  });
});

describe("a leading $", () => {
  const element = () => ({ $: { id: "attribute" }, id: "child", name: "child" });

  test("in a read, is the root of data that has no such key", () => {
    const data = { a: "x" };
    expect(outcome(getString(data, "$.b"))).toMatch(/^missing_field \$\.b:/);
    expect(outcome(getString(data, "$.a"))).toBe("x");
  });

  test.each([
    ["$.id", "attribute"],
    ["$.$.id", "attribute"],
    ["$.name", "child"],
    ["$.none", "missing_field $.$.none: expected string, got undefined"],
  ])("in a read of %s, is the data's own key unless only the root leads on", (path, expected) => {
    expect(outcome(getString(element(), path))).toBe(expected);
  });

  test("in a change, is always the data's own key", () => {
    const data = element();
    remove(data, "$.name");
    digMapping(data, "$.name");
    set(data, "$.id", 1);
    expect(data).toEqual({ ...element(), $: { id: 1, name: {} } });
    expect(outcome(set({}, "$.id", 1))).toEqual({ $: { id: 1 } });
  });

  test("is a key in brackets, in a list, and alone", () => {
    expect([has({}, '["$"]'), has({}, ["$"]), has({}, "$")]).toEqual([false, false, false]);
    expect(outcome(set({}, '["$"].id', 1))).toEqual({ $: { id: 1 } });
  });
});

describe("a walk", () => {
  const data = { a: { b: [{ c: "x" }], none: null, "7": "seven" }, text: "abc" };

  test.each([
    ["a.b[0].c", "x"],
    [["a", "b", 0, "c"], "x"],
    ["a.b.0.c", "x"],
    ["a.7", "seven"],
    ["a.b[0].d", "missing_field $.a.b[0].d: expected string, got undefined"],
    ["a.b[1].c", "missing_field $.a.b[1].c: expected string, got undefined (there is no $.a.b[1])"],
    [["a", "b", -1], "missing_field $.a.b[-1]: expected string, got undefined"],
    ["a.b[0]", "invalid_type $.a.b[0]: expected string, got object"],
    ["a.none.c", "invalid_type $.a.none: expected object, got null"],
    ["a[7]", "invalid_type $.a: expected array, got object"],
    ["a.b.length", "invalid_type $.a.b: expected object, got array"],
    ["text[0]", "invalid_type $.text: expected array, got string"],
  ])("%j", (path, expected) => {
    expect(outcome(getString(data, path))).toBe(expected);
  });

  test.each(["constructor", "toString", "__proto__", "a.constructor.name", "a.b.map"])(
    "%s is inherited, so absent",
    (path) => {
      expect(has(data, path)).toBe(false);
    },
  );

  test("finds own keys that share a name with inherited ones, and reads bare objects", () => {
    const own = JSON.parse('{"__proto__": {"constructor": "mine"}}');
    expect(outcome(getString(own, "__proto__.constructor"))).toBe("mine");
    expect(outcome(getString(Object.assign(Object.create(null), { a: "x" }), "a"))).toBe("x");
  });

  test("isNotFound tells absent from wrong", () => {
    const errors = ["a.x.y", "a.b", "a..b"].map((path) => {
      const result = getString(data, path);
      return result.ok ? undefined : result.error;
    });
    expect(errors.map(isNotFound)).toEqual([true, false, false]);
    expect(errors[0]?.path).toEqual(["a", "x", "y"]);
    expect([new Error("missing_field"), null].map(isNotFound)).toEqual([false, false]);
  });
});
