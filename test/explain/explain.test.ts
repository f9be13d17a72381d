import { expect, test } from "vitest";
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

test("the text is a tree", () => {
  const samples = [
    {
      pets: [
        { type: "Cat", lives: 9 },
        { type: "Dog", toy: null },
        { type: "Cat", lives: 7 },
      ],
    },
  ];
  expect(formatExplanation(explained(samples))).toMatchInlineSnapshot(`
    "Root  (seen once)
    └─ pets: Pet[]  (1 of 1)
       └─ Pet = Cat | Dog  (seen 3 times)
          │  * union: type is named like a tag and takes 2 values, which decide lives, toy (wins by 3.6 bits)
          │    overrule with --hint '$.pets[*]=no-union'
          ├─ Cat  (seen 2 times)
          │  ├─ type: "Cat"  (2 of 2)
          │  └─ lives: number  (2 of 2)
          └─ Dog  (seen once)
             │  ! thin evidence: this variant was seen once, so its optional fields look required
             ├─ type: "Dog"  (1 of 1)
             └─ toy: unknown  (1 of 1)
                   ! thin evidence: seen only as null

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
    "
  `);
});
