// Computes the files of one target (an output and its samples), without writing them.
import { join, resolve } from "node:path";
import type { RunContext, TypeChange } from "../api.ts";
import { ShapewrightError } from "../errors.ts";
import type { Options } from "../options/options.ts";
import { emitFiles } from "../emit/index.ts";
import { type Destination, resolveOutput } from "../pipeline/output.ts";
import { formatOfName } from "../read/formats.ts";
import type { SampleSet } from "../read/sample-set.ts";
import { openCache, type Outcome, type TargetCache } from "./cache/cache.ts";
import { isFolder, isWithin, showPath } from "../sources/disk.ts";
import { findLeftovers } from "./output/leftovers.ts";
import type { Formatter } from "./output/prettier.ts";
import { describeInputs, sampleSetsOf } from "./samples.ts";
import type { Target } from "./targets.ts";

/** A target's output, computed but not yet written. */
export interface Build extends Outcome {
  readonly target: Target;
  /** Files that an earlier run generated and this one does not. They are to be removed. */
  readonly leftovers: readonly string[];
  readonly changes: readonly TypeChange[];
  readonly cached: boolean;
  /** Where to note the outcome, once it is on disk. */
  readonly cache?: TargetCache | undefined;
}

interface Job {
  readonly target: Target;
  readonly options: Options;
  /** With an absolute folder. */
  readonly destination: Destination;
  readonly sets: readonly SampleSet[];
  readonly sources: readonly string[];
  readonly formatter: Formatter | undefined;
}

/** Takes the output from the cache, or else reads the samples, infers types and emits code. */
export async function buildTarget(
  target: Target,
  useCache: boolean,
  context: RunContext,
): Promise<Build> {
  const { root, out } = target;
  const job = await prepare(target, context);
  if (out === undefined) {
    const outcome = await compute(job, context);
    refuseOutputAmongSamples(target, job.sets, target.lock === undefined ? [] : [target.lock]);
    const modules = outcome.files.filter(({ path }) => path !== target.lock);
    if (modules.length === 1) return { ...outcome, target, leftovers: [], cached: false };
    throw new ShapewrightError("These options give several files. Say where with --out.");
  }

  const { options, destination, sets, sources, formatter } = job;
  // The cache checks the lock's text as one of the output files, so the key has only its path.
  const lock = target.lock && showPath(root, target.lock);
  const settings = { options, sources, layout: destination.layout, lock };
  const cache = useCache
    ? openCache({ root, out: resolve(root, out, options.lang), sets, settings, formatter })
    : undefined;
  const hit = await cache?.lookUp();
  if (hit !== undefined) return { ...hit, target, leftovers: [], changes: [], cached: true };

  const outcome = await compute(job, context);
  const paths = outcome.files.map(({ path }) => path);
  refuseOutputAmongSamples(target, sets, paths);
  const leftovers = findLeftovers(
    destination,
    options.lang,
    paths.filter((path) => path !== target.lock),
  );
  return { ...outcome, target, leftovers, cached: false, cache };
}

async function prepare(target: Target, context: RunContext): Promise<Job> {
  const { root, out } = target;
  const output = resolveOutput(out, target.options, isFolder(resolve(root, out ?? ".")));
  const destination = { ...output.destination, folder: resolve(root, output.destination.folder) };
  const options = await fitImports(target, output.options, destination);
  const formatter = options.format
    ? (await import("./output/prettier.ts")).projectPrettier(root)
    : undefined;
  const sets = await sampleSetsOf(target, options, context);
  return { target, options, destination, sets, sources: describeInputs(target), formatter };
}

/** Only TypeScript modules that import each other depend on the project's tsconfig. */
async function fitImports(
  target: Target,
  options: Options,
  destination: Destination,
): Promise<Options> {
  const hasImports = destination.layout === "folder";
  const isTypeScript = options.lang === "typescript" && options.emit === "ts";
  if (!hasImports || !isTypeScript || target.options.importExtension !== undefined) return options;
  const { importExtensionFor } = await import("./output/import-extension.ts");
  return { ...options, importExtension: importExtensionFor(destination.folder, target.root) };
}

async function compute(job: Job, context: RunContext): Promise<Outcome & Pick<Build, "changes">> {
  const { target, options, destination, sets, sources, formatter } = job;
  const { inferTypes, modelToEmit } = await import("../pipeline/infer.ts");
  const locked = (await import("./output/lock.ts")).openLock(target);
  const { inference, summary, forecast, changes, warnings } = await inferTypes(
    sets,
    options,
    context,
    locked?.lock,
  );
  const generated = await emitFiles(modelToEmit(inference, options), options, {
    ...destination,
    sources,
  });
  const files = [];
  for (const file of generated.files) {
    const path = join(destination.folder, file.path);
    files.push({ path, text: (await formatter?.format(path, file.text)) ?? file.text });
  }
  if (files.some(({ path }) => path === target.lock)) {
    throw new ShapewrightError("The lock and the output cannot be one file.");
  }
  if (locked) files.push(locked.with(inference.lock));
  return { files, summary, forecast, changes, warnings: [...warnings, ...generated.warnings] };
}

/** Output such as a JSON Schema, written among the samples, would be a sample in the next run. */
function refuseOutputAmongSamples(
  { root, inputs, lock }: Target,
  sets: readonly SampleSet[],
  paths: readonly string[],
): void {
  const files = new Set(sets.flatMap(({ sources }) => sources.map(({ path }) => path)));
  const folders = inputs
    .flatMap(({ samples }) => samples.map((input) => resolve(root, input)))
    .filter(isFolder);
  const isInFolder = (path: string): boolean =>
    formatOfName(path) !== undefined && folders.some((folder) => isWithin(folder, path));
  const clash = paths.find((path) => files.has(path) || isInFolder(path));
  if (clash === undefined) return;
  throw new ShapewrightError(
    `${showPath(root, clash)} would be both a sample and the output. Choose another ${clash === lock ? "--lock" : "--out"}.`,
  );
}
