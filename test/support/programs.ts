import type { TestContext } from "vitest";

/** Skips a test whose program is missing, and says so. `.ci/run` installs them all, so there it fails. */
export function needs(program: string, isInstalled: boolean, { skip, task }: TestContext) {
  if (isInstalled) return;
  if (process.env["SHAPEWRIGHT_SKIPS_NOTHING"]) throw new Error(`${program} is not on the PATH.`);
  process.stderr.write(`Skipped, since ${program} is not installed: ${task.name}\n`);
  skip(`${program} is not installed`);
}
