import fs from "node:fs";
import { posix } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { REPOSITORY } from "../support/project.ts";
import { readPage, tableRows } from "./markdown.ts";

const SHARED = ["errors", "collections", "encodings", "numbers", "packages"];
const NEED_NODE = /^src\/(?:sources|project|plugins|cli)\//;

const allowed = new Map(
  tableRows(readPage("docs/architecture.md"), "Part").map(([part, , imports]) => [
    part,
    imports.match(/\w+/g) ?? [],
  ]),
);
const partOf = (path) => /^(?:src\/)?(\w+)/.exec(path)[1];
const sources = ["src", "templates"]
  .flatMap((top) =>
    fs
      .readdirSync(REPOSITORY + top, { recursive: true })
      .map((path) => `${top}/${String(path).replaceAll("\\", "/")}`),
  )
  .filter((path) => path.endsWith(".ts"))
  .map((path) => {
    const text = fs.readFileSync(REPOSITORY + path, "utf8");
    return {
      path,
      text,
      imports: ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName),
    };
  });

test("the table lists every part, each below what it may import", () => {
  const parts = [...allowed.keys()];
  expect(new Set(sources.map(({ path }) => partOf(path)))).toEqual(new Set([...parts, ...SHARED]));
  for (const [part, imports] of allowed)
    expect(parts.slice(0, parts.indexOf(part))).toEqual(expect.arrayContaining(imports));
});

test("every import follows the table", () => {
  const strays = sources.flatMap(({ path, imports }) => {
    const own = partOf(path);
    const permitted = [own, ...(own === "templates" ? [] : SHARED), ...(allowed.get(own) ?? [])];
    return imports
      .filter((name) => name.startsWith("."))
      .filter((name) => !permitted.includes(partOf(posix.join(posix.dirname(path), name))))
      .map((name) => `${path} imports ${name}`);
  });
  expect(strays).toEqual([]);
});

test.each([
  ["Node", /^node:/, NEED_NODE],
  [
    "quicktype-core",
    /^quicktype-core/,
    /^src\/(?:emit\/quicktype\/engine|emit\/quicktype\/printing|words\/quicktype|packages|pipeline\/without-node)/,
  ],
  ["any package", /^[^.]/, /^(?:src|templates\/zod)\//],
])("only the right parts reach %s", (_, target, entitled) => {
  const reaching = sources.filter(({ imports }) => imports.some((name) => target.test(name)));
  expect(reaching.length).toBeGreaterThan(0);
  expect(reaching.map(({ path }) => path).filter((path) => !entitled.test(path))).toEqual([]);
});

test("nothing that the browser's entry leads to has a part or a global of Node", () => {
  const reached = new Set(["src/browser.ts"]);
  for (const path of reached)
    for (const name of sources.find((source) => source.path === path).imports)
      if (name.startsWith(".")) reached.add(posix.join(posix.dirname(path), name));
  expect(reached.size).toBeGreaterThan(100);
  expect([...reached].filter((path) => NEED_NODE.test(path))).toEqual([]);
  const usesGlobal = ({ path, text }) =>
    reached.has(path) && /\bBuffer\.\w|\bprocess\.\w|\b(?:require|setImmediate)\(/.test(text);
  // It asks Node only for a package that the entry has not provided.
  expect(sources.filter(usesGlobal).map(({ path }) => path)).toEqual(["src/packages.ts"]);
});
