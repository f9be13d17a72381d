import { describe, expect, test } from "vitest";
import { parseHintFlags } from "../../src/hints/flag.ts";
import { inferFrom, times, typesOf } from "../support/infer.ts";

const withHints = (samples, ...flags) => typesOf(samples, { hints: parseHintFlags(flags) });
const asX = (values) => values.map((x) => ({ x }));

test.each([
  ["map", [{ a: 1 }], "Record<string, number>"],
  ["object", [{ 1: 1, 2: 2 }], "X"],
  ["tuple", [[1, 2]], "[number, number]"],
  [
    "array",
    [
      ["a", 1],
      ["b", 2],
    ],
    "Array<string | number>",
  ],
  ["array", times(30, (i) => [i, 1]), "number[]"],
  ["unknown", [{ a: 1 }], "unknown"],
  ["nullable", [1], "number | null"],
  ["string", ["2031-03-09"], "string"],
  ["string", [null], "string | null"],
  ["pattern:^[a-z]+:=$", ["a:="], "string (/^[a-z]+:=$/)"],
  ["date", ["2031-03-09"], "Date (date)"],
  ["epoch-seconds", [1.5, null], "Date (epoch-seconds) | null"],
  ["epoch-millis", [1], "Date (epoch-millis)"],
  ["bigint", [1], "bigint"],
  ["number-string", ["1.5"], "number (in a string)"],
  ["boolean-string", ["true"], "boolean (in a string)"],
  ["json-string", ["[12345678901234567890]"], "bigint[] (JSON in a string)"],
  ["one-or-many", ["a", ["b"], null], "string[] | null"],
  ["raw", [{ a: 1 }], "RawJson"],
  ["name:Count", [1], "Count"],
  ["name:Point", [{ a: 1 }, null], "Point | null"],
])("%s on %j", (hint, values, type) => {
  expect(withHints(asX(values), `$.x=${hint}`).Root).toBe(`{ x: ${type} }`);
});

test("optional, required and default decide presence", () => {
  expect(withHints([{ x: 1 }], "$.x=optional").Root).toBe("{ x?: number }");
  expect(typesOf([{ x: 1, y: 1 }], { allOptional: true, hints: { "$.x": "required" } }).Root).toBe(
    "{ x: number; y?: number }",
  );
  const { model } = inferFrom([{ x: 1 }], { hints: { "$.x": "default:5" } });
  expect(model.definitions.get("Root").fields).toEqual([
    { key: "x", type: { kind: "number" }, optional: true, default: 5 },
  ]);
});

test("a default is a value of its field's type", () => {
  expect(withHints([{ x: "a" }], "$.x=enum", '$.x=default:"b"').X).toBe('"a" | "b"');
  expect(withHints([{ x: 1 }], "$.x=default:null").Root).toBe("{ x?: number | null }");
});

describe("union hints", () => {
  const shapes = [
    { is: "a", v: 1, x: 1 },
    { is: "b", v: 1, x: 1 },
    { is: "b", v: 2, x: 1 },
  ];

  test("tag names one key, or two", () => {
    expect(withHints(shapes, "$=tag:is").Root).toBe("ARoot | BRoot");
    expect(withHints(shapes, "$=tag:is,v")).toMatchObject({
      Root: "V1ARoot | BRoot",
      BRoot: "V1BRoot | V2BRoot",
    });
  });

  test("a second tag may be for some variants only", () => {
    const samples = [
      { op: 0, t: "A" },
      { op: 0, t: "B" },
      { op: 1, t: null },
    ];
    expect(withHints(samples, "$=tag:op,t")).toMatchObject({
      Root: "Op0Root | Op1Root",
      Op0Root: "AOp0Root | BOp0Root",
    });
  });

  test("a tag with one value is a constant", () => {
    expect(withHints([{ is: "a" }], "$=tag:is")).toEqual({ Root: '{ is: "a" }' });
  });

  test("union takes thin evidence, and no-union refuses ample", () => {
    expect(
      withHints(
        [
          { id: 1, a: 1 },
          { id: 2, b: 1 },
        ],
        "$=union",
      ).Root,
    ).toBe("ARoot | BRoot");
    expect(
      withHints(
        [
          { type: "a", a: 1 },
          { type: "b", b: 1 },
        ],
        "$=no-union",
      ).Root,
    ).toBe("{ type: string; a?: number; b?: number }");
  });
});

describe("paths", () => {
  const sample = { "odd key": { n: 1 }, list: [{ n: 1 }], deep: { er: { n: 1 } } };
  const nullable = (path) =>
    Object.entries(withHints([sample], `${path}=nullable`))
      .filter(([, type]) => type.includes("n: number | null"))
      .map(([name]) => name);

  test.each([
    ['$["odd key"].n', ["OddKey"]],
    ["$.list[*].n", ["ListItem"]],
    ["$.*.*.n", ["Er"]],
    ["$..n", ["OddKey", "ListItem", "Er"]],
    ["$.deep..n", ["Er"]],
  ])("%s", (path, names) => expect(nullable(path)).toEqual(names));

  test("a path can start from one root", () => {
    expect(withHints({ A: [{ n: 1 }], B: [{ n: 1 }] }, "B.n=optional")).toEqual({
      A: "{ n: number }",
      B: "{ n?: number }",
    });
  });

  test("a path goes on inside a JSON string", () => {
    expect(withHints([{ x: '{"n":"1"}' }], "$.x=json-string", "$.x.n=number-string").X).toBe(
      "{ n: number (in a string) }",
    );
  });

  test("an index leads to one position of a tuple", () => {
    expect(withHints([[1, 2]], "$[0]=epoch-seconds").Root).toBe("[Date (epoch-seconds), number]");
  });

  test("a structure hint beside json-string is for the JSON inside", () => {
    const samples = asX(['{"is":"Cat"}', '{"is":"Dog"}']);
    expect(withHints(samples, "$.x=json-string", "$.x=tag:is").X).toBe("Cat | Dog");
  });

  test("a hint stays at its path, and so parts a shared type", () => {
    const user = { id: 1, login: "" };
    const samples = [{ author: user, reviewer: user }];
    expect(withHints(samples, "$.author=name:Writer").Root).toBe(
      "{ author: Writer; reviewer: Reviewer }",
    );
    expect(withHints(samples, "$.author.id=nullable").Reviewer).toBe(
      "{ id: number; login: string }",
    );
    expect(withHints(samples, "$..id=nullable").User).toBe("{ id: number | null; login: string }");
  });

  test("one name at two places makes one type", () => {
    expect(withHints([{ a: { x: 1 }, b: { y: 1 } }], "$.a=name:T", "$.b=name:T").T).toBe(
      "{ x?: number; y?: number }",
    );
    expect(withHints([{ a: 1, b: 2 }], "$.a=name:Id", "$.b=name:Id")).toEqual({
      Root: "{ a: Id; b: Id }",
      Id: "number",
    });
  });

  test("a name parts a level from its tree", () => {
    const samples = [{ text: "", replies: [{ text: "", replies: [{ text: "", replies: [] }] }] }];
    expect(withHints(samples, "$.replies[*]=name:Reply")).toEqual({
      Root: "{ text: string; replies: Reply[] }",
      Reply: "{ text: string; replies: Reply[] }",
    });
  });
});

describe("faults", () => {
  test.each([
    ["x=map", [{}], "matches nothing in the samples. Did you mean $.x?"],
    ["$.x.totl=optional", [{ total: 1, tax: 1 }], "Did you mean $.x.total?"],
    [
      "$.x.refund=optional",
      [{ total: 1 }],
      "matches nothing in the samples. `shapewright explain`",
    ],
    ["$.x", [], "expected PATH=HINT"],
    ["$.x=mpa", [], 'Did you mean "map"?'],
    ["$.x=map:1", [], "takes no argument"],
    ["$.x=tag", [], "as in tag:type"],
    ["$.x=name:a b", [], "no TypeScript type can have"],
    ["$.x=pattern:(", [], "is no regular expression"],
    ["$.x=default:none", [], "needs JSON"],
    ["$.x=map", [{}, 1], "samples.jsonl:2: $.x is a number, not an object"],
    ["$.x=enum", [["a"]], "end the path with [*]"],
    ["$.x=date", ["2031-02-30"], "is not an RFC 3339 date"],
    ["$.x=number-string", ["12px"], "is not a number"],
    ["$.x=json-string", ["{"], "does not hold JSON"],
    ["$.x=tuple", [[1], [1, 2]], "has 2 items, and another 1"],
    [
      "$.x=tag:is",
      [{ is: "a" }, {}],
      'samples.jsonl:2: $.x has no string, integer or boolean under "is"',
    ],
    ["$.x=union", [{ a: 1 }, { a: 2 }], "finds nothing that tells the objects apart"],
    ["$.x.a=required", [{ a: 1 }, {}], 'samples.jsonl:2: $.x lacks the key "a"'],
    ["$.x[*]=optional", [[1]], "applies to a field"],
    ['$.x=default:"a"', [1], "is a number, and the default a string"],
  ])("%s on %j", (flag, values, message) => {
    const run = () => {
      const { unusedHints } = inferFrom(asX(values), { hints: parseHintFlags([flag]) });
      throw new Error(unusedHints.join());
    };
    expect(run).toThrow(message);
  });

  test("two hints that disagree are named", () => {
    expect(() => withHints([{ x: {} }], "$.x=map", "$..x=object")).toThrow(
      "$.x=map and the hint $..x=object",
    );
  });

  test("a message never holds the value", () => {
    expect(() => withHints([{ x: "hunter2" }], "$.x=date")).toThrow(/^(?!.*hunter2)/);
  });
});
