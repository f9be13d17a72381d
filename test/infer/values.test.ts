import { describe, expect, test } from "vitest";
import { inferFrom, times, typesOf } from "../support/infer.ts";

/** The type of `key`, where each value is one sample's. */
const typeAt = (key, values, options = {}) =>
  typesOf(
    values.map((value) => ({ [key]: value })),
    options,
  ).Root.slice(key.length + 4, -2);
const NAMES = ["ann", "bob", "cyd", "dee", "eve", "flo", "gus", "hal", "ivy", "joe", "kim", "lee"];
const entries = (keys, value) => Object.fromEntries(keys.map((key) => [key, value]));

describe("maps", () => {
  test.each([
    ["ids", "x", [{ u10001: 1, u10002: 2 }]],
    ["UUIDs", "x", [{ "0b9c3f1e-52aa-4c6e-9d41-7f2e8a6b1c90": 1 }]],
    ["tokens", "x", [{ sk_live_abcdef123456: 1 }]],
    ["paths", "x", [{ "src/a.ts": 1, "src/b.ts": 2 }]],
    ["days", "x", [{ "2031-01-01": 1, "2031-01-02": 2 }]],
    ["currencies", "x", [{ USD: 1, GBP: 2, JPY: 3 }]],
    ["a telling key", "labels", [{ app: 1 }]],
    ["keys that come and go", "x", times(6, (i) => entries(NAMES.slice(2 * i, 2 * i + 2), i))],
    [
      "very many keys",
      "x",
      [
        entries(
          times(501, (i) => `word${"abcdefghij"[i % 10]}_${i}`),
          1,
        ),
      ],
    ],
  ])("%s make a map", (_, key, values) =>
    expect(typeAt(key, values)).toBe("Record<string, number>"),
  );

  test.each([
    ["short field names", "x", [{ ts: 1, rx: 2, tx: 3 }]],
    ["two keys under `…_map`", "google_map", [{ lat: 1, lng: 2 }]],
    [
      "the columns of a table, years among them",
      "x",
      times(3, (i) =>
        entries([...NAMES.map((name) => `${name} code`), ...times(20, (n) => 1990 + n)], i),
      ),
    ],
    ["a colour", "x", [{ r: 1, g: 2, b: 3 }]],
    ["permissions", "x", [entries(["admin", "push", "pull", "maintain", "triage"], true)]],
    ["dashed field names", "x", [{ "font-size": 1, "line-height": 2 }]],
    ["a person under `…_by`", "created_by", [{ first: "", last: "" }]],
    [
      "the same many keys in every row",
      "x",
      times(5, (i) =>
        entries(
          NAMES.map((name) => `${name} total`),
          i,
        ),
      ),
    ],
  ])("%s make a record", (_, key, values) => expect(typeAt(key, values)).not.toContain("Record"));

  test("a map can be the root, and can have a few fixed keys", () => {
    expect(typesOf([{ 1: "a", 2: "b" }]).Root).toBe("Record<string, string>");
    expect(typesOf([{ total: 3, "2031-01-01": [1], "2031-01-02": [2] }]).Root).toBe(
      "{ total: number; [key]: number[] }",
    );
  });

  test("countless keys over mixed values are entries beside the fields", () => {
    const key = (i) => NAMES[i % 12] + NAMES[Math.floor(i / 12) % 12] + NAMES[Math.floor(i / 144)];
    expect(typesOf(times(600, (id) => ({ id, [key(id)]: id % 2 ? id : "" }))).Root).toBe(
      "{ id: number; [key]: string | number }",
    );
  });

  test("keys that their values repeat make a map", () => {
    expect(typeAt("users", [{ ann: { name: "ann" }, bob: { name: "bob" } }])).toBe(
      "Record<string, User>",
    );
  });
});

describe("tuples", () => {
  test.each([
    [
      "positions that differ in kind",
      [
        ["a", 1, null],
        ["b", 2, true],
      ],
      "[string, number, boolean | null]",
    ],
    ["ample pairs", times(20, (i) => [i, 2]), "[number, number]"],
    ["a few pairs", times(19, (i) => [i, 2]), "number[]"],
    ["one pair, many times", times(50, () => [1, 2]), "number[]"],
    ["one longer among them", [...times(50, (i) => [i, 2]), [1, 2, 3]], "number[]"],
    ["one mixed array", [["a", 1]], "Array<string | number>"],
  ])("%s", (_, values, type) => expect(typeAt("x", values)).toBe(type));
});

describe("enums", () => {
  const repeated = (...values) => times(30, (i) => values[i % values.length]);

  test.each([
    ["open", '"high" | "low" | string'],
    ["closed", '"high" | "low"'],
    ["off", undefined],
  ])("enums: %s", (enums, type) => {
    expect(
      typesOf(
        repeated("low", "high").map((tide) => ({ tide })),
        { enums },
      ).Tide,
    ).toBe(type);
  });

  test.each([
    ["one value", "tide", repeated("low")],
    ["few samples", "tide", ["low", "high", "low", "high"]],
    ["prose", "tide", repeated("going out fast", "coming in")],
    ["ids", "tide", repeated("u10001", "u10002")],
    ["logins", "login", repeated("ann", "bob")],
    ["people", "assignee", repeated("ann", "bob")],
    ["any doer", "buyer", repeated("kit", "lou")],
    ["first names", "tide", repeated("alice", "bob")],
    ["tokens", "tide", repeated("ghp_x7Kq9Zr2Lm4Vb8Nc1Tw5", "ghp_Q3j8Xz5Wk1Rv7Hd2Py6M")],
    ["secrets", "client_secret", repeated("hunter", "swordfish")],
  ])("%s make no enum", (_, key, values) => expect(typeAt(key, values)).toBe("string"));
});

describe("strings and numbers", () => {
  test.each([
    [["2031-03-09T08:15:30Z"], "string (date-time)", "Date (date-time)"],
    [["2031-03-09"], "string (date)", "Date (date)"],
    [["2031-03-09", "2031-03-09T08:15:30Z"], "string", "Date (date-or-date-time)"],
    [["2031-02-29"], "string", "string"],
    [["2031-03-09", "room 5"], "string", "string"],
    [["0b9c3f1e-52aa-4c6e-9d41-7f2e8a6b1c90"], "string (uuid)", "string (uuid)"],
    [["https://example.com/a"], "string (uri)", "string (uri)"],
  ])("%j", (values, plain, converted) => {
    expect(typeAt("x", values)).toBe(plain);
    expect(typeAt("x", values, { dates: "date" })).toBe(converted);
  });

  test.each([
    ["bigint", [1, 2n ** 60n], "bigint", "typed as bigint"],
    ["string", [2n ** 60n], "string (big integer)", "typed as string"],
    ["number", [2n ** 60n], "number", "rounds"],
    ["bigint", [1.5, 2n ** 60n], "number", "rounds"],
  ])("bigInts: %s", (bigInts, values, type, warning) => {
    expect(typeAt("x", values, { bigInts })).toBe(type);
    expect(
      inferFrom(
        values.map((x) => ({ x })),
        { bigInts },
      ).warnings.join(),
    ).toContain(warning);
  });
});

test("what was seen only empty is named in the warnings", () => {
  expect(inferFrom([{ a: null, b: [], c: {} }]).warnings).toEqual([
    "Seen only as null, so typed as unknown: $.a",
    "Seen only as [], so typed as unknown[]: $.b",
    "Seen only as {}, so typed as Record<string, unknown>: $.c",
  ]);
});

test("where most keys are optional, a record seen once claims none as required", () => {
  const options = (id) =>
    entries(
      times(40, (i) => `option${"abcdefgh"[i % 8]}${"abcde"[i % 5]}`).filter(
        (_, i) => (i + id) % 7 > 0,
      ),
      id,
    );
  const rare = { disk: { name: "", readOnly: true } };
  const mixed = (id) => ({ id, name: "", ...options(id) });
  expect(typesOf([...times(20, mixed), { ...mixed(0), ...rare }]).Disk).toBe(
    "{ name?: string; readOnly?: boolean }",
  );
  expect(typesOf([...times(20, (id) => ({ id })), { id: 0, ...rare }]).Disk).toBe(
    "{ name: string; readOnly: boolean }",
  );
});

test("properties keep the order in which a reader meets them", () => {
  expect(
    typesOf([
      { z: 1, a: 1 },
      { m: 1, a: 1, z: 1 },
    ]).Root,
  ).toBe("{ z: number; a: number; m?: number }");
});

test("a document nested 1,000 deep is inferred", () => {
  const nest = (wrap) => times(999, (i) => i).reduce(wrap, 1);
  expect(Object.keys(typesOf([nest((inner, i) => ({ [`k${i}x`]: inner }))]))).toHaveLength(999);
  const [lists, maps] = [nest((inner) => [inner]), nest((inner) => ({ 1: inner }))];
  expect(typesOf([lists]).RootItem).toBe("number | RootItem[]");
  expect(typesOf([maps]).RootItem).toBe("Record<string, number | RootItem>");
});

test("more than 5,000 types are refused", () => {
  const word = (n) => n.toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[digit]);
  const level = (from, size, make) =>
    Object.fromEntries(times(size, (i) => [`the_${word(from + i)}`, make(from + i)]));
  const sample = level(0, 75, (a) => level(100 * (a + 1), 75, (b) => ({ [`in_${word(b)}`]: 1 })));
  expect(() => inferFrom([sample])).toThrow("more than 5000 named types");
});
