import { existsSync } from "node:fs";
import { join } from "node:path";
import { messageOf, ShapewrightError } from "../../errors.ts";
import { isJsonObject, type Json, type JsonObject } from "../../model/json.ts";
import { ancestorsOf, readText, showPath } from "../../sources/disk.ts";

/** Only pnpm reads the last two. */
export const MANIFEST_NAMES = ["package.json", "package.yaml", "package.json5"];

/** The nearest folder with a manifest. */
export function packageRootOf(folder: string): string | undefined {
  return ancestorsOf(folder).find((ancestor) =>
    MANIFEST_NAMES.some((name) => existsSync(join(ancestor, name))),
  );
}

/** The content of a package.json, or `undefined` where there is none. */
export function readManifest(path: string, cwd: string): JsonObject | undefined {
  const text = readText(path);
  if (text === undefined) return undefined;
  try {
    const manifest = JSON.parse(text) as Json;
    return isJsonObject(manifest) ? manifest : {};
  } catch (cause) {
    throw new ShapewrightError(`${showPath(cwd, path)}: ${messageOf(cause)}`, { cause });
  }
}

/** Like `readManifest`, but a broken file counts as none, since a guess must not stop a run. */
export function peekAtManifest(folder: string): JsonObject | undefined {
  try {
    return readManifest(join(folder, "package.json"), folder);
  } catch {
    return undefined;
  }
}
