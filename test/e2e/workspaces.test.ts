import { dirname, relative } from "node:path";
import { describe, expect, test } from "vitest";
import { createProject, type Project } from "../support/project.ts";
import { shell } from "./tarball.ts";

const MANIFESTS = {
  "p/a/package.json": { name: "a", workspaces: ["n/*"] },
  "p/a/n/nested/package.json": { name: "nested" },
  "p/b/package.json": { name: "b" },
  "p/b/x/package.json": { name: "x" },
  "p/b/y/package.json": { name: "y" },
  "p/.hidden/package.json": { name: "hidden" },
  "p/bower_components/bower/package.json": { name: "bower" },
  "p/yaml/package.yaml": "name: yaml",
  "p/json5/package.json5": "{ name: 'json5' }",
};

/** Each package generates a file with its name in the root's folder `out`. */
function createWorkspace(root: Record<string, string | object>) {
  const project = createProject({ ...MANIFESTS, "order.json": { id: 1 }, ...root });
  for (const folder of Object.keys(MANIFESTS).map(dirname)) {
    const [up, name] = [relative(folder, "."), /\w+$/.exec(folder)![0]];
    const target = { out: `${up}/out/${name}.ts`, samples: `${up}/order.json`, typesOnly: true };
    project.write({ [`${folder}/shapewright.config.json`]: { targets: [target] } });
  }
  return project;
}

async function generated(project: Project, cwd = ".") {
  const { status, stderr } = await project.shapewright(["--workspaces"], { cwd });
  expect(status, stderr).toBe(0);
  return project.list("out").map((name) => name.replace(".ts", ""));
}

const withLockfile =
  (name: string, text = "") =>
  (workspaces: string[]) => ({
    "package.json": { workspaces },
    [name]: text,
  });

const MANAGERS = {
  npm: {
    root: withLockfile("package-lock.json", "{}"),
    list: "npm pkg get name --workspaces --json",
  },
  yarn: { root: withLockfile("yarn.lock"), list: "yarn workspaces list --json" },
  pnpm: {
    root: (packages: string[]) => ({ "pnpm-workspace.yaml": { packages } }),
    list: "pnpm list --recursive --depth -1 --json",
  },
};

describe.each(Object.entries(MANAGERS))(
  "the packages are those that %s lists",
  (_name, manager) => {
    test.each(["./p/*/ !p/b p/b", "p/** !p/b/** p/b/x", "!p/b p/**"])(
      "for %s",
      async (patterns) => {
        const project = createWorkspace(manager.root(patterns.split(" ")));
        const listed = (await shell(project, manager.list)).matchAll(/"(?:name|(\w+))": ?"(\w+)"/g);
        const names = [...listed].filter(([, key, value]) => key === undefined || key === value);
        expect(await generated(project)).toEqual(names.map((match) => match[2]).sort());
      },
    );
  },
);

test.each([
  ["Yarn 1 ignores a negation", withLockfile("yarn.lock", "# yarn lockfile v1"), "p/* !p/b", "a b"],
  ["Bun keeps a folder named in full", withLockfile("bun.lock"), "p/* !p/* p/a", "a"],
])("%s", async (_title, root, patterns, names) => {
  expect(await generated(createWorkspace(root(patterns.split(" "))))).toEqual(names.split(" "));
});

test("from inside a nested workspace of Yarn, the whole project runs", async () => {
  const project = createWorkspace(MANAGERS.yarn.root(["p/*"]));
  expect(await generated(project, "p/a/n/nested")).toEqual(["a", "b", "nested"]);
});

test("a pnpm-workspace.yaml with settings alone makes the root the only package", async () => {
  const project = createWorkspace({ "p/b/pnpm-workspace.yaml": "engineStrict: true" });
  expect(await generated(project, "p/b")).toEqual(["b"]);
});

test("the search for a config ends at a package.yaml", async () => {
  const project = createWorkspace({ "p/b/own/package.yaml": "name: own" });
  expect((await project.shapewright([], { cwd: "p/b/own" })).stderr).toContain(
    "no config was found",
  );
});
