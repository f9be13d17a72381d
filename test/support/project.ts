import { spawn } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished, vi } from "vitest";

export const REPOSITORY = fileURLToPath(new URL("../..", import.meta.url));

/** The built command. `npm test` builds it first. */
export const BIN = join(REPOSITORY, "dist/bin.cjs");

/** A file's content: text as it is, anything else as JSON. */
type Files = Record<string, string | object>;

interface StartOptions {
  /** Without it, stdin is the null device; with `null`, a pipe that stays open. */
  input?: string | null;
  cwd?: string;
  env?: Record<string, string>;
}

export type Project = ReturnType<typeof createProject>;

/** A user's project in a temporary folder, which goes when the test ends. */
export function createProject(files: Files = {}) {
  const cwd = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "shapewright-")));
  onTestFinished(() => fs.rmSync(cwd, { recursive: true, force: true, maxRetries: 3 }));
  const path = (name: string) => join(cwd, name);

  function write(more: Files) {
    for (const [name, content] of Object.entries(more)) {
      fs.mkdirSync(dirname(path(name)), { recursive: true });
      fs.writeFileSync(path(name), typeof content === "string" ? content : JSON.stringify(content));
    }
  }

  function start(program: string, args: string[], { input, env, ...where }: StartOptions = {}) {
    const child = spawn(program, args, {
      cwd: path(where.cwd ?? "."),
      env: { ...process.env, ...env },
      stdio: [input === undefined ? "ignore" : "pipe", "pipe", "pipe"],
    });
    onTestFinished(() => void child.kill("SIGKILL"));
    if (typeof input === "string") child.stdin!.end(input);
    const output = { stdout: "", stderr: "" };
    child.stdout!.setEncoding("utf8").on("data", (text) => (output.stdout += text));
    child.stderr!.setEncoding("utf8").on("data", (text) => (output.stderr += text));
    const done = new Promise<typeof output & { status: number | string | null }>(
      (resolve, fail) => {
        child.on("error", fail);
        child.on("close", (code, signal) => resolve({ ...output, status: code ?? signal }));
      },
    );
    return { child, output, done };
  }

  write({ "package.json": { type: "module" }, ...files });
  fs.mkdirSync(path("node_modules"), { recursive: true });
  return {
    cwd,
    path,
    write,
    start,
    read: (name: string) => fs.readFileSync(path(name), "utf8"),
    has: (name: string) => fs.existsSync(path(name)),
    remove: (name: string) => fs.rmSync(path(name), { recursive: true }),
    /** Every file below a folder, hidden ones too. */
    list: (folder: string) =>
      fs
        .readdirSync(path(folder), { recursive: true, encoding: "utf8" })
        .filter((name) => !fs.statSync(path(join(folder, name))).isDirectory())
        .sort(),
    /** Makes one of this repository's packages available, as if the project had installed it. */
    link: (name: string) =>
      fs.symlinkSync(join(REPOSITORY, "node_modules", name), path(join("node_modules", name))),
    shapewright: (args: string[], options?: StartOptions) =>
      start(process.execPath, [BIN, ...args], options).done,
  };
}

export function jsonLines(values: unknown[]) {
  return values.map((value) => `${JSON.stringify(value)}\n`).join("");
}

/** Waits until the assertion holds, however busy the machine is. */
export function eventually(assertion: () => unknown) {
  return vi.waitFor(assertion, { timeout: 60_000, interval: 50 });
}
