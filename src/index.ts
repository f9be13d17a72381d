/**
 * The library. Nothing here prints or exits. Each function loads its code when it is first called,
 * so that a config which imports `defineConfig`, or a run with nothing to do, starts quickly.
 */
import type { Generated } from "./pipeline/emit.ts";
import type { GenerateOptions } from "./pipeline/generate.ts";
import type { RunResult } from "./project/run.ts";
import type { RunContext } from "./project/samples.ts";
import type { RunOptions } from "./project/targets.ts";
import type { ValidateOptions } from "./project/validate.ts";
import type { WatchContext, Watcher } from "./project/watch.ts";
import type { Validation } from "./validate/validate.ts";

export type { GeneratedFile } from "./emit/file.ts";
export { ShapewrightError } from "./errors.ts";
export { type Config, defineConfig, type TargetConfig } from "./options/config.ts";
export type { AccessorForm, Hints, UserOptions as Options } from "./options/options.ts";
export type { Summary } from "./pipeline/infer.ts";
export type { Progress } from "./profile/index.ts";
export type { FileStatus } from "./project/changes.ts";
export type { FileResult, TargetResult } from "./project/run.ts";
export type {
  Generated as GenerateResult,
  GenerateOptions,
  RunContext,
  RunOptions,
  RunResult,
  ValidateOptions,
  Validation,
  WatchContext,
  Watcher,
};

/** Generates code from samples in memory, and touches no disk. */
export async function generate(options: GenerateOptions): Promise<Generated> {
  return (await import("./pipeline/generate.ts")).generate(options);
}

/** Does what the command does: generates what the options or else the config describe. */
export async function run(options: RunOptions = {}, context: RunContext = {}): Promise<RunResult> {
  (await import("./options/schema.ts")).checkShape("run", options, "run()");
  return (await import("./project/run.ts")).run(options, context);
}

/** Runs now and after each change to a sample or a config. Resolves after the first run. */
export async function watch(
  options: RunOptions = {},
  context: WatchContext = {},
): Promise<Watcher> {
  (await import("./options/schema.ts")).checkShape("run", options, "watch()");
  return (await import("./project/watch.ts")).watch(options, context);
}

/** Checks payloads with the decoder that the samples, or a type of the config, would generate. */
export async function validate(
  options: ValidateOptions,
  context: RunContext = {},
): Promise<Validation> {
  (await import("./options/schema.ts")).checkShape("validate", options, "validate()");
  return (await import("./project/validate.ts")).validate(options, context);
}
