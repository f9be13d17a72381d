import { describe, expect, it } from "vitest";
import type { Type } from "../../../src/model/model.ts";
import { caseSamples } from "../../support/infer.ts";
import {
  anyOf,
  arrayOf,
  builder,
  caseText,
  DATE_TIME,
  deepFreeze,
  modelOf,
  NULL,
  NUMBER,
  object,
  outcome,
  ref,
  STRING,
  thrownBy,
  withField,
} from "./support.ts";

const build = builder();

const BIG = 9007199254740993n;
const BIGINT: Type = { kind: "bigint", wire: "number", decoded: "bigint" };
const RAW: Type = { kind: "raw" };
const date = (wire: Extract<Type, { kind: "date" }>["wire"]): Type => ({ kind: "date", wire });
const NOON = new Date("2031-02-28T12:00:00Z");
const MIDNIGHT = new Date("2031-02-28T00:00:00Z");

/** A type; JSON with its decoded form, and what that encodes to if it differs; JSON that it refuses. */
const CONVERSIONS: [string, Type, unknown[][], unknown[]][] = [
  [
    "date-time",
    DATE_TIME,
    [
      ["2031-02-28T12:00:00Z", NOON],
      ["2031-02-28T13:00:00+01:00", NOON, "2031-02-28T12:00:00Z"],
    ],
    ["room 5", "2031-02-30T12:00:00Z", "2031-02-28", 1],
  ],
  ["date", date("date"), [["2031-02-28", MIDNIGHT]], ["2031-02-30", "2031-02-28T12:00:00Z"]],
  [
    "date or date-time",
    date("date-or-date-time"),
    [
      ["2031-02-28", MIDNIGHT],
      ["2031-02-28T00:00:00Z", MIDNIGHT],
    ],
    ["2031"],
  ],
  ["epoch seconds", date("epoch-seconds"), [[1.5, new Date(1500)]], ["1", 1e300]],
  ["epoch millis", date("epoch-millis"), [[-1, new Date(-1)]], ["1", NaN]],
  [
    "bigint",
    BIGINT,
    [
      [1, 1n],
      [BIG, BIG],
    ],
    [2 ** 53, 1.5, "1"],
  ],
  [
    "bigint as digits",
    { ...BIGINT, decoded: "string" },
    [
      [-1, "-1"],
      [BIG, String(BIG)],
    ],
    [2 ** 53, "1"],
  ],
  [
    "bigint in a string",
    { ...BIGINT, wire: "string" },
    [[String(BIG), BIG]],
    ["", "0x1", "1.0", 1],
  ],
  ["digits", { kind: "bigint", wire: "string", decoded: "string" }, [["12", "12"]], ["a"]],
  [
    "number in a string",
    { kind: "number-string" },
    [
      ["1.82", 1.82],
      ["1e3", 1000, "1000"],
    ],
    ["", " 1", "12px", "NaN", "1e999", String(BIG), 1],
  ],
  [
    "boolean in a string",
    { kind: "boolean-string" },
    [
      ["false", false],
      ["true", true],
    ],
    ["yes", true],
  ],
  [
    "JSON in a string",
    { kind: "json-string", content: arrayOf(BIGINT) },
    [[`[${BIG},1]`, [BIG, 1n]]],
    ["[", '["a"]', []],
  ],
  [
    "one or many",
    { kind: "array", items: date("date"), oneOrMany: true },
    [
      ["2031-02-28", [MIDNIGHT], ["2031-02-28"]],
      [[], []],
    ],
    [null, 1, [[]]],
  ],
  [
    "no repeats",
    { kind: "array", items: { kind: "map", values: NUMBER }, unique: true },
    [
      [
        [{ a: 1, b: 2 }, {}, { b: 2, a: 1 }],
        [{ a: 1, b: 2 }, {}],
        [{ a: 1, b: 2 }, {}],
      ],
    ],
    [{}],
  ],
  [
    "nullable",
    anyOf(DATE_TIME, NULL),
    [
      [null, null],
      ["2031-02-28T12:00:00Z", NOON],
    ],
    [""],
  ],
  [
    "mixed",
    anyOf({ kind: "map", values: BIGINT }, DATE_TIME, NUMBER),
    [
      [{ a: 1 }, { a: 1n }],
      ["2031-02-28T12:00:00Z", NOON],
      [1, 1],
    ],
    [[], { a: "" }],
  ],
  [
    "tuple",
    { kind: "tuple", items: [STRING, BIGINT] },
    [
      [
        ["a", 1],
        ["a", 1n],
      ],
    ],
    [["a"], [1, 1]],
  ],
];

describe.each(CONVERSIONS)("%s", (_name, type, accepted, refused) => {
  const code = build(withField(type));

  it("converts in decoders, accessors and encoders alike, and leaves its input alone", () => {
    for (const [json, decoded, encoded = json] of accepted) {
      const input = deepFreeze({ x: json });
      const value = deepFreeze(code.mustDecodeRoot(input));
      expect(value).toEqual({ x: decoded });
      expect(code.isRoot(value)).toBe(true);
      expect(code.mustGetRootX(input)).toEqual(decoded);
      expect(code.encodeRoot(value)).toEqual({ x: encoded });
      expect(code.mustParseRoot(code.stringifyRoot(value))).toEqual(value);
    }
  });

  it("refuses other JSON, at the field's path", () => {
    for (const x of refused) {
      expect(outcome(code.decodeRoot({ x }))).toMatch(/^invalid_(type|json) \$\.x\b/);
      expect(code.getRootXOrDefault({ x }, "default")).toBe("default");
    }
  });
});

describe("dates", () => {
  const code = build(withField(DATE_TIME));

  it("are checked in their decoded form by the guard", () => {
    expect([NOON, "2031-02-28T12:00:00Z", new Date(NaN)].map((x) => code.isRoot({ x }))).toEqual([
      true,
      false,
      false,
    ]);
  });

  it.each([new Date(NaN), new Date("+010000-01-01T00:00:00Z")])("cannot encode %s", (x) => {
    expect(thrownBy(() => code.encodeRoot({ x }))).toMatchObject({
      code: "invalid_type",
      path: ["x"],
    });
  });

  it("stay strings by default", () => {
    const samples = caseSamples("dates.json");
    const { mustDecodeRoot, encodeRoot } = build(samples);
    expect(encodeRoot(mustDecodeRoot(samples[0]))).toBe(samples[0]);
  });
});

describe("big integers", () => {
  const code = build(
    modelOf({ Root: object({ ids: arrayOf(BIGINT), size: NUMBER, name: STRING }) }),
  );

  it("keep every digit through parse and stringify, while a number stays a number", () => {
    const text = `{"ids":[${BIG},-${BIG}0,2],"size":100000000000000000000,"name":"\\"${BIG}"}`;
    const value = code.mustParseRoot(text);
    expect(value).toEqual({ ids: [BIG, -BIG * 10n, 2n], size: 1e20, name: `"${BIG}` });
    expect(code.stringifyRoot(value)).toBe(text);
    expect(outcome(code.decodeRoot(JSON.parse(text)))).toBe(
      "invalid_type $.ids[0]: expected integer with all its digits, got number",
    );
  });

  it("keep their digits under unknown keys too", () => {
    const text = `{"ids":[],"size":1,"name":"","added":{"list":[1.5,${BIG}]}}`;
    expect(code.stringifyRoot(code.mustParseRoot(text))).toBe(text);
  });

  it("follow JSON.parse for a repeated or escaped key", () => {
    const text = `{"ids":[1],"size":1,"name":"","\\u0069ds":[${BIG}]}`;
    expect(code.mustParseRoot(text).ids).toEqual([BIG]);
  });

  it("leave the other members of a mixed type alone", () => {
    const mixed = build(withField(arrayOf(anyOf(BIGINT, arrayOf(NUMBER)))));
    expect(mixed.mustParseRoot(`{"x":[${BIG},[${10n ** 20n}]]}`).x).toEqual([BIG, [1e20]]);
  });

  it("can be the root", () => {
    expect(
      build(modelOf({ Root: { kind: "alias", type: BIGINT } })).mustParseRoot(` ${BIG}\n`),
    ).toBe(BIG);
  });
});

describe("raw JSON", () => {
  const code = build(caseSamples("signed-part.json"), { hints: { "$.signed": "raw" } });
  const signed = '{ "b" : 1.50, "a":[1e3,\t"\\u00e9"] }';
  const stringify = (text: string) =>
    code.stringifyRoot({ signed: new code.RawJson(text), signature: "" });

  it("stays byte for byte through parse and stringify", () => {
    const value = code.mustParseRoot(caseText("signed-part.json"));
    expect(value.signed.text).toBe(signed);
    expect(code.stringifyRoot(value)).toBe(`{"signed":${signed},"signature":"abc"}`);
    expect(code.encodeRoot(value)).toEqual(caseSamples("signed-part.json")[0]);
  });

  it("is written anew for a value that is already parsed, and can be decoded later", () => {
    const raw = code.mustGetRootSigned({ signed: { signature: "inner" } });
    expect(raw.text).toBe('{"signature":"inner"}');
    expect(raw.decode(code.getRootSignature)).toEqual({ ok: true, value: "inner" });
  });

  it("encodes blank text as null, and refuses text that is no JSON", () => {
    expect(["", " \n"].map(stringify)).toEqual(Array(2).fill('{"signed":null,"signature":""}'));
    expect(thrownBy(() => stringify('1,"admin":true'))).toMatchObject({
      code: "invalid_json",
      path: ["signed"],
    });
  });

  it("is found inside a string of JSON too", () => {
    const inner = build(withField({ kind: "json-string", content: arrayOf(RAW) }));
    const text = JSON.stringify({ x: "[1.50,{ }]" });
    expect(inner.stringifyRoot(inner.mustParseRoot(text))).toBe(text);
  });
});

describe("defaults", () => {
  const fields = [
    { key: "tags", type: arrayOf(STRING), optional: true, default: ["*/"] },
    { key: "since", type: anyOf(DATE_TIME, NULL), optional: true, default: "2031-02-28T12:00:00Z" },
  ];
  const consumer = `import type { Root } from "./index.js"; export const size = (root: Root) => root.tags.length;`;
  const code = build(modelOf({ Root: { kind: "object", fields } }), {}, consumer);

  it("stand in for an absent key only, as a new copy each time", () => {
    expect(code.mustDecodeRoot({})).toEqual({ tags: ["*/"], since: NOON });
    expect(code.mustDecodeRoot({ tags: [], since: null })).toEqual({ tags: [], since: null });
    expect(code.mustDecodeRoot({}).tags).not.toBe(code.mustDecodeRoot({}).tags);
    expect(code.mustGetRootSince({})).toEqual(NOON);
    expect(outcome(code.decodeRoot({ tags: null }))).toBe(
      "invalid_type $.tags: expected array, got null",
    );
  });
});

it("applies the conversion hints together", () => {
  const samples = caseSamples("strings-for-everything.json");
  const hints = {
    "$[*].id": "number-string",
    "$[*].height": "number-string",
    "$[*].active": "boolean-string",
    "$[*].tags": ["one-or-many", "unique"],
    "$[*].extra": "json-string",
  };
  expect(build(samples, { hints }).mustDecodeRoot(samples[0])).toEqual([
    { id: 1, height: 1.82, active: true, tags: ["a", "b"], extra: { n: 1 } },
    { id: 2, height: null, active: false, tags: ["c"], extra: { n: 2 } },
  ]);
});

it("leaves out empty fields on request, but no entry of a map or a list", () => {
  const code = build(
    modelOf({
      Root: object({
        a: STRING,
        b: anyOf(NUMBER, NULL),
        inner: ref("Inner"),
        list: arrayOf(STRING),
        map: { kind: "map", values: STRING },
      }),
      Inner: object({ list: arrayOf(STRING) }),
    }),
  );
  const value = { a: "", b: 0, inner: { list: [] }, list: [""], map: { k: "" } };
  expect(code.stringifyRoot(value, { omitEmpty: true })).toBe('{"b":0,"list":[""],"map":{"k":""}}');
  expect(code.encodeRoot({ ...value, b: null, map: {} }, { omitEmpty: true })).toEqual({
    list: [""],
  });
  expect(code.encodeRoot(value)).toEqual(value);
});

it("converts an object with thousands of fields", () => {
  const keys = Array.from({ length: 2500 }, (_, index) => `key_${index}?`);
  const fields = { id: NUMBER, ...Object.fromEntries(keys.map((key) => [key, DATE_TIME])) };
  const { decodeRoot } = build(modelOf({ Root: object(fields) }), {
    camelCase: true,
    accessors: [],
  });
  const json = { id: 1, key_2499: "2031-02-28T12:00:00Z", added: 1 };
  expect(decodeRoot(json).value).toEqual({ id: 1, key2499: NOON, added: 1 });
  expect([{}, { ...json, key_7: 1 }].map((bad) => decodeRoot(bad).error.path)).toEqual([
    ["id"],
    ["key_7"],
  ]);
});
