import { plugin } from "./plugin.ts";

export type { PluginOptions } from "./plugin.ts";

/** Generates before Vite builds, and again when a sample or the config changes. */
export default plugin.vite;
