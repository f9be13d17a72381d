import { describe, expect, test } from "vitest";
import { explain } from "../../src/explain/report.ts";
import { acceptorOf, inferFrom, times, typesOf } from "../support/infer.ts";

const SHAPES = [
  (n) => ({ radius: n, filled: true }),
  (n) => ({ width: n, height: n }),
  (n) => ({ points: [n], closed: false }),
];
/** Each value goes with a shape of its own, ten times. */
const predicting = (key, values) =>
  times(10 * values.length, (id) => ({
    id,
    [key]: values[id % values.length],
    ...SHAPES[id % values.length](id),
  }));
const tagsIn = (samples, options) =>
  [...inferFrom(samples, options).model.definitions.values()].flatMap((each) =>
    each.kind === "union" ? [each.key] : [],
  );

describe("a key that predicts the shape", () => {
  test.each([
    ["flavor", ["circle", "square", "polygon"]],
    ["t", ["MESSAGE_CREATE", "TYPING_START", "PRESENCE_UPDATE"]],
    ["e", ["trade", "depthUpdate", "ticker"]],
    ["ev", ["T", "Q", "A"]],
    ["ph", ["X", "B", "M"]],
    ["msg", ["added", "changed", "removed"]],
    ["_", ["updateNewMessage", "updateDeleteMessages"]],
    ["@class", ["com.shop.CardPayment", "com.shop.BankPayment"]],
    ["verb", ["create", "delete", "move"]],
    ["what", ["login", "purchase", "error"]],
    ["widget", ["slider", "button", "text"]],
    ["Art", ["KREIS_NEU", "RECHTECK_NEU"]],
    ["type", ["Kreis", "Rechteck"]],
    ["op", [0, 10, 11]],
    ["k", [1, 2, 3]],
    ["t", [1, 2, 3]],
    ["code", [0, 1, 2]],
    ["cmd", [1001, 1002]],
    ["nodeType", [1, 3, 8]],
    ["packet", [1, 2, 4]],
  ])("is a tag: %s over %j", (key, values) =>
    expect(tagsIn(predicting(key, values))).toEqual([key]),
  );

  test.each([
    ["a time", "run", [1930811730, 1930815911]],
    ["a time under a telling name", "type", ["2031-03-09T08:15:30Z", "2031-03-10T08:15:30Z"]],
    ["a year", "season", [2030, 2031]],
    ["a count", "reply_count", [0, 1, 2]],
    ["a plural", "likes", [0, 1, 2]],
    ["a position", "page", [1, 2, 3]],
    ["an id", "shard_id", [1, 2, 3]],
    ["an id as text", "device", ["dev-10041", "dev-10042"]],
    ["a URL", "type", ["https://shop.example/a", "https://shop.example/b"]],
    ["a version", "schema", ["v1", "v2"]],
    ["a version number", "version", [1, 2]],
    ["a model", "model", ["gpt-4o-mini", "claude-3-5-haiku"]],
    ["a model without digits", "model", ["llama", "mistral"]],
    ["people", "poster", ["harbourcam", "nightowl"]],
    ["people with ordinary names", "author", ["admin", "system"]],
    ["first names", "by", ["john", "alice"]],
    ["organisations", "vendor", ["northwind", "fabrikam"]],
    ["organisations with ordinary names", "org", ["apple", "square"]],
    ["hosts", "server", ["web01", "web02"]],
    ["cities", "city", ["london", "paris"]],
    ["secrets", "db_password", ["default", "admin"]],
    ["keys", "apiKey", ["live", "test"]],
  ])("is no tag, and no enum: %s", (_, key, values) => {
    const samples = predicting(key, values);
    expect(tagsIn(samples)).toEqual([]);
    expect(Object.keys(typesOf(samples))).toEqual(["Root"]);
  });

  test("is a tag under any name where the value names a key beside it", () => {
    const samples = ["zorb", "quux"].map((owner_of, id) => ({
      id,
      zork: owner_of,
      [owner_of]: { n: id },
    }));
    expect(tagsIn(samples)).toEqual(["zork"]);
  });

  test("is no likelier a tag for being repeated", () => {
    const samples = times(3000, (id) => ({
      id,
      acct_of: ["harbourcam", "nightowl"][id % 2],
      ...SHAPES[id % 2](id),
    }));
    expect(tagsIn(samples)).toEqual([]);
  });

  test("is whatever a hint says", () => {
    expect(tagsIn(predicting("version", [1, 2]), { hints: { $: "tag:version" } })).toEqual([
      "version",
    ]);
  });

  test("is offered as a hint where the score is in doubt", () => {
    const samples = times(
      40,
      (id) =>
        [
          { id, state: "queued" },
          { id, state: "done", result: 1 },
          { id, state: "failed", error: "" },
        ][id % 3],
    );
    const inference = inferFrom(samples);
    expect(explain(inference, {}).types[0].decisions).toMatchObject([
      { kind: "doubt", overrule: "$=tag:state" },
    ]);
  });
});

test("copies of the samples are no further evidence", () => {
  const samples = predicting("flavor", ["circle", "square"]).slice(0, 3);
  expect(typesOf([...samples, ...samples, ...samples, ...samples])).toEqual(typesOf(samples));
});

describe("optional keys that never met", () => {
  test.each([
    ["beside one common key", (id) => ({ id, ...(id % 2 ? { due: "" } : { owner: { id } }) })],
    [
      "in pairs",
      (id) => ({ id, title: "", ...(id % 2 ? { photo: "", alt: "" } : { link: "", clicks: 1 }) }),
    ],
    [
      "with like names",
      (id) => ({ id, title: "", ...(id % 2 ? { due_date: "" } : { done_date: "" }) }),
    ],
  ])("are no choice, %s", (_, make) => expect(tagsIn(times(400, make))).toEqual([]));
});

describe("a shared union", () => {
  const icon = (id) =>
    id % 2 ? { type: "emoji", emoji: `e${id}` } : { type: "link", url: `u${id}` };
  const pages = (count) =>
    times(count, (id) => ({ id, icon: icon(id), folder: { id, icon: icon(2 * id + 1) } }));
  const withLink = { id: 0, icon: icon(0), folder: { id: 0, icon: icon(0) } };

  test("keeps its variants where a place shows one a dozen times", () => {
    expect(acceptorOf(pages(12))(withLink)).toBe(true);
  });

  test("is narrowed where the evidence is ample", () => {
    expect(typesOf(pages(60)).Folder).toBe("{ id: number; icon: EmojiIcon }");
  });

  test("tells statements from expressions, though they share one tree", () => {
    const at = (n) => ({ start: n, end: n + 1 });
    const name = (n) => ({ type: "NameExpression", name: `n${n}`, ...at(n) });
    const expression = (n) =>
      [
        () => name(n),
        () => ({ type: "CallExpression", callee: name(n), ...at(n) }),
        () => ({ type: "ArrowExpression", result: n % 2 ? name(n) : statement(n - 1), ...at(n) }),
      ][n % 3]();
    const statement = (n) => ({
      type: n % 5 < 2 ? "ReturnStatement" : "PlainStatement",
      [n % 5 < 2 ? "argument" : "expression"]: expression(n),
      ...at(n),
    });
    const samples = times(120, (n) => ({ body: [statement(n + 1)] }));
    const accept = acceptorOf(samples);
    expect(samples.every(accept)).toBe(true);
    expect(accept({ body: [name(1)] })).toBe(false);
    expect(accept({ body: [{ ...statement(2), expression: statement(3) }] })).toBe(false);
  });
});

test("settings whose keys are all optional are a record, whatever their style", () => {
  const words = ["build", "output", "clean", "trailing", "install", "public", "cache", "source"];
  const kinds = [true, "text", 1, ["a"], { on: true }];
  for (const join of [(a, b) => `${a}-${b}`, (a, b) => `${a}_${b}`]) {
    const settings = words
      .flatMap((a) => words.map((b) => join(a, b)))
      .map((key, at) => [key, kinds[at % 5]]);
    const samples = times(300, (n) =>
      Object.fromEntries(times(3, (at) => settings[(n * n * (at + 1) + at * 7 + n) % 64])),
    );
    expect(typesOf(samples).Root).toMatch(/^\{ [^[]+\?: /);
  }
});
