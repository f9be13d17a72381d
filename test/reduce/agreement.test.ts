import fc from "fast-check";
import { expect, test } from "vitest";
import { check } from "../../src/reduce/checker.ts";
import { compileModel } from "../../src/reduce/compile.ts";
import { createTracker } from "../../src/reduce/examples.ts";
import { emit, inferModel, type Options } from "../emit/typescript/support.ts";
import { CONVERSIONS, OTHERS, UNIONS } from "../support/cases.ts";
import { load } from "../support/compile.ts";
import { damaged } from "../support/damage.ts";
import { caseSamples } from "../support/infer.ts";

test.each<[string, unknown[], Options]>([
  ...[...UNIONS, ...OTHERS].map((name): [string, unknown[], Options] => [
    name,
    caseSamples(name),
    {},
  ]),
  ["keys in any case", caseSamples("tag-key-case.jsonl"), { ignoreKeyCase: true }],
  ["a closed enum", caseSamples("enum-missed.json"), { hints: { "$.jobs[*].state": "enum" } }],
  ["dates", caseSamples("dates.json"), { dates: "date" }],
  ["conversions", CONVERSIONS.samples, { hints: CONVERSIONS.hints }],
  ["JSON in a string", [{ body: '{"id":1}' }], { hints: { "$.body": "json-string" } }],
])("a mismatch is what the strictest decoder refuses: %s", (_, samples, options) => {
  const model = inferModel({ Root: samples as never }, options);
  const { decodeRoot } = load(emit(model, { ...options, accessors: [], unknownKeys: "reject" }));
  const tracker = { ...createTracker(), mode: "probe" as const };
  const [checker] = compileModel(model, tracker, options.ignoreKeyCase === true);

  let refused = 0;
  const property = fc.property(damaged(samples), (document) => {
    tracker.worst = undefined;
    check(checker, document as never);
    const isRefused = !decodeRoot(document).ok;
    expect(tracker.worst === "mismatch").toBe(isRefused);
    if (isRefused) refused++;
  });
  fc.assert(property, { seed: 18, numRuns: 500, endOnFailure: true });
  expect(refused).toBeGreaterThan(20);
});
