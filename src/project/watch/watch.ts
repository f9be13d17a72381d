import { once } from "node:events";
import { type FSWatcher, watch as watchFiles } from "chokidar";
import type { RunOptions, WatchContext, Watcher } from "../../api.ts";
import { distinct } from "../../collections.ts";
import { ShapewrightError } from "../../errors.ts";
import { isWithin } from "../../sources/disk.ts";
import { requireOutput, runTargets } from "../run.ts";
import { findConfigs, type Target, targetsOf } from "../targets.ts";
import { folderAbove, type WatchedPath, watchedPaths } from "./paths.ts";

/**
 * How long to wait after a change. An editor saves in several steps, and chokidar drops a change
 * that comes within 50 ms of the one before.
 */
const SETTLE_MS = 100;

/** Runs now and after each change to a sample or a config. Resolves after the first run. */
export async function watch(options: RunOptions, context: WatchContext): Promise<Watcher> {
  if (options.check === true) throw new ShapewrightError("--watch and --check exclude each other.");
  // Wrong flags end the watch at once, since no edit to a file could mend them.
  let configs = await findConfigs(options);
  if (configs.length === 0) checkWatchable(await targetsOf(configs, options));

  const stop = new AbortController();
  const pathWatcher = createPathWatcher(schedule, (error) => context.onError?.(error));
  let timer: NodeJS.Timeout | undefined;
  let targets: readonly Target[] = [];
  let running = runOnce();

  async function runOnce(): Promise<void> {
    try {
      try {
        configs = await findConfigs(options);
        targets = await targetsOf(configs, options);
      } finally {
        // Watching starts before reading, so that no change falls between the two.
        await pathWatcher.moveTo(
          watchedPaths(configs, targets),
          JSON.stringify([configs, targets]),
        );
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
      running = running.then(runOnce);
    }, SETTLE_MS);
  }

  await running;
  return {
    async close() {
      stop.abort();
      clearTimeout(timer);
      await running;
      await pathWatcher.close();
    },
  };
}

function checkWatchable(targets: readonly Target[]): void {
  requireOutput(targets, "--watch");
  if (targets.some(({ inputs }) => inputs.some(({ samples }) => samples.includes("-")))) {
    throw new ShapewrightError("--watch follows files, and stdin is none.");
  }
}

interface PathWatcher extends Watcher {
  /**
   * Watches these paths from now on. Nothing happens if `key` is the same as in the previous call.
   */
  moveTo(paths: readonly WatchedPath[], key: string): Promise<void>;
}

function createPathWatcher(onChange: () => void, onError: (error: unknown) => void): PathWatcher {
  let current: { key: string; watcher: FSWatcher } | undefined;
  return {
    async moveTo(paths, key) {
      if (current?.key === key) return;
      const previous = current;
      current = { key, watcher: watchPaths(paths).on("error", onError) };
      current.watcher.on("all", (_event, path) => {
        if (paths.some(({ base, includes }) => base === path || includes(path))) onChange();
      });
      if (paths.length > 0) await once(current.watcher, "ready");
      await previous?.watcher.close();
    },
    close: async () => current?.watcher.close(),
  };
}

/** Starts from the folders above, since a watch on a path itself ends when the path is deleted. */
function watchPaths(paths: readonly WatchedPath[]): FSWatcher {
  const folders = distinct(paths.map(folderAbove));
  const matters = (path: string, isFile: boolean): boolean =>
    paths.some(
      ({ base, includes, enters }) =>
        isWithin(path, base) || (isWithin(base, path) && (isFile ? includes(path) : enters(path))),
    );
  return watchFiles(folders, {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored: (path, stats) => stats !== undefined && !matters(path, !stats.isDirectory()),
  });
}
