import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  asArrayOf,
  asInt,
  camelKeys,
  dropEmpty,
  dropRepeats,
  gatherKeys,
  get,
  must,
  oneOrMany,
  pipe,
  RawJson,
  renameKeys,
  snakeKeys,
  splitKeys,
} from "../../templates/dynamic/index.ts";
import { MAX_NESTING } from "../../templates/dynamic/depth.ts";
import { cyclic, nested, outcome } from "./outcome.ts";

test("splitKeys", () => {
  expect(outcome(splitKeys({ id: 1, x: 2 }, ["id", "name"]))).toStrictEqual({
    known: { id: 1 },
    rest: { x: 2 },
  });
  expect(outcome(splitKeys([], ["id"]))).toBe("invalid_type $: expected object, got array");
});

test("gatherKeys orders by number, and a fault names the key", () => {
  const data = { fan10: "30", fan2: 20, fan1: 10, fan: 0, fan_num: 3, temp1: 5 };
  expect(outcome(gatherKeys(data, "fan"))).toEqual([10, 20, "30"]);
  expect(outcome(gatherKeys(data, "fan", asInt))).toEqual([10, 20, 30]);
  expect(outcome(gatherKeys({ fan7: "off" }, "fan", asInt))).toBe(
    "invalid_type $.fan7: expected integer, got string",
  );
});

test.each([
  [0, [0]],
  [
    [1, "2"],
    [1, 2],
  ],
  [null, []],
  [undefined, []],
  ["x", "invalid_type $: expected integer, got string"],
  [[1, "x"], "invalid_type $[1]: expected integer, got string"],
])("oneOrMany of %j", (value, expected) => {
  expect(outcome(oneOrMany(value, asInt))).toEqual(expected);
});

test("dropRepeats compares content", () => {
  const distinct = [
    1,
    "1",
    1n,
    null,
    [],
    {},
    [1, 2],
    [2, 1],
    { a: 1, b: [2] },
    new Date(1),
    new RawJson("1"),
    new Map(),
  ];
  const repeats = [1, "1", [], { b: [2], a: 1 }, new Date(1), new RawJson("1")];
  expect(outcome(dropRepeats([...distinct, ...repeats]))).toEqual(distinct);
  expect(outcome(dropRepeats("aa"))).toBe("invalid_type $: expected array, got string");
});

test("dropEmpty keeps 0, false and dates, and leaves its input alone", () => {
  const data = { a: 0, b: false, c: "", d: { e: [null, {}] }, f: [1, []], g: new Date(0) };
  const before = structuredClone(data);
  expect(outcome(dropEmpty(data))).toStrictEqual({ a: 0, b: false, f: [1], g: new Date(0) });
  expect(data).toEqual(before);
});

describe("renaming", () => {
  test.each([
    ["unit_price", "unitPrice", "unit_price"],
    ["unitPrice", "unitPrice", "unit_price"],
    ["UNIT_PRICE", "unitPrice", "unit_price"],
    ["Content-Type", "contentType", "content_type"],
    ["HTMLUrl", "htmlUrl", "html_url"],
    ["sha256Sum", "sha256Sum", "sha256_sum"],
    ["_owner_id", "_ownerId", "_owner_id"],
    ["größe_über", "größeÜber", "größe_über"],
    ["__proto__", "__proto__", "__proto__"],
    ["", "", ""],
  ])("%j", (key, camel, snake) => {
    const at = (name: string) => `[{"a":{${JSON.stringify(name)}:"some_value"}}]`;
    expect(JSON.stringify(must(camelKeys(JSON.parse(at(key)))))).toBe(at(camel));
    expect(JSON.stringify(must(snakeKeys(JSON.parse(at(key)))))).toBe(at(snake));
  });

  test("keys that would collide keep their names", () => {
    expect(outcome(camelKeys({ unit_price: 1, unitPrice: 2, tax_rate: 3 }))).toEqual({
      unit_price: 1,
      unitPrice: 2,
      taxRate: 3,
    });
  });

  test("no value is lost, whatever the renaming", () => {
    const letter = fc.constantFrom(..."abcdef".split(""));
    const property = fc.property(fc.dictionary(letter, letter), (renames) => {
      const data = { a: 1, b: 2, c: 3, d: 4, e: 5 };
      const renamed = must(renameKeys(data, (key) => renames[key] ?? key));
      expect(Object.values(renamed as object)).toEqual([1, 2, 3, 4, 5]);
    });
    fc.assert(property, { seed: 7, numRuns: 2000 });
  });
});

test.each([camelKeys, dropEmpty, dropRepeats])("%o has a limit on depth", (tidy) => {
  expect(tidy([nested(MAX_NESTING - 1)]).ok).toBe(true);
  expect(outcome(tidy([nested(100_000)]))).toMatch(/^too_deep/);
  expect(outcome(tidy([cyclic()]))).toMatch(/^too_deep/);
});

test("they are decoders, so they compose", () => {
  const ids = pipe(oneOrMany, dropRepeats, asArrayOf(asInt));
  expect([4, [4, 4, 5], ["x"]].map((id) => outcome(get({ id }, "id", ids)))).toEqual([
    [4],
    [4, 5],
    "invalid_type $.id[0]: expected integer, got string",
  ]);
});
