// The built page, in Chromium.
import fs from "node:fs";
import { createServer } from "node:http";
import { gzipSync } from "node:zlib";
import type { Page } from "playwright-core";
import { expect } from "vitest";
import {
  BIN,
  createProject,
  eventually,
  jsonLines,
  type Project,
  REPOSITORY,
} from "../support/project.ts";
import {
  download,
  drop,
  editor,
  listen,
  pageTest,
  paste,
  press,
  serve,
  settled,
  staticHost,
  visit,
} from "./support.ts";

const code = async (page: Page) => (await download(page)).text;
const status = (page: Page) => page.locator("#status").innerText();
const verdict = (page: Page) => page.locator("#verdict").innerText();
const marked = (page: Page, pane: string) =>
  page.locator(`#${pane}-editor .faulty`).allInnerTexts();
const sampleTabs = (page: Page) => page.locator("#sample-tabs [role=tab]").allInnerTexts();

async function recipe(page: Page, tab: "Command" | "Config") {
  await press(page, "tab", tab);
  return page.locator("#report pre").textContent();
}

async function expectCommandToAgree(page: Page, project: Project) {
  const { name, text } = await download(page);
  const script = `npx() { shift; "$NODE" "$BIN" "$@"; }\n${await recipe(page, "Command")}`;
  const run = await project.start("sh", ["-c", script], { env: { NODE: process.execPath, BIN } })
    .done;
  expect(run.status, run.stderr).toBe(0);
  expect(project.read(name)).toBe(text);
  project.remove(name);
}

pageTest(
  "on a static host, pasted text takes the example's place and gives its types",
  async (page) => {
    await visit(page, await staticHost());
    expect(await code(page)).toContain("export type Payment = CardPayment | TransferPayment;");

    await paste(page, "Sample", '{"id": 1, "tags": ["a"]}');
    expect(await sampleTabs(page)).toEqual(["sample.json"]);
    expect(await editor(page, "Generated code").innerText()).toContain("tags: string[];");
    expect(await verdict(page)).toBe("");
    await press(page, "button", "Copy");
    await eventually(async () =>
      expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(
        "interface Sample {",
      ),
    );

    await paste(page, "Sample", "id: 1\ntags:\n  - a\n");
    await press(page, "button", "Add sample");
    await paste(page, "Sample", '{"id": 2}');
    expect(await code(page)).toContain("tags?: string[];");
    await press(page, "button", "Remove this sample");
    expect(await status(page)).toBe("1 type from 1 sample");
  },
);

pageTest("each example gives types, and has a payload that they reject", async (page) => {
  await visit(page, await staticHost());
  expect(await page.getByRole("button", { name: /^Overrule/ }).count()).toBeGreaterThan(0);
  const found = [];
  for (const index of [1, 2, 3]) {
    await page.getByLabel("Example").selectOption({ index });
    await settled(page);
    found.push([await verdict(page), ...(await marked(page, "payload"))]);
  }
  expect(found).toEqual([
    ["$.lines[0].quantity: expected number, got string", '"3"'],
    [expect.stringContaining("got an unknown tag"), '"returned"'],
    [expect.stringContaining("$.children[0].bytes"), "{"],
  ]);
});

pageTest("a syntax error is marked in place, and the last good output stays", async (page) => {
  await visit(page, await staticHost());
  await paste(page, "Sample", '{"id": 1}');
  const good = await code(page);
  await paste(page, "Sample", '{\n  "😀😀": 1, "b": oops\n}');
  expect(await status(page)).toMatch(/^sample\.json:2:17: /);
  expect(await marked(page, "sample")).toEqual(["oops"]);
  expect(await code(page)).toBe(good);
  expect(await page.getByText("the last good output").isVisible()).toBe(true);

  await press(page, "button", /^sample\.json:2/);
  for (let left = 4; left > 0; left--) await page.keyboard.press("Delete");
  await page.keyboard.type("true");
  await settled(page);
  expect(await marked(page, "sample")).toEqual([]);
  expect(await code(page)).toContain("b: boolean;");
});

pageTest("a button applies its hint, which can be taken back", async (page) => {
  await visit(page, await staticHost());
  const before = await code(page);
  expect(await page.locator("#report").innerText()).toMatch(/about \d+% of new Order payloads/);
  await press(page, "button", /^Overrule/);
  expect(await code(page)).not.toBe(before);
  await press(page, "button", /^Remove the hint/);
  expect(await code(page)).toBe(before);
  await press(page, "button", /^Allow with the hint \$\.note=/);
  expect(await code(page)).toContain("note?: string | null;");
});

pageTest("a payload's faulty values are marked", async (page) => {
  const project = createProject({
    "a.json": { list: [{ "x y": 1 }], n: 1 },
    "b.json": { ok: true },
  });
  await visit(page, (await serve(project, ["a.json", "b.json"])).url);
  await paste(page, "Payload", '{"list": [{"x y": 1}, {"x\\u0020y": "two"}], "n": 1, "n": null}');
  expect(await marked(page, "payload")).toEqual(['"two"', "null"]);
  expect(await verdict(page)).toContain('$.list[1]["x y"]: expected number, got string');

  await paste(page, "Payload", '{"ok": false}');
  await page.getByLabel("Decode as").selectOption("B");
  await settled(page);
  expect([await verdict(page), await marked(page, "payload")]).toEqual(["It decodes as B.", []]);
  await paste(page, "Payload", '{"ok": nope}');
  expect([await verdict(page), await marked(page, "payload")]).toEqual([
    expect.stringMatching(/^payload:1:8: /),
    ["nope"],
  ]);
});

pageTest(
  "hostile text stays text, and the command and the config give the same code",
  async (page) => {
    const tag = "<img src=x onerror=alert(1)>";
    const key = `${tag}'$(touch x)\`"=`;
    const files = {
      [`${tag} it's.json`]: { id: 1, name: "a", [key]: tag },
      "-b.json": { id: 2, name: "b", [key]: "</script>" },
      init: { id: 3, name: "c", [key]: "" },
    };
    const project = createProject(files);
    const operands = Object.keys(files).map((name) => `./${name}`);
    await visit(page, (await serve(project, [...operands, "--name", "Odd"])).url);
    await paste(page, "Payload", JSON.stringify({ [key]: 1 }));
    await press(page, "button", /^Allow.*<img/);
    for (const label of ["Tolerant", "Dates", "camelCase", "Read-only"])
      await page.getByLabel(label).check();
    await press(page, "tab", "TypeScript");

    await expectCommandToAgree(page, project);
    const { name, text } = await download(page);
    project.write({ "shapewright.config.ts": await recipe(page, "Config") });
    fs.symlinkSync(REPOSITORY, project.path("node_modules/shapewright"), "junction");
    expect(await project.shapewright([])).toMatchObject({ status: 0 });
    expect(project.read(name)).toBe(text);

    for (const id of ["sample-tabs", "hints", "verdict", "report"])
      expect(await page.locator(`#${id}`).innerText()).toContain(tag);
    expect(await page.locator("img[onerror]").count()).toBe(0);
    expect(project.has("x")).toBe(false);
  },
);

pageTest("each target is what the command writes for a folder", async (page) => {
  const project = createProject({
    "in/order/a.json": { data: { id: 1, pay: { type: "card", last4: "4242" } } },
    "in/order/b.yaml": "data:\r\n  id: 2\r\n  pay: { type: cash, change: 1.5 }\r\n",
    "in/user.json": { data: { name: "Ada" } },
  });
  await visit(page, (await serve(project, ["in", "--select", "$.data"])).url);
  expect(await code(page)).toContain("interface Order {");
  for (const target of await page.locator("#target-tabs [role=tab]").allInnerTexts()) {
    await press(page, "tab", target);
    expect(await status(page), target).toMatch(/from 3 samples$/);
    await expectCommandToAgree(page, project);
  }
  await press(page, "tab", "Types");
  await press(page, "button", "Remove this sample");
  await expectCommandToAgree(page, project);
});

pageTest("dropped files may be packed, marked or in UTF-16", async (page) => {
  await visit(page, await staticHost());
  await drop(page, "#sample-editor .cm-content", {
    "a.json": Buffer.from('\uFEFF{"é": 1}'),
    "b.json": Buffer.from('\uFEFF{"ü": 1}', "utf16le"),
    "c.yaml.gz": gzipSync(Buffer.from("ñ: 1", "utf16le").swap16()),
  });
  await eventually(async () => expect(await status(page)).toBe("3 types from 3 samples"));
  expect(await code(page)).toMatch(/é"?: number[^]*ü"?: number[^]*ñ"?: number/);

  await drop(page, "#payload-editor .cm-content", { "new.json": Buffer.from('{"é": 2}') });
  await eventually(async () => expect(await verdict(page)).toBe("It decodes as A."));
  await page.locator("#picker").setInputFiles({
    name: "d.zip",
    mimeType: "application/zip",
    buffer: Buffer.from("PK\x03\x04"),
  });
  await eventually(async () => expect(await status(page)).toContain("d.zip: the file is a ZIP"));
  expect(await sampleTabs(page)).toEqual(["a.json", "b.json", "c.yaml.gz"]);
});

pageTest("the policy holds in the worker too, where the host sends no header", async (page) => {
  let requests = 0;
  const port = await listen(createServer((_, response) => response.end(String(++requests))));
  const url = await staticHost();
  await visit(page, url);
  // On a page of its own, since a refusal is logged as an error.
  const other = await page.context().browser().newPage();
  await visit(other, url);
  const reach = (target) =>
    fetch(target, { mode: "no-cors" }).then(
      () => "reached",
      () => "refused",
    );
  const target = `http://127.0.0.1:${port}/`;
  const outcomes = [
    await other.evaluate(reach, target),
    await other.workers()[0].evaluate(reach, target),
  ];
  await other.close();
  expect([outcomes, requests]).toEqual([["refused", "refused"], 0]);
});

pageTest("the page can be edited before the generator has loaded", async (page) => {
  let release;
  const held = new Promise((done) => (release = done));
  await page.goto(await staticHost({ "worker.js": held }));
  await editor(page, "Sample").press("ControlOrMeta+a");
  await page.keyboard.type('{"early": 1}');
  expect(await status(page)).toBe("Loading the generator…");
  release();
  await settled(page);
  expect(await code(page)).toContain("early: number;");
});

pageTest(
  "5 MB is generated in the worker, and a newer edit ends a job that runs on",
  async (page) => {
    await visit(page, await staticHost());
    const rows = Array.from({ length: 50_000 }, (_, id) => ({
      id,
      title: `Row ${id} ${"x".repeat(80)}`,
    }));
    const log = jsonLines([...rows, { id: 0, last: true }]);
    expect(log.length).toBeGreaterThan(5e6);
    await paste(page, "Sample", log);
    expect(await status(page)).toBe("1 type from 50,001 samples");
    expect(await code(page)).toContain("last?: boolean;");

    // This worker never answers again, as if its job were endless. A spare that is loading is left alone.
    const [worker] = page.workers();
    await worker.evaluate(
      () => void (globalThis.postMessage = () => (globalThis["isStuck"] = true)),
    );
    let isClosed = false;
    worker.on("close", () => (isClosed = true));
    await editor(page, "Sample").press("Enter");
    await eventually(async () => expect(await worker.evaluate("globalThis.isStuck")).toBe(true));
    await editor(page, "Sample").press("ControlOrMeta+a");
    await page.keyboard.insertText('{"small": 1}');
    await eventually(() => expect(isClosed).toBe(true));
    await settled(page);
    expect(await code(page)).toContain("small: number;");
  },
);

pageTest("the keyboard reaches everything, and a narrow screen holds it all", async (page) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await visit(page, await staticHost());
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);

  const stops = [];
  await page.getByLabel("Example").focus();
  while (stops.at(-1) !== "Licences" && stops.length < 80) {
    await page.keyboard.press("Tab");
    stops.push(
      await page.evaluate(() => {
        const focused = document.activeElement.shadowRoot?.activeElement ?? document.activeElement;
        return (focused.ariaLabel ?? (focused["labels"]?.[0] ?? focused).textContent).trim();
      }),
    );
  }
  expect(stops).toEqual(
    expect.arrayContaining(["Sample", "Generated code", "Payload", "Licences"]),
  );
  expect(stops).not.toContain("");
  expect(stops).not.toContain("TypeScript");

  await page.getByRole("tab", { name: "Types", exact: true }).press("ArrowRight");
  await settled(page);
  expect(await page.locator("[role=tab]:focus[aria-selected=true]").innerText()).toBe("TypeScript");
  expect(await code(page)).toContain("function decodeOrder");

  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await background();
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await background()).not.toBe(light);
});
