import { evaluate, parse } from "@humanwhocodes/momoa";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ShapewrightError } from "../../../src/errors.ts";
import { TextFault } from "../../../src/json/fault.ts";
import { parseTolerant } from "../../../src/json/tolerant.ts";
import type { Json } from "../../../src/model/json.ts";
import { memoryBytes } from "../../../src/read/text/bytes.ts";
import { readJson, SIZES, type Sizes } from "../../../src/read/json/read.ts";
import { compileSelector, select, type Selector } from "../../../src/read/select.ts";

const RUNS = { seed: 4, numRuns: 400 };

function read(text: string, sizes: Sizes, selector?: Selector, skipInvalid = false) {
  const options = { label: "a", selector, skipInvalid, isLines: skipInvalid, warn() {} };
  return [...readJson(memoryBytes(Buffer.from(text)), options, sizes)].flatMap(
    (batch) => batch.samples,
  );
}

function faultOf(text: string, sizes: Sizes) {
  try {
    read(text, sizes);
    return undefined;
  } catch (error) {
    if (error instanceof ShapewrightError) return error.message;
    if (error instanceof TextFault) return `${error.offset}: ${error.message}`;
    throw error;
  }
}

const awkwardText = fc.string({
  unit: fc.constantFrom(...Array.from("a\"'\\/*,:[]{}\n\0é表😀\u2028\uFFFD1 ")),
  maxLength: 6,
});
const { json } = fc.letrec<{ json: unknown }>((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      fc.constantFrom(null, true, false),
      fc.integer(),
      fc.double({ min: -1e9, max: 1e9, noNaN: true }),
      awkwardText,
    ),
    fc.array(tie("json"), { maxLength: 4 }),
    fc.dictionary(fc.oneof(fc.constantFrom("a", "b", "__proto__"), awkwardText), tie("json"), {
      maxKeys: 4,
    }),
    fc
      .tuple(tie("json"), tie("json"))
      .map(([a, b]) => [a, ...Array.from({ length: 34 }, (_, at) => at), b]),
  ),
}));
const jsonText = fc
  .tuple(json, fc.constantFrom("", " ", "\t"), fc.constantFrom("\n", "\r\n", "\r"))
  .map(([value, indent, eol]) => JSON.stringify(value, null, indent).replaceAll("\n", eol));

/** Windows of a few bytes end inside strings, escapes and characters. */
const tinySizes = fc.record({
  windowBytes: fc.integer({ min: 1, max: 9 }),
  runBytes: fc.integer({ min: 1, max: 30 }),
  wholeBytes: fc.integer({ min: 1, max: 400 }),
});
const unsliced = tinySizes.map((sizes) => ({ ...sizes, wholeBytes: Infinity }));

/** Each leaf with its path. An item of a long list has no index, since slices deal those out. */
function leavesOf(value: unknown, isLong: (list: unknown[]) => boolean, path = ""): string[] {
  if (typeof value !== "object" || value === null)
    return [`${path}=${typeof value} ${String(value)}`];
  const hasNoIndex = Array.isArray(value) && isLong(value);
  const inner = Object.entries(value).flatMap(([key, member]) =>
    leavesOf(member, isLong, `${path}/${hasNoIndex ? "*" : JSON.stringify(key)}`),
  );
  return [`${path}=${Array.isArray(value) ? "array" : "object"}`, ...inner];
}

function expectSameLeaves(samples: ReturnType<typeof read>, values: unknown[]) {
  const found = samples.flatMap(({ value, slice }) =>
    leavesOf(value, (list) => list.length > 33 || slice?.partial.has(list) === true),
  );
  expect(new Set(found)).toEqual(
    new Set(values.flatMap((value) => leavesOf(value, (list) => list.length > 33))),
  );
}

test("the tolerant parser agrees with JSON.parse", () => {
  const anyJson = fc.oneof(
    jsonText,
    fc.json({ stringUnit: "binary" }).filter((text) => !/\d{16}/.test(text)),
  );
  fc.assert(
    fc.property(anyJson, (text) => {
      expect(JSON.stringify(parseTolerant(text).value)).toBe(JSON.stringify(JSON.parse(text)));
    }),
    RUNS,
  );
});

test("the tolerant parser accepts what a JSON5 parser does, and nothing else", () => {
  const token = fc.constantFrom(
    ..."[ ] { } , : a \"b\" '\\x41' 1 .5 5. 0x1F -1e2 +1 01 null /*,*/ //]\n".split(" "),
  );
  const attempt = (run: () => unknown) => {
    try {
      return run();
    } catch {
      return "refused";
    }
  };
  fc.assert(
    fc.property(
      fc.array(token, { maxLength: 4 }),
      fc.constantFrom(["[", "]"], ["{a:", "}"]),
      (tokens, [open, close]) => {
        const text = [open, ...tokens, close].join(" ");
        expect(attempt(() => parseTolerant(text).value)).toEqual(
          attempt(() => evaluate(parse(text, { mode: "json5" }))),
        );
      },
    ),
    { ...RUNS, numRuns: 3000 },
  );
});

test("documents in a row are those of JSON.parse, at their lines, wherever a window ends", () => {
  const gap = fc.constantFrom(" ", "\n", "\r\n\r\n", " /*\n*/", " // ]\r");
  fc.assert(
    fc.property(
      fc.array(fc.tuple(jsonText, gap), { minLength: 2, maxLength: 4 }),
      unsliced,
      (parts, sizes) => {
        const expected = parts.map(([text], at) => ({
          value: JSON.parse(text),
          line: parts
            .slice(0, at)
            .flat()
            .join("")
            .split(/\r\n?|\n/).length,
        }));
        const samples = read(parts.flat().join(""), sizes);
        expect(
          JSON.stringify(samples.map(({ value, origin }) => ({ value, line: origin.line }))),
        ).toBe(JSON.stringify(expected));
      },
    ),
    RUNS,
  );
});

test("slices hold all that the document does, and nothing else", () => {
  fc.assert(
    fc.property(jsonText, fc.boolean(), tinySizes, (text, hasComments, sizes) => {
      const written = hasComments ? text.replace(/[\n\r]+/g, "/* ,\"] */ // '{\n") : text;
      expectSameLeaves(read(written, sizes), [JSON.parse(text)]);
    }),
    RUNS,
  );
});

test("a big integer is exact in any window and any slice", () => {
  const big = fc.bigInt({ min: 2n ** 53n, max: 2n ** 70n });
  fc.assert(
    fc.property(jsonText, big, tinySizes, (text, integer, sizes) => {
      const samples = read(`{"a": [${text}, [${"0,".repeat(40)}-${integer}]]}`, sizes);
      expectSameLeaves(samples, [{ a: [JSON.parse(text), [...Array(40).fill(0), -integer]] }]);
    }),
    { ...RUNS, numRuns: 150 },
  );
});

test.each(["$[*]", "$.a[*]", "$[*][35]", "$[?@.a].a", "$..b", "$[-1]"])(
  "%s selects the same from a large document",
  async (path) => {
    const selector = await compileSelector(path);
    fc.assert(
      fc.property(jsonText, tinySizes, (text, sizes) => {
        expectSameLeaves(read(text, sizes, selector), select(JSON.parse(text) as Json, selector));
      }),
      { ...RUNS, numRuns: 150 },
    );
  },
);

test("a damaged document gets the same verdict and message however it is cut up", () => {
  const edit = fc.record({
    at: fc.nat(),
    length: fc.constantFrom(0, 1, Infinity),
    insert: fc.constantFrom("", ...Array.from('",:[]{}\\x')),
  });
  fc.assert(
    fc.property(jsonText, edit, tinySizes, (text, { at, length, insert }, sizes) => {
      const characters = Array.from(text);
      const damaged = characters.toSpliced(at % characters.length, length, insert).join("");
      expect(faultOf(damaged, sizes)).toBe(faultOf(damaged, SIZES));
    }),
    { ...RUNS, numRuns: 1500 },
  );
});

test("skipping keeps exactly the lines that are whole", () => {
  const line = fc.tuple(json, fc.option(fc.nat())).map(([value, cut]) => {
    const text = JSON.stringify([value]);
    return { text: cut === null || cut % 2 ? text : text.slice(0, cut % text.length), whole: text };
  });
  fc.assert(
    fc.property(fc.array(line, { maxLength: 5 }), tinySizes, (lines, sizes) => {
      const log = ["[]", ...lines.map(({ text }) => text)].join("\r\n");
      const kept = lines.filter(({ text, whole }) => text === whole).map(({ text }) => text);
      expect(read(log, sizes, undefined, true).map(({ value }) => JSON.stringify(value))).toEqual([
        "[]",
        ...kept,
      ]);
    }),
    RUNS,
  );
});
