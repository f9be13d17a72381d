import { describe, expect, test } from "vitest";
import { inferFrom, times, typesOf } from "../support/infer.ts";

/** Takes the makers in turn. */
const mix = (length, ...makers) => times(length, (i) => makers[i % makers.length](i));
const unionsIn = (samples, options = {}) =>
  [...inferFrom(samples, options).model.definitions.values()]
    .filter((each) => each.kind === "union")
    .map((union) => (union.by === "key" ? "key" : `${union.by} ${union.key}`));

describe("a union is found", () => {
  test.each([
    [
      "under any name, with evidence",
      ["tag zork"],
      mix(
        12,
        (id) => ({ zork: "a", id, r: 1 }),
        (id) => ({ zork: "b", id, w: 1 }),
      ),
    ],
    [
      "on a boolean",
      ["tag ok"],
      mix(
        4,
        (n) => ({ ok: true, result: n }),
        (n) => ({ ok: false, error: `e${n}` }),
      ),
    ],
    [
      "on a number",
      ["tag op"],
      mix(
        6,
        (n) => ({ op: 10, d: { interval: n } }),
        (n) => ({ op: 0, d: { text: `t${n}` } }),
      ),
    ],
    [
      "on a status whose values exclude each other's fields",
      ["tag status"],
      mix(
        4,
        (n) => ({ status: "ok", data: n }),
        (n) => ({ status: "error", message: `m${n}` }),
      ),
    ],
    [
      "on how deep arrays nest",
      ["tag type"],
      [
        { type: "Dot", at: [1, 2] },
        {
          type: "Line",
          at: [
            [1, 2],
            [3, 4],
          ],
        },
      ],
    ],
    [
      "on a payload inside a wrapper",
      ["tag type"],
      [
        { type: "a.x", data: { object: { amount: 1 } } },
        { type: "b.y", data: { object: { email: "e" } } },
      ],
    ],
    [
      "within a variant",
      ["tag type", "tag method"],
      [
        { type: "pay", method: "card", last4: "1" },
        { type: "pay", method: "bank", iban: "x" },
        { type: "refund", reason: "r" },
      ],
    ],
    [
      "by key, with a tag within",
      ["key", "tag method"],
      mix(
        18,
        (id) => ({ id, method: "add", a: 1 }),
        (id) => ({ id, method: "echo", text: "" }),
        (id) => ({ id, result: 1 }),
      ),
    ],
    [
      "by keys that end alike",
      ["key"],
      mix(
        6,
        (n) => ({ stringValue: `${n}` }),
        (n) => ({ intValue: `${n}` }),
        (n) => ({ boolValue: n > 2 }),
      ),
    ],
    [
      "on a role whose keys are not always there",
      ["tag role"],
      mix(
        60,
        (n) => ({ role: "user", n }),
        (n) => ({ role: "tool", n, call: 1 }),
        (n) => ({ role: "bot", n, ...(n % 2 && { calls: [1] }) }),
      ),
    ],
    [
      "for a variant seen once among many",
      ["tag type"],
      [...times(500, (id) => ({ type: "view", id })), { type: "buy", id: 0, price: 1 }],
    ],
    [
      "among optional keys",
      ["tag kind"],
      times(60, (id) => ({
        ...(id % 2 ? { kind: "a", x: 1 } : { kind: "b", y: 1 }),
        id,
        ...(id % 3 === 0 && { p: 1 }),
        ...(id % 5 === 0 && { q: 1 }),
      })),
    ],
  ])("%s", (_, unions, samples) => expect(unionsIn(samples)).toEqual(unions));
});

describe("no union is invented", () => {
  test.each([
    [
      "from independent optional keys",
      times(60, (id) => ({
        id,
        type: ["x", "y", "z"][((id * 7) % 11) % 3],
        ...(id % 2 && { a: 1 }),
        ...(id % 5 && { b: 1 }),
      })),
    ],
    [
      "from a status that goes with an optional field",
      mix(
        40,
        (id) => ({ id, status: "shipped", tracking: "t" }),
        (id) => ({ id, status: "pending" }),
      ),
    ],
    [
      "from the stages of a job",
      mix(
        60,
        (id) => ({ id, state: "queued" }),
        (id) => ({ id, state: "done", result: 1 }),
        (id) => ({ id, state: "failed", error: "" }),
      ),
    ],
    [
      "from a year at which a series ends",
      mix(
        90,
        (n) => ({ year: 1990, n, next: 1 }),
        (n) => ({ year: 1995, n, next: 1, previous: 1 }),
        (n) => ({ year: 2000, n, previous: 1 }),
      ),
    ],
    [
      "from null in some values of a tag",
      mix(
        20,
        (n) => ({ type: "quake", n, felt: 3 }),
        (n) => ({ type: "blast", n, felt: null }),
      ),
    ],
    [
      "from names that each hold one kind of value",
      times(120, (n) => ({ name: `setting_${"abcdefghijkl"[n % 12]}`, value: n % 2 ? n : `${n}` })),
    ],
    [
      "from HTTP methods",
      mix(
        20,
        (n) => ({ method: "GET", n }),
        (n) => ({ method: "POST", n, body: "" }),
      ),
    ],
    [
      "from two records that differ in one key each",
      [
        { id: 1, colour: "red" },
        { id: 2, weight: 7 },
      ],
    ],
    [
      "from the lone entries of a map",
      mix(
        30,
        (n) => ({ ann: n }),
        (n) => ({ bob: n }),
        (n) => ({ eve: n }),
      ),
    ],
    [
      "from file names",
      mix(
        8,
        (n) => ({ "a.png": { width: n } }),
        (n) => ({ "b.txt": { lines: n } }),
      ),
    ],
  ])("%s", (_, samples) => expect(unionsIn(samples)).toEqual([]));
});

test("many tags with one shape share a variant", () => {
  const plain = ["a", "b", "c", "d", "e", "f"].map((type) => ({ type, text: "" }));
  expect(typesOf({ Token: [...plain, { type: "regex", text: "", flags: "" }] })).toMatchObject({
    Token: "RegexToken | OtherToken",
    OtherToken: '{ type: "a" | "b" | "c" | "d" | "e" | "f"; text: string }',
  });
});

test("variants pool the evidence for what they have in common", () => {
  const types = typesOf([
    { type: "a", x: 1, note: null, tags: [], user: { id: 1, bio: null } },
    { type: "b", y: 1, note: "text", tags: ["t"], user: { id: 2, bio: "text" } },
  ]);
  expect(types).toMatchObject({
    ARoot: '{ type: "a"; x: number; note: string | null; tags: string[]; user: User }',
    BRoot: '{ type: "b"; y: number; note: string | null; tags: string[]; user: User }',
    User: "{ id: number; bio: string | null }",
  });
});

test("a key that is optional in other variants is optional in one seen once", () => {
  const withAndWithout = (type, key) => [
    { type, [key]: 1 },
    { type, [key]: 1, org: "o" },
  ];
  const others = [...withAndWithout("a", "x"), ...withAndWithout("b", "y")];
  const types = typesOf([...others, { type: "c", z: 1, org: "o" }, { type: "d", w: 1 }]);
  expect(types.CRoot).toBe('{ type: "c"; z: number; org?: string }');
  expect(types.DRoot).toBe('{ type: "d"; w: number; org?: string }');
});

test("unions: false melts the variants, and allOptional keeps only the tag", () => {
  const samples = [
    { type: "a", x: 1 },
    { type: "b", y: 1 },
  ];
  expect(typesOf(samples, { unions: false })).toEqual({
    Root: "{ type: string; x?: number; y?: number }",
  });
  expect(typesOf(samples, { allOptional: true }).ARoot).toBe('{ type: "a"; x?: number }');
});

test("copies count where they can be events, and not where they are one thing again", () => {
  const [host, socket] = [
    { zork: "alpha", host: "h" },
    { zork: "beta", socket: "s" },
  ];
  expect(
    unionsIn(
      mix(
        20,
        () => host,
        () => socket,
      ),
    ),
  ).toEqual(["tag zork"]);
  expect(unionsIn(times(20, (id) => ({ id, targets: [host, socket] })))).toEqual([]);
});

test("nulls that go both ways are part of the variants", () => {
  const samples = mix(
    4,
    (n) => ({ ok: true, data: n, error: null }),
    (n) => ({ ok: false, data: null, error: `e${n}` }),
  );
  expect(typesOf(samples)).toMatchObject({
    OkRoot: "{ ok: true; data: number; error: null }",
    NotOkRoot: "{ ok: false; data: null; error: string }",
  });
});

test("one variant's null payload does not make the others nullable", () => {
  const types = typesOf([
    { op: "a", d: { x: 1 } },
    { op: "b", d: { y: 1 } },
    { op: "c", d: null },
  ]);
  expect(types).toMatchObject({ ARoot: '{ op: "a"; d: AD }', CRoot: '{ op: "c"; d: unknown }' });
});

describe("objects without the tag", () => {
  const events = ["door", "lamp", "pump"].flatMap((thing) =>
    ["added", "moved", "removed"].map((verb) => ({ event: `${thing}_${verb}`, [thing]: 1 })),
  );

  test("leave the union whole where they are strays", () => {
    const { Root } = typesOf([...events, { uptime: 1 }]);
    expect(Root.split(" | ")).toHaveLength(events.length + 1);
  });

  test("leave tags that were each seen once as strings, where they are many", () => {
    const { Root } = typesOf(
      [...events, ...events].map((event, id) => (id < events.length ? { id, ...event } : { id })),
    );
    expect(Root).toContain("event?: string");
  });
});
