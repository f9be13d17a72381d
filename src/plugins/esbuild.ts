import type { Plugin } from "esbuild";
import { messageOf } from "../errors.ts";
import { run } from "../index.ts";
import { NAME, type PluginOptions, warningsOf, withRoot } from "./common.ts";
import { dependenciesOf } from "./dependencies.ts";

export type { PluginOptions };

/** Generates before esbuild builds, and again when a sample or the config changes. */
export default function shapewright(given: PluginOptions = {}): Plugin {
  return {
    name: NAME,
    setup(build) {
      const options = withRoot(given, build.initialOptions.absWorkingDir);
      let hasListedPaths = false;
      build.onStart(async () => {
        hasListedPaths = false;
        try {
          return { warnings: warningsOf(await run(options)).map((text) => ({ text })) };
        } catch (error) {
          return { errors: [{ text: messageOf(error) }] };
        }
      });
      // Only `onLoad` can name paths to watch. Without `contents`, the module loads as usual.
      build.onLoad({ filter: /./ }, async () => {
        if (hasListedPaths) return undefined;
        hasListedPaths = true;
        const { files, folders, missing } = await dependenciesOf(options);
        return { watchFiles: [...files, ...missing], watchDirs: folders };
      });
    },
  };
}
