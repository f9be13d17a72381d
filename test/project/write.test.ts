import fs from "node:fs";
import { expect, test } from "vitest";
import { applyChanges } from "../../src/project/output/write.ts";
import { createProject, type Project } from "../support/project.ts";

function apply(project: Project, names: string[], removals: string[] = []) {
  const writes = names.map((name) => ({ path: project.path(name), text: "new" }));
  applyChanges(writes, removals.map(project.path), project.cwd);
}

/** Permissions do not bind root. */
function unprivileged(work: () => void) {
  if (process.geteuid?.() !== 0) return work();
  process.seteuid!(65534);
  try {
    work();
  } finally {
    process.seteuid!(0);
  }
}

test("a read-only folder leaves every folder as it was", () => {
  const project = createProject({ "open/a.ts": "old", "open/gone.ts": "old" });
  fs.mkdirSync(project.path("locked"), 0o555);
  for (const name of [".", "open"]) fs.chmodSync(project.path(name), 0o777);
  expect(() =>
    unprivileged(() =>
      apply(project, ["open/a.ts", "new/deep/b.ts", "locked/c.ts"], ["open/gone.ts"]),
    ),
  ).toThrow("Cannot write locked/c.ts: permission denied.");
  expect(project.list(".")).toEqual(["open/a.ts", "open/gone.ts", "package.json"]);
  expect([project.read("open/a.ts"), project.has("new")]).toEqual(["old", false]);
});

test("a file in a folder's place is named", () => {
  expect(() => apply(createProject({ gen: "mine" }), ["gen/a.ts"])).toThrow(
    "Cannot write gen/a.ts: a file stands where a folder is needed.",
  );
});

test("a link stays a link, and a file keeps its permissions", () => {
  const project = createProject({ "real.ts": "old" });
  fs.chmodSync(project.path("real.ts"), 0o640);
  fs.symlinkSync("real.ts", project.path("link.ts"));
  apply(project, ["link.ts"]);
  expect(fs.lstatSync(project.path("link.ts")).isSymbolicLink()).toBe(true);
  expect(project.read("real.ts")).toBe("new");
  expect(fs.statSync(project.path("real.ts")).mode & 0o777).toBe(0o640);
});

test.each([
  ["a file", "order.ts", { "order.ts": "shared/new/order.ts" }, "shared/new/order.ts"],
  ["a link", "a.ts", { "a.ts": "shared/b.ts", "shared/b.ts": "c.ts" }, "shared/c.ts"],
  ["a folder", "gen", { gen: "shared/gen" }, "shared/gen/types.ts"],
  [
    "a file, in a linked folder",
    "in/a.ts",
    { in: "shared/deep", "in/a.ts": "../b.ts" },
    "shared/b.ts",
  ],
])("a dangling link to %s stays, and its target is written", async (_kind, out, links, target) => {
  const project = createProject({ "order.json": { id: 1 }, "shared/deep/README.md": "" });
  for (const [link, to] of Object.entries(links)) fs.symlinkSync(to, project.path(link));
  expect((await project.shapewright(["order.json", "-o", out])).status).toBe(0);
  expect(project.read(target)).toContain("id: number");
  for (const [link, to] of Object.entries(links))
    expect(fs.readlinkSync(project.path(link))).toBe(to);
  expect((await project.shapewright(["order.json", "-o", out, "--check"])).status).toBe(0);
});

test("a link to itself is named", () => {
  const project = createProject();
  fs.symlinkSync("a.ts", project.path("a.ts"));
  expect(() => apply(project, ["a.ts"])).toThrow("Cannot write a.ts: its links lead in a circle.");
});

test("the temporary file of a run that is still going is left alone", () => {
  const name = `.shapewright-${process.ppid}-0-0.tmp`;
  const project = createProject({ [`gen/${name}`]: "" });
  apply(project, ["gen/a.ts"]);
  expect(project.list("gen")).toEqual([name, "a.ts"]);
});
