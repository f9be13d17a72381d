// Runs the command on each input of test/cases/input, and holds it to the entry in expected.json.
import fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { load, typeErrors } from "../support/compile.ts";
import { createProject, REPOSITORY } from "../support/project.ts";

const FOLDER = join(REPOSITORY, "test/cases/input");
const CASES = JSON.parse(fs.readFileSync(join(FOLDER, "expected.json"), "utf8"));

test.each(Object.entries(CASES))("%s", async (name, expected) => {
  const { flags = [], accepts = [], rejects = [], lacks = [], exit = 0, roots, uses } = expected;
  const project = createProject();
  fs.copyFileSync(join(FOLDER, name), project.path(name));
  const naming = roots ? [] : ["--name", "Root"];
  const { status, stdout, stderr } = await project.shapewright([name, ...naming, ...flags]);
  expect(status, stderr).toBe(exit);
  expect(stderr.replaceAll(name, "")).toMatch(new RegExp(expected.says ?? "^", "i"));
  if (exit !== 0) return;

  const files = [{ path: "index.ts", text: stdout }];
  const api = load(files);
  for (const pattern of lacks) expect(stdout + stderr).not.toMatch(new RegExp(pattern));
  const parsers = Object.keys(api).filter((key) => key.startsWith("mustParse"));
  expect(parsers.length).toBeGreaterThanOrEqual(roots ?? 1);
  expect(accepts.filter((value) => !api.isRoot(value))).toEqual([]);
  expect(rejects.filter((value) => api.isRoot(value))).toEqual([]);
  if (uses === undefined) return;
  const use = { path: "use.ts", text: `import * as api from "./index.js";\n${uses}` };
  expect(typeErrors([...files, use], undefined, { noUnusedLocals: false })).toEqual([]);
});
