import type { FileResult, FileStatus, RunResult, Summary, TargetResult } from "../api.ts";
import { forecastAdvice } from "../explain/forecast.ts";
import { changeLines } from "./changes.ts";
import { count, warningLines } from "./words.ts";

const MAX_NAMED_ROOTS = 4;

const FAULTS: Readonly<Record<Exclude<FileStatus, "unchanged">, string>> = {
  created: "is missing",
  updated: "is stale",
  removed: "is no longer generated",
};

/** What a run did, target by target. */
export function summaryLines({ targets }: RunResult): string[] {
  return targets.flatMap((target) => [
    ...warningLines(target.warnings),
    `${headline(target)}: ${describe(target.summary)}.`,
    ...changeLines(target.changes),
    ...forecastAdvice(target.forecast),
    ...target.files
      .filter(({ status }) => status === "removed")
      .map(({ path }) => `Removed ${path}.`),
  ]);
}

/** What a check found, and what to do about it. */
export function staleLines({ targets }: RunResult): string[] {
  const faults = targets
    .flatMap(({ files }) => files)
    .flatMap(({ path, status }) => (status === "unchanged" ? [] : `${path} ${FAULTS[status]}.`));
  const changes = targets.flatMap((target) => changeLines(target.changes));
  return [
    ...faults,
    ...changes,
    "Run the same command without --check to bring the output up to date.",
  ];
}

export function hasChanges({ files }: TargetResult): boolean {
  return files.some(({ status }) => status !== "unchanged");
}

function headline(target: TargetResult): string {
  const { out, lock, files } = target;
  if (out === undefined) return "Generated";
  if (!hasChanges(target)) return `${out} is up to date`;
  const written = files.filter(({ status }) => status === "created" || status === "updated");
  const code = written.filter(({ path }) => path !== lock);
  if (code.length === written.length) return `Wrote ${listFiles(code, out)}`;
  return code.length === 0 ? `Wrote ${lock}` : `Wrote ${listFiles(code, out)} and ${lock}`;
}

function listFiles(written: readonly FileResult[], out: string): string {
  const [only] = written;
  if (only !== undefined && written.length === 1) return only.path;
  const beside = written.every(({ path }) => out === "." || path.startsWith(`${out}/`));
  return `${count(written.length, "file")} ${beside ? "in" : "for"} ${out}`;
}

function describe({ roots, types, unions, samples }: Summary): string {
  if (roots.length === 0) return "the dynamic toolkit";
  const named = roots.length > MAX_NAMED_ROOTS ? count(roots.length, "root") : roots.join(", ");
  const found = [count(types, "type"), ...(unions > 0 ? [count(unions, "union")] : [])];
  return `${named} (${found.join(", ")}) from ${count(samples, "sample")}`;
}
