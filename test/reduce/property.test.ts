import fc from "fast-check";
import { expect, test } from "vitest";
import { emitTypeScript } from "../../src/emit/typescript/index.ts";
import { DEFAULT_EMIT_OPTIONS } from "../../src/options/options.ts";
import { load } from "../support/compile.ts";
import { run, setOf, TIGHT, times } from "./support.ts";

const { json } = fc.letrec<{ json: unknown }>((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, true, 1, 0.5, "a", "b", "2031-05-06"),
    fc.array(tie("json"), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom("a", "b", "7", "__proto__"), tie("json"), { maxKeys: 3 }),
    fc.record(
      { type: fc.constantFrom("x", "y", "z"), a: tie("json"), b: tie("json") },
      { requiredKeys: ["type"] },
    ),
  ),
}));

/** Long runs of a few values, so that most documents are dropped and the order matters. */
const runs = fc
  .array(fc.tuple(json, fc.constantFrom(1, 40, 200)), { minLength: 1, maxLength: 6 })
  .map((pairs) => pairs.flatMap(([value, count]) => times(count, () => value)));

const layouts = fc.constantFrom<((values: unknown[]) => unknown[])[]>(
  (values) => values,
  (values) => [values],
  (values) => [{ first: values[0], all: values, some: values.slice(-50) }, { all: [] }],
  (values) => [Object.fromEntries(values.map((value, at) => [`k${at}`, value]))],
);

test("however little inference sees, every document passes the strictest decoder", async () => {
  await fc.assert(
    fc.asyncProperty(runs, layouts, fc.constantFrom(1, 30), async (values, layout, seed) => {
      const documents = layout(values);
      const options = { enums: "closed", dates: "date" } as const;
      const { model } = await run([setOf(documents, "Root", 200)], { ...TIGHT, seed }, options);
      const emitOptions = {
        ...DEFAULT_EMIT_OPTIONS,
        accessors: [],
        unknownKeys: "reject",
      } as const;
      const { decodeRoot } = load(
        emitTypeScript(model, emitOptions, { layout: "file", sources: [] }),
      );
      const faults = documents.map((document) => decodeRoot(document).error?.message);
      expect(faults.filter(Boolean)).toEqual([]);
    }),
    { seed: 8, numRuns: 40 },
  );
});
