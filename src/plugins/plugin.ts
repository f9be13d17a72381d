import { createUnplugin, type UnpluginOptions } from "unplugin";
import type { RunOptions, RunResult } from "../api.ts";
import { run, watch } from "../index.ts";
import { changeLine } from "../model/change.ts";
import { messageOf } from "../sources/disk.ts";
import { dependenciesOf } from "./dependencies.ts";

/** The options of `run()`. `cwd` is by default the bundler's root. */
export type PluginOptions = Omit<RunOptions, "check">;

const NAME = "shapewright";

export const plugin = createUnplugin<PluginOptions | undefined, false>((given = {}) => {
  const optionsIn = (root: string | undefined): RunOptions => ({
    ...given,
    cwd: given.cwd ?? root,
  });
  return {
    name: NAME,
    vite: viteHooks(optionsIn),
    rollup: rollupHooks(() => optionsIn(undefined)),
    esbuild: esbuildHooks(optionsIn),
    webpack: webpackHooks(optionsIn),
  };
});

type OptionsIn = (root: string | undefined) => RunOptions;
type Hooks<Bundler extends keyof UnpluginOptions> = NonNullable<UnpluginOptions[Bundler]>;

interface RollupContext {
  readonly meta: { readonly watchMode: boolean };
  addWatchFile(path: string): void;
  warn(message: string): void;
}

function rollupHooks(options: () => RunOptions): {
  buildStart: { order: "pre"; sequential: true; handler(this: RollupContext): Promise<void> };
} {
  return {
    buildStart: {
      // Other plugins may read the generated code as they start.
      order: "pre",
      sequential: true,
      async handler() {
        if (this.meta.watchMode) {
          const { files, folders, missing } = await dependenciesOf(options());
          for (const path of [...files, ...folders, ...missing]) this.addWatchFile(path);
        }
        for (const warning of warningsOf(await run(options()))) this.warn(warning);
      },
    },
  };
}

function viteHooks(optionsIn: OptionsIn): Hooks<"vite"> {
  let options = optionsIn(undefined);
  let isServer = false;
  const { buildStart } = rollupHooks(() => options);
  return {
    configResolved({ root }) {
      options = optionsIn(root);
      isServer = false;
    },
    // The dev server starts one build only. It sees the generated files change, and reloads.
    async configureServer({ config: { logger, server }, watcher: viteWatcher }) {
      if (server.watch === null) return;
      isServer = true;
      const watcher = await watch(options, {
        onResult: (result) =>
          warningsOf(result).forEach((text) => logger.warn(`[${NAME}] ${text}`)),
        onError: (error) => logger.error(`[${NAME}] ${messageOf(error)}`),
      });
      // A restart makes the new server before it closes the old one, with the same plugin. Vite 5
      // does not tell `closeBundle` which of them it means, so each watcher ends with Vite's own.
      const closeViteWatcher = viteWatcher.close.bind(viteWatcher);
      viteWatcher.close = async () => {
        await Promise.all([watcher.close(), closeViteWatcher()]);
      };
    },
    buildStart: {
      ...buildStart,
      async handler() {
        if (!isServer) await buildStart.handler.call(this);
      },
    },
  };
}

function esbuildHooks(optionsIn: OptionsIn): Hooks<"esbuild"> {
  return {
    setup(build) {
      const options = optionsIn(build.initialOptions.absWorkingDir);
      let hasToldPaths = false;
      build.onStart(async () => {
        hasToldPaths = false;
        try {
          return { warnings: warningsOf(await run(options)).map((text) => ({ text })) };
        } catch (error) {
          return { errors: [{ text: messageOf(error) }] };
        }
      });
      // esbuild takes paths to watch only with a module. Without `contents` it goes on loading.
      build.onLoad({ filter: /./ }, async () => {
        if (hasToldPaths) return undefined;
        hasToldPaths = true;
        const { files, folders, missing } = await dependenciesOf(options);
        return { watchFiles: [...files, ...missing], watchDirs: folders };
      });
    },
  };
}

function webpackHooks(optionsIn: OptionsIn): Hooks<"webpack"> {
  return (compiler) => {
    const options = optionsIn(compiler.context);
    let outcome: { result: RunResult } | { error: unknown } | undefined;
    // unplugin's own `buildStart` would run beside the entries, which need the code to exist.
    const generate = async (): Promise<void> => {
      outcome = await run(options).then(
        (result) => ({ result }),
        (error: unknown) => ({ error }),
      );
      // Webpack may have read the old files already.
      compiler.inputFileSystem?.purge?.();
    };
    compiler.hooks.beforeRun.tapPromise(NAME, generate);
    compiler.hooks.watchRun.tapPromise(NAME, generate);
    compiler.hooks.afterCompile.tapPromise(NAME, async (compilation) => {
      if (outcome === undefined || compilation.compiler !== compiler) return;
      const { WebpackError } = compiler.webpack;
      const problem = (text: string): Error => new WebpackError(`${NAME}: ${text}`);
      if ("error" in outcome) compilation.errors.push(problem(messageOf(outcome.error)));
      else compilation.warnings.push(...warningsOf(outcome.result).map(problem));
      if (!compiler.watchMode) return;
      const { files, folders, missing } = await dependenciesOf(options);
      compilation.fileDependencies.addAll(files);
      compilation.contextDependencies.addAll(folders);
      compilation.missingDependencies.addAll(missing);
    });
  };
}

/** Warnings and breaking changes are shown when their code changes, not on every rebuild. */
function warningsOf({ targets }: RunResult): string[] {
  return targets
    .filter(({ files }) => files.some(({ status }) => status !== "unchanged"))
    .flatMap(({ warnings, changes }) => [
      ...warnings,
      ...changes.filter(({ breaking }) => breaking).map(changeLine),
    ]);
}
