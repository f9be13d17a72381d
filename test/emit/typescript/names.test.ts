import { expect, it } from "vitest";
import { ShapewrightError } from "../../../src/errors.ts";
import {
  arrayOf,
  builder,
  DATE_TIME,
  emit,
  literal,
  modelOf,
  NUMBER,
  object,
  ref,
  STRING,
} from "./support.ts";

const build = builder();

const TAKEN =
  "Record Error Object Date Array Set Map Number RegExp Readonly Response Result DecodeError RawJson Shape STRING With R Name T order value".split(
    " ",
  );

it.each(["file", "folder"] as const)("uses names as given, whatever they hide (%s)", (layout) => {
  const fields = {
    at: DATE_TIME,
    tags: { kind: "map", values: arrayOf({ kind: "string", pattern: "." }) },
    raw: { kind: "raw" },
    "pet?": ref("Pet"),
  } as const;
  const { definitions } = modelOf({
    ...Object.fromEntries(TAKEN.map((name) => [name, object(fields)])),
    Pet: {
      kind: "union",
      by: "tag",
      key: "type",
      variants: [
        { name: "Cat", tags: [1] },
        { name: "Dog", tags: [2] },
      ],
    },
    Cat: object({ type: literal(1) }),
    Dog: object({ type: literal(2) }),
  });
  const consumer = `
    import { decodeResult, type DecodeResult, type Result } from "./index.js";
    export const decoded: DecodeResult<Result> = decodeResult({});`;
  const options = { layout, readonly: true, unknownKeys: "reject", dynamic: true } as const;
  const code = build({ roots: TAKEN, definitions }, options, consumer);

  const text = '{"at":"2031-02-28T12:00:00Z","tags":{"a":["b"]},"raw":1.0}';
  for (const name of TAKEN.map((given) => given[0].toUpperCase() + given.slice(1))) {
    const value = code[`mustParse${name}`](text);
    expect(code[`is${name}`](value)).toBe(true);
    expect(code[`stringify${name}`](value)).toBe(text);
    expect(code[`decode${name}`]([]).error).toBeInstanceOf(Error);
  }
});

it.each([
  [["order", "Order"], "isOrder"],
  [["Order", "OrderOrDefault"], "decodeOrderOrDefault"],
  [["Order", "OrderSchema"], "OrderSchema"],
  [["Order", "ByName"], "decodeByName"],
])("refuses the roots %j, which both need %s", (roots, name) => {
  const { definitions } = modelOf(
    Object.fromEntries(roots.map((root) => [root, object({ a: NUMBER })])),
  );
  const run = () => emit({ roots, definitions });
  expect(run).toThrow(ShapewrightError);
  expect(run).toThrow(`The name ${name} is needed for both`);
});

it("lets a type from a key give way to a root's function", () => {
  const code = build(
    modelOf({ Order: object({ a: ref("OrderOrDefault") }), OrderOrDefault: object({ b: STRING }) }),
  );
  expect(code.decodeOrderOrDefault({}, "default")).toBe("default");
  expect(code.decodeOrderOrDefault_({ b: "" }).ok).toBe(true);
});
