import { expect, test } from "vitest";
import { generate } from "../../src/index.ts";
import { parseHintFlags } from "../../src/hints/flag.ts";
import { HINT_KINDS } from "../../src/hints/hint.ts";
import { inFolders, load, typeErrors } from "../support/compile.ts";
import { readPage, tableRows } from "./markdown.ts";

const examples = await Promise.all(
  tableRows(readPage("docs/hints.md"), "Hint").map(async ([flag, sample, result]) => {
    const types = { Root: [JSON.parse(sample)] };
    const { files } = await generate({ types, hints: parseHintFlags([flag]), accessors: "none" });
    return { flag, sample, result, files };
  }),
);

test("every hint has an example", () => {
  expect(new Set(examples.map(({ flag }) => /=([\w-]+)/.exec(flag)[1]))).toEqual(
    new Set(HINT_KINDS),
  );
});

test.each(examples)("$flag gives $result", ({ sample, result, files }) => {
  expect(files[0].text).toContain(result);
  expect(load(files).parseRoot(sample).ok).toBe(true);
});

test("every example compiles", () => {
  expect(
    typeErrors(inFolders(Object.fromEntries(examples.map(({ files }, at) => [at, files])))),
  ).toEqual([]);
});
