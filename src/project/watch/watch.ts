import { once } from "node:events";
import { type FSWatcher, watch as watchFiles } from "chokidar";
import type { RunOptions, WatchContext, Watcher } from "../../api.ts";
import { distinct } from "../../collections.ts";
import { ShapewrightError } from "../../errors.ts";
import { isWithin } from "../../sources/disk.ts";
import { requireOutput, runTargets } from "../run.ts";
import { findConfigs, type Target, targetsOf } from "../targets.ts";
import { folderAbove, type WatchedPlace, watchedPlaces } from "./paths.ts";

/** An editor saves in several steps, and chokidar drops a file's changes that are 50 ms apart. */
const SETTLE_MS = 100;

/** Runs now and after each change to a sample or a config. Resolves after the first run. */
export async function watch(options: RunOptions, context: WatchContext): Promise<Watcher> {
  if (options.check === true) throw new ShapewrightError("--watch and --check exclude each other.");
  // Faults of usage end the watch at once, since no edit could mend them.
  let configs = await findConfigs(options);
  if (configs.length === 0) checkWatchable(await targetsOf(configs, options));

  const stop = new AbortController();
  const follower = follow(schedule, (error) => context.onError?.(error));
  let timer: NodeJS.Timeout | undefined;
  let targets: readonly Target[] = [];
  let running = round();

  async function round(): Promise<void> {
    try {
      try {
        configs = await findConfigs(options);
        targets = await targetsOf(configs, options);
      } finally {
        // Watching starts before reading, so that no change falls between the two.
        await follower.moveTo(watchedPlaces(configs, targets), JSON.stringify([configs, targets]));
      }
      const result = await runTargets(targets, options, { ...context, signal: stop.signal });
      context.onResult?.(result);
    } catch (error) {
      if (!stop.signal.aborted) context.onError?.(error);
    }
  }

  function schedule(): void {
    clearTimeout(timer);
    if (stop.signal.aborted) return;
    timer = setTimeout(() => {
      running = running.then(round);
    }, SETTLE_MS);
  }

  await running;
  return {
    async close() {
      stop.abort();
      clearTimeout(timer);
      await running;
      await follower.close();
    },
  };
}

function checkWatchable(targets: readonly Target[]): void {
  requireOutput(targets, "--watch");
  if (targets.some(({ inputs }) => inputs.some(({ samples }) => samples.includes("-")))) {
    throw new ShapewrightError("--watch follows files, and stdin is none.");
  }
}

interface Follower extends Watcher {
  /** Follows these places from now on. Nothing happens if `key` is the last one. */
  moveTo(places: readonly WatchedPlace[], key: string): Promise<void>;
}

function follow(onChange: () => void, onError: (error: unknown) => void): Follower {
  let current: { key: string; watcher: FSWatcher } | undefined;
  return {
    async moveTo(places, key) {
      if (current?.key === key) return;
      const previous = current;
      current = { key, watcher: watchPlaces(places).on("error", onError) };
      current.watcher.on("all", (_event, path) => {
        if (places.some(({ base, includes }) => base === path || includes(path))) onChange();
      });
      if (places.length > 0) await once(current.watcher, "ready");
      await previous?.watcher.close();
    },
    close: async () => current?.watcher.close(),
  };
}

/** Starts from the folders above, since a watch on a path itself ends when the path is deleted. */
function watchPlaces(places: readonly WatchedPlace[]): FSWatcher {
  const folders = distinct(places.map(folderAbove));
  const matters = (path: string, isFile: boolean): boolean =>
    places.some(
      ({ base, includes, enters }) =>
        isWithin(path, base) || (isWithin(base, path) && (isFile ? includes(path) : enters(path))),
    );
  return watchFiles(folders, {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored: (path, stats) => stats !== undefined && !matters(path, !stats.isDirectory()),
  });
}
