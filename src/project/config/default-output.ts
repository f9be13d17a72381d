import { readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { TsConfigResult } from "get-tsconfig";
import picomatch from "picomatch";
import { ShapewrightError } from "../../errors.ts";
import { findUp, isFolder, isWithin, showPath } from "../../sources/disk.ts";
import { covers, readTsconfig, referencesOf } from "../repo/tsconfig.ts";

const FOLDER_NAME = "generated";

/** A tsconfig may cover these too, but they hold no code of the application's own. */
const NOT_SOURCE =
  /(^|\/)(\.[^/]|(node_modules|dist|build|out|coverage|tests?|__tests__|spec|e2e|scripts|@?types|typings)(\/|$))/;

/** The output folder that `init` chooses: relative to `cwd`, and where the tsconfig compiles it. */
export function defaultOutput(cwd: string): string {
  const usual = isFolder(join(cwd, "src")) ? join(cwd, "src") : cwd;
  const projects = projectsAround(cwd);
  const named = projects.flatMap(foldersNamedBy).filter((folder) => isWithin(cwd, folder));
  const candidates = [usual, cwd, ...named, ...subfoldersOf(cwd)];
  const compiled = candidates.filter((folder) =>
    projects.some((project) => compiles(project, join(folder, FOLDER_NAME, "index.ts"))),
  );
  const isSource = (folder: string): boolean => !NOT_SOURCE.test(showPath(cwd, folder));
  const parent = compiled.find(isSource) ?? [...named, usual].find(isSource) ?? usual;
  return showPath(cwd, join(parent, FOLDER_NAME));
}

function projectsAround(cwd: string): TsConfigResult[] {
  const path = findUp("tsconfig.json", cwd);
  if (path === undefined) return [];
  try {
    const nearest = readTsconfig(path, cwd);
    return [nearest, ...referencesOf(nearest, cwd)];
  } catch (error) {
    // The tsconfig may extend a package that is not installed yet. If it is still broken later, the
    // first run says so.
    if (error instanceof ShapewrightError) return [];
    throw error;
  }
}

function compiles(project: TsConfigResult, file: string): boolean {
  const rootDir = project.config.compilerOptions?.rootDir;
  const isInRoot = rootDir === undefined || isWithin(resolve(dirname(project.path), rootDir), file);
  return isInRoot && covers(project, file);
}

/**
 * The folders that a tsconfig names. A single file's folder counts too, since output there is
 * compiled once that file imports it.
 */
function foldersNamedBy({ path, config }: TsConfigResult): string[] {
  const { include = [], files = [], compilerOptions: { rootDir } = {} } = config;
  return [...include, ...(rootDir === undefined ? [] : [rootDir]), ...files]
    .map((pattern) => resolve(dirname(path), picomatch.scan(pattern).base))
    .map((base) => (/\.([cm]?[jt]sx?|json|vue)$/.test(base) ? dirname(base) : base));
}

function subfoldersOf(folder: string): string[] {
  return readdirSync(folder)
    .sort()
    .map((name) => join(folder, name))
    .filter(isFolder);
}
