import { expect, onTestFinished, test } from "vitest";
import { type RunOptions, watch } from "../../src/index.ts";
import { watchedPaths } from "../../src/project/watch/paths.ts";
import { createProject, eventually, type Project } from "../support/project.ts";

async function watching(project: Project, options: RunOptions = {}) {
  const errors: string[] = [];
  const onError = (error: unknown) => errors.push(String(error));
  const watcher = await watch({ cwd: project.cwd, ...options }, { onError });
  onTestFinished(() => watcher.close());
  return {
    failed: (text: string) => eventually(() => expect(errors.at(-1)).toContain(text)),
    wrote: (text: string | RegExp) =>
      eventually(() => expect(project.read("gen.ts")).toMatch(text)),
  };
}

test.each(["samples", "samples/**/*.json"])(
  "%s: edited, new, broken and deleted",
  async (samples) => {
    const project = createProject({ "samples/a.json": { id: 1 } });
    const { wrote, failed } = await watching(project, { samples, name: "Order", out: "gen.ts" });
    expect(project.read("gen.ts")).toContain("id: number");

    project.write({ "samples/a.json": { id: "1" } });
    await wrote("id: string");
    project.write({ "samples/new/b.json": { id: "2", note: "x" } });
    await wrote("note?: string");
    project.write({ "samples/a.json": "{" });
    await failed("samples/a.json");
    expect(project.read("gen.ts")).toContain("note?: string");
    project.remove("samples/a.json");
    await wrote("note: string");

    project.remove("samples");
    await failed("samples");
    project.write({ "samples/c.json": { again: true } });
    await wrote("again: boolean");
  },
);

test("samples are followed after the folder above theirs was replaced", async () => {
  const project = createProject({ "data/samples/a.json": { a: 1 } });
  const { wrote } = await watching(project, { samples: "data/samples", out: "gen.ts" });
  project.remove("data");
  project.write({ "data/samples/a.json": { b: 1 } });
  await wrote("b: number");
  project.write({ "data/samples/a.json": { c: 1 } });
  await wrote("c: number");
});

test("it follows the config, from a broken start to other samples", async () => {
  const config = (samples: string) => ({
    "shapewright.config.mjs": `export default { targets: [{ out: "gen.ts", samples: "${samples}" }] }`,
  });
  const project = createProject({
    "shapewright.config.mjs": "export default {",
    "a.json": { a: 1 },
  });
  const { wrote, failed } = await watching(project);
  await failed("shapewright.config.mjs");
  project.write(config("a.json"));
  await wrote("a: number");
  project.write(config("later/deep/b.json"));
  await failed("later/deep/b.json");
  project.write({ "later/deep/b.json": { b: 1 } });
  await wrote("b: number");
});

test.each([
  ["samples", "samples/a/b.json", true],
  ["samples", "samples/.b.json.swp", false],
  ["samples", "samples2/b.json", false],
  ["*.json", "a.json", true],
  ["*.json", "gen.ts", false],
  ["{a,b}/*.json", "b/c.json", true],
  ["samples/*", "samples/order/1.json", true],
])("%s follows %s: %s", (input, path, expected) => {
  const project = createProject();
  const inputs = [{ name: undefined, samples: [input] }];
  const [watched] = watchedPaths([], [{ root: project.cwd, inputs, out: "gen.ts", options: {} }]);
  expect(watched?.includes(project.path(path))).toBe(expected);
});
