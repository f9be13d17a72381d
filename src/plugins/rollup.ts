import type { Plugin } from "rollup";
import { BEFORE_OTHER_PLUGINS, startBuild } from "./build-start.ts";
import { NAME, type PluginOptions } from "./common.ts";

export type { PluginOptions };

/** Generates before Rollup builds, and again when a sample or the config changes. */
export default function shapewright(given: PluginOptions = {}): Plugin {
  return {
    name: NAME,
    buildStart: {
      ...BEFORE_OTHER_PLUGINS,
      async handler() {
        await startBuild(this, given);
      },
    },
  };
}
