import { expect, test } from "vitest";
import { learn, validate, type ValidateOptions } from "../../src/index.ts";
import { MAX_GROUPS } from "../../src/validate/tally.ts";
import { createProject, jsonLines } from "../support/project.ts";

function check(samples: unknown[] | string, log: unknown[] | string, options = {}) {
  const text = (values: unknown[] | string) => (Array.isArray(values) ? jsonLines(values) : values);
  const { cwd } = createProject({ "samples.jsonl": text(samples), "log.jsonl": text(log) });
  return validate({ cwd, payloads: "log.jsonl", against: "samples.jsonl", ...options });
}

const at = (line: number) => ({ source: "log.jsonl", line });

const PETS = [
  { type: "Cat", lives: 9 },
  { type: "Dog", tricks: ["sit"] },
];

test("mismatches are grouped by path, whatever the index or the map key", async () => {
  const good = { lines: [{ price: 1 }], stock: { a: { left: 1 } }, lap: ["a", 1] };
  const report = await check(
    [good],
    [
      good,
      { ...good, lines: [{ price: "1" }, { price: 1 }, { price: "3" }] },
      { lines: [{ price: "secret" }], stock: { x: {}, y: {} }, lap: ["a", "b"] },
    ],
    { hints: { "$.stock": "map", "$.lap": "tuple" } },
  );
  expect(report).toMatchObject({ ok: false, payloads: 3, rejected: 2, newKeys: [] });
  expect(report.mismatches).toMatchObject([
    { path: "$.lines[*].price", code: "invalid_type", count: 3, payloads: 2, first: at(2) },
    { path: "$.stock.*.left", code: "missing_field", count: 2, payloads: 1, first: at(3) },
    { path: "$.lap[1]", expected: "number", received: "string" },
  ]);
  expect(JSON.stringify(report)).not.toContain("secret");
});

test("new keys are listed, in a variant too, and are no mismatch", async () => {
  const log = [{ pets: [{ type: "Cat", lives: 1, tricks: [] }], "odd key": 1 }];
  expect(await check([{ pets: PETS }], log)).toMatchObject({
    ok: true,
    newKeys: [{ path: "$.pets[*].tricks" }, { path: '$["odd key"]' }],
  });
  expect((await check([{ pets: PETS }], log, { unknownKeys: "reject" })).ok).toBe(false);
});

test("a new variant is listed by its tag, and is a mismatch unless decoders keep it", async () => {
  const log = [{ type: "Fish" }, { type: 7 }, { type: "Fish" }];
  expect(await check(PETS, log)).toMatchObject({
    rejected: 3,
    newVariants: [{ path: "$.type", tag: "Fish", count: 2, first: at(1) }],
  });
  expect(await check(PETS, [{ type: "Fish" }], { unknownVariants: "keep" })).toMatchObject({
    ok: true,
    newVariants: [{ tag: "Fish" }],
  });
});

test.each([
  [{ dates: "date" }, '{"at":"2031-02-28T10:00:00Z"}', '{"at":"2031-02-30T10:00:00Z"}', false],
  [{}, '{"id":9007199254740993}', '{"id":9007199254740995}', true],
  [{}, '{"id":1}', '{"id":9007199254740995}', true],
  [{ bigInts: "number" }, '{"id":9007199254740993}', '{"id":9007199254740993}', true],
  [{ ignoreKeyCase: true }, '{"id":1}', '{"ID":1}', true],
  [{ camelCase: true, typesOnly: true, lang: "go" }, '{"a_b":1}', '{"a_b":1}', true],
  [{ select: "$.data[*]" }, '{"data":[{"id":1}]}', '{"data":[{"id":2}],"next":1}', true],
  [{ name: "order" }, "[1]", '["1"]', false],
])("with %j and the sample %s, %s fits: %s", async (options, sample, payload, ok) => {
  expect(await check(sample, payload, options)).toMatchObject({ ok, newKeys: [] });
});

test("the report stays bounded", async () => {
  const log = Array.from({ length: MAX_GROUPS + 5 }, (_, index) => ({ id: 1, [`k${index}`]: 1 }));
  const { newKeys, omitted } = await check([{ id: 1 }], log);
  expect([newKeys.length, omitted]).toEqual([MAX_GROUPS, 5]);
});

test("a type of the config is found, with its target's options", async () => {
  const { cwd } = createProject({
    "order.json": { customer: { id: 1 }, note: "x" },
    "pet.json": { legs: 4 },
    "payload.json": { customer: { id: 2 } },
    "shapewright.config.json": {
      targets: [
        { out: "a.ts", samples: "pet.json" },
        { out: "b.ts", types: { Order: "order.json" }, hints: { "$.note": "optional" } },
      ],
    },
  });
  const as = (options: Partial<ValidateOptions>) =>
    validate({ cwd, payloads: "payload.json", ...options });
  expect((await as({ type: "Order" })).ok).toBe(true);
  expect((await as({ type: "Customer" })).mismatches).toMatchObject([{ path: "$.id" }]);
  expect((await as({ type: "Pet", against: ["order.json", "pet.json"] })).ok).toBe(false);
  await expect(as({ type: "Oder" })).rejects.toThrow('Did you mean "Order"?');
  await expect(as({})).rejects.toThrow("Say with --type which type is meant: Pet, Order.");
});

test("of a stream or a capture, only the part with the type is checked, and learned from", async () => {
  const call = (path, text) => ({
    request: { method: "GET", url: `https://shop.example/${path}` },
    response: { content: { text } },
  });
  const stream = 'event: price\ndata: {"last": 1}\n\nevent: halt\ndata: {"why": "x"}\n\n';
  const { cwd } = createProject({
    "s/feed.sse": stream,
    "s/shop.har": { log: { entries: [call("cart", '{"a": 1}'), call("me", "[1]")] } },
    "today.sse": `${stream}event: price\ndata: {"last": null}`,
  });
  const against = { cwd, against: "s" };
  const cart = { ...against, payloads: "s/shop.har", type: "GetCartResponse" };
  expect(await validate(cart)).toMatchObject({ payloads: 1, rejected: 0 });
  const price = { ...against, payloads: "today.sse", type: "Price" };
  expect(await validate(price)).toMatchObject({ payloads: 2, rejected: 1 });
  expect(await learn(price)).toMatchObject({ file: "s/price.learned.jsonl", added: { length: 1 } });
  expect(await validate(price)).toMatchObject({ payloads: 2, rejected: 0 });
});

test("a fraction is a mismatch where the target's language has an integer, and can be learned", async () => {
  const { cwd } = createProject({
    "s/a.json": { ids: [1] },
    "log.jsonl": '{"ids": [1, 2, 2.5]}',
    "shapewright.config.json": { targets: [{ out: "a.go", samples: "s", lang: "go-native" }] },
  });
  const options = { cwd, payloads: "log.jsonl" };
  expect((await validate(options)).mismatches).toMatchObject([{ path: "$.ids[*]" }]);
  expect((await learn(options)).changes).toMatchObject([
    { message: "`A.ids[*]` is now `number`, and was `integer`", breaking: true },
  ]);
  expect((await validate(options)).ok).toBe(true);
});
