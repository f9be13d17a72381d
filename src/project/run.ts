import { resolve } from "node:path";
import type { FileResult, RunContext, RunOptions, RunResult, TargetResult } from "../api.ts";
import { ShapewrightError } from "../errors.ts";
import { type Build, buildTarget } from "./build.ts";
import { type FileChange, changesOf, claimedPaths, refuseUsersFiles } from "./output/changes.ts";
import { showPath } from "../sources/disk.ts";
import { findTargets, forTarget, type Target, workingFolder } from "./targets.ts";
import { applyChanges } from "./output/write.ts";

export async function run(options: RunOptions, context: RunContext): Promise<RunResult> {
  return runTargets(await findTargets(options), options, context);
}

/** Computes every target, and only then writes or checks them all. */
export async function runTargets(
  targets: readonly Target[],
  options: RunOptions,
  context: RunContext,
): Promise<RunResult> {
  const cwd = workingFolder(options);
  const check = options.check === true;
  if (check) requireOutput(targets, "--check");

  const builds: Build[] = [];
  for (const target of targets) {
    builds.push(
      await forTarget(target, () => buildTarget(target, options.cache !== false, context)),
    );
  }
  const claimed = claimedPaths(builds, cwd);
  const plans = builds.map((build) => ({ build, changes: changesOf(build, claimed) }));
  const pending = plans.flatMap(({ changes }) => changes).filter(isPending);
  context.signal?.throwIfAborted();

  if (!check) {
    if (options.force !== true) refuseUsersFiles(pending, cwd);
    if (pending.length > 0) write(pending, cwd, context);
    for (const build of builds) await build.cache?.save(build);
  }

  const stale = check && pending.length > 0;
  const diffOf = stale ? (await import("./output/diff.ts")).diffOf : undefined;
  const fileResult = (change: FileChange): FileResult => {
    const path = showPath(cwd, change.path);
    const diff = isPending(change) ? diffOf?.(path, change.before, change.after) : undefined;
    return { path, status: change.status, ...(diff !== undefined && { diff }) };
  };
  return {
    stale,
    targets: plans.map(({ build, changes }) => targetResult(build, changes.map(fileResult), cwd)),
  };
}

export function requireOutput(targets: readonly Target[], flag: string): void {
  if (targets.some(({ out }) => out === undefined)) {
    throw new ShapewrightError(`${flag} works on files, so it needs --out.`);
  }
}

function isPending({ status }: FileChange): boolean {
  return status !== "unchanged";
}

function write(changes: readonly FileChange[], cwd: string, context: RunContext): void {
  const writes = changes.flatMap(({ path, after }) =>
    after === undefined ? [] : [{ path, text: after }],
  );
  const removals = changes.filter(({ status }) => status === "removed").map(({ path }) => path);
  context.onWrite?.();
  applyChanges(writes, removals, cwd);
}

function targetResult(build: Build, files: readonly FileResult[], cwd: string): TargetResult {
  const { target, summary, forecast, changes, warnings, cached } = build;
  const place =
    target.out === undefined
      ? { code: build.files[0]?.text ?? "" }
      : { out: showPath(cwd, resolve(target.root, target.out)) };
  const lock = target.lock === undefined ? {} : { lock: showPath(cwd, target.lock) };
  return { ...place, ...lock, files, summary, forecast, changes, warnings, cached };
}
