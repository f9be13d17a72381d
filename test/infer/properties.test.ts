import fc from "fast-check";
import { expect, test } from "vitest";
import { documents, SEEDED } from "../support/documents.ts";
import { acceptorOf, inferFrom, linesOf } from "../support/infer.ts";

const options = fc.record({
  enums: fc.constantFrom("open", "closed"),
  dates: fc.constantFrom("string", "date"),
  allOptional: fc.boolean(),
  ignoreKeyCase: fc.boolean(),
});

test("every sample passes its own decoder", () => {
  fc.assert(
    fc.property(documents, options, (samples, chosen) => {
      const accept = acceptorOf(samples, chosen);
      expect(samples.filter((sample) => !accept(sample))).toEqual([]);
    }),
    SEEDED,
  );
});

test("the types do not depend on the order of the samples or of the roots", () => {
  const canonical = (samples) => {
    const { model } = inferFrom(samples);
    const byKey = (a, b) => (a.key < b.key ? -1 : 1);
    const sorted = [...model.definitions].map(([name, each]) => [
      name,
      each.kind === "object" ? { ...each, fields: each.fields.toSorted(byKey) } : each,
    ]);
    return linesOf({ definitions: sorted });
  };
  fc.assert(
    fc.property(documents, documents, (a, b) => {
      expect(canonical({ B: b.toReversed(), A: a.toReversed() })).toEqual(
        canonical({ A: a, B: b }),
      );
    }),
    SEEDED,
  );
});

// A type graph is a record with optional fields, some of which hold records or tagged unions.
// Every key is used once, and none is named like a tag, so that the evidence alone must decide.
const { record } = fc.letrec((tie) => ({
  record: fc.record({ fields: fc.array(tie("field"), { minLength: 1, maxLength: 4 }) }),
  field: fc.record({
    optional: fc.boolean(),
    type: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom("number", "text", "flag", "choice"),
      tie("record"),
      fc.record({ variants: fc.array(tie("record"), { minLength: 2, maxLength: 4 }) }),
    ),
  }),
}));

/** Under a key that says nothing, only values like these can show that it is a tag and no source. */
const TAGS = ["created", "deleted", "circle", "pending"];

const SYLLABLES = [
  "bar",
  "con",
  "del",
  "fin",
  "gar",
  "han",
  "lin",
  "mor",
  "nor",
  "pel",
  "ran",
  "sol",
];

/** Names the keys of a graph, and gives its sampler and the tag keys of its unions. */
function realize(graph, random) {
  const tags = new Map();
  let used = 0;
  const newKey = () =>
    [used++, Math.floor(used / 12), Math.floor(used / 144)].map((n) => SYLLABLES[n % 12]).join("");
  const pick = (list) => list[random.nextInt(0, list.length - 1)];
  const samplerOf = (type) => {
    if (type === "number") return () => random.nextInt(0, 1e6);
    if (type === "text") return () => `text ${random.nextInt(0, 1e6)}`;
    if (type === "flag") return () => random.nextBoolean();
    if (type === "choice") return () => pick(["red", "green", "blue"]);
    if (type.fields) return recordSampler(type);
    const tag = newKey();
    tags.set(tag, type.variants.length);
    const variants = type.variants.map((variant, at) => ({
      value: TAGS[at],
      sample: recordSampler(variant),
    }));
    const one = ({ value, sample }) => ({ [tag]: value, ...sample() });
    // Each variant many times in every list is "enough evidence".
    return () => [...variants, ...variants, pick(variants)].map(one);
  };
  const recordSampler = ({ fields }) => {
    const keyed = [{ optional: false, type: "number" }, ...fields].map(({ optional, type }) => ({
      key: newKey(),
      optional,
      sample: samplerOf(type),
    }));
    return () =>
      Object.fromEntries(
        keyed
          .filter(({ optional }) => !optional || random.nextInt(0, 9) < 7)
          .map(({ key, sample }) => [key, sample()]),
      );
  };
  return { sample: recordSampler(graph), tags };
}

test("unions with enough evidence are recovered, and none is invented", () => {
  fc.assert(
    fc.property(record, fc.gen(), (graph, draw) => {
      const { sample, tags } = realize(graph, seeded(draw(fc.nat)));
      const { model } = inferFrom(Array.from({ length: 20 }, sample));
      const unions = [...model.definitions.values()].filter(({ kind }) => kind === "union");
      expect(new Map(unions.map(({ key, variants }) => [key, variants.length]))).toEqual(tags);
    }),
    SEEDED,
  );
});

function seeded(seed) {
  const stream = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 4099 });
  let at = 0;
  const next = () => stream[at++ % stream.length];
  return {
    nextInt: (min, max) => min + (next() % (max - min + 1)),
    nextBoolean: () => next() % 2 === 0,
  };
}
