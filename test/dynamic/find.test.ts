import { expect, test } from "vitest";
import * as YAML from "yaml";
import { find, finder, must } from "../../templates/dynamic/index.ts";
import { cyclic, outcome } from "./outcome.ts";

const data = { id: 1, company: { city: null, group: { name: "Ops" } }, tags: ["a", "b"] };
const picked = { id: 1, "company.city": null, "company.group.name": "Ops", "tags.1": "b" };

test("a finder moves from the root with each into", () => {
  const start = finder(data).find("id");
  const all = start
    .into("company")
    .find("city")
    .into("company", "group")
    .find("name")
    .into("tags")
    .find(1);
  expect(outcome(all.toRecord())).toEqual(picked);
  expect(outcome(start.toRecord())).toEqual({ id: 1 });
});

test.each([
  ["JSON", JSON.parse('["id", {"company": ["city", {"group": "name"}], "tags": [1]}]')],
  ["a YAML list", YAML.parse("- id\n- company:\n  - city\n  - group: [name]\n- tags: [1]")],
  ["a YAML mapping", YAML.parse("id:\ncompany:\n  city:\n  group:\n    name:\ntags: 1")],
])("a key list from %s", (_, keyList) => {
  expect(outcome(find(data, keyList))).toEqual(picked);
});

test("joins keys with the chosen separator", () => {
  const options = { separator: "_" };
  const expected = { company_city: null };
  expect(must(find(data, { company: "city" }, options))).toEqual(expected);
  expect(must(finder(data, options).into("company").find("city").toRecord())).toEqual(expected);
});

test("reports every absent field", () => {
  const result = find(data, ["id", "name", { company: "street" }]);
  expect(result.ok || result.error.issues.map(({ path }) => path)).toEqual([
    ["name"],
    ["company", "street"],
  ]);
});

test("two fields never share a name, but one field may be picked twice", () => {
  expect(outcome(find({ "a.b": 1, a: { b: 2 } }, ["a.b", { a: "b" }]))).toBe(
    'invalid_type $.a.b: expected a name of its own, got that of $["a.b"]; choose another separator',
  );
  expect(outcome(find(data, ["id", "id"]))).toEqual({ id: 1 });
});

test("a malformed key list is an error at its place in the list", () => {
  expect(outcome(find(data, ["id", { company: [true] }]))).toBe(
    "invalid_type $[1].company[0]: expected a key or a list of keys, got boolean",
  );
  expect(outcome(find(data, cyclic()))).toMatch(/^too_deep/);
});
