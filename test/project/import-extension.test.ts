import { expect, test } from "vitest";
import { importExtensionFor } from "../../src/project/output/import-extension.ts";
import { createProject } from "../support/project.ts";

const tsconfig = (compilerOptions: object) => ({ "tsconfig.json": { compilerOptions } });

function extensionWith(files: Record<string, string | object>) {
  const project = createProject(files);
  return importExtensionFor(project.path("src/generated"), project.cwd);
}

test.each([
  ["js", {}],
  ["js", tsconfig({ module: "NodeNext" })],
  ["js", tsconfig({ module: "node20" })],
  ["none", tsconfig({ module: "ESNext", moduleResolution: "Bundler" })],
  ["none", tsconfig({ module: "ESNext", moduleResolution: "node" })],
  ["none", tsconfig({ module: "preserve" })],
  ["none", tsconfig({ module: "CommonJS" })],
  ["ts", tsconfig({ module: "nodenext", rewriteRelativeImportExtensions: true })],
  ["ts", tsconfig({ moduleResolution: "bundler", allowImportingTsExtensions: true })],
  [
    "js",
    {
      ...tsconfig({ module: "commonjs" }),
      "src/tsconfig.json": { compilerOptions: { module: "node16" } },
    },
  ],
  [
    "none",
    {
      "tsconfig.json": '// A comment\n{ "extends": "base/tsconfig.json", }',
      "node_modules/base/tsconfig.json": { compilerOptions: { moduleResolution: "bundler" } },
    },
  ],
  [
    "none",
    {
      "tsconfig.json": { files: [], references: [{ path: "tools" }, { path: "./app.json" }] },
      "tools/tsconfig.json": { compilerOptions: { module: "nodenext" } },
      "app.json": { compilerOptions: { moduleResolution: "bundler" }, include: ["src"] },
    },
  ],
])("%s for %j", (extension, files) => {
  expect(extensionWith(files)).toBe(extension);
});

const scripts = (lines: object) => ({ "package.json": { scripts: lines } });
const NODE_NEXT = tsconfig({ module: "nodenext" });

test.each([
  ["ts", { "deno.jsonc": "// Deno\n{}" }],
  ["ts", { "deno.lock": {} }],
  ["ts", { "deno.json": { workspace: ["src"] }, "src/package.json": {} }],
  ["ts", { ...tsconfig({ moduleResolution: "bundler" }), "src/deno.json": {} }],
  ["none", { ...tsconfig({ moduleResolution: "bundler" }), "deno.json": {} }],
  ["js", { "deno.json": {}, "src/package.json": {} }],
  ["ts", scripts({ serve: "deno run -A main.ts" })],
  ["ts", scripts({ dev: "PORT=1 node --watch --env-file .env src/main.ts" })],
  ["ts", scripts({ test: 'tsc && node --test "test/**/*.mts"' })],
  ["js", scripts({ start: "node --import tsx src/main.ts" })],
  ["js", scripts({ start: "ts-node src/main.ts" })],
  ["js", scripts({ start: "node --import ./trace.ts dist/main.js" })],
  ["js", scripts({ build: "node build.js src/main.ts" })],
  ["js", { "package.json": "{" }],
  ["ts", { ...NODE_NEXT, ...scripts({ start: "node src/main.ts" }) }],
  ["js", { ...NODE_NEXT, ...scripts({ start: "node scripts/start.ts" }) }],
  ["js", { ...NODE_NEXT, ...scripts({ build: "node build.ts" }) }],
  ["js", { ...NODE_NEXT, ...scripts({ dev: "node dev.ts" }) }],
  ["ts", { ...tsconfig({ noEmit: true }), ...scripts({ dev: "node --watch src/main.ts" }) }],
  ["none", { ...tsconfig({ module: "preserve" }), ...scripts({ start: "node server.ts" }) }],
])("by the signs of a runtime, %s for %j", (extension, files) => {
  expect(extensionWith(files)).toBe(extension);
});

test("the command follows a new deno.json, in spite of its cache", async () => {
  const project = createProject({ "order.json": { id: 1 } });
  await project.shapewright(["order.json", "-o", "gen"]);
  expect(project.read("gen/index.ts")).toContain('from "./types.js"');
  project.write({ "deno.json": {} });
  await project.shapewright(["order.json", "-o", "gen"]);
  expect(project.read("gen/index.ts")).toContain('from "./types.ts"');
});

test("running under Deno counts only outside a package", async () => {
  const project = createProject({
    "order.json": { id: 1 },
    "deno.cjs": 'process.versions.deno = "2";',
  });
  const env = { NODE_OPTIONS: "--require ./deno.cjs" };
  await project.shapewright(["order.json", "-o", "gen"], { env });
  expect(project.read("gen/index.ts")).toContain('from "./types.js"');
  project.remove("package.json");
  await project.shapewright(["order.json", "-o", "gen"], { env });
  expect(project.read("gen/index.ts")).toContain('from "./types.ts"');
});

test("a tsconfig that cannot be read is named", () => {
  expect(() => extensionWith({ "tsconfig.json": { extends: "absent" } })).toThrow(
    /^tsconfig.json: .*absent.*--import-extension/,
  );
});
