import { describe, expect, test } from "vitest";
import {
  asRawJsonOf,
  asUnknown,
  get,
  getArray,
  getInt,
  getString,
  RawJson,
  union,
} from "../../templates/dynamic/index.ts";
import { outcome } from "./outcome.ts";

const variants = {
  cat: (value: unknown) => getInt(value, "lives"),
  dog: (value: unknown) => getString(value, "name"),
};
const cat = { tag: "cat", value: 9 };
const KNOWN = 'expected "cat" | "dog"';

describe.each([
  [
    "among the fields",
    { tag: "type" },
    [
      [{ type: "cat", lives: 9 }, cat],
      [{ type: "dog" }, "missing_field $.name: expected string, got undefined"],
      [{ type: "fox" }, `unknown_variant $.type: ${KNOWN}, got an unknown tag`],
      [{ type: "toString" }, `unknown_variant $.type: ${KNOWN}, got an unknown tag`],
      [{ type: ["cat"] }, `invalid_type $.type: ${KNOWN}, got array`],
      [{ Type: "cat" }, `missing_field $.type: ${KNOWN}, got undefined`],
      [null, "invalid_type $: expected object, got null"],
    ],
  ],
  [
    "beside the payload",
    { tag: "type", payload: "data" },
    [
      [{ type: "cat", data: { lives: 9 } }, cat],
      [{ type: "cat", data: {} }, "missing_field $.data.lives: expected integer, got undefined"],
      [{ type: "cat" }, "missing_field $.data: expected object, got undefined"],
    ],
  ],
  [
    "in any case",
    { tag: "type", payload: "data", ignoreKeyCase: true },
    [
      [{ TYPE: "cat", Data: { lives: 9 } }, cat],
      [{ Type: "dog", type: "cat", data: { lives: 9 } }, cat],
      [{ Type: "CAT" }, `unknown_variant $.Type: ${KNOWN}, got an unknown tag`],
    ],
  ],
  [
    "as the only key",
    undefined,
    [
      [{ cat: { lives: 9 } }, cat],
      [{ cat: 9 }, "invalid_type $.cat: expected object, got number"],
      [{ fox: {} }, `unknown_variant $.fox: ${KNOWN}, got an unknown tag`],
      [{}, "invalid_type $: expected object with one key, got object with 0 keys"],
      [
        { cat: {}, dog: {} },
        "invalid_type $: expected object with one key, got object with 2 keys",
      ],
    ],
  ],
] as const)("the tag %s", (_, layout, rows) => {
  test.each<readonly [unknown, unknown]>(rows)("%j", (value, expected) => {
    expect(outcome(union(variants, layout).decode(value))).toEqual(expected);
  });
});

test("the tag passed separately", () => {
  expect(outcome(union(variants).decodeAs("cat", { lives: 9 }))).toEqual(cat);
  expect(outcome(union(variants).decodeAs("fox", {}))).toBe(
    `unknown_variant $: ${KNOWN}, got an unknown tag`,
  );
});

test("new variants go into a new union, and a tag may be a number", () => {
  const before = union(variants, { tag: "type" });
  const after = before.with({ 404: asUnknown });
  expect([before.tags, after.tags.toSorted()]).toEqual([
    ["cat", "dog"],
    ["404", "cat", "dog"],
  ]);
  expect(outcome(after.decode({ type: 404 }))).toEqual({ tag: "404", value: { type: 404 } });
  expect(before.decode({ type: 404 }).ok).toBe(false);
});

test("its decode is a decoder like any other, also for a RawJson", () => {
  const { decode } = union(variants, { tag: "type" });
  expect(outcome(getArray({ pets: [{ type: "fox" }] }, "pets", decode))).toMatch(
    / \$\.pets\[0\]\.type:/,
  );
  const later = (text: string) =>
    outcome(get({ pet: new RawJson(text) }, "pet", asRawJsonOf(decode)));
  expect(later('{"type": "cat", "lives": 9}')).toEqual(cat);
  expect(later("{")).toMatch(/^invalid_json \$\.pet:/);
});
