import { describe, expect, test } from "vitest";
import { asDate, chain, must, orDefault } from "../../templates/dynamic/index.ts";
import { outcome } from "./outcome.ts";

const root = chain({ pets: [{ name: "Rex", age: "3" }, { name: 7 }], born: { rex: 0 } });

test("steps through keys and indexes", () => {
  const name = root.at("pets").at(0, "name");
  expect([outcome(name.string()), name.path, name.error]).toEqual([
    "Rex",
    ["pets", 0, "name"],
    undefined,
  ]);
  expect(must(root.at("born", "rex").decode(asDate))).toEqual(new Date(0));
  expect(must(root.at("born").value())).toEqual({ rex: 0 });
});

test.each([
  [["cats", 0, "name"], "missing_field $.cats: expected number, got undefined"],
  [["pets", 5, "name"], "missing_field $.pets[5]: expected number, got undefined"],
  [["pets", "name", 0], "invalid_type $.pets: expected object, got array"],
  [["pets", 0, "name", 0, "x"], "invalid_type $.pets[0].name: expected array, got string"],
])("the first fault of %j sticks", (steps, expected) => {
  const end = steps.reduce((place, step) => place.at(step), root);
  expect(outcome(end.number())).toBe(expected);
  expect(end.error?.path).toEqual(end.path);
  expect([end.items().ok, end.entries().ok, orDefault(end.string(), "d")]).toEqual([
    false,
    false,
    "d",
  ]);
});

test("items and entries know their paths", () => {
  expect(must(root.at("pets").items()).map((pet) => outcome(pet.at("name").string()))).toEqual([
    "Rex",
    "invalid_type $.pets[1].name: expected string, got number",
  ]);
  const entries = must(root.at("born").entries());
  expect(entries.map(([key, value]) => [key, value.path])).toEqual([["rex", ["born", "rex"]]]);
  expect(outcome(root.at("born").items())).toBe("invalid_type $.born: expected array, got object");
});

describe("reading", () => {
  const NO = "error";
  const readAll = (place: typeof root) =>
    [place.boolean(), place.number(), place.int(), place.string()].map((result) =>
      result.ok ? result.value : NO,
    );

  test.each([
    [true, [true, NO, NO, NO]],
    [1, [NO, 1, 1, NO]],
    [1.56, [NO, 1.56, NO, NO]],
    ["1", [NO, NO, NO, "1"]],
  ])("%j strictly", (value, expected) => {
    expect(readAll(chain(value))).toEqual(expected);
  });

  test.each([
    [true, [true, 1, 1, "true"]],
    [false, [false, 0, 0, "false"]],
    [0, [false, 0, 0, "0"]],
    [1.56, [true, 1.56, 1, "1.56"]],
    [-0.5, [true, -0.5, 0, "-0.5"]],
    [5n, [true, 5, 5, "5"]],
    ["1", [true, 1, 1, "1"]],
    [" 0 ", [false, 0, 0, " 0 "]],
    ["yes", [true, NO, NO, "yes"]],
    ["PASS", [true, NO, NO, "PASS"]],
    ["n", [false, NO, NO, "n"]],
    ["fail", [false, NO, NO, "fail"]],
    ["maybe", [NO, NO, NO, "maybe"]],
    ["", [NO, NO, NO, ""]],
    [1e300, [true, 1e300, NO, "1e+300"]],
    [NaN, [NO, NO, NO, NO]],
    [null, [NO, NO, NO, NO]],
    [{}, [NO, NO, NO, NO]],
  ])("%o with coercion", (value, expected) => {
    expect(readAll(chain(value).coerce())).toEqual(expected);
  });

  test("coercion holds for later steps, and leaves the chain that it came from strict", () => {
    const [rex] = must(root.coerce().at("pets").items());
    expect(outcome(rex.at("age").int())).toBe(3);
    expect(root.at("pets", 0, "age").int().ok).toBe(false);
  });
});
