import { describe, expect, test } from "vitest";
import { infer } from "../../src/infer/infer.ts";
import { DEFAULT_INFER_OPTIONS, type InferOptions } from "../../src/options/options.ts";
import { reduce, type Progress } from "../../src/reduce/index.ts";
import { BUDGET } from "../../src/reduce/weight.ts";
import { sampleSetFromValues } from "../../src/read/from-values.ts";
import type { SampleSet } from "../../src/read/sample-set.ts";
import { resolveInputs } from "../../src/sources/resolve.ts";
import { folderWith, refusal } from "../read/support.ts";
import { run, setOf, TIGHT, times } from "./support.ts";

const COUNT = 1200;

/** The streamed documents must give the model that inference gives when it sees them all. */
async function expectSameAsWhole(documents: unknown[], options: Partial<InferOptions> = {}) {
  const whole = await run([sampleSetFromValues("Root", documents)], BUDGET, options);
  const streamed = await run([setOf(documents)], TIGHT, options);
  expect(streamed.model).toEqual(whole.model);
  expect(streamed).toMatchObject({ documents: documents.length, isWhole: false });
  expect(streamed.selections.at(-1)?.length).toBeLessThan((whole.selections[0]?.length ?? 0) / 2);
  return streamed;
}

test("light input goes to inference once, as it is", async () => {
  const documents = times(100, (id) => ({ id }));
  expect(await run([setOf(documents)], BUDGET)).toMatchObject({
    selections: [JSON.stringify([documents])],
    documents: 100,
    unread: [0],
    isWhole: true,
  });
});

const order = (at: number) => ({
  id: at,
  state: ["open", "paid", "sent"][at % 3],
  placed: "2031-05-06T07:08:09Z",
  point: [at, at / 2],
  note: null,
  tags: [],
  extra: {},
  stock: { [`${at}`]: { left: at } },
});

describe.each([
  ["lines", (orders: unknown[]) => orders],
  ["a root array", (orders: unknown[]) => [orders]],
  ["an envelope", (orders: unknown[]) => [{ page: 1, data: { orders }, box: [1, 2], next: null }]],
])("in %s, the last document counts with", (_, wrap) => {
  test.each([
    ["a null", { id: null }],
    ["another kind", { id: "x" }],
    ["a big integer", { id: 2n ** 60n }],
    ["a new key", { gift: { wrap: true } }],
    ["a missing key", { id: undefined }],
    ["a new enum member", { state: "lost" }],
    ["a broken format", { placed: "soon" }],
    ["a longer tuple", { point: [1, 2, 3] }],
    ["content for a null", { note: "x" }],
    ["content for an empty list", { tags: [1] }],
    ["content for an empty object", { extra: { size: 1 } }],
    ["an odd value in a map", { stock: { 7: { left: null } } }],
  ])("%s", async (_name, change) => {
    await expectSameAsWhole(wrap([...times(COUNT, order), { ...order(0), ...change }]));
  });
});

describe("unions", () => {
  const click = (x: number) => ({ type: "click", x, y: x });
  const key = (code: number) => ({ type: "key", code });

  test.each([
    [
      "a variant on the last line",
      [...times(COUNT, (at) => (at % 2 ? key(at) : click(at))), { type: "scroll", by: 1 }],
    ],
    ["sorted variants", [...times(COUNT, click), ...times(COUNT, key)]],
    [
      "sorted tags of one shape",
      ["ant", "bee", "cow"].flatMap((sort) => times(COUNT, (id) => ({ sort, id }))),
    ],
    [
      "sorted key variants",
      [
        ...times(COUNT, (port) => ({ host: "h", port })),
        ...times(COUNT, (mode) => ({ path: "p", mode })),
      ],
    ],
    [
      "a late key in a kind variant",
      [
        ...times(COUNT, (n) =>
          n % 2 ? { state: [n], count: n } : { state: "x", reason: `r${n}` },
        ),
        { state: [1], count: null },
      ],
    ],
  ])("%s", async (_, documents) => {
    await expectSameAsWhole(documents);
  });
});

test("documents that fitted an earlier model are checked against the last", async () => {
  // The fraction fits `number`, and is dropped before the big integer makes that `bigint`.
  const { model } = await expectSameAsWhole([
    ...times(COUNT, (n) => ({ n })),
    { n: 0.5 },
    { n: 2n ** 60n },
  ]);
  expect(model.definitions.get("Root")).toMatchObject({ fields: [{ type: { kind: "number" } }] });
});

describe("hints and options", () => {
  const wire = (n: number) => ({
    at: n,
    day: "2031-05-06",
    n: `${n}`,
    on: "true",
    id: `${n}`,
    sku: `A${n}`,
    inner: `{"n":${n}}`,
    list: n % 2 ? n : [n],
  });
  const hints = {
    "$.at": "epoch-seconds",
    "$.day": "date",
    "$.n": "number-string",
    "$.on": "boolean-string",
    "$.id": "bigint",
    "$.sku": "pattern:^A",
    "$.inner": "json-string",
    "$.list": "one-or-many",
  };

  test("converted values fit in their wire form", async () => {
    const { selections } = await expectSameAsWhole(times(COUNT, wire), { hints });
    expect(selections.length).toBeLessThanOrEqual(2);
  });

  test.each([{ inner: '{"n":null}' }, { list: "x" }, { day: "2031-05-06T07:08:09Z" }])(
    "%j is found",
    async (change) => {
      await expectSameAsWhole([...times(COUNT, wire), { ...wire(0), ...change }], { hints });
    },
  );

  test.each([
    { at: 1e300 },
    { day: "soon" },
    { n: "1px" },
    { on: "yes" },
    { id: "1.5" },
    { sku: "B" },
    { inner: "{" },
  ])("%j contradicts its hint at its line", async (change) => {
    const set = setOf([...times(COUNT, wire), { ...wire(0), ...change }]);
    expect(await refusal(run([set], TIGHT, { hints }))).toContain(`Root:${COUNT + 1}`);
  });

  test("keys in another case fit under ignoreKeyCase", async () => {
    const documents = times(COUNT, (n) =>
      n % 5
        ? { type: "a", size: n }
        : n % 2
          ? { Type: "a", SIZE: n }
          : { TYPE: "b", name: `n${n}` },
    );
    await expectSameAsWhole(documents, { ignoreKeyCase: true });
  });
});

describe("the selection stays small", () => {
  test("for a huge map", async () => {
    const entries = times(4000, (n) => [`${n}`, { n: n === 3900 ? null : n }]);
    await expectSameAsWhole([{ users: Object.fromEntries(entries) }]);
  });

  test("for two huge lists in a tuple", async () => {
    await expectSameAsWhole(
      times(2, () => [
        times(COUNT, (n) => ({ n: n === COUNT - 9 ? "x" : n })),
        { list: times(COUNT / 2, (n) => n || null) },
      ]),
    );
  });

  test("for strings that are all different", async () => {
    const { selections } = await expectSameAsWhole(times(COUNT, (n) => ({ name: `n${n}` })));
    expect(selections).toHaveLength(1);
  });

  test("or the input is refused", async () => {
    const set = setOf(times(COUNT, (n) => ({ [`k${n}`]: n })));
    const message = await refusal(
      run([set], { ...TIGHT, limit: 1000 }, { hints: { $: "object" } }),
    );
    expect(message).toMatch(/^Root: the samples are too varied.*1,000 values/);
  });
});

describe("the fixed keys of a huge map", () => {
  const entries = times(COUNT, (n) => [`${n}.0`, n]);
  const withTotalAt = (at) => Object.fromEntries(entries.toSpliced(at, 0, ["total", "x"]));

  test.each([0, COUNT / 2, COUNT])(
    "are required, though only the slice at %i has them",
    async (at) => {
      const { model } = await expectSameAsWhole([withTotalAt(at)]);
      expect(model.definitions.get("Root")).toMatchObject({
        fields: [{ key: "total", optional: false }],
      });
    },
  );

  test("are optional where one such map lacks them", async () => {
    const { model } = await run([setOf([withTotalAt(0), Object.fromEntries(entries)])], TIGHT);
    expect(model.definitions.get("Root")).toMatchObject({
      fields: [{ key: "total", optional: true }],
    });
  });
});

describe("a hint means what it would for the whole input", () => {
  test("number-string on digits with leading zeros", async () => {
    const documents = times(COUNT, (n) => ({ zip: String(n).padStart(5, "0") }));
    await expectSameAsWhole(documents, { hints: { "$.zip": "number-string" } });
  });

  test("tuple on rows that are longer than what is kept of a list", async () => {
    const documents = times(COUNT, (n) => ({ row: times(40, (at) => 1000 + n + at) }));
    await expectSameAsWhole(documents, { hints: { "$.row": "tuple" } });
  });

  test.each([
    ["lines", (stocks) => stocks],
    ["one array", (stocks) => [stocks]],
  ])("a map's key that only the last of some %s has", async (_, wrap) => {
    const stocks = times(COUNT, (n) => ({ stock: { [`sku${10_000 + n}`]: 1 } }));
    const hints = { [`$..sku${10_000 + COUNT - 1}`]: "nullable" };
    const { result } = await expectSameAsWhole(wrap(stocks), { hints });
    expect(result.unusedHints).toEqual([]);
  });
});

test("a variant that is rare at first is judged on ample evidence", async () => {
  const event = (type, id) => ({ type, id, [`${type}_at`]: id, ...(id % 2 && { org: "o" }) });
  const late = times(COUNT, (id) => ({ type: "c", id, c_at: id, org: "o" }));
  const early = times(COUNT, (id) => event(id % 4 < 2 ? "a" : "b", id));
  await expectSameAsWhole([late[0], ...early, ...late]);
});

test("a small root after a heavy one is seen whole", async () => {
  const small = times(20, (n) => ({ n }));
  const { selections, documents, unread } = await run(
    [setOf(times(COUNT, order), "Order"), setOf(small, "Small")],
    TIGHT,
  );
  expect(selections[0]).toContain(JSON.stringify(small));
  expect(documents).toBe(COUNT + 20);
  expect(unread[0]).toBeGreaterThan(0.75 * COUNT);
  expect(unread[1]).toBe(0);
});

test("a light file that is too large to parse at once is put together again", async () => {
  const rows = times(9000, (id) => ({ id: id === 8999 ? null : id, text: `${id} `.repeat(220) }));
  const document = { rows, count: 9000 };
  const cwd = folderWith({ "a.json": JSON.stringify(document) });
  const streamed = await run(await resolveInputs(["a.json"], { cwd, name: "Root" }), BUDGET);
  const whole = await run([sampleSetFromValues("Root", [document])], BUDGET);
  expect(streamed).toMatchObject({ documents: 1, isWhole: true });
  expect(streamed.selections).toEqual(whole.selections);
  expect(streamed.model).toEqual(whole.model);
});

describe("a run", () => {
  const inferFrom = (roots: Parameters<typeof infer>[0]) => infer(roots, DEFAULT_INFER_OPTIONS);

  test("that reads twice warns once", async () => {
    const stdin = ['{"n": NaN}\n', '{"n": 1}\n'.repeat(COUNT), '{"n": null}\n'];
    const sets = await resolveInputs(["-"], { cwd: ".", stdin });
    expect(await run(sets, TIGHT)).toMatchObject({ documents: COUNT + 2, warnings: { length: 1 } });
  });

  test("reports its progress and its passes", async () => {
    const inner = setOf([...times(COUNT, order), {}]);
    const set: SampleSet = {
      ...inner,
      async *read(context) {
        yield* inner.read();
        context?.onProgress?.({ source: "a", fraction: 1 });
        yield* setOf([{ late: true }]).read();
      },
    };
    const seen: Progress[] = [];
    await reduce([set], inferFrom, {
      budget: TIGHT,
      onProgress: (progress) => seen.push(progress),
    });
    expect(seen).toEqual([
      { source: "a", fraction: 1, documents: COUNT + 1, pass: 1 },
      { source: "a", fraction: 1, documents: COUNT + 2, pass: 2 },
    ]);
  });

  test("can be aborted", async () => {
    const sets = await resolveInputs(["-"], { cwd: ".", stdin: ["1"] });
    const signal = AbortSignal.abort(new Error("Stopped."));
    await expect(reduce(sets, inferFrom, { signal })).rejects.toThrow("Stopped.");
  });
});
