import { expect, test } from "vitest";
import { DEFAULT_OPTIONS } from "../../src/options/options.ts";
import { mergeOptions, resolveOptions } from "../../src/options/resolve.ts";

test("an option that is absent or undefined has its default", () => {
  expect(resolveOptions({ dates: undefined })).toEqual(DEFAULT_OPTIONS);
});

test.each([
  ["ptr, get", ["get", "ptr"]],
  [["must", "must"], ["must"]],
  ["all", ["get", "must", "default", "ptr", "must-ptr", "ptr-default"]],
  ["none", []],
  [[], []],
] as const)("accessors %j", (accessors, expected) => {
  expect(resolveOptions({ accessors }).accessors).toEqual(expected);
});

test.each([
  ["get,mustptr", 'Did you mean "must-ptr"?'],
  ["none,get", "cannot be combined"],
])("accessors %j are refused", (accessors, message) => {
  expect(() => resolveOptions({ accessors })).toThrow(message);
});

test("overrides win, and hints are merged by path", () => {
  const base = { dates: "date", unions: false, hints: { "$.a": "map", "$.b": "map" } } as const;
  const merged = mergeOptions(base, { dates: undefined, unions: true, hints: { "$.b": "object" } });
  expect(merged).toMatchObject({
    dates: "date",
    unions: true,
    hints: { "$.a": "map", "$.b": "object" },
  });
});
