import { dirname, join, resolve } from "node:path";
import { createFilesMatcher, parseTsconfig, type TsConfigResult } from "get-tsconfig";
import { ShapewrightError } from "../errors.ts";
import type { EmitOptions } from "../options/options.ts";
import { findUp, isFolder, messageOf, showPath } from "./disk.ts";

/** The extension that relative imports need in TypeScript files of this folder. */
export function importExtensionFor(folder: string, cwd: string): EmitOptions["importExtension"] {
  const path = findUp("tsconfig.json", folder);
  // Without a tsconfig, ".js" is the one form that every kind of resolution accepts.
  if (path === undefined) return "js";
  const options = projectOf(join(folder, "index.ts"), path, cwd).config.compilerOptions ?? {};
  if (options.allowImportingTsExtensions || options.rewriteRelativeImportExtensions) return "ts";
  const isBare =
    /^(bundler|node|node10)$/i.test(options.moduleResolution ?? "") ||
    /^(commonjs|preserve)$/i.test(options.module ?? "");
  return isBare ? "none" : "js";
}

/** A tsconfig that only lists references, as Vite's templates have, leaves the file to one of them. */
function projectOf(file: string, path: string, cwd: string): TsConfigResult {
  const nearest = readTsconfig(path, cwd);
  const covers = (project: TsConfigResult): boolean =>
    createFilesMatcher(project)(file) !== undefined;
  if (covers(nearest)) return nearest;
  const referenced = (nearest.config.references ?? [])
    .map((reference) => resolve(dirname(path), reference.path))
    .map((target) => readTsconfig(isFolder(target) ? join(target, "tsconfig.json") : target, cwd));
  return referenced.find(covers) ?? nearest;
}

function readTsconfig(path: string, cwd: string): TsConfigResult {
  try {
    return { path, config: parseTsconfig(path) };
  } catch (cause) {
    throw new ShapewrightError(
      `${showPath(cwd, path)}: ${messageOf(cause)} Mend it, or pass --import-extension.`,
      { cause },
    );
  }
}
