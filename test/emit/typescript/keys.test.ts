import { describe, expect, it } from "vitest";
import { caseSamples } from "../../support/infer.ts";
import {
  builder,
  DATE_TIME,
  deepFreeze,
  modelOf,
  NUMBER,
  object,
  outcome,
  ref,
  STRING,
  type Options,
} from "./support.ts";

const build = builder();

const model = modelOf({
  Root: object({
    order_id: NUMBER,
    "ship_to?": ref("Address"),
    "by_sku?": { kind: "map", values: ref("Address") },
  }),
  Address: object({ zip_code: STRING }),
});

describe("camelCase", () => {
  const code = build(model, { camelCase: true });

  it("renames fields but not the keys of maps or unknown keys, and restores them", () => {
    const json = deepFreeze({
      order_id: 1,
      by_sku: { a_b: { zip_code: "1" } },
      new_key: { c_d: 1 },
    });
    const value = code.mustDecodeRoot(json);
    expect(value).toEqual({ orderId: 1, bySku: { a_b: { zipCode: "1" } }, new_key: { c_d: 1 } });
    expect([code.isRoot(value), code.isRoot(json)]).toEqual([true, false]);
    expect(code.stringifyRoot(value)).toBe(JSON.stringify(json));
  });

  it("reads and reports by the keys of the JSON", () => {
    expect(code.mustGetRootShipTo({ ship_to: { zip_code: "1" } })).toEqual({ zipCode: "1" });
    expect(code.decodeRoot({ order_id: 1, ship_to: {} }).error.path).toEqual([
      "ship_to",
      "zip_code",
    ]);
  });

  it("keeps an unknown key that is spelled like a property out of that property", () => {
    const json = { order_id: 1, orderId: "new", shipTo: "new" };
    const value = code.mustDecodeRoot(json);
    expect(value).toEqual({ orderId: 1, order_id: "new", ship_to: "new" });
    expect(code.encodeRoot(value)).toEqual(json);
  });

  it("keeps both of two keys that would collide", () => {
    const samples = caseSamples("camel-case.json");
    const { mustDecodeRoot, encodeRoot } = build(samples, { camelCase: true });
    expect(encodeRoot(mustDecodeRoot(samples[0]))).toEqual(samples[0]);
  });
});

describe("unknown keys", () => {
  const json = deepFreeze({ order_id: 1, ship_to: { zip_code: "1", floor: 2 }, unknownFields: 3 });
  const known = { order_id: 1, ship_to: { zip_code: "1" } };

  it("are stripped at every level, on encoding too", () => {
    const code = build(model, { unknownKeys: "strip" });
    expect(code.mustDecodeRoot(json)).toStrictEqual(known);
    expect(code.encodeRoot(json)).toStrictEqual(known);
  });

  it.each([false, true])("are rejected, each at its path (camelCase: %s)", (camelCase) => {
    const code = build(model, { unknownKeys: "reject", camelCase });
    expect(code.decodeRoot(json).error.issues).toMatchObject([
      { code: "unknown_key", message: "$.ship_to.floor: expected no such key, got number" },
      { code: "unknown_key", path: ["unknownFields"] },
    ]);
    const value = code.mustDecodeRoot(known);
    expect([code.isRoot(value), code.isRoot({ ...value, added: 1 })]).toEqual([true, false]);
  });

  it("are collected in one typed place, and put back", () => {
    const consumer = `import type { Root } from "./index.js"; export const read = (root: Root): unknown => root.unknownFields?.["a"];`;
    const code = build(model, { unknownKeys: "collect" }, consumer);
    const value = code.mustDecodeRoot(json);
    expect(value).toEqual({
      order_id: 1,
      ship_to: { zip_code: "1", unknownFields: { floor: 2 } },
      unknownFields: { unknownFields: 3 },
    });
    expect(code.encodeRoot(value)).toEqual(json);
    expect(code.encodeRoot({ order_id: 1, unknownFields: { order_id: 2 } })).toEqual({
      order_id: 1,
    });
    expect(code.mustDecodeRoot(known)).toStrictEqual(known);
  });

  it.each(["keep", "strip", "reject", "collect"] as const)(
    "are data in a map with fixed keys: %s",
    (unknownKeys) => {
      const code = build(modelOf({ Root: object({ "time_zone?": STRING }, DATE_TIME) }), {
        unknownKeys,
        camelCase: true,
      });
      const map = { time_zone: "UTC", first_run: "2031-02-28T12:00:00Z" };
      expect(code.mustDecodeRoot(map)).toEqual({
        timeZone: "UTC",
        first_run: new Date(map.first_run),
      });
      expect(code.encodeRoot(code.mustDecodeRoot(map))).toEqual(map);
      expect(code.decodeRoot({ other: 1 }).error.path).toEqual(["other"]);
    },
  );
});

describe("ignoreKeyCase", () => {
  const code = build(model, { ignoreKeyCase: true });

  it("decodes to the type's spelling, and reports the input's", () => {
    expect(code.mustDecodeRoot({ ORDER_ID: 1, Ship_To: { Zip_Code: "1" } })).toEqual({
      order_id: 1,
      ship_to: { zip_code: "1" },
    });
    expect(outcome(code.decodeRoot({ ORDER_ID: "1" }))).toBe(
      "invalid_type $.ORDER_ID: expected number, got string",
    );
    expect(code.mustGetRootOrderId({ Order_Id: 1 })).toBe(1);
  });

  it("prefers an exact match, and treats the other as an unknown key", () => {
    const json = { ORDER_ID: "other", order_id: 1 };
    expect(code.mustDecodeRoot(json)).toEqual(json);
    expect(code.getRootOrderIdOrDefault(json, 0)).toBe(1);
  });

  it("finds the tag of a union", () => {
    const samples = caseSamples("tag-key-case.jsonl");
    const { mustDecodeRoot, decodeRoot } = build(samples, { ignoreKeyCase: true });
    expect(samples.map((sample) => mustDecodeRoot(sample).type)).toEqual(["note", "link", "link"]);
    expect(decodeRoot({ TYPE: "new" }).error).toMatchObject({
      code: "unknown_variant",
      path: ["TYPE"],
    });
  });
});

const MODES: Options[] = [
  {},
  { camelCase: true },
  { ignoreKeyCase: true },
  { unknownKeys: "collect" },
  { unknownKeys: "strip", allOptional: true },
  { unknownKeys: "reject", camelCase: true, allOptional: true },
];

describe.each(MODES)("any key is safe, with %j", (options) => {
  const hostile = [
    "${a}",
    "`",
    "\u2028",
    "\u202e",
    "\ud800",
    "*/",
    "'\"",
    "\\",
    "\v\f",
    "constructor",
    "new",
    "1e3",
    "@ts-ignore",
  ];
  const samples = [
    ...["odd-keys.json", "non-ascii-keys.json", "proto-key.json"].flatMap(caseSamples),
    Object.fromEntries(hostile.map((key) => [key, { [key]: 1, size: 1 }])),
  ];

  it.each(samples.map((sample, index) => [index, sample] as const))(
    "sample %i",
    (_index, sample) => {
      const code = build([sample], { ...options, hints: { $: "object" } });
      const value = code.mustDecodeRoot(sample);
      expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
      expect(code.stringifyRoot(value)).toBe(JSON.stringify(sample));
      expect(
        Object.keys(code).filter((name) => name.startsWith("mustGetRoot")).length,
      ).toBeGreaterThanOrEqual(Object.keys(sample as object).length);
    },
  );

  it("keeps an unknown __proto__ from becoming a prototype", () => {
    const code = build(model, options);
    const text =
      '{"order_id":1,"by_sku":{"__proto__":{"zip_code":"1"}},"__proto__":{"admin":true}}';
    const { value, error } = code.parseRoot(text);
    if (options.unknownKeys === "reject") return expect(error.path).toEqual(["__proto__"]);
    expect([value.admin, value.unknownFields?.admin]).toEqual([undefined, undefined]);
    const kept =
      options.unknownKeys === "strip" ? text.replace(',"__proto__":{"admin":true}', "") : text;
    expect(code.stringifyRoot(value, { omitEmpty: true })).toBe(kept);
  });
});
