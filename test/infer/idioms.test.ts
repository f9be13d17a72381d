// Other inputs of the kinds in test/cases/idioms, and those that only look like them.
import { describe, expect, test } from "vitest";
import { acceptorOf, inferFrom, times, typesOf } from "../support/infer.ts";

const fieldOf = (values, options = {}) =>
  /^\{ x: (.*) \}$/.exec(
    typesOf(
      values.map((x) => ({ x })),
      options,
    ).Root,
  )[1];

describe("stand-ins", () => {
  test.each([
    [[1, ""], 'number | ""'],
    [["a", false, null], "string | false | null"],
    [[{ a: 1 }, [], ""], 'X | "" | []'],
    [["a", false, true], "string | boolean"],
    [["", false], "string | boolean"],
    [["a", ""], "string"],
    [[[1, ""]], "Array<string | number>"],
  ])("%j is %s", (values, type) => expect(fieldOf(values)).toBe(type));

  test("the hint mixed, and --tolerant, take them as ordinary values", () => {
    expect(fieldOf(["a", false], { hints: { "$.x": "mixed" } })).toBe("string | boolean");
    expect(acceptorOf([{ x: "a" }, { x: false }], { tolerant: true })({ x: true })).toBe(true);
  });

  test("an empty list at the root is a list", () => {
    expect(acceptorOf([[], { error: "none" }])([{ id: 1 }])).toBe(true);
  });
});

test.each([
  [{ prev_cursor: "a", next_cursor: null }, "next_cursor: string | null"],
  [{ before: null, after: { id: 1 } }, "before: After | null"],
  [{ created_at: "2031-01-02T03:04:05Z", closed_at: null }, "closed_at: string (date-time) | null"],
  [{ to: ["a"], from: null }, "from: unknown"],
  [{ next: null, last: true }, "next: unknown"],
  [{ ip_address: "a", shipping_address: null }, "shipping_address: unknown"],
])("the null in %j gives %s", (sample, field) => {
  expect(typesOf([sample]).Root).toContain(field);
});

describe("arrays", () => {
  test.each([
    [
      "events with their payloads",
      [
        ["chat", { text: "a" }],
        ["join", { room: 1 }],
        ["chat", { text: "b" }],
      ],
      "ChatRoot | JoinRoot",
    ],
    [
      "calls and results by number",
      times(6, (at) =>
        at % 2 ? [3, `m${at}`, { status: "a" }] : [2, `m${at}`, "Boot", { vendor: "b" }],
      ),
      "Type2Root | Type3Root",
    ],
  ])("%s are messages", (_, samples, union) => expect(typesOf(samples).Root).toBe(union));

  test.each([
    ["pairs of a key and a value", times(8, (at) => (at % 2 ? ["name", `n${at}`] : ["size", at]))],
    [
      "a table with a header",
      [
        ["name", "age"],
        ["ann", 3],
        ["bob", 4],
        ["ann", 5],
      ],
    ],
    [
      "ragged rows",
      [
        ["ann", 1],
        ["bob", 2, 3],
        ["ann", 4],
        ["bob", 5, 6],
      ],
    ],
    ["commands", [["git", "add"], ["ls"], ["git", "push"], ["ls"]]],
  ])("%s are not", (_, samples) => expect(Object.keys(typesOf(samples))).toEqual(["Root"]));

  test("a row that starts with a name is no message", () => {
    const rows = [
      ["Alice", 30, "x"],
      ["Bob", 25],
      ["Alice", 31, "y"],
      ["Bob", 22],
    ];
    expect(acceptorOf([rows])([["Carol", 20]])).toBe(true);
  });

  test("a hint at a position of a message holds under --tolerant", () => {
    const samples = [["ping"], ["say", { text: "a" }], ["ping"]];
    const types = typesOf(samples, { unknownVariants: "keep", hints: { "$[1].text": "optional" } });
    expect(types.SayPayload).toBe("{ text?: string }");
  });

  test("tag:N names the position", () => {
    const samples = [
      [7, "tick", 1.5],
      [7, "note", "a", true],
    ];
    expect(typesOf(samples, { hints: { $: "tag:1" } })).toEqual({
      Root: "NoteRoot | TickRoot",
      NoteRoot: '[number, "note", string, boolean]',
      TickRoot: '[number, "tick", number]',
    });
    expect(() => typesOf(samples, { hints: { $: "tag:2" } })).toThrow("at position 2");
    expect(() => typesOf(samples, { hints: { $: "tag:0" } })).toThrow("another with its tag 3");
  });

  test("a record beside a list of its own kind is no tuple", () => {
    expect(typesOf([[{ id: 1 }, [{ id: 2 }]]]).Root).toMatch(/^Array</);
  });
});

describe("tags", () => {
  const pairs = (a, b) => times(12, (id) => ({ id, ...(id % 2 ? a : b) }));

  test.each([
    [
      "an outcome, once each",
      [
        { ok: true, user: { id: 1 } },
        { ok: false, error: "gone" },
      ],
    ],
    [
      "an outcome with nulls",
      [
        { success: true, data: { id: 1 }, error: null },
        { success: false, data: null, error: "a" },
      ],
    ],
    [
      "a punctuated key",
      [
        { $type: "app.post", text: "a" },
        { $type: "app.like", subject: 1 },
      ],
    ],
    ["a name with a number", pairs({ type: "rsa", n: "a" }, { type: "ed25519", pub: "b" })],
    ["a large code", pairs({ kind: 1, text: "a" }, { kind: 30023, title: "b" })],
    ["a key of one letter", pairs({ e: "trade", p: "1" }, { e: "depthUpdate", b: [] })],
    [
      "the names of functions",
      pairs({ name: "get_weather", city: "a" }, { name: "read_file", path: "b" }),
    ],
    [
      "the type of a token",
      pairs({ token_type: "word", text: "a" }, { token_type: "number", value: 1 }),
    ],
  ])("%s makes a union", (_, samples) => {
    expect(inferFrom(samples).model.definitions.get("Root")).toMatchObject({ by: "tag" });
  });

  test.each([
    ["a rating", pairs({ rating: 1, complaint: "a" }, { rating: 5, praise: "b" })],
    ["a month", pairs({ month: "march", rain: 1 }, { month: "august", sun: 2 })],
    [
      "an optional type that decides nothing",
      times(12, (id) => ({ id, ...(id % 3 && { type: id % 3 > 1 ? "a" : "b" }) })),
    ],
  ])("%s is no tag", (_, samples) => {
    expect(inferFrom(samples).model.definitions.get("Root").by).not.toBe("tag");
  });

  test("each payload has its own tag", () => {
    const samples = [
      { type: "paid", data: { object: "charge", amount: 1, currency: "a" } },
      { type: "joined", data: { object: "customer", email: "b", name: "c" } },
    ];
    const accepts = acceptorOf(samples);
    expect(samples.every(accepts)).toBe(true);
    expect(accepts({ ...samples[0], data: { ...samples[0].data, object: "customer" } })).toBe(
      false,
    );
  });

  test("past the limit it says so, and the hint that it names makes the union", () => {
    const name = (at) => `event_${at.toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[digit])}`;
    const samples = times(520, (at) => ({ type: name(at), [at % 2 ? "left" : "right"]: at }));
    expect(inferFrom(samples).warnings).toEqual([
      expect.stringMatching(/^More than 512 tags.*\$\.type$/),
    ]);
    const hinted = inferFrom(samples, { hints: { $: "tag:type" } });
    expect([hinted.warnings, hinted.model.definitions.get("Root").by]).toEqual([[], "tag"]);
  });
});

describe("maps", () => {
  test.each([
    [[{ metadata: { order_ref: "1" } }], "metadata: Record<string, string>"],
    [[{ metadata: { name: "a", generation: 1 } }], "metadata: Metadata"],
    [[{ metadata: { name: "a", namespace: "b" } }], "metadata: Metadata"],
    [[{ scores: { home: 1, away: 2 } }], "scores: Scores"],
    [
      [{ people: { Berlin: 1, Tokyo: 2 } }, { people: { Lima: 3, Oslo: 4 } }],
      "people: Record<string, number>",
    ],
    [[{ result: { XXBTZUSD: [[1, 2]], last: 3 } }], "[key]"],
  ])("%j has %s", (samples, field) => {
    expect(Object.values(typesOf(samples)).join()).toContain(field);
  });
});

test("wrappers are named for what they are, and a field in capitals is none", () => {
  expect(
    typesOf([{ a: { N: "1" }, b: { N: "2" }, c: { BOOL: true }, owner: { ID: 1 } }]).Root,
  ).toBe("{ a: NValue; b: NValue; c: BoolValue; owner: Owner }");
});

describe("what samples cannot show", () => {
  const EVENTS = [
    { type: "start", id: 1, by: "a" },
    { type: "stop", id: 2, code: 0 },
  ];

  test("the type of a null", () => {
    expect(fieldOf([null], { hints: { "$.x": "number" } })).toBe("number | null");
    expect(fieldOf([null], { hints: { "$.x": "boolean" } })).toBe("boolean | null");
    expect(typesOf([{ x: null }], { hints: { "$.x": "enum:a,b" } })).toEqual({
      Root: "{ x: X | null }",
      X: '"a" | "b"',
    });
  });

  test("further members", () => {
    expect(typesOf([{ x: "b" }], { hints: { "$.x": "enum:a,c" } }).X).toBe('"a" | "b" | "c"');
  });

  test("further tags have the fields that all variants have", () => {
    const options = { hints: { $: "tags:pause,stop" } };
    expect(typesOf(EVENTS, options)).toMatchObject({
      Root: "StartRoot | StopRoot | PauseRoot",
      PauseRoot: '{ type: "pause"; id: number }',
    });
    const accepts = acceptorOf(EVENTS, options);
    expect(
      [{ type: "pause", id: 1 }, { type: "pause" }, { type: "new", id: 1 }].map(accepts),
    ).toEqual([true, false, false]);
  });

  test("further tags need a tag of their kind", () => {
    const samples = [
      { op: 1, a: 1 },
      { op: 2, b: 2 },
    ];
    expect(() => typesOf(samples, { hints: { $: ["tag:op", "tags:x"] } })).toThrow(
      "the tags are numbers",
    );
    expect(() => typesOf([{ a: 1 }, { b: "" }], { hints: { $: "tags:x" } })).toThrow(
      "needs a union with a tag",
    );
  });

  test("$..* reaches every field, and leaves tags and maps as they are", () => {
    const samples = [{ events: EVENTS, labels: { team: "a" } }];
    expect(typesOf(samples, { hints: { "$..*": "optional" } })).toMatchObject({
      Root: "{ events?: RootEvent[]; labels?: Record<string, string> }",
      StopEvent: '{ type: "stop"; id?: number; code?: number }',
    });
  });
});

test("the old and the new image of a record are one type", () => {
  const types = typesOf([{ row: { id: 1, name: "a" }, old_row: { id: 1, name: "b" } }]);
  expect(types.Root).toBe("{ row: Row; old_row: Row }");
});

test("two selections under one key keep their own required fields", () => {
  const user = { __typename: "User", id: "1", login: "a", avatarUrl: "b" };
  const accepts = acceptorOf([
    { issue: { author: { ...user, bio: "c" } }, comment: { id: 1, author: user } },
  ]);
  expect(accepts({ issue: { author: user }, comment: { id: 1, author: user } })).toBe(false);
});

test("an empty list does not make one type of two lists of other things", () => {
  const list = (...data) => ({
    object: "list",
    data,
    has_more: false,
    total_count: data.length,
    url: "/a",
  });
  const refund = { id: "a", reason: "b", receipt: "c" };
  const line = { sku: "a", quantity: 1, period: 2 };
  const samples = times(3, (id) => ({
    id,
    sources: { ...list(), url: `/${id}` },
    refunds: list(refund),
    lines: list(line),
    note: "",
  }));
  expect(acceptorOf(samples)({ ...samples[0], lines: list(refund) })).toBe(false);
});
