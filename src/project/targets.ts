import { dirname, resolve } from "node:path";
import type { RunOptions } from "../api.ts";
import { ShapewrightError } from "../errors.ts";
import type { Places, UserOptions } from "../options/options.ts";
import { listOf, mergeOptions } from "../options/resolve.ts";
import { findConfig, loadConfig } from "./config/load.ts";
import { showPath } from "../sources/disk.ts";

/** One output and what it is generated from, whether a config or the caller described it. */
export interface Target {
  /** The folder that its paths are relative to. */
  readonly root: string;
  readonly inputs: readonly InputGroup[];
  /** Without it, the code is returned instead of written. */
  readonly out: string | undefined;
  /** The absolute path of its lock, the file that keeps type names from run to run. */
  readonly lock: string | undefined;
  readonly options: UserOptions;
  /** Names a config's target in messages. */
  readonly label?: string;
}

/** Samples of the type `name`. Without a name, their files name the types. */
export interface InputGroup {
  readonly name: string | undefined;
  readonly samples: readonly string[];
}

const NO_TARGET =
  `No samples were given and no config was found. Name some samples, or run "shapewright init". ` +
  `"shapewright --help" has examples.`;

export function workingFolder({ cwd }: RunOptions): string {
  return resolve(cwd ?? ".");
}

export async function findTargets(options: RunOptions, ifNone = NO_TARGET): Promise<Target[]> {
  return targetsOf(await findConfigs(options, ifNone), options);
}

/**
 * The config files that a run reads: none if it was given samples, or only writes the `--dynamic`
 * toolkit.
 */
export async function findConfigs(options: RunOptions, ifNone = NO_TARGET): Promise<string[]> {
  const cwd = workingFolder(options);
  const isToolkitAlone = options.dynamic === true && options.out !== undefined;
  if (inputsOf(options).length > 0 || isToolkitAlone) {
    if (options.config === undefined && options.workspaces !== true) return [];
    throw new ShapewrightError("Give either samples or a config, not both.");
  }
  if (options.out !== undefined || options.name !== undefined) {
    throw new ShapewrightError("--out and --name need samples: files, folders, URLs or stdin.");
  }
  if (options.workspaces === true) {
    if (options.config !== undefined) {
      throw new ShapewrightError("--workspaces finds each package's config, so drop --config.");
    }
    return (await import("./repo/workspaces.ts")).workspaceConfigs(cwd);
  }
  const config = options.config === undefined ? findConfig(cwd) : resolve(cwd, options.config);
  if (config !== undefined) return [config];
  throw new ShapewrightError(ifNone);
}

export async function targetsOf(configs: readonly string[], given: RunOptions): Promise<Target[]> {
  const cwd = workingFolder(given);
  if (configs.length === 0) {
    const out = given.out === "-" ? undefined : given.out;
    return [
      { root: cwd, inputs: inputsOf(given), out, lock: lockAt(cwd, given.lock), options: given },
    ];
  }
  const targets: Target[] = [];
  for (const path of configs) {
    const config = await loadConfig(path, cwd, given.cache !== false && given.check !== true);
    for (const [index, target] of config.targets.entries()) {
      const label = `${showPath(cwd, path)}: targets[${index}]`;
      const inputs = inputsOf(target);
      if (inputs.length === 0 && target.dynamic !== true) {
        throw new ShapewrightError(`${label}: it names no samples. Add "types" or "samples".`);
      }
      if (target.name !== undefined && target.samples === undefined) {
        throw new ShapewrightError(`${label}: "name" goes with "samples"; "types" has its own.`);
      }
      const options = mergeOptions(target, given);
      const lock = lockAt(cwd, given.lock) ?? lockAt(dirname(path), target.lock);
      const rival = targets.find((other) => lock !== undefined && other.lock === lock);
      if (lock !== undefined && rival !== undefined) {
        throw new ShapewrightError(
          `${rival.label} and ${label} both have the lock ${showPath(cwd, lock)}. Give each its own "lock" in the config.`,
        );
      }
      targets.push({ root: dirname(path), inputs, out: target.out, lock, options, label });
    }
  }
  return targets;
}

function lockAt(folder: string, lock: string | undefined): string | undefined {
  if (lock === "" || lock === "-") throw new ShapewrightError("The lock needs the name of a file.");
  return lock === undefined ? undefined : resolve(folder, lock);
}

/** Runs a step for a target, and says in an error which target of which config it was. */
export async function forTarget<T>({ label }: Target, step: () => Promise<T>): Promise<T> {
  try {
    return await step();
  } catch (cause) {
    if (label === undefined || !(cause instanceof ShapewrightError)) throw cause;
    throw new ShapewrightError(`${label}: ${cause.message}`, { cause });
  }
}

function inputsOf({ types = {}, samples, name }: Places): InputGroup[] {
  const groups = [...Object.entries(types), [name, samples] as const];
  return groups
    .map(([typeName, given]) => ({ name: typeName, samples: listOf(given) }))
    .filter((group) => group.samples.length > 0);
}
