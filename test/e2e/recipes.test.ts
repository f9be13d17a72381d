import fs from "node:fs";
import { basename, join } from "node:path";
import { expect, test, vi } from "vitest";
import { createProject, REPOSITORY } from "../support/project.ts";
import { packedTarball, shell } from "./tarball.ts";

vi.setConfig({ testTimeout: 600_000 });

const tarball = packedTarball();
const RECIPES = fs.readFileSync(join(REPOSITORY, "docs/recipes.md"), "utf8").split(/^## /m);

/** Follows a recipe in the folder `app`: writes each titled block, and runs each shell block. */
async function follow(heading: string) {
  const recipe = RECIPES.find((section) => section.startsWith(`${heading}\n`))!;
  const project = createProject({ "app/package.json": { private: true } });
  fs.copyFileSync(tarball(), project.path(basename(tarball())));
  const run = (line: string, status = 0) => shell(project, line, { cwd: "app", status });
  const printed = [];
  for (const [, title, text] of recipe.matchAll(/^```(?:sh|\w+ title="(.+)")\n([^]*?)^```/gm)) {
    if (title !== undefined) project.write({ [`app/${title}`]: text });
    else
      for (const line of text.trim().split("\n"))
        printed.push(await run(line, Number(/# exits with (\d)$/.exec(line)?.[1] ?? 0)));
  }
  return { ...project, run, recipe, printed };
}

test("an npx step", async () => {
  const project = await follow("An npx step");
  await project.run("tsc src/order.ts --strict --noEmit");
  project.write({ "app/samples/order.json": { id: "1042" } });
  const check = "npx shapewright samples/order.json -o src/order.ts --check";
  expect(await project.run(check, 1)).toContain("+  id: string;");
});

test("a build-time script", async () => {
  const project = await follow("A build-time script");
  expect(await project.run("node dist/main.js")).toContain("2040");
  expect(await project.run("npm run generate -- --dates date")).toContain("is up to date");
});

test("a prebuild hook in a monorepo", async () => {
  const project = await follow("A prebuild hook in a monorepo");
  const types = "app/packages/orders/src/generated/types.ts";
  project.remove(types);
  expect(await project.run("npm run build")).toContain("cache hit");
  expect(project.read(types)).toContain("total: number");

  project.write({ "app/packages/orders/samples/order.json": { id: 1, total: "41.50" } });
  expect(await project.run("npm run build")).toContain("cache miss");
  expect(project.read(types)).toContain("total: string");
});

test("an API that changes", async () => {
  const { recipe, printed, read } = await follow("An API that changes");
  const [report] = /^Changes to the types:[^]*?(?=^```)/m.exec(recipe)!;
  expect(printed.filter((output) => output.includes(report))).toHaveLength(2);
  expect(read("app/samples/order/learned.jsonl")).not.toMatch(/ord_|7\.90|"0005"|ann@/);
  expect(read("app/src/order.ts")).toContain("total: string | number");
});
