import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { resolveInputs } from "../../src/sources/resolve.ts";
import { folderWith, refusal, type Options } from "../read/support.ts";

const FILES = Object.fromEntries(
  [
    "s/issue.opened.json",
    "s/issue.closed.JSON",
    "s/Zebra.yaml",
    "s/order/b.json",
    "s/order/2031/a.jsonl.gz",
    "s/README.md",
    "s/.hidden.json",
    "s/.git/a.json",
    "s/node_modules/a.json",
    "logs/a.txt",
    ".eslintrc.json",
  ].map((name) => [name, "never parsed"]),
);

async function labelsByName(inputs: string[], options: Options = {}) {
  const sets = await resolveInputs(inputs, { cwd: folderWith(FILES), ...options });
  return sets.map(({ name, sources }) => [name, ...sources.map(({ label }) => label)].join(" "));
}

test.each([
  [
    ["s"],
    [
      "Zebra s/Zebra.yaml",
      "issue s/issue.closed.JSON s/issue.opened.json",
      "order s/order/2031/a.jsonl.gz s/order/b.json",
    ],
  ],
  [["s/*"], ["Zebra s/Zebra.yaml", "issue s/issue.closed.JSON s/issue.opened.json"]],
  [["s/**/*.json"], ["issue s/issue.opened.json", "b s/order/b.json"]],
  [["logs/*.txt"], ["a logs/a.txt"]],
  [
    ["s/order/b.json", ".eslintrc.json", "./s/order/b.json"],
    ["b s/order/b.json", "eslintrc .eslintrc.json"],
  ],
])("%j", async (inputs, expected) => {
  expect(await labelsByName(inputs)).toEqual(expected);
});

test("a given name takes every input", async () => {
  const cwd = folderWith(FILES);
  const sets = await resolveInputs(["s/order", "logs/a.txt"], { cwd, name: "my_type" });
  expect(sets).toMatchObject([{ name: "my_type", nameIsGiven: true, sources: { length: 3 } }]);
  expect(sets[0]?.sources[2]).toEqual({ label: "logs/a.txt", path: path.join(cwd, "logs/a.txt") });
});

test.each([
  ["missing.json", "missing.json: no such file or folder."],
  ["", '"": no such file or folder.'],
  ["s/*.xml", "s/*.xml: no sample file matches."],
  ["logs", "logs: the folder holds no samples"],
  ["-", "-: there is no standard input"],
  ["http://[?key=secret", "An input that begins with http is not a valid URL."],
])("%j is refused", async (input, message) => {
  expect(await refusal(labelsByName([input]))).toContain(message);
});

test("links are followed, but not round a loop or into nothing", async () => {
  const cwd = folderWith({ "s/a.json": "1", "elsewhere/b.json": "2" });
  fs.symlinkSync(path.join(cwd, "elsewhere"), path.join(cwd, "s/linked"), "junction");
  fs.symlinkSync(path.join(cwd, "s"), path.join(cwd, "s/loop"), "junction");
  fs.symlinkSync(path.join(cwd, "gone"), path.join(cwd, "s/gone.json"), "junction");
  expect((await resolveInputs(["s"], { cwd })).map(({ name }) => name)).toEqual(["a", "linked"]);
});
