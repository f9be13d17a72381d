import { spawnSync } from "node:child_process";
import { types } from "node:util";
import { transformSync } from "esbuild";
import { describe, expect, it } from "vitest";
import { order, ORDER } from "./path-model.ts";
import { builder, emit, NUMBER, thrownBy, withField } from "./support.ts";

const build = builder();
const code = build(order);

describe("an error", () => {
  it("is a real Error, and leaves the stacks of other errors alone", () => {
    const limit = Error.stackTraceLimit;
    const { error } = code.decodeLine({});
    expect(error).toBeInstanceOf(code.DecodeError);
    expect(types.isNativeError(error)).toBe(true);
    expect(error.stack).toBe("DecodeError: $.sku: expected string, got undefined");
    expect(Error.stackTraceLimit).toBe(limit);
  });

  it.each(["mustDecodeOrder", "mustParseOrder", "mustGetOrderLines"])(
    "has the stack of the caller of %s",
    (name) => {
      function handleRequest() {
        return code[name]("{");
      }
      expect(thrownBy(handleRequest)!.stack).toMatch(
        /^DecodeError: \$: expected [^]*at handleRequest /,
      );
    },
  );

  it("is built where the host has frozen Error", () => {
    const [{ text }] = emit(withField(NUMBER));
    const script = `${transformSync(text, { loader: "ts" }).code}\nconsole.log(decodeRoot({}).error.message);`;
    const flags = ["--frozen-intrinsics", "--input-type=module"];
    const { stdout } = spawnSync(process.execPath, flags, { input: script, encoding: "utf8" });
    expect(stdout).toBe("$.x: expected number, got undefined\n");
  });
});

describe("a new tag", () => {
  const errorFor = (type) => code.decodeOrder({ ...ORDER, payment: { type } }).error;

  it.each(["refund", "invoice.paid", "app.feed.post#view", "Wallet_v2"])(
    "%s is on the error, and not in its message",
    (tag) => {
      const error = errorFor(tag);
      expect([error.code, error.tag, error.issues[0].tag]).toEqual(["unknown_variant", tag, tag]);
      expect(error.message).toBe(
        '$.payment.type: expected "card" | "transfer", got an unknown tag',
      );
    },
  );

  it.each([
    "ada@example.com",
    "https://example.com/a",
    "two words",
    "4242424242424242",
    "x".repeat(65),
    "",
  ])("%j may be a secret, and is nowhere", (tag) => {
    expect(errorFor(tag).code).toBe("unknown_variant");
    expect(errorFor(tag).issues[0]).not.toHaveProperty("tag");
    expect(errorFor(tag).tag).toBeUndefined();
  });
});

it("names a missing field that every object inherits, and no optional one", () => {
  const { decodeRoot } = build([
    { constructor: "a", toString: "b", id: 1 },
    { toString: "c", id: 2 },
  ]);
  expect(decodeRoot({}).error.issues.map(({ code, path }) => [code, ...path])).toEqual([
    ["missing_field", "toString"],
    ["missing_field", "id"],
  ]);
});

it.each([[{ id: 1, name: "a", size: 2 }], [{ length: 1, 0: "a", "keys?": 2, "name?": "b" }]])(
  "takes no array for the object %j",
  (fields) => {
    const sample = Object.fromEntries(
      Object.entries(fields).map(([key, value]) => [key.replace("?", ""), value]),
    );
    const bare = Object.fromEntries(Object.entries(fields).filter(([key]) => !key.endsWith("?")));
    const { isRoot } = build([sample, bare]);
    expect([isRoot(bare), isRoot(["a"]), isRoot([]), isRoot("a"), isRoot(null)]).toEqual([
      true,
      false,
      false,
      false,
      false,
    ]);
  },
);
