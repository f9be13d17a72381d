import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import { ShapewrightError } from "../../src/errors.ts";
import type { SampleSet } from "../../src/read/sample-set.ts";
import { resolveInputs, type ResolveOptions } from "../../src/sources/resolve.ts";

export type Files = Record<string, string | Uint8Array>;
export type Options = Partial<ResolveOptions>;

/** A folder with these files, which is removed after the test. */
export function folderWith(files: Files) {
  const folder = fs.mkdtempSync(path.join(tmpdir(), "shapewright-read-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

export async function readSets(sets: readonly SampleSet[]) {
  const warnings: string[] = [];
  const samples = [];
  const byName: Record<string, unknown[]> = {};
  for (const set of sets) {
    const own = [];
    for await (const batch of set.read({ onWarning: (warning) => warnings.push(warning) })) {
      own.push(batch);
    }
    samples.push(own.flat());
    byName[set.name] = own.flat().map(({ value }) => value);
  }
  return { samples: samples.flat(), values: Object.values(byName).flat(), byName, warnings };
}

export async function readFiles(files: Files, options: Options = {}) {
  return readSets(await resolveInputs(Object.keys(files), { cwd: folderWith(files), ...options }));
}

/** The message with which the reading is refused. */
export async function refusal(reading: Promise<unknown>) {
  const outcome = await reading.then(
    () => new Error("The input was accepted."),
    (error: unknown) => error,
  );
  if (outcome instanceof ShapewrightError) return outcome.message;
  throw outcome;
}
