import { format } from "prettier";
import { describe, expect, test } from "vitest";
import { loadTemplates, snippetsFor } from "../../../src/emit/typescript/library.ts";
import { snippetText } from "../../../src/emit/typescript/statements.ts";
import type { Definition, Type } from "../../../src/model/model.ts";
import { caseSamples } from "../../support/infer.ts";
import {
  anyOf,
  arrayOf,
  DATE_TIME,
  literal,
  modelOf,
  NULL,
  NUMBER,
  object,
  type Options,
  ref,
  STRING,
  UNKNOWN,
  withField,
} from "../typescript/support.ts";
import { builder, zodFor } from "./support.ts";

const build = builder();

const alias = (type: Type): Definition => ({ kind: "alias", type });
const tuple = (...items: Type[]): Type => ({ kind: "tuple", items });
const byTag = (
  key: string,
  variants: Record<string, (string | number | boolean)[]>,
): Definition => ({
  kind: "union",
  by: "tag",
  key,
  variants: Object.entries(variants).map(([name, tags]) => ({ name, tags })),
});
const byKey = (variants: Record<string, string>): Definition => ({
  kind: "union",
  by: "key",
  variants: Object.entries(variants).map(([name, key]) => ({ name, key })),
});

const PETS = modelOf({
  Root: byTag("type", { Cat: ["cat", "kitten"], Dog: [1, true], Stray: [] }),
  Cat: object({ type: literal("cat", "kitten"), lives: NUMBER }),
  Dog: object({ type: literal(1, true), breed: STRING }),
  Stray: object({ "type?": literal(), place: STRING }),
});

const CALLS = modelOf({
  Root: byKey({ Find: "find", Drop: "drop" }),
  Find: object({ find: STRING }),
  Drop: object({ drop: NUMBER }),
});

describe("types", () => {
  test("are inferred for each kind of field", () => {
    const model = modelOf({
      Root: object({
        "note?": anyOf(STRING, NULL),
        id: anyOf(STRING, NUMBER),
        point: tuple(NUMBER, STRING),
        stock: { kind: "map", values: arrayOf(NUMBER) },
        extra: UNKNOWN,
        at: DATE_TIME,
        open: ref("Open"),
        closed: ref("Closed"),
      }),
      Open: { kind: "enum", members: ["a", "b"], open: true },
      Closed: { kind: "enum", members: ["a", "b"], open: false },
    });
    const consumer = `same<api.Root, {
      note?: string | null | undefined; id: string | number; point: [number, string];
      stock: Record<string, number[]>; extra: unknown; at: Date; open: "a" | "b" | (string & {}); closed: "a" | "b";
    }>(true);
    same<Input["at"], string>(true);`;
    const { accepts } = build(model, { unknownKeys: "strip" }, consumer);
    const at = "2031-02-28T12:00:00Z";
    const lacking = { id: 1, point: [1, ""], stock: {}, at, open: "c", closed: "a" };
    const valid = { ...lacking, extra: null };
    expect([valid, lacking, { ...valid, closed: "c" }].map(accepts)).toEqual([true, false, false]);
  });

  test("are read-only on request", () => {
    const consumer = `same<api.Root, Readonly<{ x: readonly number[] }>>(true);`;
    const { schema } = build(
      withField(arrayOf(NUMBER)),
      { readonly: true, unknownKeys: "strip" },
      consumer,
    );
    expect(Object.isFrozen(schema.parse({ x: [1] }).x)).toBe(true);
  });

  test("a format is a comment, and is not checked", () => {
    const { accepts, text } = build(withField({ kind: "string", format: "uuid" }));
    expect(text).toContain("  /** @format uuid */\n  x: z.string(),");
    expect(accepts({ x: "no uuid" })).toBe(true);
  });

  test("a name that the lock keeps is deprecated, and works", () => {
    const Old: Definition = {
      kind: "alias",
      type: anyOf(ref("Cat"), ref("Dog")),
      isDeprecated: true,
    };
    const model = { ...PETS, definitions: new Map([...PETS.definitions, ["Old", Old]]) };
    const { schemas, text } = build(model, {}, "same<api.Old, api.Cat | api.Dog>(true);");
    expect(text).toMatch(
      /@deprecated.*\nexport const OldSchema .*\n.*@deprecated.*\nexport type Old /,
    );
    expect(schemas.OldSchema.safeParse({ type: 1, breed: "pug" }).success).toBe(true);
  });

  test("may be named like zod, a global, a helper or a schema", () => {
    const names = [
      "z",
      "Date",
      "Record",
      "Object",
      "RegExp",
      "isoDateTime",
      "OneKeyOf",
      "DateSchema",
    ];
    const model = modelOf({
      Root: object(Object.fromEntries([...names, "Call"].map((name) => [`${name}?`, ref(name)]))),
      ...Object.fromEntries(
        names.map((name) => [
          name,
          object({ at: DATE_TIME, "s?": { kind: "string", pattern: "é" } }),
        ]),
      ),
      Call: byKey({ Find: "find", Drop: "drop" }),
      Find: object({ find: arrayOf(ref("Root")) }),
      Drop: object({ drop: DATE_TIME }),
    });
    const consumer = `same<api.z["at"], Date>(true); same<api.DateSchema["at"], Date>(true);`;
    const at = "2031-02-28T12:00:00Z";
    const json = { ...Object.fromEntries(names.map((name) => [name, { at }])), Call: { drop: at } };
    build(model, {}, consumer).expectRoundTrip(json);
  });
});

describe("unions", () => {
  test("one by tag takes several tags, of any kind or none, and narrows", () => {
    const consumer = `export function f(pet: api.Root) {
      if (pet.type === undefined) same<typeof pet, api.Stray>(true);
      else if (pet.type === 1 || pet.type === true) same<typeof pet.breed, string>(true);
      else if (pet.type === "cat") same<typeof pet.lives, number>(true);
    }`;
    const { accepts, expectRoundTrip } = build(PETS, {}, consumer);
    [{ type: "kitten", lives: 9 }, { type: true, breed: "" }, { place: "" }].forEach(
      expectRoundTrip,
    );
    const faulty = [
      { type: "1", breed: "" },
      { type: null, place: "" },
      { type: "cat", place: "" },
    ];
    expect(faulty.filter(accepts)).toEqual([]);
  });

  test("a new tag is kept, a bad body still fails at its path, and the union still narrows", () => {
    const consumer = `export function f(pet: api.Root) {
      if (pet.type === "$unknown") same<typeof pet.original, Record<string, unknown>>(true);
      if (pet.type === "cat") same<typeof pet.lives, number>(true);
    }`;
    const { schema, accepts, expectRoundTrip } = build(PETS, { unknownVariants: "keep" }, consumer);
    const fox = { type: "fox", original: 1 };
    expect(schema.parse(fox)).toEqual({ type: "$unknown", original: fox });
    [fox, { type: 2 }, { type: "$unknown", original: {} }].forEach(expectRoundTrip);
    expect([{ type: null }, { type: [] }, {}, [], null].filter(accepts)).toEqual([]);
    expect(schema.safeParse({ type: "cat" }).error.issues).toMatchObject([{ path: ["lives"] }]);
  });

  test("one by key wants exactly one of its keys, and narrows", () => {
    const consumer = `export function f(call: api.Root) {
      if (call.find !== undefined) same<typeof call.find, string>(true);
      else same<typeof call.drop, number>(true);
    }`;
    const { schema, accepts } = build(CALLS, {}, consumer);
    expect([{ find: "" }, { find: "", drop: null }, { other: 1 }].map(accepts)).toEqual([
      true,
      false,
      false,
    ]);
    expect(schema.safeParse({}).error.issues[0].message).toBe(
      "Expected exactly one of the keys find, drop",
    );
    expect(build(CALLS, { unknownKeys: "strip" }).accepts({ find: "", drop: 1 })).toBe(false);
  });

  test("a new key is kept", () => {
    const { schema, accepts, expectRoundTrip } = build(CALLS, { unknownVariants: "keep" });
    expect(schema.parse({ move: 1 })).toEqual({ $unknown: { move: 1 } });
    [{ move: 1 }, { $unknown: 1 }].forEach(expectRoundTrip);
    expect([{}, { find: 1 }, { find: "", $unknown: {} }].map(accepts)).toEqual([
      false,
      false,
      true,
    ]);
  });

  test("one of tuples narrows", () => {
    const model = modelOf({
      Root: {
        kind: "union",
        by: "position",
        index: 0,
        variants: [
          { name: "A", tags: ["a"] },
          { name: "B", tags: ["b"] },
        ],
      },
      A: alias(tuple(literal("a"), NUMBER)),
      B: alias(tuple(literal("b"), UNKNOWN)),
    });
    const consumer = `export const f = (row: api.Root): number => (row[0] === "a" ? row[1] : 0);`;
    const { accepts } = build(model, {}, consumer);
    expect([["a", 1], ["b", ""], ["a", ""], ["b"]].map(accepts)).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  test.each(["reject", "keep"] as const)(
    "an absent tag may be named constructor (%s)",
    (unknownVariants) => {
      const model = modelOf({
        Root: byTag("constructor", { A: ["a"], None: [] }),
        A: object({ constructor: literal("a"), a: NUMBER }),
        None: object({ "constructor?": literal() }),
      });
      const { accepts, expectRoundTrip } = build(model, { unknownVariants });
      [{}, { constructor: "a", a: 1 }].forEach(expectRoundTrip);
      expect([{ constructor: "a" }, { constructor: "b" }].map(accepts)).toEqual([
        false,
        unknownVariants === "keep",
      ]);
    },
  );
});

describe("keys and text", () => {
  test("what all objects inherit is absent", () => {
    const model = modelOf({
      Root: {
        kind: "object",
        fields: [
          { key: "constructor", type: STRING, optional: true },
          { key: "toString", type: UNKNOWN, optional: false },
          { key: "valueOf", type: NUMBER, optional: true, default: 2 },
          { key: "", type: NUMBER, optional: true },
        ],
      },
    });
    const consumer = `same<api.Root["constructor"], string | undefined>(true); same<api.Root["valueOf"], number>(true);`;
    const { schema, accepts } = build(model, {}, consumer);
    const documents = [
      { toString: null },
      {},
      { toString: 1, constructor: 1 },
      { toString: 1, "": "" },
    ];
    expect(documents.map(accepts)).toEqual([true, false, false, false]);
    expect(JSON.stringify(schema.encode({ toString: 1, valueOf: 3 }))).toBe(
      '{"toString":1,"valueOf":3}',
    );
  });

  test("__proto__ is dropped, with a warning, and sets no prototype", () => {
    const sample = JSON.parse('{"__proto__": {"admin": true}, "id": 1}');
    const consumer = `same<undefined extends api.Root["__proto__"] ? 1 : 0, 1>(true);`;
    const parsed = build([sample], { unknownKeys: "reject" }, consumer).schema.parse(sample);
    expect([Object.keys(parsed), parsed.admin]).toEqual([["id"], undefined]);
    expect(zodFor([sample]).warnings).toEqual([
      "Zod neither checks nor keeps the key __proto__, which these types have: Root.",
    ]);
  });

  test("text from samples stays text", () => {
    const text = "*/ \"'`${0}\\\n\u2028\u202e";
    const model = modelOf({
      Root: byTag(text, { A: [text], B: ["b"] }),
      A: object({ [text]: literal(text), [`${text}1?`]: ref("Root"), state: ref("State") }),
      B: object({ [text]: literal("b") }),
      State: { kind: "enum", members: [text, "__proto__", "1"], open: false },
    });
    for (const unknownVariants of ["reject", "keep"] as const) {
      const built = build(model, { unknownVariants });
      for (const state of [text, "__proto__", "1"]) built.expectRoundTrip({ [text]: text, state });
      expect(built.text).not.toMatch(/[\u2028\u202e]/);
    }
  });
});

describe("conversions", () => {
  const STRANGERS = [
    [null, true, [], {}, 0, -1.5, 7, 1e13, 1e16, 2 ** 53, 2n ** 64n, ["a", "a"], [1], "/", "é"],
    ["", "007", "-12", "1.50", "+.5e3", "1e999", "0x10", " 1", "9007199254740993", "true", "True"],
    ["[1]", "[1", '["a"]', "0000-02-29", "1900-02-29", "2032-02-29", "2031-02-28T12:00Z"],
    ["2031-02-28t12:00:00.123456z", "2031-02-28T12:00:00", "2031-02-28T24:00:00Z"],
    ["2016-12-31T23:59:60Z", "2016-12-31T22:59:60Z", "0001-01-01T00:00:00+01:30"],
  ].flat();

  test.each<[Type, string, unknown]>([
    [DATE_TIME, "Date", "2031-02-28T12:00:00.250Z"],
    [{ kind: "date", wire: "date" }, "Date", "0031-02-28"],
    [{ kind: "date", wire: "date-or-date-time" }, "Date", "2031-02-28"],
    [{ kind: "date", wire: "date-or-date-time" }, "Date", "2031-02-28T00:00:00Z"],
    [{ kind: "date", wire: "epoch-seconds" }, "Date", 1.001],
    [{ kind: "date", wire: "epoch-millis" }, "Date", -1],
    [{ kind: "bigint", wire: "number", decoded: "bigint" }, "bigint", 2n ** 64n],
    [{ kind: "bigint", wire: "number", decoded: "string" }, "string", 7],
    [{ kind: "bigint", wire: "string", decoded: "bigint" }, "bigint", "-9007199254740993"],
    [{ kind: "bigint", wire: "string", decoded: "string" }, "string", "007"],
    [{ kind: "number-string" }, "number", "0"],
    [{ kind: "boolean-string" }, "boolean", "false"],
    [{ kind: "json-string", content: arrayOf(NUMBER) }, "number[]", "[1,2]"],
    [{ kind: "array", items: STRING, oneOrMany: true }, "string[]", ["a"]],
    [{ kind: "array", items: STRING, unique: true }, "string[]", ["a", "b"]],
    [{ kind: "array", items: DATE_TIME, oneOrMany: true, unique: true }, "Date[]", []],
    [{ kind: "string", pattern: "^/$" }, "string", "/"],
    [{ kind: "string", pattern: "^(?<letter>\\p{L})$" }, "string", "é"],
  ])("%j gives the decoder's verdict and value, and encodes", (type, decoded, json) => {
    const { accepts, expectRoundTrip } = build(
      withField(type),
      {},
      `same<api.Root["x"], ${decoded}>(true);`,
    );
    expectRoundTrip({ x: json });
    expect(new Set(STRANGERS.map((x) => accepts({ x })))).toEqual(new Set([true, false]));
    expect(accepts({})).toBe(false);
  });

  test("a date that has no JSON form does not encode", () => {
    const { schema } = build(withField(DATE_TIME));
    const encodes = (time: number) => schema.safeEncode({ x: new Date(time) }).success;
    expect([0, Number.NaN, 8e15].map(encodes)).toEqual([true, false, false]);
  });

  test("a default is decoded, and no two values share it", () => {
    const hints = {
      "$.size": "default:2",
      "$.price": ["number-string", 'default:"1.5"'],
      "$.meta": 'default:{"tags":[]}',
    };
    const consumer = `same<api.Root["price"], number>(true); same<Input["price"], string | undefined>(true);`;
    const samples = [{ size: 1, price: "2", meta: { tags: ["a"] } }];
    const { schema, accepts } = build(samples, { hints, unknownKeys: "strip" }, consumer);
    expect(schema.parse({})).toEqual({ size: 2, price: 1.5, meta: { tags: [] } });
    expect(schema.parse({}).meta.tags).not.toBe(schema.parse({}).meta.tags);
    expect([{}, { size: null }].map(accepts)).toEqual([true, false]);
  });
});

describe("recursion", () => {
  const TREE = modelOf({
    Root: byTag("type", { Leaf: ["leaf"], Fork: ["fork"] }),
    Leaf: object({ type: literal("leaf"), size: NUMBER }),
    Fork: object({ type: literal("fork"), parts: arrayOf(anyOf(ref("Root"), NULL)) }),
  });

  test.each<[Options, string]>([
    [{}, "get parts()"],
    [{ readonly: true }, "z.lazy("],
    [{ unknownVariants: "keep" }, "z.lazy("],
  ])("a tree has its types at any depth with %j", (options, idiom) => {
    const consumer = `same<api.Fork["parts"][number], api.Root | null>(true);
    export function f(json: unknown) {
      const root = api.RootSchema.parse(json);
      const part = root.type === "fork" ? root.parts[0] : null;
      if (part?.type === "leaf") same<typeof part.size, number>(true);
    }`;
    const { text, expectRoundTrip } = build(TREE, options, consumer);
    expect(text).toContain(idiom);
    expectRoundTrip({ type: "fork", parts: [null, { type: "leaf", size: 1 }] });
  });

  test("an alias may hold itself", () => {
    const model = modelOf({ Root: alias(anyOf(NUMBER, arrayOf(ref("Root")))) });
    const { accepts } = build(model, {}, "same<api.Root, number | api.Root[]>(true);");
    expect([[[1], 2], [[[""]]]].map(accepts)).toEqual([true, false]);
  });

  const next = anyOf(ref("Root"), NULL);
  test.each<[string, Record<string, Definition>, (inner: unknown) => unknown]>([
    [
      "key",
      {
        Root: byKey({ A: "a", B: "b" }),
        A: object({ next, a: NUMBER }),
        B: object({ next, b: NUMBER }),
      },
      (next) => ({ next, b: 1 }),
    ],
    [
      "kind",
      {
        Root: {
          kind: "union",
          by: "kind",
          key: "id",
          variants: [
            { name: "A", kinds: ["string"] },
            { name: "B", kinds: ["number"] },
          ],
        },
        A: object({ next, id: STRING }),
        B: object({ next, id: NUMBER }),
      },
      (next) => ({ next, id: 1 }),
    ],
    [
      "position",
      {
        Root: {
          kind: "union",
          by: "position",
          index: 0,
          variants: [
            { name: "A", tags: ["a"] },
            { name: "B", tags: ["b"] },
          ],
        },
        A: alias(tuple(literal("a"), next)),
        B: alias(tuple(literal("b"), next)),
      },
      (next) => ["b", next],
    ],
  ])(
    "a union by %s neither takes time nor gives errors that double with the depth",
    (_, definitions, wrap) => {
      const nested = (leaf: unknown) => Array.from({ length: 60 }).reduce(wrap, leaf);
      const { schema, expectRoundTrip } = build(modelOf(definitions));
      expectRoundTrip(nested(null));
      expect(JSON.stringify(schema.safeParse(nested("fault")).error.issues).length).toBeLessThan(
        60_000,
      );
    },
  );
});

describe("the module", () => {
  test("has no helper that it does not need", () => {
    const { text } = zodFor([{ id: 1 }]);
    expect(text.slice(text.indexOf("import"))).toBe(
      'import * as z from "zod";\n\nexport const RootSchema = z.looseObject({\n  id: z.number(),\n});\nexport type Root = z.infer<typeof RootSchema>;\n',
    );
  });

  test.each<Options>([
    {},
    { readonly: true, dates: "date" },
    { unknownVariants: "keep", prefix: "AVeryLongPrefixForEachOfTheNames" },
  ])("has Prettier's layout with %j", async (options) => {
    const cases = [
      "two-tags.jsonl",
      "key-as-tag.jsonl",
      "true-recursion.json",
      "odd-keys.json",
      "dates.json",
      "idioms/tag-first-array.jsonl",
    ];
    for (const name of cases) {
      const { text } = zodFor(caseSamples(name), options);
      expect(text).toBe(await format(text, { parser: "typescript", printWidth: 100 }));
    }
  });

  test("has Prettier's layout of each helper, without its export", async () => {
    const templates = loadTemplates("zod");
    const names = [...templates.values()].filter(({ folder }) => folder === "zod");
    const text = snippetsFor(
      { templates },
      names.map(({ name }) => name),
    )
      .map((snippet) => snippetText(snippet, false, ({ name }) => name))
      .join("\n");
    expect(text).toBe(await format(text, { parser: "typescript", printWidth: 100 }));
  });

  test("warns of each option and hint that it does not follow", () => {
    const hints = { "$.a": "integer", "$.b": "raw", "$.c": "bigint", "$.d": "float" };
    const options: Options = { hints, camelCase: true, unknownKeys: "collect", readonly: true };
    expect(zodFor([{ a: 1, b: 1, c: 1, d: 1 }], options).warnings).toEqual([
      "The code for zod does not follow these options: --camel-case, --unknown-keys.",
      "The code for zod does not follow these hints: $.a=integer, $.b=raw.",
      expect.stringMatching(/^JSON.parse rounds .*: Root\.$/),
    ]);
    expect(zodFor(PETS, { unknownKeys: "strip", unknownVariants: "keep" }).warnings).toEqual([]);
  });
});
