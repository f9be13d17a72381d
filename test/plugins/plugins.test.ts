import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as esbuild from "esbuild";
import * as rollup from "rollup";
import * as vite from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import webpack from "webpack";
import esbuildPlugin from "../../src/plugins/esbuild.ts";
import rollupPlugin from "../../src/plugins/rollup.ts";
import vitePlugin from "../../src/plugins/vite.ts";
import webpackPlugin from "../../src/plugins/webpack.ts";
import { createProject, eventually, type Project, REPOSITORY } from "../support/project.ts";

function setUp() {
  return createProject({
    "shapewright.config.json": { targets: [{ out: "gen/api.js", types: { Order: "samples" } }] },
    "samples/a.json": { first_key: 1 },
    "main.js": 'import { isOrder } from "./gen/api.js";\nglobalThis.isOrder = isOrder;',
  });
}

const viteConfig = ({ cwd }: Project, watch: object | null = null): vite.InlineConfig => ({
  root: cwd,
  configFile: false,
  logLevel: "silent",
  plugins: [vitePlugin()],
  build: { watch, lib: { entry: "main.js", formats: ["es"], fileName: "main" } },
});

const rollupConfig = ({ cwd, path }: Project) => ({
  input: path("main.js"),
  output: { dir: path("dist") },
  plugins: [rollupPlugin({ cwd })],
});

const esbuildConfig = ({ cwd }: Project): esbuild.BuildOptions => ({
  absWorkingDir: cwd,
  entryPoints: ["main.js"],
  outdir: "dist",
  bundle: true,
  logLevel: "silent",
  plugins: [esbuildPlugin()],
});

const webpackCompiler = ({ cwd, path }: Project) =>
  webpack({
    context: cwd,
    entry: "./main.js",
    mode: "none",
    output: { path: path("dist") },
    plugins: [webpackPlugin()],
  });

/** Each bundles main.js into dist/main.js. `watch` gives the way to stop. */
const BUNDLERS: Record<
  string,
  { build(project: Project): Promise<unknown>; watch(project: Project): Promise<() => unknown> }
> = {
  vite: {
    build: (project) => vite.build(viteConfig(project)),
    async watch(project) {
      const watcher = await vite.build(viteConfig(project, {}));
      return () => "close" in watcher && watcher.close();
    },
  },
  rollup: {
    async build(project) {
      const config = rollupConfig(project);
      return (await rollup.rollup(config)).write(config.output);
    },
    async watch(project) {
      const watcher = rollup.watch(rollupConfig(project));
      return () => watcher.close();
    },
  },
  esbuild: {
    build: (project) => esbuild.build(esbuildConfig(project)),
    async watch(project) {
      const context = await esbuild.context(esbuildConfig(project));
      await context.watch();
      return () => context.dispose();
    },
  },
  webpack: {
    build: (project) =>
      new Promise((resolve, reject) => {
        webpackCompiler(project).run((error, stats) => {
          if (error || stats?.hasErrors()) reject(error ?? new Error(stats?.toString()));
          else resolve(stats);
        });
      }),
    async watch(project) {
      const watching = webpackCompiler(project).watch({}, () => {});
      return () => new Promise((resolve) => watching?.close(resolve));
    },
  },
};

describe.each(Object.entries(BUNDLERS))("%s", (_name, bundler) => {
  test("it generates before the build, and a broken sample fails the build", async () => {
    const project = setUp();
    await bundler.build(project);
    expect(project.read("dist/main.js")).toContain("first_key");
    project.write({ "samples/a.json": "{" });
    await expect(bundler.build(project)).rejects.toThrow("samples/a.json");
  });

  test("in watch mode, an edited and a new sample reach the bundle", async () => {
    const project = setUp();
    const stop = await bundler.watch(project);
    onTestFinished(async () => {
      await stop();
    });
    await eventually(() => expect(project.read("dist/main.js")).toContain("first_key"));
    await reaches(project, "samples/a.json", "second_key");
    await reaches(project, "samples/b.json", "third_key");
  });
});

/** A bundler starts to watch some time after it has written, so the edit is repeated. */
async function reaches(project: Project, sample: string, key: string) {
  const save = () => project.write({ [sample]: { [key]: 1 } });
  const timer = setInterval(save, 2000);
  save();
  await eventually(() => expect(project.read("dist/main.js")).toContain(key)).finally(() =>
    clearInterval(timer),
  );
}

test("Vite's dev server serves fresh code, and outlives a broken sample", async () => {
  const project = setUp();
  const errors: string[] = [];
  const server = await vite.createServer({
    ...viteConfig(project),
    customLogger: { ...vite.createLogger("silent"), error: (text) => errors.push(text) },
    server: { middlewareMode: true, ws: false },
  });
  onTestFinished(() => server.close());
  const served = async () => (await server.transformRequest("/gen/api.js"))?.code;
  expect(await served()).toContain("first_key");
  project.write({ "samples/a.json": "{" });
  await eventually(() => expect(errors.join()).toContain("samples/a.json"));
  project.write({ "samples/a.json": { second_key: 1 } });
  await eventually(async () => expect(await served()).toContain("second_key"));
});

test("Vite's dev server watches after a restart, and leaves nothing open", async () => {
  const project = setUp();
  project.link("vite");
  project.write({
    "serve.js": `import fs from "node:fs";
      import { setTimeout } from "node:timers/promises";
      import { createServer } from "vite";
      import shapewright from "${pathToFileURL(join(REPOSITORY, "dist/src/plugins/vite.js")).href}";

      const server = await createServer({
        plugins: [shapewright()],
        server: { middlewareMode: true, ws: false },
      });
      await server.restart();
      await server.restart();
      fs.writeFileSync("samples/a.json", '{ "second_key": 1 }');
      while (!fs.readFileSync("gen/api.js", "utf8").includes("second_key")) await setTimeout(50);
      await server.close();`,
  });
  // A watcher that is left would keep the process alive.
  const { child } = project.start(process.execPath, ["serve.js"]);
  await eventually(() => expect(child.exitCode).toBe(0));
});
