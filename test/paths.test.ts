// A path that one part of the product prints can be pasted into any other.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseHintFlags } from "../src/hints/flag.ts";
import { readPath } from "../src/hints/path.ts";
import { generate, validate } from "../src/index.ts";
import { query } from "../src/query.ts";
import { compileSelector, select } from "../src/read/select.ts";
import { asUnknown, formatPath, mustGet } from "../templates/dynamic/index.ts";
import { parsePath } from "../templates/runtime/path.ts";
import { builder, emit, inferModel, type Options } from "./emit/typescript/support.ts";
import { load } from "./support/compile.ts";
import { SEEDED } from "./support/documents.ts";
import { createProject, jsonLines } from "./support/project.ts";

const PIECES = [
  ...Array.from(`$$aZ_07.[]*='" \\/?@-,:#\n\t\0\u001f\u007f\u00a0\u2028éß中٣²𝒳😀\u0301`),
  "\ud800",
  "\udc00",
  "..",
  '"]',
  "']",
  "\\u0001",
  "$ref",
  "__proto__",
  "constructor",
];
const oddKey = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 3 });

const build = builder();

/** Holds the value at the end of the keys, in a list if there is an index. */
const holding = (steps, leaf) =>
  steps.reduceRight((inner, step) => (step === 0 ? [inner] : { [step]: inner }), leaf);

/** Keeps inference from taking an odd key for one of a map. */
const asRecords = (steps) =>
  Object.fromEntries(
    steps.flatMap((step, depth) => {
      const before = steps.slice(0, depth).map((each) => (each === 0 ? "[*]" : ".*"));
      return step === 0 ? [] : [[`$${before.join("")}`, "object"]];
    }),
  );

async function expectToReach(path: string, steps, options: Options) {
  const data = holding(steps, "7");
  const hints = parseHintFlags([`${path}=number-string`]);
  const consumer = `
    import { mustGetFromRoot } from "./index.js";
    export const found: number = mustGetFromRoot({}, ${JSON.stringify(path)});`;
  const code = build(
    [data],
    { ...options, accessorStyle: "paths", hints: { ...options.hints, ...hints } },
    consumer,
  );
  expect(code.mustGetFromRoot(data, path)).toBe(7);
  expect(select(data, await compileSelector(path))).toEqual(["7"]);
  expect(query(data, path)).toEqual({ ok: true, value: ["7"] });
  // To the toolkit, `$` alone is a key.
  expect(mustGet(data, path === "$" ? "" : path, asUnknown)).toBe("7");
}

test("a path from an error works in a hint, --select, the toolkit and an accessor", async () => {
  const stepLists = fc.array(fc.oneof(oddKey, oddKey, fc.constant(0)), { maxLength: 3 });
  const property = fc.asyncProperty(stepLists, async (steps) => {
    const options = { hints: asRecords(steps) };
    const code = load(emit(inferModel({ Root: [holding(steps, "7")] }, options)));
    const { message } = code.decodeRoot(holding(steps, 7)).error;
    await expectToReach(message.replace(/: expected string, got number$/, ""), steps, options);
  });
  const examples = [[["$", "a"]], [["$ref"]], [["a\u0001", "\ud800"]], [["\\u0001"]]];
  await fc.assert(property, { ...SEEDED, numRuns: 40, examples });
});

test("a warning and validate print a path as an error does", async () => {
  const property = fc.asyncProperty(oddKey, async (key) => {
    const hints = asRecords([key]);
    const path = formatPath([key]);
    const { warnings } = await generate({
      types: { Root: [{ [key]: null }] },
      hints,
      typesOnly: true,
    });
    expect(warnings.join()).toContain(path);
    const files = { "a.json": { [key]: "" }, "log.jsonl": jsonLines([{ [key]: 1 }]) };
    const { cwd } = createProject(files);
    const report = await validate({ cwd, payloads: "log.jsonl", against: "a.json", hints });
    expect(report.mismatches).toMatchObject([{ path }]);
  });
  await fc.assert(property, { ...SEEDED, numRuns: 15, examples: [["$ref"]] });
});

describe("spellings that nothing prints", () => {
  test.each([
    [`$['a "b"]'].c`, ['a "b"]', "c"]],
    ["$['']", [""]],
    ["$.content-type", ["content-type"]],
  ])("%s works everywhere too", async (path, steps) => {
    expect(parsePath(path)).toEqual(steps);
    await expectToReach(path, steps, { hints: asRecords(steps) });
  });

  test.each([
    [String.raw`$['a\b']=map`, [{ kind: "key", key: "a\\b" }], "=map"],
    ['$..["a=b"]=map', [{ kind: "descendant", key: "a=b" }], "=map"],
    ["$..$ref.*", [{ kind: "descendant", key: "$ref" }, { kind: "any-key" }], ""],
    ["$.a b", [{ kind: "key", key: "a" }], " b"],
    ["$.a*", [{ kind: "key", key: "a" }], "*"],
    ["$..[0]", [], "..[0]"],
    ["$...a", [], "...a"],
    ["$.=map", [], ".=map"],
  ])("a hint reads %s", (text, steps, rest) => {
    expect(readPath(text)).toEqual({ path: { root: undefined, steps }, rest });
  });
});
