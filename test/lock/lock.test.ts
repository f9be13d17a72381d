import fs from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { generate } from "../../src/index.ts";
import { parseLock } from "../../src/lock/parse.ts";
import { lockText } from "../../src/lock/write.ts";
import { compileAndLoad, load, typeErrors } from "../support/compile.ts";
import { documents, SEEDED } from "../support/documents.ts";
import { times } from "../support/infer.ts";

/** Generates each set of samples in turn, under the lock of the one before, and gives the last result. */
async function inTurn(steps, options = {}) {
  let result = { lock: "" };
  for (const step of steps) {
    const types = Array.isArray(step) ? { Order: step } : step;
    result = await generate({ types, lock: result.lock, ...options });
  }
  return result;
}

const errorsIn = ({ files }, code) =>
  typeErrors([
    ...files,
    { path: "use.ts", text: `import type * as T from "./index.ts";\n${code}` },
  ]);
const exported = ({ files }) =>
  [...files[0].text.matchAll(/^export (?:interface|type) (\w+)/gm)].map(([, name]) => name);
const lines = ({ changes }) => changes.map(({ message, breaking }) => [message, breaking]);

const card = { type: "card", last4: "4242" };
const bank = { type: "bank", iban: "DE02120300000000202051" };
const paid = (...payments) => payments.map((payment, id) => ({ id, payment }));

describe("names", () => {
  test("a new root takes no name from a type that has it", async () => {
    const issue = { labels: [{ name: "bug", color: "red" }] };
    const label = { label: { carrier: "dhl", weight: 2, printed: true } };
    const result = await inTurn([{ Issue: [issue] }, { Issue: [issue], Shipment: [label] }]);
    const use = `export const old: T.Label = { name: "", color: "" };
      export const newcomer: T.ShipmentLabel = { carrier: "", weight: 1, printed: true };`;
    expect(errorsIn(result, use)).toEqual([]);
  });

  test("a type that is merged into another stays as a deprecated name", async () => {
    const user = (id) => ({
      id,
      login: `u${id}`,
      avatar_url: `https://x.test/${id}`,
      site_admin: false,
    });
    const first = [{ author: { login: "ann" }, assignee: { id: 7 } }];
    const more = times(8, (n) => ({ author: user(n), assignee: user(n + 1) }));
    const result = await inTurn([first, more]);
    expect(result.files[0].text).toMatch(/@deprecated[^;]*export type (Author|Assignee) =/);
    const use = `export const both = (order: T.Order): [T.Author, T.Assignee] => [order.author, order.assignee];`;
    expect(errorsIn(result, use)).toEqual([]);
    expect(result.changes.filter(({ kind }) => kind === "renamed")).toMatchObject([
      { breaking: false },
    ]);
    expect(await generate({ types: { Order: more }, lock: result.lock })).toMatchObject({
      files: result.files,
      lock: result.lock,
      changes: [],
    });
  });

  test("the name of a type that is gone goes to no other", async () => {
    const steps = [[{ label: { text: "x" } }], [{ id: 1 }], [{ box: { label: { weight: 2 } } }]];
    expect(exported(await inTurn(steps))).not.toContain("Label");
  });

  test("a hint renames a type, and the old name stays for it", async () => {
    const samples = [{ user: { id: 1 } }];
    const { lock } = await inTurn([samples]);
    const hints = { "$.user": "name:Buyer" };
    const result = await generate({ types: { Order: samples }, lock, hints });
    expect(errorsIn(result, "export const same = (user: T.User): T.Buyer => user;")).toEqual([]);
  });

  test("a hint cannot move a name to another type", async () => {
    const samples = [{ user: { id: 1 }, shop: { url: "x" } }];
    const { lock } = await inTurn([samples]);
    await expect(
      generate({ types: { Order: samples }, lock, hints: { "$.shop": "name:User" } }),
    ).rejects.toThrow("The lock has the name User for the type at Order.user");
  });
});

describe("layouts", () => {
  const stock = [{ stock: { "sku-1001": 1, "sku-1002": 2 } }];
  const fewer = [{ stock: { tea: 1 } }];

  test("a map holds where the samples alone would no longer show it", async () => {
    const takes = (result) => load(result.files).isOrder({ stock: { mugs: 3 } });
    expect(takes(await inTurn([fewer]))).toBe(false);
    expect(takes(await inTurn([stock, fewer]))).toBe(true);
  });

  test("a hint overrules the lock", async () => {
    const { lock } = await inTurn([stock]);
    const hints = { "$.stock": "object" };
    const result = await generate({ types: { Order: fewer }, lock, hints });
    expect(load(result.files).isOrder({ stock: { mugs: 3 } })).toBe(false);
  });

  test("a tuple holds until a sample contradicts it", async () => {
    const pairs = times(3, (n) => ({ at: ["x", n] }));
    const takes = (result) => load(result.files).isOrder({ at: [1, "x", 2] });
    expect(takes(await inTurn([[pairs[0]]]))).toBe(true);
    expect(takes(await inTurn([pairs, [pairs[0]]]))).toBe(false);
    expect(takes(await inTurn([pairs, [...pairs, { at: [1, "y", "z"] }]]))).toBe(true);
  });

  test("a union holds where its variants come to look alike", async () => {
    const alike = paid({ ...card, ...bank }, { ...bank, ...card });
    expect(exported(await inTurn([alike]))).not.toContain("CardPayment");
    const result = await inTurn([paid(card, bank), alike]);
    expect(compileAndLoad(result.files).isOrder({ id: 1, payment: { type: "cash" } })).toBe(false);
    expect(exported(result)).toEqual(expect.arrayContaining(["CardPayment", "BankPayment"]));
  });
});

describe("the report", () => {
  const order = { id: 1, note: "x" };

  test.each([
    [{ ...order, note: null }, "`Order.note` can now be null", true],
    [{ id: 1 }, "`Order.note` can now be absent", true],
    [{ ...order, gift: true }, "`Order.gift` is a new optional field", false],
    [{ ...order, id: "a" }, "`Order.id` is now `string | number`, and was `number`", true],
  ])("%j", async (sample, message, breaking) => {
    expect(lines(await inTurn([[order], [order, sample]]))).toEqual([[message, breaking]]);
  });

  test("a new variant, and a lost one", async () => {
    const three = paid(card, bank, { type: "wallet", email: "a@b.c" });
    expect(lines(await inTurn([paid(card, bank), three]))).toEqual([
      ["`Payment` has a new variant `wallet`", false],
    ]);
    expect(lines(await inTurn([three, paid(card, bank)]))).toContainEqual([
      "`Payment` has lost the variant `wallet`",
      true,
    ]);
  });

  test("is empty on a first run, and without a lock", async () => {
    expect((await inTurn([[order]])).changes).toEqual([]);
    expect(await generate({ types: { Order: [order] } })).not.toHaveProperty("lock");
  });
});

describe("the file", () => {
  const VERSION_1 = fs.readFileSync(
    new URL("../cases/lock-version-1.json", import.meta.url),
    "utf8",
  );

  test("one of version 1 opens whole", () => {
    expect(lockText(parseLock(VERSION_1, "lock"))).toBe(VERSION_1);
  });

  test("one of version 1 still gives its names", async () => {
    const sample = { buyer: { name: "Ann" }, stock: { tea: 1 }, payment: card };
    const samples = [sample, { ...sample, payment: bank }];
    const result = await generate({ types: { Order: samples }, lock: VERSION_1 });
    const use = `export const names = (order: T.Order): [T.Patron, T.Client, T.ByCard | T.ByBank, number | undefined] =>
      [order.buyer, order.buyer, order.payment, order.stock["mugs"]];`;
    expect(errorsIn(result, use)).toEqual([]);
  });

  test("holds no value of the samples but tags and members", async () => {
    const { lock } = await inTurn([
      paid(card, bank).map((one) => ({ ...one, by: { "u-1001": 7 } })),
    ]);
    expect(lock).not.toMatch(/4242|DE02|u-1001/);
  });

  test.each([
    ["{", "the lock is damaged: it is no JSON"],
    ["[]", "the lock is damaged"],
    [VERSION_1.replace('"version": 1', '"version": 2'), "format version 2"],
    [VERSION_1.replace('{"type": "Patron"}', '{"type": "Nobody"}'), "Nobody"],
    [VERSION_1.replace('"name": "string"', '"name": "text"'), "$.types.Patron.fields.name"],
    [VERSION_1.replace('  "roots"', '<<<<<<< HEAD\n  "roots"'), "merge conflict"],
  ])("a faulty one is an error: %#", async (lock, message) => {
    await expect(generate({ types: { Order: [{}] }, lock })).rejects.toThrow(message);
  });
});

test("under any lock, every sample decodes and a second run changes nothing", async () => {
  await fc.assert(
    fc.asyncProperty(documents, documents, fc.boolean(), async (first, more, grows) => {
      const samples = grows ? [...first, ...more] : more;
      const options = { accessors: "none" };
      const result = await inTurn([first, samples], options);
      const { isOrder } = load(result.files);
      expect(samples.filter((sample) => !isOrder(sample))).toEqual([]);
      const again = await generate({ types: { Order: samples }, lock: result.lock, ...options });
      expect(again).toMatchObject({ files: result.files, lock: result.lock, changes: [] });
    }),
    SEEDED,
  );
});
