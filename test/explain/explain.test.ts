import { expect, test } from "vitest";
import { focusOn, parsePath } from "../../src/explain/focus.ts";
import { explain } from "../../src/explain/report.ts";
import { formatExplanation } from "../../src/explain/text.ts";
import { parseHintFlags } from "../../src/hints/flag.ts";
import { inferFrom, times } from "../support/infer.ts";

const user = { id: 1, login: "" };
const SAMPLES = times(20, (i) => ({
  pets: i === 0 ? [{ type: "Dog", tricks: 1 }] : [{ type: "Cat", indoor: true }],
  stock: { 101: 1, 102: 2 },
  state: i % 2 ? "open" : "closed",
  at: [i, 0],
  author: user,
  reviewer: user,
  "it's": { n: 1, next: { n: 2, next: null } },
  ...(i < 5 && { gone: null }),
}));
const explained = (samples) => {
  const inference = inferFrom(samples);
  return explain(inference, inference.forecast());
};
const decisionsOf = ({ types }) =>
  types.flatMap((type) => [type, ...type.fields]).flatMap(({ decisions }) => decisions);

test("the data holds each field's presence and each decision's evidence", () => {
  const explanation = explained(SAMPLES);
  expect(JSON.parse(JSON.stringify(explanation))).toEqual(explanation);
  expect(explanation.types[0].fields.find(({ key }) => key === "gone")).toMatchObject({
    type: "unknown",
    optional: true,
    present: 5,
  });
  expect(decisionsOf(explanation).map(({ kind, path }) => `${kind} ${path}`)).toEqual([
    "map $.stock",
    "tuple $.at",
    "thin $.gone",
    "union $.pets[*]",
    "thin $.pets[*]",
    "enum $.state",
    "shared $.author",
    'recursive $["it\'s"]',
  ]);
});

test("each hint that it offers does overrule its decision", () => {
  const offers = decisionsOf(explained(SAMPLES)).filter(({ overrule }) => overrule);
  expect(offers).toHaveLength(6);
  for (const { kind, path, overrule } of offers) {
    const inference = inferFrom(SAMPLES, { hints: parseHintFlags([overrule]) });
    expect(inference.unusedHints).toEqual([]);
    expect(decisionsOf(explain(inference, inference.forecast()))).not.toContainEqual(
      expect.objectContaining({ kind, path }),
    );
  }
});

test("a small report has the risks, and then the whole tree", () => {
  const samples = [
    {
      pets: [
        { type: "Cat", lives: 9 },
        { type: "Dog", toy: null },
        { type: "Cat", lives: 7 },
      ],
    },
  ];
  expect(formatExplanation(explained(samples), { width: 100 })).toMatchInlineSnapshot(`
    "No decision is in doubt.

    Forecast: one sample of Root gives no figure; add samples or pass --tolerant.
      ! $.pets: required only because it is in the one object that was seen
        allow it with --hint '$.pets=optional'
      ! $.pets[*].toy: required only because it is in the one object that was seen
        allow it with --hint '$.pets[*].toy=optional'
      ! $.pets[*].lives: required only because it is in all 2 objects
        allow it with --hint '$.pets[*].lives=optional'
      ! $.pets: not nullable only because it has a value in the one object that was seen
        allow it with --hint '$.pets=nullable'
      ! $.pets[*].lives: not nullable only because it has a value in all 2 objects
        allow it with --hint '$.pets[*].lives=nullable'

    Root  (seen once)
    └─ pets: Pet[]  (1 of 1)
       └─ Pet = Cat | Dog  (seen 3 times)
          │  * union: type is named like a tag and takes 2 values, which decide lives, toy
          │    (wins by 3.6 bits)
          │    overrule with --hint '$.pets[*]=no-union'
          ├─ Cat  (seen 2 times)
          │  ├─ type: "Cat"  (2 of 2)
          │  └─ lives: number  (2 of 2)
          └─ Dog  (seen once)
             │  ! thin evidence: this variant was seen once, so its optional fields look required
             ├─ type: "Dog"  (1 of 1)
             └─ toy: unknown  (1 of 1)
                   ! thin evidence: seen only as null
    "
  `);
});

function report(samples, { path = "", width = 80, all = false } = {}) {
  const inference = inferFrom(samples);
  const explanation = explain(inference, inference.forecast());
  const found = path ? focusOn(inference.model, explanation, parsePath(path)) : { explanation };
  if ("miss" in found) return found.miss;
  return formatExplanation(found.explanation, { width, all, places: found.places });
}

const keys = (prefix, amount) =>
  Object.fromEntries(
    times(amount, (i) => [prefix + "abcdefghijklmnopqrstuvwxyz"[i], i % 2 ? "" : i]),
  );
const nested = (depth) => ({
  ...keys(`level${depth}`, 6),
  ...(depth > 0 && { [`in${depth}`]: nested(depth - 1) }),
});
const LARGE = [{ at: [1, 2], ...nested(15) }];

test("a close guess comes first, with its hint", () => {
  expect(report(times(20, (i) => ({ range: [i, i + 1] })))).toMatch(
    /^In doubt:\n  \? \$.range: tuple, since .* bits\)\n    overrule with --hint '\$.range=array'\n/,
  );
});

test("a large report is an outline, and says how to see more", () => {
  const text = report(LARGE);
  expect(text.split("\n").length).toBeLessThan(70);
  expect(text).toContain("This is an outline of 16 types.");
  expect(text).not.toContain("level0a: number");
});

test.each([40, 80])("all of a deep tree fits %i columns, and no hint is broken", (width) => {
  const lines = report(LARGE, { width, all: true }).split("\n");
  expect(lines.filter((line) => /level\d+[a-f]: (string|number)/.test(line))).toHaveLength(16 * 6);
  expect(lines.filter((line) => line.length > width && !line.includes("$"))).toEqual([]);
  expect(lines.filter((line) => line.includes("--hint") && !/--hint '.*'$/.test(line))).toEqual([]);
});

test.each([
  ["$.author", /^author: \w+ .*\n[^]*login: string/m],
  ["$.pets[*].tricks", /^tricks: number {2}\(1 of 1, in Dog\)/m],
  ["$.pets[0]", /Pet = Cat \| Dog/],
  ["$.stock.101", /^stock: Record<string, number>.*\n +\* map/m],
  [`$["it's"].next.next.n`, /^n: number/m],
  ["$..login", /^login: string/m],
  ["Cat", /^Cat {2}\(seen 19 times\)\n├─ type/m],
  ["Cat.indoor", /^indoor: boolean/m],
])("%s is shown alone", (path, expected) => {
  expect(report(SAMPLES, { path })).toMatch(expected);
  expect(report(SAMPLES, { path })).not.toMatch(/state|gone/);
});

test("a place has only its own risks", () => {
  const text = report([{ a: { x: 1 }, b: 1 }], { path: "$.a", all: true });
  expect(new Set(text.match(/(?<=! )\$[\w.]+/g))).toEqual(new Set(["$.a", "$.a.x"]));
});

test.each([
  ["$.autor", 'there is no key "autor". Did you mean "author"?'],
  ["$.state[*]", "the types have no such place."],
  ["Cta", 'no type is named Cta. Did you mean "Cat"?'],
])("%s leads nowhere", (path, message) => {
  expect(report(SAMPLES, { path })).toBe(message);
});
