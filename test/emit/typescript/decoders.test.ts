import { describe, expect, it, vi } from "vitest";
import { caseSamples } from "../../support/infer.ts";
import {
  anyOf,
  arrayOf,
  builder,
  literal,
  modelOf,
  NULL,
  NUMBER,
  object,
  outcome,
  ref,
  STRING,
  thrownBy,
  UNKNOWN,
  withField,
} from "./support.ts";

const build = builder();

describe("decoding", () => {
  const [sample] = caseSamples("decoder-basic.json");
  const {
    decodeRoot,
    mustDecodeRoot,
    decodeRootOrDefault,
    parseRoot,
    mustParseRoot,
    isRoot,
    DecodeError,
  } = build([sample]);
  const damaged = { order: { lines: [{ sku: "a", qty: 1, gift: { wrap: "yes" } }] } };

  it("returns the very object that it was given, new keys included", () => {
    const value = { ...(sample as object), added: 1 };
    expect(decodeRoot(value).value).toBe(value);
    expect(mustDecodeRoot(value)).toBe(value);
    expect(decodeRootOrDefault(value, null)).toBe(value);
  });

  it("describes a fault by its path and its kind, never by its value", () => {
    const value = structuredClone(sample) as typeof damaged;
    value.order.lines[0].gift.wrap = "yes";
    const { error } = decodeRoot(value);
    const issue = {
      code: "invalid_type",
      path: ["order", "lines", 0, "gift", "wrap"],
      expected: "boolean",
      received: "string",
      message: "$.order.lines[0].gift.wrap: expected boolean, got string",
    };
    expect(error).toBeInstanceOf(Error);
    expect(error).toMatchObject({ ...issue, name: "DecodeError", issues: [issue] });
    expect(() => mustDecodeRoot(value)).toThrow(DecodeError);
  });

  it("calls a lazy default only when it is needed", () => {
    const fallback = vi.fn(() => "default");
    decodeRootOrDefault(sample, fallback);
    expect(fallback).not.toHaveBeenCalled();
    expect(decodeRootOrDefault({}, fallback)).toBe("default");
  });

  it("parses text, and keeps malformed text out of the message", () => {
    expect(mustParseRoot(JSON.stringify(sample))).toEqual(sample);
    expect(outcome(parseRoot('{"token": secret}'))).toBe(
      "invalid_json $: expected JSON, got malformed text",
    );
    expect(outcome(parseRoot(null))).toMatch(/^invalid_type/);
    expect(() => mustParseRoot("")).toThrow(DecodeError);
  });

  it("gives a guard that can be handed to filter", () => {
    const { isRoot: isTree } = build(caseSamples("true-recursion.json"));
    expect(Array(5000).fill({ text: "a" }).filter(isTree)).toHaveLength(5000);
    expect([sample, 1].filter(isRoot)).toEqual([sample]);
  });
});

describe("what a check accepts", () => {
  const { decodeRoot, isRoot } = build(
    modelOf({
      Root: object({
        "text?": anyOf(STRING, NULL),
        "mixed?": arrayOf(anyOf(STRING, NUMBER)),
        "pair?": { kind: "tuple", items: [STRING, NUMBER] },
        "map?": { kind: "map", values: NUMBER },
        "bag?": { kind: "map", values: UNKNOWN },
        "sku?": { kind: "string", pattern: "^\\p{Lu}/\\d+$" },
        "open?": ref("Open"),
        "closed?": ref("Closed"),
        "needs?": ref("Needs"),
        "totals?": ref("Totals"),
        "toString?": NUMBER,
      }),
      Open: { kind: "enum", members: ["a", "b"], open: true },
      Closed: { kind: "enum", members: ["a", "b"], open: false },
      Needs: object({ anything: UNKNOWN, constructor: UNKNOWN }),
      Totals: object({ unit: STRING }, NUMBER),
    }),
  );

  it.each([
    [{}, "ok"],
    [[], "invalid_type $: expected object, got array"],
    [null, "invalid_type $: expected object, got null"],
    [undefined, "invalid_type $: expected object, got undefined"],
    [{ text: null }, "ok"],
    [{ text: 1 }, "invalid_type $.text: expected string | null, got number"],
    [{ mixed: ["a", 1, true] }, "invalid_type $.mixed[2]: expected string | number, got boolean"],
    [{ mixed: Array(1) }, "missing_field $.mixed[0]: expected string | number, got undefined"],
    [{ pair: ["a", 1] }, "ok"],
    [{ pair: ["a", 1, 2] }, "invalid_type $.pair: expected array of length 2, got array"],
    [{ pair: [1, 1] }, "invalid_type $.pair[0]: expected string, got number"],
    [{ map: { "a b": "1" } }, 'invalid_type $.map["a b"]: expected number, got string'],
    [{ map: Object.create({ inherited: "1" }) }, "ok"],
    [{ bag: [] }, "invalid_type $.bag: expected object, got array"],
    [{ sku: "É/1" }, "ok"],
    [{ sku: "e" }, "regex_mismatch $.sku: expected /^\\p{Lu}\\/\\d+$/u, got string"],
    [{ open: "c" }, "ok"],
    [{ closed: "c" }, 'invalid_type $.closed: expected "a" | "b", got another string'],
    [{ needs: { anything: null, constructor: 1 } }, "ok"],
    [
      { needs: { constructor: 1 } },
      "missing_field $.needs.anything: expected a value, got undefined",
    ],
    [
      { needs: { anything: 1 } },
      "missing_field $.needs.constructor: expected a value, got undefined",
    ],
    [{ totals: { unit: "kg", apples: 1 } }, "ok"],
    [
      { totals: { unit: "kg", apples: "1" } },
      "invalid_type $.totals.apples: expected number, got string",
    ],
    [{ toString: "1" }, "invalid_type $.toString: expected number, got string"],
  ])("%j: %s", (value, expected) => {
    expect(outcome(decodeRoot(value))).toBe(expected);
    expect(isRoot(value)).toBe(expected === "ok");
  });

  it("lists every fault, in the order of the type", () => {
    const { error } = decodeRoot({ closed: 1, text: 1, mixed: [null, "a", {}] });
    expect(error.issues.map((issue) => issue.path)).toEqual([
      ["text"],
      ["mixed", 0],
      ["mixed", 2],
      ["closed"],
    ]);
  });

  it("checks each of thousands of fields", () => {
    const keys = Array.from({ length: 2500 }, (_, index) => `k${index}`);
    const wide = modelOf({ Root: object(Object.fromEntries(keys.map((key) => [key, NUMBER]))) });
    const { isRoot: isWide } = build(wide, { accessors: [] });
    const value = Object.fromEntries(keys.map((key) => [key, 1]));
    expect(isWide(value)).toBe(true);
    expect(
      ["k0", "k249", "k250", "k2499"].filter((key) => isWide({ ...value, [key]: "" })),
    ).toEqual([]);
  });
});

describe.each([{}, { unknownKeys: "strip" }] as const)("limits, with %j", (options) => {
  const tree = build(
    modelOf({
      Root: object({ text: STRING, "replies?": arrayOf(ref("Root")), "next?": ref("Root") }),
    }),
    options,
  );
  const nested = (depth: number, leaf: unknown = { text: "" }) => {
    let value = leaf;
    for (let level = 1; level < depth; level++) value = { text: "", replies: [value] };
    return value;
  };
  const cyclic = { text: "", replies: [] as unknown[], next: {} };
  cyclic.replies.push(cyclic, cyclic);
  cyclic.next = cyclic;

  it("takes honest data of great depth, and finds a fault at the bottom of it", () => {
    expect(tree.isRoot(nested(2000))).toBe(true);
    expect(tree.decodeRoot(nested(2000)).ok).toBe(true);
    expect(tree.stringifyRoot(nested(500))).toBe(JSON.stringify(nested(500)));
    const { error } = tree.decodeRoot(nested(500, {}));
    expect([error.code, error.path.length]).toEqual(["missing_field", 999]);
  });

  it.each([
    ["just past the limit", nested(2001)],
    ["100,000 deep", nested(100_000)],
    ["cyclic", cyclic],
  ])("gives too_deep for a value that is %s", (_name, value) => {
    const { error } = tree.decodeRoot(value);
    expect(error.code).toBe("too_deep");
    expect(error.message.length).toBeLessThan(200);
    expect(tree.isRoot(value)).toBe(false);
    expect(tree.decodeRootOrDefault(value, "default")).toBe("default");
    expect(tree.getRootReplies({ replies: [value] }).error.code).toBe("too_deep");
    expect(tree.getRootRepliesOrDefault({ replies: [value] }, "default")).toBe("default");
    expect(thrownBy(() => tree.encodeRoot(value))?.code).toBe("too_deep");
    expect(thrownBy(() => tree.stringifyRoot(value))?.code).toBe("too_deep");
  });

  it("encodes a converted value of great depth", () => {
    const model = modelOf({ Root: object({ text: STRING, "replies?": arrayOf(ref("Root")) }) });
    const { encodeRoot } = build(model, { unknownKeys: "strip" });
    expect(JSON.stringify(encodeRoot(nested(880)))).toBe(JSON.stringify(nested(880)));
  });

  it("caps the list of a million faults", () => {
    const { error } = tree.decodeRoot({ text: "", replies: Array(1_000_000).fill(0) });
    expect(error.issues).toHaveLength(100);
  });

  it("does not throw for a value that throws when it is read", () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const getter = {
      get text() {
        throw new Error("secret");
      },
    };
    for (const value of [proxy, getter, { text: Symbol("s") }, () => 1]) {
      expect(tree.isRoot(value)).toBe(false);
      expect(outcome(tree.decodeRoot(value))).toMatch(/^invalid_type (?!.*secret)/);
      expect(outcome(tree.getRootTextPtr(value))).toMatch(/^invalid_type (?!.*secret)/);
      expect(tree.getRootTextOrDefault(value, "default")).toBe("default");
    }
  });
});

describe("a fixed value among alternatives", () => {
  it.each([
    [anyOf(ref("Part"), literal(false)), true, "object | false", "boolean"],
    [anyOf(literal(0), arrayOf(STRING)), 1, "0 | array", "number"],
    [anyOf(ref("Size"), NULL), "xl", '"s" | "m" | null', "another string"],
    [anyOf(ref("Part"), literal("")), "a", 'object | ""', "another string"],
  ])("is reported with them: %#", (type, x, expected, got) => {
    const { decodeRoot, getRootX } = build(
      modelOf({
        Root: object({ x: type }),
        Part: object({ id: NUMBER }),
        Size: { kind: "enum", members: ["s", "m"], open: false },
      }),
    );
    const message = `$.x: expected ${expected}, got ${got}`;
    expect(decodeRoot({ x }).error).toMatchObject({ expected, received: typeof x, message });
    expect(getRootX({ x }).error.message).toBe(message);
  });

  it("leaves a string to the alternative that has a pattern for it", () => {
    const { decodeRoot } = build(withField(anyOf(literal(""), { kind: "string", pattern: "^a" })));
    expect(decodeRoot({ x: "b" }).error.code).toBe("regex_mismatch");
  });
});

it.each([UNKNOWN, STRING])(
  "takes no array for an object with the keys of its methods",
  (filter) => {
    const fields = { map: UNKNOWN, at: UNKNOWN, filter, length: NUMBER };
    const { isRoot } = build(modelOf({ Root: object(fields) }));
    expect([isRoot([]), isRoot({ map: 1, at: 1, filter: "", length: 0 })]).toEqual([false, true]);
  },
);

describe("aliases", () => {
  it("may hold themselves, in a list or in a map", () => {
    const type = anyOf(NUMBER, arrayOf(ref("Root")), { kind: "map", values: ref("Root") });
    const { decodeRoot, parseRoot } = build(modelOf({ Root: { kind: "alias", type } }), {
      readonly: true,
    });
    expect(outcome(decodeRoot([1, { a: [[]] }]))).toBe("ok");
    expect(outcome(decodeRoot([{ a: [""] }]))).toBe(
      "invalid_type $[0].a[0]: expected number | array | object, got string",
    );
    expect(parseRoot("[".repeat(100_000) + "]".repeat(100_000)).error.code).toBe("too_deep");
  });

  it("reports a cycle under an unknown field when it is stringified", () => {
    const value = { x: {} };
    value.x = value;
    expect(thrownBy(() => build(withField(UNKNOWN)).stringifyRoot(value))?.code).toBe("too_deep");
  });
});
