import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { REPOSITORY } from "../support/project.ts";

const page = readFileSync(join(REPOSITORY, "docs/dynamic.md"), "utf8");
const examples = [...page.matchAll(/^```ts\n(.*?)^```/gms)].map(([, code]) => code);

test("the page has its three worked examples", () => {
  expect(examples).toHaveLength(3);
});

test.each(examples)("example %$ gives what its comments say", async (code) => {
  const { outputFiles } = await build({
    stdin: {
      contents: code.replace(/^(.*); \/\/ → (.*)$/gm, "expect($1).toEqual($2);"),
      loader: "ts",
      resolveDir: REPOSITORY,
    },
    absWorkingDir: REPOSITORY,
    alias: {
      "shapewright/dynamic": "./templates/dynamic/index.ts",
      "shapewright/query": "./src/query.ts",
    },
    packages: "external",
    bundle: true,
    format: "cjs",
    write: false,
  });
  expect.assertions(code.split("// →").length - 1);
  compileFunction(outputFiles[0].text, ["expect", "require"])(
    expect,
    createRequire(import.meta.url),
  );
});
