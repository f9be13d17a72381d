import { runInNewContext } from "node:vm";
import ts from "typescript";
import ts5 from "typescript-5";
import { describe, expect, it } from "vitest";
import { completionsAt, load, typeErrors } from "../../support/compile.ts";
import { order } from "./path-model.ts";
import { emit, EVERY_ACCESSOR, modelOf, NUMBER, object, ref, STRING } from "./support.ts";

const PATHS = { accessorStyle: "paths", accessors: EVERY_ACCESSOR } as const;

const PRELUDE = `
  import * as code from "./index.js";
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  export declare function is<Expected>(): <Actual>(actual: Actual, ...same: Same<Actual, Expected> extends true ? [] : [never]) => void;
  export declare const value: unknown, index: number, key: string, flag: boolean;
`;

const TYPES = [
  ['"customer.address.city"', "string"],
  ['"customer.address"', "code.Address | null"],
  ['"customer.phone"', "string"],
  ['"lines[0]"', "code.Line"],
  ['"lines.0.sku"', "string"],
  ["`lines[${index}].sku`", "string"],
  ['["lines", index, "sku"]', "string"],
  ['["thread", "replies", 3, "text"]', "string"],
  ['["lines", 0, "sku"]', "string"],
  ['["lines", "10", "sku"]', "string"],
  ["`lines.${index}.sku`", "string"],
  ['["lines", index as number & { unit: "row" }, "sku"]', "string"],
  ['["position", 1]', "string"],
  ['"position.1"', "string"],
  ['"stock.0.count"', "number"],
  ["`stock.${index}.count`", "number"],
  ['`stock["${key}"].count`', "number"],
  ["[]", "code.Order"],
  [`"thread${".replies[0]".repeat(100)}.text"`, "string"],
  [`["thread", ${'"replies", 0, '.repeat(100)}"text"]`, "string"],
  ['"position[0]"', "number"],
  ['"position[1]"', "string"],
  ['"stock.berlin.count"', "number"],
  [`'stock["new.york"].count'`, "number"],
  ["`stock.${key}.count`", "number"],
  ['["stock", key]', "code.Stock"],
  [`'["odd.key"]'`, "boolean"],
  ['"payment.type"', '"card" | "transfer"'],
  ['"payment.last4"', "string"],
  ['"payment.note"', "string | number"],
  ['"placed_at"', "Date"],
  ['"settings.max_tries"', "number"],
  ['"extra"', "unknown"],
  ['""', "code.Order"],
  ['"$"', "code.Order"],
  ['"$.lines[0].sku"', "string"],
  ["`$.lines[${index}].sku`", "string"],
  [`"$['odd.key']"`, "boolean"],
  [String.raw`'$.stock["a\\u0001"].count'`, "number"],
  ['flag ? "customer.name" : "position[0]"', "string | number"],
];

const WRONG = [
  '"customer.adress.city"',
  '"customer.name.length"',
  '"customer."',
  '".customer"',
  '"$."',
  '"$customer"',
  '"$.$.customer"',
  `"stock['a'b']"`,
  String.raw`'["customer\\u0001"]'`,
  '"lines.sku"',
  '"lines.length"',
  '"lines[-1]"',
  '"lines.-1"',
  '"lines.01"',
  '"lines[1e3]"',
  '"lines[1.5]"',
  '"lines[]"',
  '["lines", -1]',
  '["lines", 1.5]',
  '["lines", key]',
  '["position", 2]',
  '"stock[0]"',
  '["stock", 0]',
  '["stock", index, "count"]',
  '"stock.a]b"',
  `'stock["a"b"]'`,
  String.raw`'stock["a\\x"]'`,
  '"lines[0]sku"',
  '"position[2]"',
  '"stock.berlin.total"',
  "`stock.${key}.total`",
  '"placed_at.getTime"',
  '"odd.key"',
  '["customer", 0]',
  "key",
  'flag ? "customer.name" : "nothing"',
];

const ODD_KEYS = [
  "200",
  "$",
  "\0",
  "\ud800",
  "",
  "a.b",
  'a"b',
  "a\\b",
  'a."b',
  'a"]b',
  "a.\\",
  "a.\n",
];
const oddValue = Object.fromEntries(ODD_KEYS.map((key, index) => [key, index]));
const oddFiles = emit(
  modelOf({ Root: object(Object.fromEntries(ODD_KEYS.map((key) => [key, NUMBER]))) }),
  PATHS,
);

const consumer = (lines: string[]) => ({ path: "consumer.ts", text: PRELUDE + lines.join("\n") });

describe.each([
  ["TypeScript 6", ts, {}],
  ["TypeScript 5.0", ts5, { erasableSyntaxOnly: undefined }],
])("%s", (_name, compiler, flags) => {
  const errors = (lines, options = {}, more = {}) =>
    typeErrors([...emit(order, { ...PATHS, ...options }), consumer(lines)], compiler, {
      ...flags,
      ...more,
    });
  const wrong = WRONG.map((path) => `// @ts-expect-error\ncode.getFromOrder(value, ${path});`);

  const right = TYPES.map(
    ([path, type]) => `is<${type}>()(code.mustGetFromOrder(value, ${path}));`,
  );

  it("gives each path the type at its end, and takes no other path", () => {
    expect(errors([...right, ...wrong])).toEqual([]);
  });

  it("tells paths apart without strict too", () => {
    const loose = {
      strict: false,
      exactOptionalPropertyTypes: false,
      noUncheckedIndexedAccess: false,
    };
    expect(errors([...right, ...wrong], {}, loose)).toEqual([]);
  });

  it("gives each form its type", () => {
    const lines = [
      'is<code.Result<string>>()(code.getFromOrder(value, "customer.name"));',
      'is<code.Result<string | null | undefined>>()(code.getFromOrderPtr(value, "customer.name"));',
      'is<string | null | undefined>()(code.mustGetFromOrderPtr(value, "customer.name"));',
      'is<string | null>()(code.getFromOrderPtrOrDefault(value, "customer.name", null));',
      'is<code.Address>()(code.getFromOrderOrDefault(value, "customer.address", () => ({ city: "", zip: "" })));',
      '// @ts-expect-error\ncode.getFromOrderOrDefault(value, "customer.name", 0);',
    ];
    expect(errors(lines)).toEqual([]);
  });

  it("takes the JSON's keys where the properties have other names", () => {
    const lines = [
      'is<number>()(code.mustGetFromOrder(value, "settings.max_tries"));',
      'is<readonly code.Line[]>()(code.mustGetFromOrder(value, "lines"));',
      '// @ts-expect-error\ncode.getFromOrder(value, "settings.maxTries");',
      '// @ts-expect-error\ncode.getFromOrder(value, "unknownFields");',
    ];
    expect(errors(lines, { camelCase: true, readonly: true, unknownKeys: "collect" })).toEqual([]);
  });

  it.each([{}, { camelCase: true }, { camelCase: true, layout: "folder", split: true }])(
    "serves a wrapper with its exported types, under %j",
    (options) => {
      const lines = [
        `function read<const P extends code.Path>(path: code.PathIn<code.Order, P>): code.ValueAt<code.Order, P> {
          return code.mustGetFromOrder<P>(value, path);
        }`,
        'is<Date>()(read("placed_at"));',
        'is<string>()(read(["position", 1]));',
        'export const tries: code.ValueAt<code.Order, "settings.max_tries"> = 3;',
        '// @ts-expect-error\nread("placedAt");',
      ];
      expect(errors(lines, options)).toEqual([]);
    },
  );

  it.each([{}, { only: ["mustGetFromRoot"], layout: "folder" }] as const)(
    "takes each type's own key for a property that several have, under %j",
    (options) => {
      const model = modelOf({
        Root: object({ a: ref("Snake"), b: ref("Camel"), c: ref("Both") }),
        Snake: object({ unit_price: NUMBER, unknownFields: NUMBER }),
        Camel: object({ unitPrice: STRING }),
        Both: object({ unit_price: NUMBER, unitPrice: STRING }),
      });
      const lines = [
        'is<number>()(code.mustGetFromRoot(value, "a.unit_price"));',
        'is<number>()(code.mustGetFromRoot(value, "a.unknownFields"));',
        'is<string>()(code.mustGetFromRoot(value, "b.unitPrice"));',
        'is<number>()(code.mustGetFromRoot(value, "c.unit_price"));',
        'is<string>()(code.mustGetFromRoot(value, "c.unitPrice"));',
        ...["a.unitPrice", "b.unit_price", "b.unknownFields"].map(
          (path) => `// @ts-expect-error\ncode.mustGetFromRoot(value, "${path}");`,
        ),
      ];
      const files = emit(model, { ...PATHS, ...options, camelCase: true, unknownKeys: "collect" });
      expect(typeErrors([...files, consumer(lines)], compiler, flags)).toEqual([]);
    },
  );

  it("reads a quoted key as the accessor does", () => {
    const paths = ODD_KEYS.map((key) => `[${JSON.stringify(key)}]`);
    const lines = paths.map(
      (path) => `is<number>()(code.mustGetFromRoot(value, ${JSON.stringify(path)}));`,
    );
    expect(typeErrors([...oddFiles, consumer(lines)], compiler, flags)).toEqual([]);
    const { mustGetFromRoot } = load(oddFiles);
    expect(paths.map((path) => mustGetFromRoot(oddValue, path))).toEqual(Object.values(oddValue));
  });
});

it("offers only paths that the accessor can read", () => {
  const file = consumer(["code.getFromRoot(value, '');"]);
  const names = completionsAt([...oddFiles, file], file.path, file.text.length - 3);
  const { mustGetFromRoot } = load(oddFiles);
  // An editor is given each path as it stands between the quotes.
  const paths = names.filter((name) => name !== "").map((name) => runInNewContext(`'${name}'`));
  const keys = paths.map((path) => ODD_KEYS[mustGetFromRoot(oddValue, path)]);
  expect(keys.toSorted()).toEqual(["", "\0", "$", "200", 'a"b', "a.b", "a\\b", "\ud800"]);
});

it.each([
  ["cus", ["customer", "lines", '["odd.key"]']],
  ["customer.", ["customer.name", "customer.phone", "customer.address"]],
  ["customer.address.c", ["customer.address.city", "customer.address.zip"]],
  ["$.customer.n", ["$.customer.name"]],
  ["lines[0].", ["lines[0].sku"]],
  ["payment.", ["payment.last4", "payment.iban"]],
  ["thread.replies[0].replies[1].", ["thread.replies[0].replies[1].text"]],
])("the editor completes %j", (typed, offered) => {
  const file = consumer([`code.getFromOrder(value, '${typed}');`]);
  const names = completionsAt([...emit(order, PATHS), file], file.path, file.text.length - 3);
  expect(names).toEqual(expect.arrayContaining(offered));
});
