import fs from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { generate } from "../../src/index.ts";
import { BIN, createProject, REPOSITORY } from "../support/project.ts";
import { codeBlocks, PAGES, readPage, titled } from "./markdown.ts";

// The recipes, the hints and the dynamic toolkit's examples are run by tests of their own.

const TSC = join(REPOSITORY, "node_modules/typescript/bin/tsc");
const README = readPage("README.md");
const tsconfig = (more = {}) => ({
  compilerOptions: {
    strict: true,
    module: "nodenext",
    target: "es2022",
    skipLibCheck: true,
    ...more,
  },
});

async function succeed(project, ...args) {
  const { status, stdout, stderr } = await project.start(process.execPath, args).done;
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

/** Runs a line of the docs that starts with `npx shapewright`. */
function runLine(project, line) {
  return succeed(
    project,
    BIN,
    ...line
      .replace(/\s+#.*/, "")
      .split(" ")
      .slice(2),
  );
}

/** Compiles and runs `use.ts`, whose comments say what each `console.log` prints. */
async function expectPrinted(project, use) {
  await succeed(project, TSC);
  const promised = [...use.matchAll(/console\.log.* \/\/ (.*)/g)].map(([, text]) => `${text}\n`);
  expect(await succeed(project, "use.js")).toBe(promised.join(""));
}

test.each(["README.md", "docs/accessors.md", "docs/generated-code.md"])(
  "the example in %s prints what it says",
  async (page) => {
    const use = titled(readPage(page), "use.ts");
    const files = {
      "shelter.json": titled(README, "shelter.json"),
      "use.ts": use,
      "tsconfig.json": tsconfig(),
    };
    const project = createProject(files);
    const [command, ...printed] = codeBlocks(README)
      .find(({ lang }) => lang === "console")
      .code.split("\n");
    const { stderr } = await project.shapewright(command.split(" ").slice(3));
    expect(stderr).toBe(printed.join("\n"));
    expect(project.read("shelter.ts")).toContain(titled(README, "shelter.ts"));
    await expectPrinted(project, use);
  },
);

test("the example in docs/zod.md prints what it says", async () => {
  const page = readPage("docs/zod.md");
  const use = titled(page, "use.ts");
  const shelter = titled(README, "shelter.json");
  const project = createProject({
    "shelter.json": shelter,
    "use.ts": use,
    "tsconfig.json": tsconfig(),
  });
  project.link("zod");
  await runLine(project, /^npx shapewright .*/m.exec(page)[0]);
  expect(project.read("shelter.ts")).toContain(titled(page, "shelter.ts"));
  await expectPrinted(project, use);
});

test("the commands in the README run", async () => {
  const log = fs.readFileSync(join(REPOSITORY, "samples/shipment-event.jsonl"), "utf8");
  const project = createProject({
    "samples/order/a.jsonl": log,
    "events.jsonl": log,
    "today.jsonl": log,
  });
  const lines = README.match(/^npx shapewright .*/gm);
  expect(lines.length).toBeGreaterThan(0);
  for (const line of lines) await runLine(project, line);
});

test("every other TypeScript example compiles", async () => {
  const examples = PAGES.flatMap((page) =>
    codeBlocks(readPage(page))
      .filter(({ lang, meta }) => lang === "ts" && meta === "")
      .map(({ code }, index) => [`${posix.basename(page, ".md")}-${index}.ts`, code]),
  );
  expect(examples.length).toBeGreaterThan(10);
  const options = { noEmit: true, types: ["node"], moduleDetection: "force" };
  const project = createProject({
    ...Object.fromEntries(examples),
    "tsconfig.json": tsconfig(options),
  });
  fs.symlinkSync(REPOSITORY, project.path("node_modules/shapewright"), "junction");
  for (const name of ["@types", "esbuild", "vite", "yaml"]) project.link(name);
  await succeed(project, TSC);
});

test("every link leads to a page and a heading that exist", () => {
  const anchorsOf = (path) =>
    (readPage(path).match(/^#+ .*/gm) ?? []).map((heading) =>
      heading
        .replace(/^#+ /, "")
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = PAGES.flatMap((page) =>
    [...readPage(page).matchAll(/\]\((?!https?:)([\w./-]*)(?:#([\w-]+))?\)/g)]
      .filter(([, file, anchor]) => {
        const path = file === "" ? page : posix.join(posix.dirname(page), file);
        return !fs.existsSync(REPOSITORY + path) || (anchor && !anchorsOf(path).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test("the worked example wins by what the page says", async () => {
  const page = readPage("docs/inference.md");
  const project = createProject({ "shape.jsonl": titled(page, "shape.jsonl") });
  const explanation = await runLine(project, "npx shapewright explain shape.jsonl");
  expect(explanation).toContain(/wins by [\d.]+ bits/.exec(page)[0]);
  expect(explanation).toContain(/`(CircleShape.*?)`/.exec(page)[1]);
});

test("the order of the samples decides the order of the fields, as the page says", async () => {
  const [, ...texts] = /`(\{.*?\})` followed by\s+`(\{.*?\})`/.exec(readPage("docs/inference.md"));
  const samples = texts.map((text) => JSON.parse(text));
  const fieldsOf = async (Root) => {
    const { files } = await generate({ types: { Root }, typesOnly: true });
    return files[0].text.match(/\w+(?=: number)/g);
  };
  expect(await fieldsOf(samples)).toEqual(["a", "b"]);
  expect(await fieldsOf(samples.toReversed())).toEqual(["b", "a"]);
});
