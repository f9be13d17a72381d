/**
 * The library. Nothing here prints or exits. Each function loads its code when it is first called,
 * so that a config which imports `defineConfig`, or a run with nothing to do, starts quickly.
 */
import type {
  GenerateOptions,
  GenerateResult,
  Learning,
  LearnOptions,
  RunContext,
  RunOptions,
  RunResult,
  TextOptions,
  ValidateOptions,
  Validation,
  WatchContext,
  Watcher,
} from "./api.ts";

export type * from "./api.ts";
export type { GeneratedFile } from "./emit/common/target.ts";
export { ShapewrightError } from "./errors.ts";
export { type Config, defineConfig, type TargetConfig } from "./options/config.ts";
export type { AccessorForm, Hints, UserOptions as Options } from "./options/options.ts";

/** Generates code from samples in memory, and touches no disk. */
export async function generate(options: GenerateOptions): Promise<GenerateResult> {
  return (await import("./pipeline/generate.ts")).generate(options);
}

/** Generates what the command would from files with these names and texts, and touches no disk. */
export async function generateFromText(options: TextOptions): Promise<GenerateResult> {
  return (await (await import("./pipeline/generate.ts")).generateFromText(options)).result;
}

/** Does what the command does: generates what the options or else the config describe. */
export async function run(options: RunOptions = {}, context: RunContext = {}): Promise<RunResult> {
  (await import("./options/schema.ts")).checkOptions("run", options, "run()");
  return (await import("./project/run.ts")).run(options, context);
}

/** Runs now and after each change to a sample or a config. Resolves after the first run. */
export async function watch(
  options: RunOptions = {},
  context: WatchContext = {},
): Promise<Watcher> {
  (await import("./options/schema.ts")).checkOptions("run", options, "watch()");
  return (await import("./project/watch/watch.ts")).watch(options, context);
}

/** Checks payloads with the decoder that the samples, or a type of the config, would generate. */
export async function validate(
  options: ValidateOptions,
  context: RunContext = {},
): Promise<Validation> {
  (await import("./options/schema.ts")).checkOptions("validate", options, "validate()");
  return (await import("./project/payloads/validate.ts")).validate(options, context);
}

/** Adds to the samples, cut down and scrubbed, the few payloads that show something new. */
export async function learn(options: LearnOptions, context: RunContext = {}): Promise<Learning> {
  (await import("./options/schema.ts")).checkOptions("learn", options, "learn()");
  return (await import("./project/payloads/learn.ts")).learn(options, context);
}
