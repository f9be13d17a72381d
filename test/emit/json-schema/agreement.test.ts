import fc from "fast-check";
import { expect, test } from "vitest";
import { CONVERSIONS, OTHERS, UNIONS } from "../../support/cases.ts";
import { damaged } from "../../support/damage.ts";
import { caseSamples } from "../../support/infer.ts";
import { judgesFor, type Options } from "./verdicts.ts";

/** Gives how many damaged documents both judges refused. */
async function expectAgreement(samples: readonly unknown[], options: Options, numRuns: number) {
  const judge = await judgesFor(samples, options);
  for (const sample of samples) expect(judge(sample)).toEqual({ schema: true, decoder: true });
  let refused = 0;
  const property = fc.property(damaged(samples), (document) => {
    const { schema, decoder } = judge(document);
    expect({ schema }).toEqual({ schema: decoder });
    if (!decoder) refused++;
  });
  fc.assert(property, { seed: 2020, numRuns, endOnFailure: true });
  return refused;
}

test.each<[string, Options]>([
  ...[...UNIONS, ...OTHERS].map((name): [string, Options] => [name, {}]),
  ...UNIONS.map((name): [string, Options] => [name, { unknownVariants: "keep" }]),
  ...UNIONS.map((name): [string, Options] => [name, { unknownKeys: "reject" }]),
  ["tagged-union.json", { unknownKeys: "strip", camelCase: true }],
  ["tag-key-case.jsonl", { ignoreKeyCase: true }],
  ["key-as-tag.jsonl", { ignoreKeyCase: true }],
  ["odd-keys.json", { ignoreKeyCase: true, unknownKeys: "reject" }],
  ["enum-missed.json", { hints: { "$.jobs[*].state": "enum" } }],
  ["dates.json", { dates: "date" }],
])("Ajv and the decoder agree on %s with %j", async (name, options) => {
  expect(await expectAgreement(caseSamples(name), options, 400)).toBeGreaterThan(20);
});

test("they agree under the conversion hints", async () => {
  const { samples, hints } = CONVERSIONS;
  expect(await expectAgreement(samples, { hints }, 3000)).toBeGreaterThan(500);
});

test("a new inner tag is kept only under the outer tag that it is new for", async () => {
  const row = (table: string, op: string, more: object) => ({ table, op, [table]: 1, ...more });
  const samples = [
    row("books", "add", { title: "a" }),
    row("books", "drop", { reason: "a" }),
    row("loans", "open", { due: 1 }),
    row("loans", "close", { fee: 1 }),
  ];
  const judge = await judgesFor(samples, { unknownVariants: "keep", hints: { $: "tag:table,op" } });
  expect(judge(row("books", "open", {}))).toEqual({ schema: true, decoder: true });
  expect(judge(row("books", "add", { title: 1 }))).toEqual({ schema: false, decoder: false });
});

test("they agree on every day of a year that tests the leap rule", async () => {
  const judge = await judgesFor([{ on: "2031-02-28" }], { dates: "date" });
  const two = (count: number) =>
    Array.from({ length: count }, (_, n) => String(n).padStart(2, "0"));
  const days = ["0000", "1900", "2000", "2031", "2032"].flatMap((year) =>
    two(14).flatMap((month) => two(33).map((day) => judge({ on: `${year}-${month}-${day}` }))),
  );
  expect(days.filter(({ schema, decoder }) => schema !== decoder)).toEqual([]);
  expect(days.filter(({ schema }) => schema)).toHaveLength(3 * 366 + 2 * 365);
});

test("they agree for any samples", async () => {
  const key = fc.constantFrom("type", "id", "name", "items", "constructor", "a/b");
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, true, 1, 2.5, "cat", "dog", "2031-02-28"),
      fc.array(tie("json"), { maxLength: 3 }),
      fc.dictionary(key, tie("json"), { noNullPrototype: true }),
    ),
  }));
  const options = fc.record({
    unknownKeys: fc.constantFrom("keep", "strip", "reject", "collect"),
    unknownVariants: fc.constantFrom("keep", "reject"),
    dates: fc.constantFrom("string", "date"),
    enums: fc.constantFrom("open", "closed"),
  });
  const samples = fc.array(json, { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(samples, options, async (values, chosen) => {
    await expectAgreement(values, chosen, 100);
  });
  await fc.assert(property, { seed: 12, numRuns: 30, endOnFailure: true });
});
