import { describe, expect, test } from "vitest";
import { run } from "../../src/index.ts";
import { findTargets } from "../../src/project/targets.ts";
import { createProject } from "../support/project.ts";

const config = (out: string) => ({ targets: [{ out, types: { Order: "order.json" } }] });
const JSON_TEXT = JSON.stringify(config("gen"));
const MODULE = `import { defineConfig } from "shapewright";\nexport default defineConfig(${JSON_TEXT});`;

const outsOf = async (options: Parameters<typeof findTargets>[0]) =>
  (await findTargets(options)).map(({ out }) => out);

test.each([
  ["shapewright.config.ts", `type Unused = 1;\n${MODULE}`],
  ["shapewright.config.mts", `await Promise.resolve();\n${MODULE}`],
  ["shapewright.config.js", MODULE],
  ["shapewright.config.js", `module.exports = ${JSON_TEXT};`],
  ["shapewright.config.mjs", MODULE],
  ["shapewright.config.json", `\uFEFF// A comment\n${JSON_TEXT}`],
  ["package.json", `{ "shapewright": ${JSON_TEXT} }`],
])("%s is found from a subfolder, though the package is not installed", async (name, text) => {
  const project = createProject({ [name]: text, "src/main.ts": "" });
  expect(await findTargets({ cwd: project.path("src") })).toMatchObject([
    { root: project.cwd, out: "gen", inputs: [{ name: "Order", samples: ["order.json"] }] },
  ]);
});

test("an edit to a JavaScript config is seen by the next run of the same process", async () => {
  const project = createProject({ "shapewright.config.mjs": MODULE });
  await findTargets({ cwd: project.cwd });
  project.write({ "shapewright.config.mjs": MODULE.replace("gen", "other") });
  expect(await outsOf({ cwd: project.cwd })).toEqual(["other"]);
});

test("the search ends at the package's root", async () => {
  const project = createProject({ "shapewright.config.json": JSON_TEXT, "a/package.json": {} });
  await expect(findTargets({ cwd: project.path("a") })).rejects.toThrow("no config was found");
});

test("paths are relative to the config, and flags overrule its targets", async () => {
  const project = createProject({ "api/my.json": JSON_TEXT, "api/order.json": { id: 1 } });
  await run({ cwd: project.cwd, config: "api/my.json", readonly: true });
  expect(project.read("api/gen/types.ts")).toContain("readonly id: number");
});

test.each([
  [
    { "shapewright.config.json": '{\n  "targets": [}' },
    /^shapewright.config.json:2:15: expected a value/,
  ],
  [{ "shapewright.config.ts": "export default {" }, /^shapewright.config.ts: /],
  [{ "shapewright.config.ts": "throw new Error('No token')" }, "shapewright.config.ts: No token"],
  [{ "shapewright.config.ts": "export const a = 1" }, "it exports no config"],
  [{ "shapewright.config.json": { targets: [{ out: "x" }] } }, "targets[0]: it names no samples"],
  [{ "shapewright.config.json": { tagrets: [] } }, 'Did you mean "targets"?'],
  [{ "shapewright.config.json": {}, "shapewright.config.ts": "" }, "each hold a config"],
  [{ "package.json": "{" }, /^package.json: /],
])("%j is refused", async (files, message) => {
  await expect(run({ cwd: createProject(files).cwd })).rejects.toThrow(message);
});

describe("workspaces", () => {
  const packages = {
    "packages/b/package.json": { shapewright: config("b") },
    "packages/a/package.json": {},
    "packages/a/shapewright.config.json": config("a"),
    "packages/plain/package.json": {},
    "packages/old/package.json": { shapewright: config("old") },
    "packages/a/node_modules/x/package.json": { shapewright: config("dependency") },
    "elsewhere/package.json": { shapewright: config("elsewhere") },
  };
  const patterns = ["packages/**", "!packages/old"];

  test.each([
    ["npm", { "package.json": { workspaces: ["./packages/*/", "!packages/old"] } }],
    ["Yarn", { "package.json": { workspaces: { packages: patterns } } }],
    ["pnpm", { "pnpm-workspace.yaml": `packages:\n  - 'packages/**'\n  - "!packages/old"\n` }],
  ])("%s, without a lockfile, from inside a package", async (_tool, root) => {
    const project = createProject({
      ...packages,
      ...root,
      "shapewright.config.json": config("root"),
    });
    const cwd = project.path("packages/plain");
    expect(await outsOf({ cwd, workspaces: true })).toEqual(["root", "a", "b"]);
  });

  test("an error names its package, and no package is written", async () => {
    const root = { "package.json": { workspaces: patterns }, "packages/a/order.json": { id: 1 } };
    const project = createProject({ ...packages, ...root });
    await expect(run({ cwd: project.cwd, workspaces: true })).rejects.toThrow(
      /^packages\/b\/package.json: targets\[0\]: .*order\.json/,
    );
    expect(project.has("packages/a/a")).toBe(false);
  });

  test.each([
    [{}, "found no pnpm-workspace.yaml"],
    [{ workspaces: ["packages/*"] }, "No package of the workspace has a config"],
  ])("a root with %j is refused", async (manifest, message) => {
    const { cwd } = createProject({ "package.json": manifest });
    await expect(run({ cwd, workspaces: true })).rejects.toThrow(message);
  });
});
