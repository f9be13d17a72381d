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

/** The source of a config file with one target, whose properties are these lines. */
export function configSource(lines: readonly string[]): string {
  return `import { defineConfig } from "shapewright";

export default defineConfig({
  targets: [
    {
${lines.map((line) => `      ${line}`).join("\n")}
    },
  ],
});
`;
}
