import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { REPOSITORY } from "../support/project.ts";

/** Bundles for a browser, where an import of anything from Node fails. */
async function bundle(contents: string) {
  const { outputFiles, metafile } = await build({
    stdin: {
      contents: contents.replace("TOOLKIT", '"./templates/dynamic/index.ts"'),
      resolveDir: REPOSITORY,
    },
    absWorkingDir: REPOSITORY,
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    metafile: true,
    write: false,
  });
  return { code: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}

test("the whole toolkit needs nothing outside templates/", async () => {
  const { inputs } = await bundle("export * from TOOLKIT;");
  expect(inputs.filter((input) => !input.startsWith("templates/"))).toEqual(["<stdin>"]);
});

test.each([
  ["dig", 'dig({ a: ["x"] }, "a", 0)', 1200],
  ["getString", 'getString({ a: ["x"] }, "a[0]").value', 4600],
  ["set", 'set({}, "a[0]", "x").value.a[0]', 4000],
])("%s alone is small, and runs with no host", async (name, call, maxBytes) => {
  const { code } = await bundle(`import { ${name} } from TOOLKIT; globalThis.found = ${call};`);
  expect(runInNewContext(`${code}; found`)).toBe("x");
  expect(code.length).toBeLessThan(maxBytes);
});
