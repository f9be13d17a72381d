import { expect, test } from "vitest";
import { init } from "../../src/project/config/init.ts";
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

test.each([
  ["npm run generate", "", {}],
  ["pnpm run generate", "pnpm/10.0.0 npm/? node/v20.19.0", {}],
  ["pnpm run generate", "pnpm/10.0.0", { "package-lock.json": {} }],
  ["npm run generate", "pnpm/10.0.0", { "app/package-lock.json": {} }],
  ["yarn run generate", "npm/11.0.0", { "app/package.json": { packageManager: "yarn@4.9.0" } }],
  ["yarn run generate", "", { "package.json": { workspaces: ["app"] }, "yarn.lock": "" }],
  ["pnpm run generate", "", { "pnpm-workspace.yaml": "packages: [app]" }],
  ["bun run generate", "", { "app/bun.lock": "" }],
  ["deno task generate", "", { "app/deno.json": {} }],
])("it says %j under the agent %j with %j", async (command, agent, files) => {
  const project = createProject({ "app/package.json": {}, ...files });
  const env = { npm_config_user_agent: agent };
  const { stderr } = await project.shapewright(["init"], { cwd: "app", env });
  expect(stderr).toContain(`then: ${command}\n`);
});

test.each([
  ["pnpm exec shapewright", { "package.yaml": "name: app", "pnpm-lock.yaml": "" }],
  ["deno run -A npm:shapewright", { "deno.json": {} }],
])("without a package.json it says %j", async (command, files) => {
  const project = createProject(files);
  project.remove("package.json");
  expect((await project.shapewright(["init"])).stderr).toContain(`then: ${command}\n`);
});

test("under Plug'n'Play it misses a package that is not listed", async () => {
  const { stderr } = await createProject({ ".pnp.cjs": "" }).shapewright(["init"]);
  expect(stderr).toContain("Add shapewright to");
});

test.each([
  ["generated", {}, {}],
  ["src/generated", { include: ["lib", "src"] }, { "src/a.ts": "" }],
  ["lib/generated", { include: ["test", "lib/**/*.ts"] }, { "src/a.c": "" }],
  ["app/generated", { include: ["env.d.ts", ".next/types/**/*.ts", "app"] }, {}],
  ["src/app/generated", { include: ["src/app"] }, { "src/app/a.ts": "" }],
  ["lib/generated", { compilerOptions: { rootDir: "lib" } }, {}],
  ["lib/generated", { files: ["lib/main.ts"] }, {}],
  [
    "lib/generated",
    { extends: "./config/base.json" },
    { "config/base.json": { include: ["../lib"] } },
  ],
  [
    "web/generated",
    { files: [], references: [{ path: "./web.json" }] },
    { "web.json": { include: ["web"] } },
  ],
  ["generated", { extends: "not-installed" }, {}],
])("the output is %s for the tsconfig %j", async (out, tsconfig, files) => {
  const project = createProject({ "tsconfig.json": tsconfig, ...files });
  await init({ cwd: project.cwd, samples: [] });
  expect(project.read("shapewright.config.ts")).toContain(`out: "${out}",`);
});
