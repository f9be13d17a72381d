// Large input must give what the whole input would, so these lower the size that counts as large.
import fc from "fast-check";
import { expect, test } from "vitest";
import { DEFAULT_OPTIONS } from "../../src/options/options.ts";
import { BUDGET } from "../../src/reduce/weight.ts";
import { sampleSetFromValues } from "../../src/read/from-values.ts";
import { validatePayloads } from "../../src/validate/validate.ts";
import { linesOf } from "../support/infer.ts";
import { run, setOf, TIGHT, times } from "./support.ts";

const SEEDED = { seed: 11, numRuns: Number(process.env.PROPERTY_RUNS ?? 30) };

/** Each makes the nth document of one kind. Their ids differ, so that each is evidence of its own. */
const KINDS = [
  (id) => ({ type: "click", id, point: [id, id / 2] }),
  (id) => ({ type: "click", id, point: [id, 1], note: null }),
  (id) => ({ type: "key", id, code: `00${id}`, state: ["open", "closed"][id % 2] }),
  (id) => ({ type: "key", id, code: "7", state: "pending", note: `note ${id}` }),
  (id) => ({ type: "scroll", id, stock: { [`sku${id}`]: { left: id } } }),
  (id) => ({ type: "scroll", id, stock: {}, row: times(40, (at) => id + at) }),
  (id) => ({ type: "ping", id: `${id}`, at: "2031-05-06T07:08:09Z" }),
  (id) => ({ type: "ping", id, at: "soon", stock: { sku1000000: { left: null } } }),
];
const HINTS = {
  "$..code": "number-string",
  "$..row": "tuple",
  "$..sku1000000": "nullable",
  "$..state": "enum",
  "$..note": "optional",
};

/** Runs of one kind, long and short, so that the order matters. */
const documents = fc
  .array(fc.tuple(fc.constantFrom(...KINDS), fc.constantFrom(1, 3, 30, 300)), {
    minLength: 1,
    maxLength: 8,
  })
  .map((runs) => {
    let id = 10_000;
    return runs.flatMap(([make, count]) => times(count, () => make(id++)));
  });
const layouts = fc.constantFrom(
  (all) => all,
  (all) => [all],
  (all) => [{ page: 1, data: { all }, next: null }],
  (all) => [{ total: 1, ...Object.fromEntries(all.map((each, at) => [`${at}.0`, each])) }],
);

/** Properties keep the order in which they are met, which is no part of a type. */
function canonical({ model, result }) {
  const byKey = (a, b) => (a.key < b.key ? -1 : 1);
  const definitions = [...model.definitions].map(([name, each]) => [
    name,
    each.kind === "object" ? { ...each, fields: each.fields.toSorted(byKey) } : each,
  ]);
  return { types: linesOf({ definitions }), unusedHints: result.unusedHints };
}

test("a selection gives the types of the whole, in any order and under any hints", async () => {
  const choices = fc.record({
    hints: fc.subarray(Object.entries(HINTS), { maxLength: 2 }).map(Object.fromEntries),
    tolerant: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(documents, layouts, choices, async (all, layout, options) => {
      const whole = canonical(
        await run([sampleSetFromValues("Root", layout(all))], BUDGET, options),
      );
      for (const order of [all, all.toReversed()])
        expect(canonical(await run([setOf(layout(order))], TIGHT, options))).toEqual(whole);
    }),
    SEEDED,
  );
});

test("validate finds in slices what it finds in the whole", async () => {
  const layout = ([first, ...others]) => ({
    first,
    list: others,
    map: {
      ...Object.fromEntries(times(600, (at) => [`${at}.0`, at])),
      ...(others.length % 2 && { total: "" }),
    },
  });
  const samples = [layout([KINDS[0](1), KINDS[0](2), KINDS[2](3), KINDS[4](4)])];
  const { model } = await run([sampleSetFromValues("Root", samples)], BUDGET);
  const report = async (set) => {
    const found = await validatePayloads([set], { model, name: "Root", options: DEFAULT_OPTIONS });
    const lines = (findings) =>
      findings.map((finding) => JSON.stringify({ ...finding, first: undefined })).toSorted();
    return {
      ...found,
      mismatches: lines(found.mismatches),
      newKeys: lines(found.newKeys),
      newVariants: lines(found.newVariants),
    };
  };
  await fc.assert(
    fc.asyncProperty(documents, async (all) => {
      // A decoder lists only its first hundred faults.
      const payloads = [layout(all.slice(-41)), layout(all.slice(0, 40))];
      expect(await report(setOf(payloads))).toEqual(
        await report(sampleSetFromValues("Root", payloads)),
      );
    }),
    { ...SEEDED, numRuns: SEEDED.numRuns / 3 },
  );
});
