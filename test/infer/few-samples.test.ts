import { describe, expect, test } from "vitest";
import { forecastAdvice } from "../../src/explain/forecast.ts";
import { parseHintFlags } from "../../src/hints/flag.ts";
import { generate } from "../../src/index.ts";
import { load } from "../support/compile.ts";
import { inferFrom, times, typesOf } from "../support/infer.ts";

const order = (id) => ({ id, description: `d${id}`, total: id, city: "c", lines: [id] });
const decoderOf = async (samples, options) => {
  const { decodeRoot } = load((await generate({ types: { Root: samples }, ...options })).files);
  return (value) => decodeRoot(value).ok;
};

describe("tolerant", () => {
  test("tightens as samples are added, and `id` before `description`", () => {
    const rootFrom = (count) => typesOf(times(count, order), { tolerant: true }).Root;
    expect(rootFrom(2)).toContain("id?: number | null; description?: string | null");
    expect(rootFrom(5)).toContain("id: number | null; description?: string | null");
    expect(rootFrom(30)).toBe(typesOf(times(30, order)).Root);
  });

  test("leaves the last word to hints", () => {
    const hints = { "$.description": "required", "$.id": "optional" };
    expect(typesOf(times(2, order), { tolerant: true, hints }).Root).toContain(
      "description: string;",
    );
    expect(typesOf(times(30, order), { tolerant: true, hints }).Root).toContain("id?: number;");
  });

  test("keeps a new tag, unless told not to", async () => {
    const samples = [
      { type: "a", x: 1 },
      { type: "b", y: 1 },
    ];
    expect((await decoderOf(samples, { tolerant: true }))({ type: "c" })).toBe(true);
    expect(
      (await decoderOf(samples, { tolerant: true, unknownVariants: "reject" }))({ type: "c" }),
    ).toBe(false);
  });

  test("expects other variants where the one tag that was seen names a key", async () => {
    const accept = await decoderOf(
      times(100, (id) => ({ id, type: "text", text: { id } })),
      { tolerant: true },
    );
    expect([accept({ id: 1, type: "image", image: {} }), accept({ type: "text" })]).toEqual([
      true,
      false,
    ]);
  });
});

describe("the forecast", () => {
  const forecastOf = (samples, options) => inferFrom(samples, options).forecast().Root;
  const withLast = (last) =>
    [...times(9, order), { ...order(9), ...last }].map((each) => JSON.parse(JSON.stringify(each)));

  test.each([
    ["nothing", {}, 1],
    ["a null", { city: null }, 0.9],
    ["an absent key", { city: undefined }, 0.9],
    ["another kind", { lines: ["x"] }, 0.9],
    ["two things at once", { city: null, total: "x" }, 0.9],
    ["a new key, which a decoder lets pass", { gift: { wrap: [1, "x", null] } }, 1],
  ])("counts a sample that alone shows %s", (_, last, accepted) => {
    expect(forecastOf(withLast(last)).accepted).toBe(accepted);
  });

  test("is what leaving out each sample in turn gives", async () => {
    const samples = [
      ...times(6, (id) => ({ type: "paid", id, cents: id, note: id === 0 ? null : "n" })),
      ...times(3, (id) => ({ type: "sent", id, ...(id > 0 && { carrier: `c${id}` }), box: id })),
      { type: "lost", id: 0, reason: "r" },
    ];
    let accepted = 0;
    for (const [at, sample] of samples.entries())
      accepted += (await decoderOf(samples.toSpliced(at, 1)))(sample);
    expect(forecastOf(samples).accepted).toBe(accepted / samples.length);
    expect(forecastOf(samples, { unknownVariants: "keep" }).accepted).toBe(0.8);
    expect(forecastOf(samples, { tolerant: true, unknownVariants: "keep" }).accepted).toBe(1);
  });

  test("takes copies for one sample, which gives no figure", () => {
    expect(forecastOf([order(1), order(1)])).toEqual({
      risks: forecastOf([order(1), order(1)]).risks,
    });
    expect(forecastOf([order(1)])).not.toHaveProperty("accepted");
  });

  test("offers hints that each remove their risk", () => {
    const samples = [
      { type: "a", "odd key": [{ x: 1 }] },
      { type: "b", y: { z: 1 } },
      { type: "b", y: { z: 2 } },
    ];
    const { risks } = forecastOf(samples);
    expect(risks.map(({ hint }) => hint)).toEqual(
      expect.arrayContaining(["$=no-union", "$.y.z=optional"]),
    );
    for (const { hint } of risks) {
      const inference = inferFrom(samples, { hints: parseHintFlags([hint]) });
      expect(inference.unusedHints).toEqual([]);
      expect(inference.forecast().Root.risks.map((risk) => risk.hint)).not.toContain(hint);
    }
  });

  test("is given for each root, and the summary speaks of the low ones in one line", async () => {
    const types = {
      Sure: times(20, order),
      Thin: withLast({ city: null }).slice(-2),
      Lone: [{ a: 1 }],
    };
    types.Thin[0].total = "x";
    const { forecast } = await generate({ types });
    expect(forecast).toMatchObject({ Sure: { accepted: 1 }, Thin: { accepted: 0 } });
    expect(forecastAdvice(forecast)).toEqual([
      expect.stringMatching(/^Expect about 0% of new Thin .* Lone .*--tolerant/),
    ]);
    expect(forecastAdvice({ Sure: forecast.Sure })).toEqual([]);
  });
});
