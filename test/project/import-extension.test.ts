import { expect, test } from "vitest";
import { importExtensionFor } from "../../src/project/tsconfig.ts";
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

test("a tsconfig that cannot be read is named", () => {
  expect(() => extensionWith({ "tsconfig.json": { extends: "absent" } })).toThrow(
    /^tsconfig.json: .*absent.*--import-extension/,
  );
});
