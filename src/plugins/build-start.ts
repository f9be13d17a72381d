// The `buildStart` hook that the Rollup and Vite plugins share. It imports neither bundler's types,
// since a project may have only one of them installed.
import type { RunOptions } from "../api.ts";
import { run } from "../index.ts";
import { warningsOf } from "./common.ts";
import { dependenciesOf } from "./dependencies.ts";

interface BuildContext {
  readonly meta: { readonly watchMode: boolean };
  addWatchFile(path: string): void;
  warn(message: string): void;
}

/** Other plugins may read the generated code as they start, so they wait for this one. */
export const BEFORE_OTHER_PLUGINS = { order: "pre", sequential: true } as const;

export async function startBuild(context: BuildContext, options: RunOptions): Promise<void> {
  if (context.meta.watchMode) {
    const { files, folders, missing } = await dependenciesOf(options);
    for (const path of [...files, ...folders, ...missing]) context.addWatchFile(path);
  }
  for (const warning of warningsOf(await run(options))) context.warn(warning);
}
