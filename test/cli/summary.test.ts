import { describe, expect, test } from "vitest";
import { createProject } from "../support/project.ts";

const folderOf = (payloads: (string | object)[], extension = "json") =>
  Object.fromEntries(
    payloads.map((payload, at) => [`samples/${"abcdefghijkl"[at]}.${extension}`, payload]),
  );

const ORDER = { id: 1, total: 2, paid: true };

describe("a folder of files", () => {
  test("that are alike keeps a type for each, and is told of --name", async () => {
    const project = createProject(folderOf([{ error: "" }, ORDER, ORDER, { ...ORDER, note: "" }]));
    const { stdout, stderr } = await project.shapewright(["samples"]);
    expect(stdout).toContain("export function decodeD(");
    expect(stderr).toContain(
      "\nB, C, D look alike: --name X would pool the files into one type.\n",
    );
    expect((await project.shapewright(["samples", "--name", "X"])).stderr).not.toContain("alike");

    project.write({
      "shapewright.config.json": { targets: [{ out: "g.ts", samples: "samples" }] },
    });
    expect((await project.shapewright([])).stderr).toContain('name: "X" in the target would pool');
  });

  test("that each hold one kind of event is told of --name", async () => {
    const events = ["paid", "sent", "lost"].map((type) => ({ type, id: 1, [`${type}_at`]: "" }));
    const { stderr } = await createProject(folderOf(events)).shapewright(["samples"]);
    expect(stderr).toContain("A, B, C look alike");
  });

  test.each([
    [
      "with other keys",
      folderOf([
        { id: 1, name: "", email: "" },
        { id: 1, name: "", price: 1 },
      ]),
    ],
    [
      "in one envelope",
      folderOf([
        { ok: true, data: ORDER },
        { ok: true, data: { login: "", age: 1 } },
      ]),
    ],
    ["of which few are alike", folderOf([ORDER, ORDER, { login: "" }, { sku: "" }])],
    ["without keys", folderOf([[1], ["a"]])],
    [
      "that are sorted into subfolders",
      { "samples/a/1.json": ORDER, "samples/a/2.json": ORDER, "samples/b/1.json": ORDER },
    ],
  ])("%s is not", async (_, files) => {
    const { status, stderr } = await createProject(files).shapewright(["samples", "--types-only"]);
    expect([status, stderr]).toEqual([0, expect.not.stringContaining("--name")]);
  });
});

test("targets with the same samples warn once, and an unchanged run only counts", async () => {
  const targets = ["a.ts", "b.ts"].map((out) => ({ out, samples: "order.json" }));
  const project = createProject({
    "order.json": { id: 1, note: null },
    "shapewright.config.json": { targets },
  });
  const starts = async (...args: string[]) =>
    (await project.shapewright(args)).stderr.match(/^\S+ \S+/gm);
  expect(await starts()).toEqual(["warning: Seen", "Wrote a.ts:", "One sample", "Wrote b.ts:"]);
  expect(await starts()).toEqual(["a.ts is", "b.ts is", "1 warning"]);
  expect(await starts("--no-cache")).toContain("warning: Seen");
});

test("a warning for file after file is given once", async () => {
  const logs = [1, 2, 1, 3, 1, 1].map(
    (broken) => `{"a": NaN}\n{"a": 1}\n${"{oops\n".repeat(broken)}`,
  );
  const project = createProject(folderOf(logs, "jsonl"));
  const { stderr } = await project.shapewright(["samples", "--name", "Log", "--skip-invalid"]);
  const others =
    "warning: Likewise for samples/b.jsonl, samples/c.jsonl, samples/d.jsonl and 2 more.";
  expect(stderr.match(/^warning: .*/gm)).toEqual([
    expect.stringContaining("Skipped 1 invalid line in samples/a.jsonl."),
    others,
    expect.stringContaining("samples/a.jsonl has NaN"),
    others,
  ]);
});

test("long lists of files are cut", async () => {
  const project = createProject(folderOf("abcdefghijkl".split("").map((key) => ({ [key]: 1 }))));
  const args = ["samples", "-o", "gen", "--split"];
  const { stderr } = await project.shapewright([...args, "--check"]);
  expect(stderr).toMatch(/^(.* is missing.\n){10}The diff shows \d+ more files.\n/);
  await project.shapewright(args);
  const joined = await project.shapewright(["samples", "-o", "gen"]);
  expect(joined.stderr.match(/^Removed .*/gm)).toEqual([expect.stringMatching(/ and \d+ more.$/)]);
});
