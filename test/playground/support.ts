import fs from "node:fs";
import { createServer } from "node:http";
import { basename, delimiter, extname, join } from "node:path";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { needs } from "../support/programs.ts";
import { BIN, eventually, type Project, REPOSITORY } from "../support/project.ts";

const executablePath = (process.env["PATH"] ?? "")
  .split(delimiter)
  .flatMap((folder) =>
    ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
  )
  .find((path) => fs.existsSync(path));

let browser: Promise<Browser> | undefined;
afterAll(async () => (await browser)?.close());

/** A test on a new page, which must end with no error, no breach of its policy and no request to another origin. */
export function pageTest(name: string, body: (page: Page) => Promise<void>) {
  test(name, { timeout: 400_000 }, async (testContext) => {
    needs("chromium", executablePath !== undefined, testContext);
    browser ??= chromium.launch({ executablePath, args: ["--disable-quic", "--no-proxy-server"] });
    const context = await (
      await browser
    ).newContext({ permissions: ["clipboard-read", "clipboard-write"] });
    onTestFinished(() => context.close());
    context.setDefaultTimeout(90_000);
    const origins = new Set<string>();
    const errors: string[] = [];
    context.on("request", (request) => origins.add(new URL(request.url()).origin));
    const page = await context.newPage();
    page.on("pageerror", ({ message }) => errors.push(message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await body(page);
    expect(errors).toEqual([]);
    expect([...origins]).toEqual([new URL(page.url()).origin]);
  });
}

/** Starts the command, which ends with the test. */
export async function serve(project: Project, args: string[] = [], input?: string) {
  const started = project.start(process.execPath, [BIN, "playground", ...args], { input });
  await eventually(() => expect(started.output.stderr).toContain("Ctrl-C"));
  return { ...started, url: started.output.stdout.trim() };
}

const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** A host that knows nothing of the page, and has it under a sub-path. A file in `delays` waits for its promise. */
export async function staticHost(delays: Record<string, Promise<unknown>> = {}) {
  const base = "/some/where/";
  const server = createServer(({ url }, response) => {
    const file = join(REPOSITORY, "dist/playground", url.slice(base.length) || "index.html");
    if (!url.startsWith(base) || !fs.existsSync(file)) return void response.writeHead(404).end();
    response.writeHead(200, { "Content-Type": TYPES[extname(file)] ?? "text/plain" });
    void Promise.resolve(delays[basename(file)]).then(() => response.end(fs.readFileSync(file)));
  });
  return `http://127.0.0.1:${await listen(server)}${base}`;
}

export async function listen(server): Promise<number> {
  await new Promise((done) => server.listen(0, "127.0.0.1", done));
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return server.address().port;
}

/** Each edit makes the page busy at once, so this cannot pass too early. */
export async function settled(page: Page) {
  await page.locator('main[data-busy="false"]').waitFor();
}

export async function visit(page: Page, url: string) {
  await page.goto(url);
  await settled(page);
}

export function editor(page: Page, name: "Sample" | "Payload" | "Generated code") {
  return page.getByRole("textbox", { name, exact: true });
}

/** Over all that the editor holds, through the real clipboard. */
export async function paste(page: Page, name: "Sample" | "Payload", text: string) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await editor(page, name).press("ControlOrMeta+a");
  await page.keyboard.press("ControlOrMeta+v");
  await settled(page);
}

export async function press(page: Page, role: "button" | "tab", name: string | RegExp) {
  await page.getByRole(role, { name, exact: true }).first().click();
  await settled(page);
}

/** The editor draws only what is in sight, so the whole code comes from the download. */
export async function download(page: Page) {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    press(page, "button", "Download"),
  ]);
  return { name: file.suggestedFilename(), text: fs.readFileSync(await file.path(), "utf8") };
}

export async function drop(page: Page, selector: string, files: Record<string, Buffer>) {
  const dataTransfer = await page.evaluateHandle(
    (entries) => {
      const transfer = new DataTransfer();
      for (const [name, bytes] of entries)
        transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    Object.entries(files).map(([name, bytes]) => [name, [...bytes]] as const),
  );
  await page.dispatchEvent(selector, "drop", { dataTransfer });
}
