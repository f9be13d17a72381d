import type { Places, UserOptions } from "./options.ts";

/** One output and the samples that it is generated from. Paths are relative to the config. */
export interface TargetConfig extends Places, UserOptions {
  /** A file for one self-contained module, or a folder for several. */
  readonly out: string;
}

export interface Config {
  readonly targets: readonly TargetConfig[];
}

/** Gives a config file its types. */
export function defineConfig(config: Config): Config {
  return config;
}
