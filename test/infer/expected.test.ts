// Runs the folders of test/cases that give their right results in an expected.json.
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { parseArguments } from "../../src/cli/parse.ts";
import { generate } from "../../src/index.ts";
import { inFolders, load, typeErrors } from "../support/compile.ts";
import { caseSamples } from "../support/infer.ts";

describe.each(["evidence", "idioms"])("%s", (folder) => {
  const url = new URL(`../cases/${folder}/expected.json`, import.meta.url);
  const cases = Object.entries(JSON.parse(fs.readFileSync(url, "utf8")));
  const filesOf = async (name, { flags = [] }) => {
    const { options } = await parseArguments(flags);
    const types = { Root: caseSamples(`${folder}/${name}`) };
    return (await generate({ ...options, types, out: "types.ts" })).files;
  };

  test.each(cases)("%s", async (name, expected) => {
    const { accepts = [], rejects = [], has = [], lacks = [] } = expected;
    const files = await filesOf(name, expected);
    const { decodeRoot } = load(files);
    const valid = [...caseSamples(`${folder}/${name}`), ...accepts];
    expect(valid.filter((value) => !decodeRoot(value).ok)).toEqual([]);
    expect(rejects.filter((value) => decodeRoot(value).ok)).toEqual([]);
    for (const pattern of has) expect(files[0].text).toMatch(new RegExp(pattern, "m"));
    for (const pattern of lacks) expect(files[0].text).not.toMatch(new RegExp(pattern, "m"));
  });

  test("each compiles with its uses", async () => {
    const outputs = {};
    for (const [index, [name, expected]] of cases.entries()) {
      const body =
        expected.uses?.replace(/const (\w+)(: [^=]+ = [^;]+;)/g, "const $1$2 void $1;") ?? "";
      const text = `import type * as api from "./types.js";\nexport function use(root: api.Root) { void root; ${body} }`;
      outputs[index] = [...(await filesOf(name, expected)), { path: "use.ts", text }];
    }
    // The uses read items and entries as if they were there.
    const flags = { noUncheckedIndexedAccess: false };
    expect(typeErrors(inFolders(outputs), undefined, flags)).toEqual([]);
  });
});
