import { describe, expect, test } from "vitest";
import {
  append,
  asInt,
  dig,
  digMapping,
  must,
  remove,
  set,
} from "../../templates/dynamic/index.ts";
import { outcome } from "./outcome.ts";

const sample = () => ({ a: { n: 1, nil: null }, list: [1, 2] });
const REPLACE = { replaceScalars: true };

describe("set", () => {
  test.each([
    [{}, "a.b[0].c", { a: { b: [{ c: "v" }] } }],
    [{ a: { b: 1, c: 2 } }, "a.b", { a: { b: "v", c: 2 } }],
    [{ a: { b: 1 } }, "a", { a: "v" }],
    [{ a: [1, 2] }, "a.0", { a: ["v", 2] }],
    [[1], "[1]", [1, "v"]],
    [{}, "a[2]", { a: [null, null, "v"] }],
    [{}, "a.4000000000", { a: { "4000000000": "v" } }],
  ])("%j at %s", (data, path, expected) => {
    expect(must(set(data, path, "v"))).toBe(data);
    expect(data).toStrictEqual(expected);
  });

  test.each([
    ["a.n.x", "$.a.n: expected object, got number"],
    ["a.nil[0]", "$.a.nil: expected array, got null"],
    ["list.length", "$.list: expected object, got array"],
    ["a[0]", "$.a: expected array, got object"],
    ["list[4000000000]", "$.list[4000000000]: expected an index from 0 to 102, got one out"],
    ["new.deep[101].x", "$.new.deep[101]: expected an index from 0 to 100, got one out"],
    [["list", -1], "$.list[-1]: expected an index"],
    [["list", 0.5], "$.list[0.5]: expected an index"],
    ["", "got an empty path"],
    ["a..b", "got a malformed path"],
  ])("refuses %j and changes nothing", (path, message) => {
    const data = sample();
    expect(outcome(set(data, path, "v"))).toContain(message);
    expect(data).toStrictEqual(sample());
  });

  test("replaces a scalar in the way on request, but never an object or an array", () => {
    const data = sample();
    const done = ["a.n.x", "a.nil[0]", "list.x", "a[0]"].map(
      (path) => set(data, path, 0, REPLACE).ok,
    );
    expect(done).toEqual([true, true, false, false]);
    expect(data).toEqual({ a: { n: { x: 0 }, nil: [0] }, list: [1, 2] });
  });

  test("takes a path deeper than the call stack", () => {
    const steps = Array.from({ length: 50_000 }, () => "a");
    expect(set({}, steps, 1).ok).toBe(true);
  });
});

describe("no path reaches a prototype", () => {
  test.each([
    "__proto__.polluted",
    "constructor.prototype.polluted",
    "a.__proto__.__proto__.polluted",
    "toString.polluted",
  ])("%s makes own keys", (path) => {
    const data = sample();
    must(set(data, path, true));
    must(append(data, `${path}List`, true));
    must(digMapping(data, `${path}Map`));
    expect(dig(JSON.parse(JSON.stringify(data)), ...path.split("."))).toBe(true);
    expect(Object.getPrototypeOf(data)).toBe(Object.prototype);
    expect(Object.keys(Object.prototype)).toEqual([]);
  });

  test("not through an array, a function or a key that is no string", () => {
    class Held {}
    const data = { list: [], Held };
    const paths = [
      "list.__proto__.x",
      "Held.prototype.x",
      [["__proto__"], "x"],
      ["new", ["__proto__"], "x"],
    ];
    expect(paths.map((path) => set(data, path as never, 1).ok)).toEqual(paths.map(() => false));
    expect(Object.keys(Held.prototype)).toEqual([]);
  });

  test("nor removes from one", () => {
    expect(outcome(remove({}, "__proto__.toString"))).toBeUndefined();
    expect(Object.hasOwn(Object.prototype, "toString")).toBe(true);
  });
});

test.each([
  ["a.n", 1, { a: { nil: null }, list: [1, 2] }],
  ["a.nil", null, { a: { n: 1 }, list: [1, 2] }],
  ["list[0]", 1, { ...sample(), list: [2] }],
  ["list[9]", undefined, sample()],
  ["x.y", undefined, sample()],
  ["a.n.x", "invalid_type $.a.n: expected object, got number", sample()],
  ["", "invalid_type $: expected a path below the root, got an empty path", sample()],
])("remove %j", (path, removed, left) => {
  const data = sample();
  expect(outcome(remove(data, path))).toBe(removed);
  expect(data).toStrictEqual(left);
});

describe("append", () => {
  test.each([
    ["list", "x", {}, [1, 2, "x"]],
    ["list", [3], {}, [1, 2, [3]]],
    ["new.list", "x", { check: "kind" }, ["x"]],
    ["list", 3, { check: "kind" }, [1, 2, 3]],
    ["list", 3, { check: asInt }, [1, 2, 3]],
    ["a.nil", "x", REPLACE, ["x"]],
  ] as const)("to %s, %j with %o", (path, value, options, expected) => {
    const data = sample();
    expect(must(append(data, path, value, options))).toBe(dig(data, ...path.split(".")));
    expect(dig(data, ...path.split("."))).toEqual(expected);
  });

  test.each([
    ["list", { check: "kind" }, "$.list[2]: expected number, got string"],
    ["new.list", { check: asInt }, "$.new.list[0]: expected integer, got string"],
    ["a.n", {}, "$.a.n: expected array, got number"],
    ["a", REPLACE, "$.a: expected array, got object"],
    ["a.n.list", {}, "$.a.n: expected object, got number"],
  ] as const)("refuses %s with %o and changes nothing", (path, options, message) => {
    const data = sample();
    expect(outcome(append(data, path, "x", options))).toBe(`invalid_type ${message}`);
    expect(data).toStrictEqual(sample());
  });
});

test("digMapping gives the object in the data, made if it is missing", () => {
  const data = sample();
  expect(must(digMapping(data, "a"))).toBe(data.a);
  expect(must(digMapping(data, ""))).toBe(data);
  must(digMapping(data, "x.y"))["z"] = 1;
  expect(dig(data, "x", "y", "z")).toBe(1);
  expect(outcome(digMapping(data, "a.n"))).toBe("invalid_type $.a.n: expected object, got number");
  expect(must(digMapping(data, "a.n", REPLACE))).toBe(data.a.n);
});

test("frozen data is an error, not an exception", () => {
  const data = Object.freeze({ n: 1, list: Object.freeze([1]) });
  const results = [
    set(data, "n", 2),
    set(data, "list[5]", 2),
    remove(data, "n"),
    remove(data, "list[0]"),
    append(data, "list", 2),
    digMapping(data, "new"),
  ];
  for (const result of results) expect(outcome(result)).toMatch(/got read-only (object|array)$/);
});
