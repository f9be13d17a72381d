// `shapewright/browser`, bundled for a browser and run where nothing of Node exists.
import fs from "node:fs";
import { join } from "node:path";
import vm from "node:vm";
import { build } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { generate, generateFromText, run } from "../src/index.ts";
import { caseSamples } from "./support/infer.ts";
import { createProject, REPOSITORY } from "./support/project.ts";

const WEB_GLOBALS = {
  AbortController,
  AbortSignal,
  TextEncoder,
  TextDecoder,
  URL,
  atob,
  setTimeout,
  clearTimeout,
  structuredClone,
  console,
  performance,
};

let context;
beforeAll(async () => {
  const { outputFiles } = await build({
    stdin: { contents: 'export * from "shapewright/browser";', resolveDir: REPOSITORY },
    bundle: true,
    platform: "browser",
    globalName: "shapewright",
    write: false,
    logLevel: "error",
  });
  context = vm.createContext({ ...WEB_GLOBALS });
  vm.runInContext(`globalThis.self = globalThis;\n${outputFiles[0].text}`, context);
});

/** The values pass as text, so that they are made of that realm's own objects. */
async function inBrowser(name, options) {
  const call = `shapewright.${name}(JSON.parse(${JSON.stringify(JSON.stringify(options))}))`;
  const answer = `${call}.then(JSON.stringify, ({ name, message }) => JSON.stringify({ name, message }))`;
  return JSON.parse(await vm.runInContext(answer, context));
}

test.each([
  {},
  { out: "./src//api", emit: "js", camelCase: true, accessorStyle: "paths", lock: "" },
  { lang: "go-native" },
  { lang: "zod" },
  { lang: "json-schema" },
  { lang: "python" },
])("generate() gives the bytes that Node does, with %j", async (options) => {
  const types = { Step: caseSamples("tagged-union.json"), Odd: caseSamples("non-ascii-keys.json") };
  expect(await inBrowser("generate", { types, ...options })).toEqual(
    await generate({ types, ...options }),
  );
});

const INPUT = join(REPOSITORY, "test/cases/input");
const TEXTS = {
  ...Object.fromEntries(
    fs
      .readdirSync(INPUT)
      .filter((name) => !/^expected|\.gz$|utf16/.test(name))
      .map((name) => [name, fs.readFileSync(join(INPUT, name), "utf8")]),
  ),
  "order.yaml": "\uFEFFcafé: 1\n---\ncafé: null\n",
  "order.toml": "id = 9007199254740993\n",
  "broken.json5": "{é: 1 b: 2}",
  "coded.har": JSON.stringify({
    log: {
      entries: [
        {
          request: { method: "GET", url: "https://shop.example/caf%C3%A9s" },
          response: {
            content: { encoding: "base64", text: Buffer.from('{"é":1}').toString("base64") },
          },
        },
      ],
    },
  }),
};

test.each(Object.entries(TEXTS))("%s gives what the command does", async (name, text) => {
  const { cwd } = createProject({ [name]: text });
  const expected = await run({ cwd, samples: name, typesOnly: true }).then(
    ({ targets: [{ code, warnings }] }) => ({ files: [{ text: code }], warnings }),
    ({ message }) => ({ name: "ShapewrightError", message }),
  );
  const options = { texts: { [name]: text }, typesOnly: true };
  expect(await inBrowser("generateFromText", options)).toMatchObject(expected);
});

test("texts take a name and a selection, and a wrong option is named", async () => {
  const options = {
    texts: { "a.json": '{"data": [{"id": 1}]}', b: '{"data": [{}]}' },
    name: "Item",
    select: "$.data[*]",
  };
  const result = await inBrowser("generateFromText", options);
  expect(result.files[0].text).toContain("interface Item {\n  id?: number;");
  expect(result).toEqual(await generateFromText(options));
  expect((await inBrowser("generateFromText", { texts: {}, nam: "A" })).message).toContain(
    'Did you mean "name"?',
  );
});
