import fs from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { infer } from "../../src/infer/infer.ts";
import { isGlobal } from "../../src/infer/naming/globals.ts";
import { singularOf } from "../../src/words/singular.ts";
import { camelCase, pascalCase } from "../../src/words/split.ts";
import { DEFAULT_INFER_OPTIONS } from "../../src/options/options.ts";
import { rootSamples, typesOf } from "../support/infer.ts";

const namesOf = (samples, options = {}) => Object.keys(typesOf(samples, options));

test.each([
  ["html_url", "HtmlUrl", "htmlUrl"],
  ["HTMLParser", "HtmlParser", "htmlParser"],
  ["userIDs", "UserIds", "userIds"],
  ["SPAN_KIND", "SpanKind", "spanKind"],
  ["größe-höhe", "GrößeHöhe", "größeHöhe"],
  ["किताब", "किताब", "किताब"],
  ["*/🚚", "", ""],
])("the words of %s", (key, pascal, camel) => {
  expect([pascalCase(key), camelCase(key)]).toEqual([pascal, camel]);
});

test.each(
  Object.entries({
    cookies: "cookie",
    diagnostics: "diagnostic",
    lenses: "lens",
    analytics: undefined,
    caches: "cache",
    categories: "category",
    statuses: "status",
    addresses: "address",
    people: "person",
    shelves: "shelf",
    archives: "archive",
    buses: "bus",
    houses: "house",
    metadata: undefined,
    gps: undefined,
    series: undefined,
    status: undefined,
    nodejs: undefined,
  }),
)("the singular of %s", (plural, singular) => expect(singularOf(plural)).toBe(singular));

describe("type names", () => {
  test.each([
    [
      "an item is singular, or an Item",
      { lines: [{ a: 1 }], data: [{ b: 1 }] },
      ["Line", "DataItem"],
    ],
    [
      "a global takes its parent",
      { response: { a: 1 }, record: { b: 1 } },
      ["RootResponse", "RootRecord"],
    ],
    [
      "so does an export",
      { result: { a: 1 }, root_schema: { b: 1 } },
      ["RootResult", "RootRootSchema"],
    ],
    ["a parent is kept whole", { due_date: { date: { a: 1 } } }, ["DueDate", "DueDateDate"]],
    [
      "only `…ed_by` is a person",
      { order_by: { a: 1, b: 1 }, author: { a: 1, b: 1 } },
      ["OrderBy", "Author"],
    ],
    ["and a leading digit", { "2fa": { a: 1 } }, ["Root2Fa"]],
    ["a field beside its plural", { line: { a: 1 }, lines: [{ b: 1 }] }, ["RootLine", "LinesItem"]],
    ["keys that differ in punctuation", { a_b: { x: 1 }, aB: { y: 1 } }, ["AUnderscoreB", "AB"]],
    [
      "a tag that is a global joins its union",
      {
        parts: [
          { type: "Text", a: 1 },
          { type: "Cat", b: 1 },
        ],
      },
      ["Part", "Cat", "TextPart"],
    ],
  ])("%s", (_, sample, names) => expect(namesOf([sample])).toEqual(["Root", ...names]));

  test("names stay short, whatever the keys", () => {
    const nested = [1, 2, 3, 4, 5, 6].reduce(
      (data, level) => ({ [`only${"abcdef"[level - 1]}`]: 1, data }),
      { value: 1 },
    );
    expect(namesOf([nested])).toEqual([
      "Root",
      "RootData",
      "Data",
      "Data2",
      "Data3",
      "Data4",
      "Data5",
    ]);
    const [, long] = namesOf([{ ["very_long_word_".repeat(20) + "order"]: { a: 1 } }]);
    expect(long).toMatch(/^[A-Za-z]{40,59}Order$/);
    expect(namesOf([[{ a: 1 }, [{ b: 1 }, [{ c: 1 }], 1]]]).join()).not.toMatch(/_/);
  });

  test("a new sample never gives an existing name to another shape", () => {
    const car = { Car: [{ size: { doors: 4 } }] };
    expect(namesOf(car)).toEqual(["Car", "Size"]);
    expect(namesOf({ ...car, Boat: [{ size: { draught: 1 } }] })).toEqual([
      "Car",
      "CarSize",
      "Boat",
      "BoatSize",
    ]);
  });

  test("a type that most roots use keeps its name beside a namesake", () => {
    const repo = { repo: { id: 1, name: "", stars: 1 } };
    const types = typesOf({ A: [repo], B: [repo], C: [{ repo: { from: "" } }] });
    expect(types).toMatchObject({ A: "{ repo: Repo }", C: "{ repo: CRepo }" });
  });

  test("a given name is used as given; prefix and suffix go on the others", () => {
    expect(
      namesOf({ Response: [{ response: { a: 1 } }] }, { prefix: "Api", suffix: "Dto" }),
    ).toEqual(["Response", "ApiResponseDto"]);
  });

  test.each([
    ["shipment-event", "ShipmentEvent"],
    ["response", "ResponsePayload"],
    ["2031", "Payload2031"],
  ])("a root from the file %s", (stem, name) => {
    expect(
      infer([rootSamples(stem, [{ a: 1 }], false)], DEFAULT_INFER_OPTIONS).model.roots,
    ).toEqual([name]);
  });

  test("what cannot be a name is refused", () => {
    expect(() => namesOf({ "my type": [1] })).toThrow("cannot be the name of a TypeScript type");
    expect(() => namesOf([1], { prefix: "1" })).toThrow("must be able to stand in a type name");
  });
});

test("every global of TypeScript's libraries is known", () => {
  const folder = dirname(ts.getDefaultLibFilePath({}));
  const libraries = fs
    .readdirSync(folder)
    .filter((file) => /^lib\.(?:es|dom|decorators).*\.d\.ts$/.test(file));
  const declared = libraries.flatMap((file) => [
    ...fs
      .readFileSync(join(folder, file), "utf8")
      .matchAll(/^(?:declare )?(?:interface|type|var|namespace|class) ([A-Z]\w*)/gm),
  ]);
  expect(declared.length).toBeGreaterThan(1000);
  expect(declared.map(([, name]) => name).filter((name) => !isGlobal(name))).toEqual([]);
});
