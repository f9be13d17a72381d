// Any text at all is either read, or refused with its place.
import fc from "fast-check";
import { expect, test } from "vitest";
import { ShapewrightError } from "../../src/errors.ts";
import { resolveInputs } from "../../src/sources/resolve.ts";
import { readSets } from "./support.ts";

const RUNS = { seed: 15, numRuns: Number(process.env.PROPERTY_RUNS ?? 100) * 20 };
const PLACED = /^stdin:\d+:\d+: |The first is stdin:\d+:\d+: /;
const OF_THE_WHOLE = /^stdin: (?:it is empty|this is a stream of events)/;

const TOKENS = [
  ...String.raw`{ } [ ] ( ) , : ; = " ' \ \" / * // /* */ ... 1 é 😀 True None null u' {"a":1} {'a':`.split(
    " ",
  ),
  ..."\n|\n\n|\r|\r\n| |data: |event: a|: c|[DONE]|HTTP/2 200|a: b|const a = | as const|)]}'|$ |INFO |f(|```".split(
    "|",
  ),
];

const read = async (text, skipInvalid = false) =>
  readSets(await resolveInputs(["-"], { cwd: ".", stdin: [text], skipInvalid }));

async function faultOf(text, skipInvalid) {
  try {
    await read(text, skipInvalid);
    return undefined;
  } catch (error) {
    if (error instanceof ShapewrightError) return error.message;
    throw error;
  }
}

test("no text crashes a reader, and each fault has its place", async () => {
  const start = fc.constantFrom(
    "",
    "data: {",
    "HTTP/2 200\n\n",
    "const a = ",
    "{'a': ",
    'I {"a":1}\n',
  );
  const tokens = fc.array(fc.constantFrom(...TOKENS), { maxLength: 14, size: "max" });
  await fc.assert(
    fc.asyncProperty(start, tokens, fc.boolean(), async (first, rest, skipInvalid) => {
      const fault = await faultOf(first + rest.join(""), skipInvalid);
      return fault === undefined || PLACED.test(fault) || OF_THE_WHOLE.test(fault);
    }),
    RUNS,
  );
});

test("a long run of any token ends", async () => {
  for (const start of ["", "INFO ", "data: ", "const a = ", "HTTP/2 200\n"])
    for (const token of TOKENS) {
      const fault = await faultOf(start + token.repeat(100_000 / token.length), false);
      expect(fault ?? "stdin: it is empty", JSON.stringify(start + token)).toMatch(/^stdin:/);
    }
});

test("JSON with a character missing is never taken for another form", async () => {
  const document = fc.dictionary(fc.constantFrom("a", "b", "data"), fc.jsonValue({ maxDepth: 2 }), {
    minKeys: 1,
  });
  await fc.assert(
    fc.asyncProperty(document, fc.constantFrom(0, 2), fc.nat(), async (value, indent, pick) => {
      const text = JSON.stringify(value, null, indent);
      // What is inside strings is blanked, so that only the punctuation is picked.
      const marks = [
        ...text.replace(/"(?:[^"\\]|\\.)*"/g, (s) => "s".repeat(s.length)).matchAll(/[[\]{}:]/g),
      ];
      const { index } = marks[pick % marks.length];
      expect(await faultOf(text.slice(0, index) + text.slice(index + 1), false)).toMatch(PLACED);
    }),
    { ...RUNS, numRuns: RUNS.numRuns / 4 },
  );
});

test("a long run of blanks before curl's words is looked at once", async () => {
  const started = performance.now();
  expect(await faultOf(`${" ".repeat(60_000)}x\n< HTTP/2 200`, false)).toMatch(PLACED);
  expect(performance.now() - started).toBeLessThan(2000);
});
