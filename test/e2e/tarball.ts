import { execFile } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect } from "vitest";
import { type Project, REPOSITORY } from "../support/project.ts";

/** Packs the build once for the test file. The function that it gives says where the tarball is. */
export function packedTarball() {
  let folder: string;
  beforeAll(async () => {
    folder = fs.mkdtempSync(join(tmpdir(), "shapewright-pack-"));
    const args = ["pack", "--ignore-scripts", "--pack-destination", folder];
    await promisify(execFile)("npm", args, { cwd: REPOSITORY });
  });
  afterAll(() => fs.rmSync(folder, { recursive: true }));
  return () => join(folder, fs.readdirSync(folder)[0]);
}

const ENVIRONMENT = {
  // tsc, vite, turbo, pnpm and yarn are this repository's, and so have the versions of its lockfile.
  PATH: `${join(REPOSITORY, "node_modules/.bin")}${delimiter}${process.env["PATH"]}`,
  NODE_PATH: "",
  NO_COLOR: "1",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_prefer_offline: "true",
  npm_config_update_notifier: "false",
  // npx must never fetch a package in place of one that is missing.
  npm_config_yes: "false",
  YARN_ENABLE_TELEMETRY: "0",
  // Under CI, Yarn would refuse to write a lockfile.
  YARN_ENABLE_IMMUTABLE_INSTALLS: "0",
  TURBO_TELEMETRY_DISABLED: "1",
  TURBO_NO_UPDATE_NOTIFIER: "1",
};

/** Runs a command line as a user would type it, expects the exit code, and gives its output. */
export async function shell(
  project: Project,
  line: string,
  { cwd = ".", status = 0, env = {} } = {},
) {
  const run = await project.start("sh", ["-c", line], { cwd, env: { ...ENVIRONMENT, ...env } })
    .done;
  const output = run.stdout + run.stderr;
  expect(run.status, `${line}\n${output}`).toBe(status);
  return output;
}
