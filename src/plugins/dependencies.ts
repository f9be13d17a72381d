import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { RunOptions } from "../api.ts";
import { isFolder, isWithin } from "../sources/disk.ts";
import { findConfigs, targetsOf } from "../project/targets.ts";
import { type WatchedPlace, watchedPlaces } from "../project/watch/paths.ts";

/** What a bundler must watch. */
export interface Dependencies {
  readonly files: string[];
  /** Where a new sample may appear. */
  readonly folders: string[];
  /** Inputs that do not exist yet. */
  readonly missing: string[];
}

/** Of a broken config they are the config alone; the run reports the fault. */
export async function dependenciesOf(options: RunOptions): Promise<Dependencies> {
  const configs = await findConfigs(options).catch(() => []);
  const targets = await targetsOf(configs, options).catch(() => []);
  const found: Dependencies = { files: [], folders: [], missing: [] };
  for (const place of watchedPlaces(configs, targets)) {
    if (isFolder(place.base)) collect(place.base, place, found);
    else (existsSync(place.base) ? found.files : found.missing).push(place.base);
  }
  return found;
}

function collect(folder: string, place: WatchedPlace, found: Dependencies): void {
  // Bundlers watch a folder with all below it, so in the root each bundle would start the next.
  if (!isWithin(folder, place.root)) found.folders.push(folder);
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (!entry.isDirectory() && place.includes(path)) found.files.push(path);
    if (entry.isDirectory() && place.enters(path)) collect(path, place, found);
  }
}
