// What the plugins of all the bundlers share.
import type { RunOptions, RunResult } from "../api.ts";
import { changeLine } from "../model/change.ts";

/** The options of `run()`. `cwd` is by default the bundler's root. */
export type PluginOptions = Omit<RunOptions, "check">;

export const NAME = "shapewright";

export function withRoot(given: PluginOptions, root: string | undefined): RunOptions {
  return { ...given, cwd: given.cwd ?? root };
}

/** A target's warnings and breaking changes show only when its files change, not on each build. */
export function warningsOf({ targets }: RunResult): string[] {
  return targets
    .filter(({ files }) => files.some(({ status }) => status !== "unchanged"))
    .flatMap(({ warnings, changes }) => [
      ...warnings,
      ...changes.filter(({ breaking }) => breaking).map(changeLine),
    ]);
}
