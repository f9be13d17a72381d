import { afterEach, expect, test, vi } from "vitest";
import { generate } from "../../../src/index.ts";
import { createProject } from "../../support/project.ts";

const MULTI_FILE = { "multi-file-output": "true" };

afterEach(() => vi.restoreAllMocks());

test("the command's stdout has nothing of quicktype's", async () => {
  const project = createProject({ "order.json": { id: 1 } });
  const args = ["order.json", "--lang", "go", "--lang-option", "multi-file-output=true"];
  const { status, stdout, stderr } = await project.shapewright([...args, "-o", "out"]);
  expect([status, stdout]).toEqual([0, ""]);
  expect(stderr).not.toMatch(/warning/i);
});

test.each([
  ["go", "Order", /func UnmarshalOrder.*type Order struct/s],
  ["swift", "JSONSchemaSupport", /struct JSONSchemaSupport.*func newJSONDecoder/s],
])("%s adds to a file that it writes twice, which is no concern", async (lang, name, both) => {
  const types = { [name]: [{ id: 1 }] };
  const { files, warnings } = await generate({ types, lang, langOptions: MULTI_FILE, out: "out" });
  expect(files.find(({ path }) => path.includes(name))?.text).toMatch(both);
  expect(warnings).toEqual([]);
});

test("a file that takes the place of another is a warning", async () => {
  const { warnings } = await generate({
    types: { Generators: [{ id: 1 }] },
    lang: "c++",
    langOptions: { "source-style": "multi-source" },
    out: "out",
  });
  expect(warnings).toEqual([expect.stringContaining("two files are named Generators.hpp")]);
});

test("the console gets all that other code writes meanwhile, and nothing else", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  const options = {
    types: { Order: [{ id: 1 }] },
    lang: "go",
    langOptions: MULTI_FILE,
    out: "out",
  };
  await generate(options);
  let isDone = false;
  const running = generate(options).finally(() => (isDone = true));
  let written = 0;
  // oxlint-disable-next-line no-unmodified-loop-condition
  for (; !isDone; written++) {
    console.log("mine");
    await (written % 100 ? Promise.resolve() : new Promise(setImmediate));
  }
  await running;
  expect(log.mock.calls).toEqual(Array.from({ length: written }, () => ["mine"]));
});
