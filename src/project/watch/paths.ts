import { existsSync } from "node:fs";
import { dirname, resolve, sep } from "node:path";
import picomatch from "picomatch";
import { isUrl } from "../../read/url.ts";
import { ancestorsOf, isFolder, isHidden, isWithin, showPath } from "../../sources/disk.ts";
import type { Target } from "../targets.ts";

/** What is watched for one input: a file, a folder, or the matches of a glob. */
export interface WatchedPath {
  /** The file or the folder; for a glob, the folder where it starts. It need not exist. */
  readonly base: string;
  /** The folder of its config, or the working folder. */
  readonly root: string;
  /** Whether a file below the base counts. */
  readonly includes: (path: string) => boolean;
  /** Whether a folder below the base may hold such a file. */
  readonly enters: (folder: string) => boolean;
}

export function watchedPaths(
  configs: readonly string[],
  targets: readonly Target[],
): WatchedPath[] {
  const samples = targets.flatMap(({ root, inputs }) =>
    inputs
      .flatMap((group) => group.samples)
      .filter((input) => input !== "-" && !isUrl(input) && !input.startsWith("!"))
      .map((input) => watchedInput(input, root)),
  );
  const locks = targets.flatMap(({ root, lock }) =>
    lock === undefined ? [] : [watchedLiteral(lock, root)],
  );
  return [...configs.map((path) => watchedLiteral(path, dirname(path))), ...locks, ...samples];
}

/** The folder to watch in order to see the path change, vanish or appear. */
export function folderAbove({ base, root }: WatchedPath): string {
  if (isWithin(root, base)) return root;
  return ancestorsOf(dirname(base)).find(isFolder) ?? base;
}

function watchedInput(input: string, root: string): WatchedPath {
  const literal = resolve(root, input);
  const { base: start, glob, isGlob } = picomatch.scan(input.replaceAll(sep, "/"));
  if (!isGlob || existsSync(literal)) return watchedLiteral(literal, root);
  const base = resolve(root, start);
  // A glob may match a folder, and then the folder's files are samples.
  const matches = picomatch([glob, `${glob}/**`]);
  const [firstStep = glob] = picomatch.scan(glob, { parts: true }).parts ?? [];
  const matchesFirstStep = picomatch(firstStep.includes("/") ? "*" : firstStep);
  return {
    base,
    root,
    includes: (path) => isWithin(base, path) && matches(showPath(base, path)),
    enters: (path) =>
      isVisible(base, path) && matchesFirstStep(showPath(base, path).split("/")[0] ?? ""),
  };
}

function watchedLiteral(base: string, root: string): WatchedPath {
  const counts = (path: string): boolean => isVisible(base, path);
  return { base, root, includes: counts, enters: counts };
}

function isVisible(base: string, path: string): boolean {
  if (path === base) return true;
  const steps = showPath(base, path).split("/");
  return isWithin(base, path) && !steps.some(isHidden);
}
