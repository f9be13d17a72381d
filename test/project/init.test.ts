import { expect, test } from "vitest";
import { init } from "../../src/project/init.ts";
import { findTargets } from "../../src/project/targets.ts";
import { createProject } from "../support/project.ts";

test.each([
  [["samples/order/1.json", "test/fixtures/a.json"], ["samples"]],
  [
    ["test/fixtures/a.jsonl", "src/__fixtures__/b.json"],
    ["src/__fixtures__", "test/fixtures"],
  ],
  [["order.json", "tsconfig.json", "package-lock.json"], ["order.json"]],
  [["node_modules/x/samples/a.json", "samples/README.md"], []],
])("among %j it finds %j", async (names, samples) => {
  const { cwd } = createProject(Object.fromEntries(names.map((name) => [name, "{}"])));
  expect((await init({ cwd, samples: [] })).samples).toEqual(samples);
});

test("the config that it writes loads", async () => {
  const { cwd } = createProject({ "src/main.ts": "", 'odd "name"/a.json': "{}" });
  await init({ cwd, samples: ['./odd "name"/'], name: "Order" });
  expect(await findTargets({ cwd })).toMatchObject([
    { out: "src/generated", inputs: [{ name: "Order", samples: ['odd "name"'] }] },
  ]);
});

test("it keeps the scripts and the style of package.json", async () => {
  const manifest = (scripts: string) => `{\r\n\t"scripts": {\r\n\t\t${scripts}\r\n\t}\r\n}\r\n`;
  const project = createProject({ "package.json": manifest('"generate": "other"') });
  await init({ cwd: project.cwd, samples: [] });
  expect(project.read("package.json")).toBe(
    manifest('"generate": "other",\r\n\t\t"shapewright": "shapewright"'),
  );
});

test("it changes nothing where there is a config", async () => {
  const project = createProject({ "shapewright.config.mjs": "// mine" });
  const before = project.list(".").map(project.read);
  await expect(init({ cwd: project.cwd, samples: [] })).rejects.toThrow("a config already");
  expect(project.list(".").map(project.read)).toEqual(before);
});

test.each([
  ["nope", "nope: no such file or folder."],
  [
    "shop.example/orders?key=hunter2",
    /^shop.example.orders: no such file. A URL must start with[^?]*$/,
  ],
])("it refuses the samples %s, and writes nothing", async (input, message) => {
  const project = createProject();
  await expect(init({ cwd: project.cwd, samples: [input] })).rejects.toThrow(message);
  expect(project.has("shapewright.config.ts")).toBe(false);
});
