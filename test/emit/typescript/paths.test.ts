import { describe, expect, it } from "vitest";
import {
  deepFreeze,
  builder,
  EVERY_ACCESSOR,
  modelOf,
  object,
  outcome,
  ref,
  thrownBy,
} from "./support.ts";
import { order, ORDER } from "./path-model.ts";

const build = builder();
const PATHS = { accessorStyle: "paths", accessors: EVERY_ACCESSOR } as const;
const code = build(order, PATHS);
const payload = deepFreeze(structuredClone(ORDER));

describe("a path that is there", () => {
  it.each([
    ["customer.address.city", "Oslo"],
    ["lines[1].sku", "b"],
    ["lines.1.sku", "b"],
    [["lines", 1, "sku"], "b"],
    ["position[1]", "north"],
    ["stock.berlin.count", 3],
    ['stock["new.york"].count', 4],
    ['["odd.key"]', true],
    ["payment.type", "card"],
    ["payment.last4", "4242"],
    ["thread.replies[0].replies[0].text", "c"],
    ["placed_at", new Date("2031-02-28T12:00:00Z")],
    ["settings.max_tries", 3],
  ])("%j gives %j in every form", (path, expected) => {
    // The second call takes the route that the first has worked out.
    for (let call = 0; call < 2; call++) {
      expect([
        code.getFromOrder(payload, path).value,
        code.mustGetFromOrder(payload, path),
        code.getFromOrderOrDefault(payload, path, "other"),
        code.getFromOrderPtr(payload, path).value,
        code.mustGetFromOrderPtr(payload, path),
        code.getFromOrderPtrOrDefault(payload, path, "other"),
      ]).toEqual(Array(6).fill(expected));
    }
  });

  it("gives an object uncopied, and the payload for the empty path", () => {
    expect(code.mustGetFromOrder(payload, "customer")).toBe(payload.customer);
    expect(code.mustGetFromOrder(payload, "")).toEqual(code.mustDecodeOrder(payload));
  });

  it("is read whatever has drifted beside it", () => {
    const drifted = { customer: { name: 7, address: { city: "Oslo", zip: false } }, lines: null };
    expect(code.getFromOrder(drifted, "customer.address.city")).toEqual({
      ok: true,
      value: "Oslo",
    });
    expect(code.getFromOrder(drifted, "customer.address").error.path).toEqual([
      "customer",
      "address",
      "zip",
    ]);
  });

  it("reads a field of all variants under a tag that is new", () => {
    const value = { payment: { type: "crypto", amount: 5 } };
    expect(code.mustGetFromOrder(value, "payment.amount")).toBe(5);
    expect(code.getFromOrderPtr(value, "payment.last4").error).toMatchObject({
      code: "unknown_variant",
      path: ["payment", "type"],
      tag: "crypto",
    });
  });
});

describe("a path that is not", () => {
  const withAddress = (address) => ({ customer: { address } });
  const CITY = "customer.address.city";
  const FAILS = Symbol("fails");

  it.each([
    [{}, CITY, "missing_field $.customer: expected object, got undefined", undefined],
    [withAddress({}), CITY, `missing_field $.${CITY}: expected string, got undefined`, undefined],
    [withAddress(null), CITY, "invalid_type $.customer.address: expected object, got null", null],
    [withAddress({ city: null }), CITY, `invalid_type $.${CITY}: expected string, got null`, null],
    [withAddress({ city: 1 }), CITY, `invalid_type $.${CITY}: expected string, got number`, FAILS],
    [
      withAddress([]),
      CITY,
      "invalid_type $.customer.address: expected object | null, got array",
      FAILS,
    ],
    [{ lines: null }, "lines.0.sku", "invalid_type $.lines: expected array, got null", null],
    [{ stock: null }, "stock.0.count", "invalid_type $.stock: expected object, got null", null],
    [
      payload,
      "lines[2].sku",
      "missing_field $.lines[2]: expected object, got undefined",
      undefined,
    ],
    [
      { lines: { 0: { sku: "a" } } },
      "lines[0].sku",
      "invalid_type $.lines: expected array, got object",
      FAILS,
    ],
    [
      payload,
      "payment.iban",
      "missing_field $.payment.iban: expected a value, got undefined",
      undefined,
    ],
    [
      payload,
      "stock.constructor.count",
      "missing_field $.stock.constructor: expected object, got undefined",
      undefined,
    ],
    [null, CITY, "invalid_type $: expected object, got null", FAILS],
    [undefined, CITY, "invalid_type $: expected object, got undefined", FAILS],
    [
      payload,
      "lines[",
      'invalid_type $: expected a path such as a.b[0]["odd.key"], got a malformed path',
      FAILS,
    ],
  ])("%j at %s: %s", (value, path, error, pointer) => {
    expect(outcome(code.getFromOrder(value, path))).toBe(error);
    expect(thrownBy(() => code.mustGetFromOrder(value, path))).toBeInstanceOf(code.DecodeError);
    expect(code.getFromOrderOrDefault(value, path, () => "other")).toBe("other");
    expect(code.getFromOrderPtrOrDefault(value, path, "other")).toBe(
      pointer === null ? null : "other",
    );
    const result = code.getFromOrderPtr(value, path);
    if (pointer === FAILS) expect(outcome(result)).toBe(error);
    else expect(result).toEqual({ ok: true, value: pointer });
  });

  it("gives a null at its end where the type has one", () => {
    expect(code.getFromOrder(withAddress(null), "customer.address")).toEqual({
      ok: true,
      value: null,
    });
    expect(code.getFromOrderOrDefault(withAddress(null), "customer.address", "none")).toBe("none");
  });

  it("turns a getter that throws into an error", () => {
    const value = Object.defineProperty({}, "customer", { get: () => JSON.parse("{") });
    expect(outcome(code.getFromOrder(value, CITY))).toMatch(/^invalid_type .* unreadable data$/);
  });
});

describe("a list that decoding changes", () => {
  const listOf = (hints: { unique?: true; oneOrMany?: true }) =>
    build(
      modelOf({
        Root: object({ a: { kind: "array", items: ref("Item"), ...hints } }),
        Item: object({ n: { kind: "number-string" } }),
      }),
      PATHS,
    );
  const a = [{ n: "1" }, { n: "1.0" }, { n: "2" }, { n: "1" }, { n: "3" }];

  it.each([{ unique: true }, { unique: true, oneOrMany: true }] as const)(
    "is indexed as it is decoded, under %j",
    (hints) => {
      const { getFromRoot, getFromRootPtr, mustDecodeRoot, encodeRoot } = listOf(hints);
      for (const [index, n] of [1, 2, 3, undefined].entries()) {
        for (const path of [`a[${index}].n`, `a.${index}.n`, ["a", index, "n"]]) {
          expect(getFromRootPtr({ a }, path)).toEqual({ ok: true, value: n });
        }
      }
      expect(getFromRoot({ a }, "a[3]").error.path).toEqual(["a", 3]);
      expect(encodeRoot(mustDecodeRoot({ a }))).toEqual({ a: [a[0], a[2], a[4]] });
    },
  );

  it("passes over a faulty item, and reports it where it was sent", () => {
    const { getFromRoot } = listOf({ unique: true });
    const drifted = { a: [a[0], a[0], { n: true }, a[2]] };
    expect(getFromRoot(drifted, "a[2].n").value).toBe(2);
    expect(getFromRoot(drifted, "a[1].n").error.path).toEqual(["a", 2, "n"]);
    expect(outcome(getFromRoot({ a: 1 }, "a[0]"))).toBe(
      "invalid_type $.a: expected array, got number",
    );
  });

  it("is a list to text and to steps alike, where one item was sent", () => {
    const { mustGetFromRootPtr } = listOf({ oneOrMany: true });
    const paths = ["a[0].n", ["a", 0, "n"], "a.n", ["a", "n"]];
    const found = paths.map((path) => mustGetFromRootPtr({ a: a[0] }, path));
    expect(found).toEqual([1, 1, undefined, undefined]);
  });
});

describe("with options", () => {
  it("takes the JSON's keys under camelCase, and gives the decoded value", () => {
    const { mustGetFromOrder } = build(order, { ...PATHS, camelCase: true });
    expect(mustGetFromOrder(payload, "settings")).toEqual({ maxTries: 3 });
    expect(mustGetFromOrder(payload, "settings.max_tries")).toBe(3);
  });

  it("finds a key in any case, and names it as the payload spells it", () => {
    const { getFromOrder } = build(order, { ...PATHS, ignoreKeyCase: true });
    expect(getFromOrder({ Customer: { NAME: "a" } }, "customer.name").value).toBe("a");
    expect(getFromOrder({ Customer: { NAME: 1 } }, "customer.name").error.path).toEqual([
      "Customer",
      "NAME",
    ]);
  });

  it("takes a field for absent in a variant that is kept unknown", () => {
    const { getFromOrderPtr } = build(order, { ...PATHS, unknownVariants: "keep" });
    const value = { payment: { type: "crypto", amount: 5, last4: "1" } };
    expect(getFromOrderPtr(value, "payment.last4")).toEqual({ ok: true, value: undefined });
  });

  it("writes the families of the style, in the forms that were asked for", () => {
    const getters = (options) =>
      Object.keys(build(order, options)).filter((name) => /get/i.test(name));
    expect(getters({ accessorStyle: "paths", accessors: ["must"] })).toEqual(["mustGetFromOrder"]);
    expect(getters({ accessorStyle: "both" })).toEqual(
      expect.arrayContaining(["getFromOrder", "getOrderLines"]),
    );
    expect(getters({})).not.toContain("getFromOrder");
  });
});
