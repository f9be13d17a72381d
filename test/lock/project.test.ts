import * as esbuild from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { run, watch } from "../../src/index.ts";
import esbuildPlugin from "../../src/plugins/esbuild.ts";
import { times } from "../support/infer.ts";
import { createProject, eventually } from "../support/project.ts";

const NULL_NOTE = { "samples/b.json": { note: null, user: { id: 2 } } };
const BREAKING = "`Order.note` can now be null: breaking";

function setUp() {
  const target = { out: "gen.ts", types: { Order: "samples" }, lock: "types.lock.json" };
  return createProject({
    "shapewright.config.json": { targets: [target] },
    "samples/a.json": { note: "x", user: { id: 1 } },
  });
}

test("a run and --check say what changes, and --check writes nothing", async () => {
  const project = setUp();
  expect((await project.shapewright([])).stderr).toContain("Wrote gen.ts and types.lock.json");
  const lock = project.read("types.lock.json");
  project.write(NULL_NOTE);

  const check = await project.shapewright(["--check"]);
  expect(check).toMatchObject({ status: 1, stderr: expect.stringContaining(BREAKING) });
  expect(project.read("types.lock.json")).toBe(lock);
  expect((await project.shapewright([])).stderr).toContain(BREAKING);
  expect((await project.shapewright([])).stderr).not.toContain("Changes");

  project.remove("types.lock.json");
  expect((await project.shapewright(["--check"])).stderr).toContain("types.lock.json is missing");
});

test("a long report is cut, with the breaking changes first", async () => {
  const project = setUp();
  await project.shapewright([]);
  const added = Object.fromEntries(
    times(20, (n) => [`key${"abcdefghijklmnopqrst"[n]}`, n % 2 ? 1 : "x"]),
  );
  project.write({ "samples/b.json": { note: null, user: { id: 2 }, ...added } });
  const { stderr } = await project.shapewright(["--hint", "$=object"]);
  expect(stderr).toContain(`Changes to the types:\n  ${BREAKING}`);
  expect(stderr).toContain("and 9 further changes, none of them breaking");
});

test("a damaged lock stops every command, and nothing is written", async () => {
  const project = setUp();
  await project.shapewright([]);
  const code = project.read("gen.ts");
  project.write({ ...NULL_NOTE, "types.lock.json": "<<<<<<< ours\n" });
  for (const args of [[], ["--force"], ["explain"], ["validate", "samples"]]) {
    const stderr = expect.stringContaining("types.lock.json:1: the lock has a merge conflict");
    expect(await project.shapewright(args)).toMatchObject({ status: 2, stderr });
  }
  expect([project.read("gen.ts"), project.read("types.lock.json")]).toEqual([
    code,
    "<<<<<<< ours\n",
  ]);
});

test("the cache holds for a lock that it knows, and not for an edited one", async () => {
  const project = setUp();
  const target = async () => (await run({ cwd: project.cwd })).targets[0];
  await target();
  expect(await target()).toMatchObject({ cached: true, changes: [], lock: "types.lock.json" });
  project.write({ "types.lock.json": project.read("types.lock.json").replaceAll("User", "Buyer") });
  expect((await target()).cached).toBe(false);
  expect(project.read("gen.ts")).toContain("interface Buyer");
});

test("a lock that a formatter has laid out is not stale", async () => {
  const project = setUp();
  await run({ cwd: project.cwd });
  const formatted = JSON.stringify(JSON.parse(project.read("types.lock.json")), null, "\t");
  project.write({ "types.lock.json": formatted.replaceAll("\n", "\r\n") });
  expect((await run({ cwd: project.cwd, check: true })).stale).toBe(false);
});

test("watch reports changes, and follows the lock", async () => {
  const project = setUp();
  const seen: string[] = [];
  const onResult = ({ targets }) => seen.push(...targets[0].changes.map(({ path }) => path));
  const watcher = await watch({ cwd: project.cwd }, { onResult });
  onTestFinished(() => watcher.close());
  project.write(NULL_NOTE);
  await eventually(() => expect(seen).toEqual(["Order.note"]));
  project.write({ "types.lock.json": project.read("types.lock.json").replaceAll("User", "Buyer") });
  await eventually(() => expect(project.read("gen.ts")).toContain("interface Buyer"));
});

test("a bundler warns of breaking changes", async () => {
  const project = setUp();
  const options = { absWorkingDir: project.cwd, entryPoints: ["gen.ts"], write: false };
  const build = () => esbuild.build({ ...options, logLevel: "silent", plugins: [esbuildPlugin()] });
  expect((await build()).warnings).toEqual([]);
  project.write(NULL_NOTE);
  expect((await build()).warnings).toMatchObject([{ text: BREAKING }]);
});

test("a lock among the samples, or shared by two targets, is refused", async () => {
  const project = setUp();
  await expect(run({ cwd: project.cwd, lock: "samples/lock.json" })).rejects.toThrow(
    "would be both a sample and the output",
  );
  const targets = ["a.ts", "b.ts"].map((out) => ({ out, samples: "samples", lock: "lock.json" }));
  project.write({ "shapewright.config.json": { targets } });
  await expect(run({ cwd: project.cwd })).rejects.toThrow("both have the lock lock.json");
});
