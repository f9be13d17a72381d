import { createParser } from "eventsource-parser";
import fc from "fast-check";
import { expect, test } from "vitest";
import { HEAD_BYTES, memoryBytes } from "../../src/read/text/bytes.ts";
import { eventsOf } from "../../src/read/events/read.ts";
import { resolveInputs } from "../../src/sources/resolve.ts";
import { linesOf } from "../../src/read/text/lines.ts";
import { readFiles, readSets, refusal } from "./support.ts";

const RUNS = { seed: 15, numRuns: 1000 };
const event = (name, data) => `event: ${name}\ndata: ${JSON.stringify(data)}\n\n`;

test("events are those of a parser that follows the standard", () => {
  const line = fc.constantFrom(
    ..."||data|data:|data:1|data:  é|data: a:b|: c|event|event: é|event:b|id: 1|datum: 1| data: 1|Data: 1".split(
      "|",
    ),
  );
  const lines = fc.array(fc.tuple(line, fc.constantFrom("\n", "\r\n", "\r")), { maxLength: 12 });
  fc.assert(
    fc.property(lines, (parts) => {
      const text = parts.flat().join("");
      const expected = [];
      const onEvent = ({ event: name = "", data }) => expected.push([name, data]);
      createParser({ onEvent }).feed(`${text}\n\n\n`);
      const buffer = Buffer.from(text);
      const found = [...eventsOf(memoryBytes(buffer))].map(({ name, data }) => [
        name,
        data.map(({ start, end }) => buffer.toString("utf8", start, end)).join("\n"),
      ]);
      expect(found).toEqual(expected);
    }),
    RUNS,
  );
});

test("lines are the same wherever a block ends", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "\n", "\r") });
  fc.assert(
    fc.property(text, fc.integer({ min: 1, max: 5 }), (whole, block) => {
      const lines = [...linesOf(memoryBytes(Buffer.from(whole)), 0, block)];
      const expected = whole.split(/\r\n?|\n/).filter((one, at, all) => one || at < all.length - 1);
      expect(lines.map(({ start, end, number }) => [number, whole.slice(start, end)])).toEqual(
        expected.map((one, at) => [at + 1, one]),
      );
    }),
    RUNS,
  );
});

test("a name gives a type, unless the data repeats it or it is an id", async () => {
  const text = [
    event("price", { last: 1 }),
    event("order_paid", { type: "order.paid" }),
    event("message", { a: 1 }),
    event("job-1234", { b: 1 }),
    event("price", { last: 2 }),
    "event: ping\ndata: hello\n\ndata: [DONE]\n\n",
  ].join("");
  const { byName, warnings } = await readFiles({ "feed.sse": text });
  expect(byName).toEqual({
    feed: [{ type: "order.paid" }, { a: 1 }, { b: 1 }],
    price: [{ last: 1 }, { last: 2 }],
  });
  expect(warnings).toEqual(["Skipped 1 event without JSON in feed.sse."]);
  expect(Object.keys((await readFiles({ "a.sse": text }, { name: "All" })).byName)).toEqual([
    "All",
  ]);
  const piped = await readSets(await resolveInputs(["-"], { cwd: ".", stdin: [text] }));
  expect(Object.keys(piped.byName)).toEqual(["Root", "price"]);
});

test("very many names are one type", async () => {
  const names = Array.from(
    { length: 70 },
    (_, at) => `on${"x".repeat(at % 7)}_${"y".repeat(at / 7)}`,
  );
  const { byName } = await readFiles({ "a.sse": names.map((name) => event(name, {})).join("") });
  expect(byName.a).toHaveLength(70);
});

test("events that have lost their empty lines keep their names", async () => {
  const text = (event("a", { a: 1 }) + event("b", { b: 1 })).replaceAll("\n\n", "\n");
  expect((await readFiles({ "x.txt": text })).byName).toEqual({ a: [{ a: 1 }], b: [{ b: 1 }] });
});

test("lists that have lost their empty lines keep their names", async () => {
  const text = "event: a\ndata: [1]\nevent: b\ndata: [2]\ndata: [done]\n";
  expect((await readFiles({ "x.txt": text })).byName).toEqual({ a: [[1]], b: [[2]] });
});

test("a name whose events are all broken or plain is reported", async () => {
  const whole = event("a", { a: 1 }) + event("b", { b: 1 });
  expect(await refusal(readFiles({ "a.sse": `${whole}event: c\ndata: {"c":` }))).toMatch(
    /^a.sse:8:12: .*cut short/,
  );
  const { warnings } = await readFiles({ "a.sse": `${whole}event: c\ndata: hello` });
  expect(warnings).toEqual(["Skipped 1 event without JSON in a.sse."]);
});

test("a stream is known wherever its head ends", async () => {
  for (let length = HEAD_BYTES - 40; length < HEAD_BYTES - 15; length++) {
    const text = event("a", ["x".repeat(length)]) + event("b", {});
    expect(Object.keys((await readFiles({ "x.txt": text })).byName)).toEqual(["a", "b"]);
  }
});

test("big integers are exact, --select applies, and a sample knows its line", async () => {
  const text = ': hi\n\ndata: {"v": 9007199254740993}\n\ndata: {"w": 1}';
  const { samples, warnings } = await readFiles({ "a.txt": text }, { select: "$.v" });
  expect(samples).toMatchObject([{ value: 9007199254740993n, origin: { line: 3 } }]);
  expect(warnings).toEqual([expect.stringContaining("nothing in 1 of the 2 documents")]);
});

test("a broken event has its place, and does not join the next", async () => {
  const text = 'data: {"a":\n\ndata: 1}\n\ndata: {"a": 1,\n: c\ndata:  "é" 2}\n\ndata: {"a": 3}\n';
  expect(await refusal(readFiles({ "a.sse": text }))).toMatch(
    /^a.sse:1:12: .*cut short.*broken events/,
  );
  expect(await refusal(readFiles({ "a.sse": text.slice(13) }))).toMatch(
    /^a.sse:5:12: expected ":"/,
  );
  expect((await readFiles({ "a.sse": text }, { skipInvalid: true })).values).toEqual([{ a: 3 }]);
});

test.each([
  ["data: hello\n\ndata: world\n\n", "none has JSON"],
  [`data: ${"[".repeat(2000)}`, "a.txt:1:1007: nested more than 1000 levels"],
  [Buffer.from('data: {"é": 1}', "latin1"), "a.txt:1:9: the byte 0xE9"],
  [`data: ["${"x".repeat(128_000_001)}"]`, "a.txt:1:7: more than 128 MB"],
])("case %# is refused", async (text, message) => {
  expect(await refusal(readFiles({ "a.txt": text }))).toContain(message);
});

test("a stream that is longer than a block is read whole", async () => {
  const text = Array.from({ length: 3000 }, (_, n) => event("tick", { n, pad: "x".repeat(999) }));
  const { byName } = await readFiles({ "a.sse": text.join("").replaceAll("\n", "\r\n") });
  expect(byName.tick.map(({ n }) => n)).toEqual([...text.keys()]);
});
