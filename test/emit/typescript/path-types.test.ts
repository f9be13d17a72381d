import ts from "typescript";
import ts5 from "typescript-5";
import { describe, expect, it } from "vitest";
import { completionsAt, typeErrors } from "../../support/compile.ts";
import { order } from "./path-model.ts";
import { emit, EVERY_ACCESSOR } from "./support.ts";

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
  [`"thread${".replies[0]".repeat(12)}.text"`, "string"],
  ['"placed_at"', "Date"],
  ['"settings.max_tries"', "number"],
  ['"extra"', "unknown"],
  ['""', "code.Order"],
  ['flag ? "customer.name" : "position[0]"', "string | number"],
];

const WRONG = [
  '"customer.adress.city"',
  '"customer.name.length"',
  '"customer."',
  '"lines.sku"',
  '"lines.length"',
  '"lines[-1]"',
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

  it("gives each path the type at its end, and takes no other path", () => {
    const right = TYPES.map(
      ([path, type]) => `is<${type}>()(code.mustGetFromOrder(value, ${path}));`,
    );
    expect(errors([...right, ...wrong])).toEqual([]);
  });

  it("tells paths apart without strict too", () => {
    const right = 'is<string>()(code.mustGetFromOrder(value, "customer.address.city"));';
    const loose = {
      strict: false,
      exactOptionalPropertyTypes: false,
      noUncheckedIndexedAccess: false,
    };
    expect(errors([right, ...wrong], {}, loose)).toEqual([]);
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
});

it.each([
  ["cus", ["customer", "lines", '["odd.key"]']],
  ["customer.", ["customer.name", "customer.phone", "customer.address"]],
  ["customer.address.c", ["customer.address.city", "customer.address.zip"]],
  ["lines[0].", ["lines[0].sku"]],
  ["payment.", ["payment.last4", "payment.iban"]],
  ["thread.replies[0].replies[1].", ["thread.replies[0].replies[1].text"]],
])("the editor completes %j", (typed, offered) => {
  const file = consumer([`code.getFromOrder(value, '${typed}');`]);
  const names = completionsAt([...emit(order, PATHS), file], file.path, file.text.length - 3);
  expect(names).toEqual(expect.arrayContaining(offered));
});
