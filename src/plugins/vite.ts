import type { Plugin } from "vite";
import { messageOf } from "../errors.ts";
import { watch } from "../index.ts";
import { BEFORE_OTHER_PLUGINS, startBuild } from "./build-start.ts";
import { NAME, type PluginOptions, warningsOf, withRoot } from "./common.ts";

export type { PluginOptions };

/** Generates before Vite builds, and again when a sample or the config changes. */
export default function shapewright(given: PluginOptions = {}): Plugin {
  let options = given;
  let isServer = false;
  return {
    name: NAME,
    configResolved({ root }) {
      options = withRoot(given, root);
      isServer = false;
    },
    // The dev server builds only once, so the plugin watches the samples itself. Vite then sees the
    // generated files change, and reloads.
    async configureServer({ config: { logger, server }, watcher: viteWatcher }) {
      if (server.watch === null) return;
      isServer = true;
      const watcher = await watch(options, {
        onResult: (result) =>
          warningsOf(result).forEach((text) => logger.warn(`[${NAME}] ${text}`)),
        onError: (error) => logger.error(`[${NAME}] ${messageOf(error)}`),
      });
      // A restart makes the new server before it closes the old one, with the same plugin. Vite 5
      // does not tell `closeBundle` which server is closing, so this watcher closes with Vite's.
      const closeViteWatcher = viteWatcher.close.bind(viteWatcher);
      viteWatcher.close = async () => {
        await Promise.all([watcher.close(), closeViteWatcher()]);
      };
    },
    buildStart: {
      ...BEFORE_OTHER_PLUGINS,
      async handler() {
        if (!isServer) await startBuild(this, options);
      },
    },
  };
}
