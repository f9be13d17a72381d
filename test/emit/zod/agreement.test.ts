import fc from "fast-check";
import { expect, test } from "vitest";
import type { Model } from "../../../src/model/model.ts";
import { UNIONS } from "../../support/cases.ts";
import { damaged } from "../../support/damage.ts";
import { caseSamples } from "../../support/infer.ts";
import {
  type Draw,
  drawDamage,
  drawModel,
  draws,
  drawValue,
  json,
} from "../typescript/arbitraries.ts";
import { deepFreeze, type Options, ref } from "../typescript/support.ts";
import { drawCycles } from "./cycles.ts";
import { builder } from "./support.ts";

const build = builder();

// Set RUNS and SEED for a longer search. A failure is not shrunk, as each attempt emits and loads two modules.
const settings = {
  seed: Number(process.env["SEED"] ?? 1),
  numRuns: Number(process.env["RUNS"] ?? 20),
  endOnFailure: true,
};

const emitOptions: fc.Arbitrary<Options> = fc.record({
  readonly: fc.nat(3).map((n) => n === 3),
  unknownKeys: fc.constantFrom("keep", "keep", "strip", "reject", "collect"),
  unknownVariants: fc.constantFrom("reject", "keep"),
});

/** Zod drops the key `__proto__`, which has a test of its own. Another inherited key takes its place. */
const withoutProto = <T>(value: T): T =>
  JSON.parse(JSON.stringify(value).replaceAll("__proto__", "valueOf"));

/** Likewise a raw part, which is `unknown` here, and a `RawJson` in the decoder. */
function comparable(model: Model): Model {
  const text = JSON.stringify(withoutProto([...model.definitions]));
  const definitions = JSON.parse(text.replaceAll('{"kind":"raw"}', '{"kind":"boolean"}'));
  return { ...model, definitions: new Map(definitions) };
}

function expectAgreementOn(drawn: (draw: Draw) => Model, consumer = ""): void {
  const verdicts = new Set<boolean>();
  const property = fc.property(draws, fc.noBias(emitOptions), (draw, options) => {
    const model = comparable(drawn(draw));
    const { accepts, expectRoundTrip } = build(model, options, draw(2) === 0 ? consumer : "");
    for (let round = 0; round < 20; round++) {
      const sample = deepFreeze(drawValue(draw, model, ref("Root")));
      expectRoundTrip(sample);
      for (let again = 0; again < 3; again++)
        verdicts.add(accepts(withoutProto(drawDamage(draw, sample))));
    }
  });
  fc.assert(property, settings);
  expect(verdicts.size).toBe(2);
}

test("the schemas give the decoder's verdict and value for any model, and round-trip", () => {
  expectAgreementOn((draw) => drawModel(draw, true));
}, 400_000);

test.each([true, false])(
  "they do for types that refer to each other (plain: %s)",
  (isPlain) => {
    const consumer = `// @ts-expect-error\nexport const root: api.Root = true;`;
    expectAgreementOn((draw) => drawCycles(draw, isPlain), consumer);
  },
  400_000,
);

/** Gives how many damaged documents both refused. */
function expectAgreement(samples, options: Options, numRuns: number): number {
  const { accepts, expectRoundTrip } = build(samples, options);
  for (const sample of samples) expectRoundTrip(sample);
  let refused = 0;
  const property = fc.property(damaged(samples), (document) => {
    if (!accepts(document)) refused++;
  });
  fc.assert(property, { ...settings, numRuns });
  return refused;
}

test("they do for the types of any samples", () => {
  const inferOptions = fc.record({
    dates: fc.constantFrom("string", "date"),
    enums: fc.constantFrom("open", "closed"),
    tolerant: fc.boolean(),
  });
  const samples = fc.array(json, { minLength: 1 }).map(withoutProto);
  const property = fc.property(
    samples,
    emitOptions,
    inferOptions,
    (values, emitting, inferring) => {
      expectAgreement(values, { ...emitting, ...inferring }, 50);
    },
  );
  fc.assert(property, settings);
}, 400_000);

const OTHERS = [
  "true-recursion.json",
  "map-numeric-keys.json",
  "tuple.json",
  "mixed-array.json",
  "null-only.json",
  "odd-keys.json",
];

test.each<[string, Options]>([
  ...[...UNIONS, ...OTHERS].map((name): [string, Options] => [name, {}]),
  ...UNIONS.map((name): [string, Options] => [
    name,
    { unknownVariants: "keep", unknownKeys: "reject" },
  ]),
])("they do for %s with %j", (name, options) => {
  expect(
    expectAgreement(withoutProto(caseSamples(name)), options, 15 * settings.numRuns),
  ).toBeGreaterThan(15);
});
