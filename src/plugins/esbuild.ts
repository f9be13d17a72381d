import { plugin } from "./plugin.ts";

export type { PluginOptions } from "./plugin.ts";

/** Generates before esbuild builds, and again when a sample or the config changes. */
export default plugin.esbuild;
