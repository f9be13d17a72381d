import { buildSync } from "esbuild";
import { describe, expect, it, vi } from "vitest";
import { caseSamples } from "../../support/infer.ts";
import {
  anyOf,
  arrayOf,
  builder,
  emit,
  EVERY_ACCESSOR,
  literal,
  modelOf,
  NULL,
  NUMBER,
  object,
  outcome,
  ref,
  STRING,
  thrownBy,
} from "./support.ts";

const build = builder();

const orders = modelOf({
  Order: object({
    total: NUMBER,
    note: anyOf(STRING, NULL),
    lines: arrayOf(ref("Line")),
    constructor: STRING,
  }),
  Line: object({ sku: STRING }),
});

describe("the six forms", () => {
  const consumer = `
    import * as order from "./index.js";
    export const total: number = order.getOrderTotalOrDefault({}, () => 1);
    export const note: string = order.getOrderNoteOrDefault({}, "");
    export const given: string | null = order.mustGetOrderNote({});
    // @ts-expect-error
    export const absent: number | null = order.mustGetOrderTotalPtr({});
    // @ts-expect-error
    order.getOrderTotalOrDefault({}, "1");`;
  const code = build(orders, { accessors: EVERY_ACCESSOR }, consumer);
  const forms = (field: string, value: unknown) => {
    const result = (name: string) => {
      const given = code[name](value);
      return given.ok ? given.value : given.error.code;
    };
    const must = (name: string) =>
      thrownBy(() => code[name](value)) ? "throws" : code[name](value);
    return [
      result(`getOrder${field}`),
      must(`mustGetOrder${field}`),
      code[`getOrder${field}OrDefault`](value, "d"),
      result(`getOrder${field}Ptr`),
      must(`mustGetOrder${field}Ptr`),
      code[`getOrder${field}PtrOrDefault`](value, () => "d"),
    ];
  };
  const WRONG = ["invalid_type", "throws", "d", "invalid_type", "throws", "d"];
  const ABSENT = ["missing_field", "throws", "d", undefined, undefined, "d"];

  it.each([
    ["Total", { total: 0 }, [0, 0, 0, 0, 0, 0]],
    ["Note", { note: "", total: "drifted" }, ["", "", "", "", "", ""]],
    ["Total", {}, ABSENT],
    ["Total", Object.create({ total: 1 }), ABSENT],
    ["Constructor", {}, ABSENT],
    ["Total", { total: null }, ["invalid_type", "throws", "d", null, null, null]],
    ["Note", { note: null }, [null, null, "d", null, null, null]],
    ["Total", { total: "1" }, WRONG],
    ["Lines", { lines: {} }, WRONG],
    ["Total", null, WRONG],
    ["Total", [], WRONG],
  ])("%s of %j", (field, value, expected) => {
    expect(forms(field, value)).toEqual(expected);
  });

  it("checks all that is inside the field, and returns it uncopied", () => {
    const lines = [{ sku: "a" }];
    expect(code.mustGetOrderLines({ lines })).toBe(lines);
    expect(outcome(code.getOrderLines({ lines: [...lines, {}] }))).toBe(
      "missing_field $.lines[1].sku: expected string, got undefined",
    );
  });

  it("builds no error for a default", () => {
    // Each error names its path, and tests the keys for whether they need quotes.
    const formatsPath = vi.spyOn(RegExp.prototype, "test");
    code.getOrderLinesOrDefault({ lines: [{}] }, []);
    code.decodeOrderOrDefault({ lines: [{}] }, []);
    const callsForDefaults = formatsPath.mock.calls.length;
    code.getOrderLines({ lines: [{}] });
    const callsForError = formatsPath.mock.calls.length;
    formatsPath.mockRestore();
    expect([callsForDefaults, callsForError]).toEqual([0, 2]);
  });
});

it("reports a union's field as missing, although the value's variant may lack it", () => {
  const variant = (tag, type) => object({ kind: literal(tag), "size?": type });
  const variants = [
    { name: "A", tags: ["a"] },
    { name: "B", tags: ["b"] },
  ];
  const { getRootSize } = build(
    modelOf({
      Root: { kind: "union", by: "tag", key: "kind", variants },
      A: variant("a", { kind: "number-string" }),
      B: variant("b", STRING),
    }),
  );
  expect(outcome(getRootSize({ kind: "a" }))).toMatch(/^missing_field \$\.size/);
});

it("emits only the forms that were asked for", () => {
  const names = Object.keys(build(orders, { accessors: ["must-ptr"] }));
  expect(names.filter((name) => name.includes("Total"))).toEqual(["mustGetOrderTotalPtr"]);
});

it("gives every field its own accessors, however alike their names are", () => {
  const [sample] = caseSamples("accessor-clash.json");
  const code = build([sample], { accessors: EVERY_ACCESSOR });
  const getters = Object.keys(code).filter((name) => name.startsWith("mustGet"));
  const values = getters.flatMap((name) =>
    [sample, { name: "b" }].flatMap((value) =>
      thrownBy(() => code[name](value)) ? [] : [code[name](value)],
    ),
  );
  expect(getters).toHaveLength(12);
  expect(values).toEqual(expect.arrayContaining(["a", { name: "b" }, "b", 1, 2, 3]));
});

it("lets a bundler take one accessor from a large output", () => {
  const fields = Object.fromEntries(
    Array.from({ length: 20 }, (_, index) => [
      `field_${index}`,
      index % 2 ? anyOf(STRING, NULL) : arrayOf(STRING),
    ]),
  );
  const types = Array.from({ length: 50 }, (_, index) => [
    `Type${index}`,
    object({ ...fields, "next?": ref(`Type${(index + 1) % 50}`) }),
  ]);
  const model = modelOf(Object.fromEntries(types));
  for (const [options, field] of [
    [{}, 2],
    [{ camelCase: true, unknownKeys: "collect" }, 3],
  ] as const) {
    const [{ text }] = emit(model, options);
    const contents = `${text.replace(/^export /gm, "")}\nexport { getType7Field${field} };`;
    const { outputFiles } = buildSync({
      stdin: { contents, loader: "ts" },
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    });
    expect(text.length).toBeGreaterThan(500_000);
    expect(outputFiles[0].text).toContain(`"field_${field}"`);
    expect(outputFiles[0].contents.length).toBeLessThan(2500);
  }
});
