import { dirname, join, resolve } from "node:path";
import { createFilesMatcher, parseTsconfig, type TsConfigResult } from "get-tsconfig";
import { messageOf, ShapewrightError } from "../../errors.ts";
import { findUp, isFolder, showPath } from "../../sources/disk.ts";

/** The tsconfig that the file belongs to, or else the nearest one. */
export function tsconfigFor(file: string, cwd: string): TsConfigResult | undefined {
  const path = findUp("tsconfig.json", dirname(file));
  if (path === undefined) return undefined;
  const nearest = readTsconfig(path, cwd);
  if (covers(nearest, file)) return nearest;
  // A tsconfig that only lists references, as in Vite's templates, leaves the file to one of them.
  return referencesOf(nearest, cwd).find((project) => covers(project, file)) ?? nearest;
}

export function covers(project: TsConfigResult, file: string): boolean {
  return createFilesMatcher(project)(file) !== undefined;
}

export function referencesOf({ path, config }: TsConfigResult, cwd: string): TsConfigResult[] {
  return (config.references ?? [])
    .map((reference) => resolve(dirname(path), reference.path))
    .map((target) => readTsconfig(isFolder(target) ? join(target, "tsconfig.json") : target, cwd));
}

export function readTsconfig(path: string, cwd: string): TsConfigResult {
  try {
    return { path, config: parseTsconfig(path) };
  } catch (cause) {
    throw new ShapewrightError(
      `${showPath(cwd, path)}: ${messageOf(cause)} Mend it, or pass --import-extension.`,
      { cause },
    );
  }
}
