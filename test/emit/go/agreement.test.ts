// The Go code gives the TypeScript decoder's verdict. Many types go into one package, as compiling takes seconds.
import fc from "fast-check";
import { describe, expect } from "vitest";
import { emitGo } from "../../../src/emit/go/index.ts";
import { generate } from "../../../src/index.ts";
import { renameReferences } from "../../../src/model/rename.ts";
import { DEFAULT_OPTIONS } from "../../../src/options/options.ts";
import { OTHERS, UNIONS } from "../../support/cases.ts";
import { load } from "../../support/compile.ts";
import { damaged } from "../../support/damage.ts";
import { caseSamples, times } from "../../support/infer.ts";
import { drawDamage, drawModel, draws, drawValue, json } from "../typescript/arbitraries.ts";
import { emit, ref } from "../typescript/support.ts";
import { goFor, goTest, judgeInGo } from "./support.ts";

const SEED = Number(process.env.PROPERTY_SEED ?? 16);
/** A fraction in an int64 is the one verdict that may differ. */
const FRACTION = /expected whole number of 64 bits, got number$/;

/** Holds Go to TypeScript on each document, and on what it writes back. Gives how many both refused. */
function expectAgreement(go, api, asked) {
  const answers = judgeInGo(
    go,
    asked.map(([root, document]) => [root, JSON.stringify(document)]),
  );
  const differences = asked.flatMap(([root, document], at) => {
    const [{ json: text, error }, result] = [answers[at], api[`decode${root}`](document)];
    if (result.ok !== (error === undefined))
      return FRACTION.test(error) ? [] : [{ root, document, error, result }];
    if (result.ok) expect(api[`parse${root}`](text).value, `${root} ${text}`).toEqual(result.value);
    return [];
  });
  expect(differences.slice(0, 3)).toEqual([]);
  return answers.filter(({ error }) => error !== undefined).length;
}

const CASES = [...UNIONS, ...OTHERS, "empty-object.json", "proto-key.json"];

describe.each([
  [{}],
  [{ tolerant: true, dates: "date", unknownKeys: "reject" }],
  [{ unknownVariants: "keep", unknownKeys: "strip", enums: "closed" }],
])("with %j", (options) => {
  goTest("on inferred types", async () => {
    const random = fc.sample(fc.array(json, { minLength: 1, maxLength: 4 }), {
      seed: SEED,
      numRuns: 25,
    });
    const all = [...CASES.map((name) => caseSamples(name)), ...random];
    const types = Object.fromEntries(all.map((samples, at) => [`Root${at}`, samples]));
    const asked = Object.entries(types).flatMap(([root, samples]) =>
      [...samples, ...fc.sample(damaged(samples), { seed: SEED, numRuns: 80 })].map((one) => [
        root,
        one,
      ]),
    );
    const api = load((await generate({ types, ...options, accessors: "none" })).files);
    expect(expectAgreement((await goFor(types, options)).text, api, asked)).toBeGreaterThan(500);
  });

  goTest("on any model", () => {
    const [draw] = fc.sample(draws, { seed: SEED + JSON.stringify(options).length, numRuns: 1 });
    const definitions = times(25, (at) => {
      const rename = (name) => `N${at}${name}`;
      return Array.from(drawModel(draw, true).definitions, ([name, definition]) => [
        rename(name),
        renameReferences(definition, rename),
      ]);
    });
    const model = {
      roots: definitions.map(([[root]]) => root),
      definitions: new Map(definitions.flat()),
    };
    const asked = model.roots.flatMap((root) =>
      times(60, (at) => {
        const value = drawValue(draw, model, ref(root));
        return [root, at % 3 === 0 ? value : drawDamage(draw, value)];
      }),
    );
    const { text } = emitGo(model, { ...DEFAULT_OPTIONS, ...options }, []);
    const api = load(emit(model, { ...options, accessors: [] }));
    expect(expectAgreement(text, api, asked)).toBeGreaterThan(200);
  });
});

goTest("each conversion takes what the decoder takes", async () => {
  const edges = {
    date: [
      "2031-02-28",
      ...`2032-02-29 2031-02-29 0000-01-01 +031-01-01 2031-2-28 2031-02-28T24:00:00Z 2031-02-28t12:00:00.5z
      2031-02-28T12:00:00,5Z 2031-02-28T1:00:00Z 2031-02-28T12:00:00+24:00 2031-02-28T12:00:00-23:59 2031-02-28T12:00:00
      2031-06-30T23:59:60Z 2031-07-01T01:59:60.5+02:00 2031-06-30T12:00:60Z 2031-02-28T12:00:00.1234567891234Z`.split(
        /\s+/,
      ),
    ],
    "epoch-seconds": [1, -1.5, 0.0004, 8.64e12, 8.65e12, "1"],
    "epoch-millis": [1, -8.64e15, 8.7e15],
    bigint: ["1", "-007", "1.0", "", "99999999999999999999999", 1],
    "number-string": ["1.5", "+.5e1", "5.", "1e999", "0x1", "Inf", "1_0", " 1", "9007199254740993"],
    "boolean-string": ["true", "false", "TRUE", true],
    "json-string": ['{"a": [1]}', '{"a": ["x"]}', "{", ""],
    "one-or-many": ["a", ["a", "b"], [], null, 1],
    unique: [
      [{ a: 1, b: 2 }],
      [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ],
      [{}],
    ],
    raw: [{ a: 1 }, null],
    'default:"x"': ["a", undefined, null],
    "pattern:^[A-Z]{2}\\d?$": ["AB", "AB1", "ABC", "AB\n"],
  };
  const entries = Object.entries(edges);
  const types = Object.fromEntries(entries.map(([, [a]], at) => [`Root${at}`, [{ a }]]));
  types.Root0.push({ a: "2031-02-28T12:00:00Z" });
  const hints = Object.fromEntries(entries.map(([hint], at) => [`Root${at}.a`, hint]));
  const asked = entries.flatMap(([, values], at) => values.map((a) => [`Root${at}`, { a }]));
  const { text, warnings } = await goFor(types, { hints });
  expect(warnings).toEqual([]);
  const api = load((await generate({ types, hints })).files);
  expect(expectAgreement(text, api, asked)).toBeGreaterThan(25);
});
