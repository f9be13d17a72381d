import fs from "node:fs";
import { join } from "node:path";
import { version as prettierVersion } from "prettier";
import { expect, test, vi } from "vitest";
import { BIN, createProject, type Project, REPOSITORY } from "../support/project.ts";
import { packedTarball, shell } from "./tarball.ts";

vi.setConfig({ testTimeout: 600_000 });

const tarball = packedTarball();

/** How each installs, runs a command and starts Node, and where the cache then is. */
const MANAGERS = {
  npm: ["npm install -D", "npx", "node", "node_modules/.cache"],
  pnpm: ["pnpm add -D --store-dir .store", "pnpm exec", "node", "node_modules/.cache"],
  yarn: ["yarn add -D", "yarn", "yarn node", ".yarn/.cache"],
};

const FILES = {
  "tsconfig.json": { compilerOptions: { strict: true, module: "nodenext" }, include: ["lib"] },
  ".prettierrc": { singleQuote: true },
  "samples/order.json": { id: 1 },
  "other/item.yaml": "id: 1",
  "other/shop.toml": "id = 1",
  "library.js": `import { generate, watch } from "shapewright";
    import "shapewright/dynamic";
    import "shapewright/query";
    import plugin from "shapewright/vite";

    const { files } = await generate({ types: { Order: [{ id: 1 }] }, lang: "go" });
    const watcher = await watch({}, { onResult: ({ targets }) => console.log(targets[0].out) });
    await watcher.close();
    console.log(files[0].text.includes("type Order struct"), plugin().name);`,
};

/** Yarn does not read npm's settings. */
async function yarnSettings(project: Project) {
  const registry = (await shell(project, "npm config get registry 2>/dev/null")).trim();
  return {
    YARN_NPM_REGISTRY_SERVER: registry,
    YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
    YARN_GLOBAL_FOLDER: project.path(".store"),
    YARN_NODE_LINKER: "pnp",
  };
}

test.each(Object.entries(MANAGERS))("installed by %s", async (name, [add, exec, node, cache]) => {
  const project = createProject(FILES);
  project.remove("node_modules");
  const env = name === "yarn" ? await yarnSettings(project) : {};
  const type = (line: string) => shell(project, line, { env });
  await type(`${add} "shapewright@file:${tarball()}" prettier@${prettierVersion}`);

  const greeting = await type(`${exec} shapewright init`);
  expect(greeting).toContain(`Next: ${name} run generate`);
  expect(greeting).not.toContain("dev dependencies");
  await type(`${name} run generate`);
  expect(await type("tsc --listFilesOnly")).toContain("lib/generated/decoders.ts");
  expect(project.list(`${cache}/shapewright`).join()).toMatch(/\.json/);

  await type(`${exec} shapewright --format`);
  expect(project.read("lib/generated/index.ts")).toContain("from './types.js'");
  expect(await type(`${exec} shapewright "other/*" --lang go`)).toContain("type Shop struct");
  expect(await type(`${exec} shapewright --help`)).toContain("--workspaces");
  expect(await type(`${node} library.js`)).toContain("lib/generated\ntrue shapewright\n");
  expect(project.has("node_modules")).toBe(name !== "yarn");
});

test("the command requires no ES module, which Plug'n'Play would not resolve", async () => {
  const { dependencies } = JSON.parse(fs.readFileSync(join(REPOSITORY, "package.json"), "utf8"));
  const code = fs.readFileSync(BIN, "utf8");
  const required = Object.keys(dependencies).filter((name) => code.includes(`require("${name}")`));
  expect(required).toContain("zod");
  const script = `${JSON.stringify(required)}.forEach(require("node:module").createRequire(${JSON.stringify(BIN)}))`;
  const args = ["--no-experimental-require-module", "-e", script];
  expect(await createProject().start(process.execPath, args).done).toMatchObject({
    stderr: "",
    status: 0,
  });
});
