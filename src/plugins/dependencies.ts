import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { RunOptions } from "../api.ts";
import { isFolder, isWithin } from "../sources/disk.ts";
import { findConfigs, targetsOf } from "../project/targets.ts";
import { type WatchedPath, watchedPaths } from "../project/watch/paths.ts";

/** What a bundler must watch. */
export interface Dependencies {
  readonly files: string[];
  /** Where a new sample may appear. */
  readonly folders: string[];
  /** Inputs that do not exist yet. */
  readonly missing: string[];
}

/** If the config is broken, only the config is watched. The run itself reports the fault. */
export async function dependenciesOf(options: RunOptions): Promise<Dependencies> {
  const configs = await findConfigs(options).catch(() => []);
  const targets = await targetsOf(configs, options).catch(() => []);
  const found: Dependencies = { files: [], folders: [], missing: [] };
  for (const watched of watchedPaths(configs, targets)) {
    if (isFolder(watched.base)) collect(watched.base, watched, found);
    else (existsSync(watched.base) ? found.files : found.missing).push(watched.base);
  }
  return found;
}

function collect(folder: string, watched: WatchedPath, found: Dependencies): void {
  // Bundlers watch a folder recursively, so with the project's root each build would cause another.
  if (!isWithin(folder, watched.root)) found.folders.push(folder);
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (!entry.isDirectory() && watched.includes(path)) found.files.push(path);
    if (entry.isDirectory() && watched.enters(path)) collect(path, watched, found);
  }
}
