import type { WebpackPluginInstance } from "webpack";
import type { RunResult } from "../api.ts";
import { messageOf } from "../errors.ts";
import { run } from "../index.ts";
import { NAME, type PluginOptions, warningsOf, withRoot } from "./common.ts";
import { dependenciesOf } from "./dependencies.ts";

export type { PluginOptions };

/** Generates before webpack builds, and again when a sample or the config changes. */
export default function shapewright(given: PluginOptions = {}): WebpackPluginInstance {
  return {
    apply(compiler) {
      const options = withRoot(given, compiler.context);
      let outcome: { result: RunResult } | { error: unknown } | undefined;
      // Generation runs before the compilation, whose entries need the code to exist.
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
    },
  };
}
