import fc from "fast-check";
import { expect, it } from "vitest";
import { lowerFirst } from "../../../src/words/identifiers.ts";
import { inspectAs } from "../../../templates/runtime/inspect.ts";
import { isObject } from "../../../templates/runtime/values.ts";
import { load } from "../../support/compile.ts";
import { drawDamage, drawModel, draws, drawValue, emitOptions, json } from "./arbitraries.ts";
import {
  builder,
  comparableText,
  deepFreeze,
  emit,
  outcome,
  ref,
  type Options,
} from "./support.ts";

const build = builder();

// Set RUNS for a longer search. A failure is not shrunk, as each attempt emits and loads a module.
const settings = { seed: 1, numRuns: Number(process.env["RUNS"] ?? 40), endOnFailure: true };

function expectSameJson(actual: unknown, expected: unknown) {
  expect(comparableText(actual)).toBe(comparableText(expected));
}

it("compiles for any samples, and each decodes and encodes to itself", () => {
  const inferOptions = fc.record({
    dates: fc.constantFrom("string", "date"),
    enums: fc.constantFrom("open", "closed"),
  });
  const property = fc.property(
    fc.array(json, { minLength: 1 }),
    emitOptions,
    inferOptions,
    (samples, emitting, inferring) => {
      const options: Options = { ...emitting, ...inferring };
      const code = build(samples, options);
      for (const sample of deepFreeze(samples)) {
        const value = code.mustDecodeRoot(sample);
        expect(code.isRoot(value)).toBe(true);
        // Folding the case of a key is a documented loss.
        if (!options.ignoreKeyCase) expectSameJson(code.encodeRoot(value), sample);
      }
    },
  );
  fc.assert(property, settings);
});

it("round-trips the values of any model, and explains each that it refuses", () => {
  const property = fc.property(draws, emitOptions, (draw, options) => {
    const model = drawModel(draw, true);
    const code = build(model, options);
    for (let round = 0; round < 20; round++) {
      const sample = deepFreeze(drawValue(draw, model, ref("Root")));
      const value = code.mustParseRoot(JSON.stringify(sample));
      expect(code.isRoot(value)).toBe(true);
      expectSameJson(code.encodeRoot(value), sample);
      expectSameJson(JSON.parse(code.stringifyRoot(value)), sample);

      const result = code.decodeRoot(drawDamage(draw, sample));
      expect(outcome(result)).not.toMatch(/unreadable|too_deep/);
      if (result.ok) expect(code.isRoot(result.value)).toBe(true);
    }
  });
  fc.assert(property, settings);
});

it("has a guard that agrees with the decoders, where nothing is converted", () => {
  const verdicts = new Set<boolean>();
  const property = fc.property(draws, fc.constantFrom("keep", "reject"), (draw, unknownKeys) => {
    const model = drawModel(draw, false);
    const plain = build(model, { unknownKeys, accessors: [] });
    const converting = build(model, { unknownKeys, accessors: [], camelCase: true });
    for (let round = 0; round < 50; round++) {
      const value = drawDamage(draw, drawValue(draw, model, ref("Root")));
      const result = plain.decodeRoot(value);
      verdicts.add(result.ok);
      expect(plain.isRoot(value)).toBe(result.ok);
      expect(outcome(result)).not.toMatch(/unreadable|too_deep/);
      expect(outcome(converting.decodeRoot(value))).toBe(outcome(result));
    }
  });
  fc.assert(property, { ...settings, numRuns: settings.numRuns / 2 });
  expect(verdicts.size).toBe(2);
});

// A shape relies on the checks of the named types inside it, so each named type is compared in turn.
it("has a check and a shape for each type that accept the same values", () => {
  const verdicts = new Set<boolean>();
  const property = fc.property(draws, fc.constantFrom("keep", "reject"), (draw, unknownKeys) => {
    const model = drawModel(draw, false);
    const names = [...model.definitions.keys()];
    const [{ path, text }] = emit(model, { unknownKeys, accessors: [] });
    const shapes = names.map((name) => `${name}: ${lowerFirst(name)}Shape`);
    const code = load([{ path, text: `${text}export const shapes = { ${shapes.join()} };` }]);
    for (const name of names) {
      for (let round = 0; round < 30; round++) {
        const [one, other] = [0, 1].map(() => drawValue(draw, model, ref(name)));
        // Two valid objects in one can have the keys of two variants.
        const merges = round % 3 === 0 && isObject(one) && isObject(other);
        const value = merges ? { ...one, ...other } : drawDamage(draw, one);
        const trail = { path: [], issues: [], depth: 0 };
        const fitsShape = inspectAs(value, code.shapes[name], trail) && trail.issues.length === 0;
        expect(code[`is${name}`](value), `${name} ${JSON.stringify(value)}`).toBe(fitsShape);
        verdicts.add(fitsShape);
      }
    }
  });
  fc.assert(property, settings);
  expect(verdicts.size).toBe(2);
});

it("gives at each path what the decoder has there, and nothing that the decoder refuses", () => {
  const partsOf = (value, steps = []) => [
    [steps, value],
    ...(typeof value === "object" && value !== null
      ? Object.entries(value).flatMap(([key, part]) =>
          partsOf(part, [...steps, Array.isArray(value) ? Number(key) : key]),
        )
      : []),
  ];
  const spelled = (steps) => steps.map((step) => `[${JSON.stringify(step)}]`).join("");
  let found = 0;
  const property = fc.property(draws, (draw) => {
    const model = drawModel(draw, false);
    const { decodeRoot, getFromRoot } = build(model, {
      accessorStyle: "paths",
      accessors: ["get"],
    });
    for (let round = 0; round < 10; round++) {
      const sample = drawValue(draw, model, ref("Root"));
      const damaged = drawDamage(draw, sample);
      for (const [steps, part] of partsOf(sample)) {
        const result = getFromRoot(sample, steps);
        // The inside of an unknown value has no paths.
        expect(result.ok ? result.value : result.error.code).toBe(
          result.ok ? part : "missing_field",
        );
        found += Number(result.ok);

        // Text takes the short way, and a list of steps the long one.
        const byText = getFromRoot(damaged, spelled(steps));
        expect(outcome(byText)).toBe(outcome(getFromRoot(damaged, steps)));
        if (byText.error?.code === "unknown_variant") expect(decodeRoot(damaged).ok).toBe(false);
      }
    }
  });
  fc.assert(property, { ...settings, numRuns: settings.numRuns / 2 });
  expect(found).toBeGreaterThan(500);
});
