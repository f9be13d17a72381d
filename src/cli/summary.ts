import type { FileResult, FileStatus, RunResult, Summary, TargetResult } from "../api.ts";
import { listSome } from "../collections.ts";
import { forecastAdvice } from "../explain/forecast.ts";
import { changeLines } from "./changes.ts";
import { warningLines } from "./warnings.ts";
import { counted } from "../numbers.ts";

const MAX_NAMED = 4;
const MAX_FAULTS = 10;

const FAULTS: Readonly<Record<Exclude<FileStatus, "unchanged">, string>> = {
  created: "is missing",
  updated: "is stale",
  removed: "is no longer generated",
};

/** What a run did, target by target. A warning or advice that targets share is printed once. */
export function summaryLines({ targets }: RunResult, isFromConfig: boolean): string[] {
  const printed = new Set<string>();
  const once = (texts: readonly string[]): string[] =>
    texts.filter((text) => !printed.has(text) && printed.add(text));
  const lines = targets.flatMap((target) => {
    const { warnings, summary, forecast, files, cached } = target;
    const outcome = `${headline(target)}: ${describe(summary)}.`;
    // The run that filled the cache has printed the warnings and the advice.
    if (cached) return [outcome];
    const removed = files.filter(({ status }) => status === "removed").map(({ path }) => path);
    return [
      ...warningLines(once(warnings)),
      outcome,
      ...changeLines(target.changes),
      ...once([...poolingAdvice(summary, isFromConfig), ...forecastAdvice(forecast)]),
      ...(removed.length > 0 ? [`Removed ${listSome(removed, MAX_NAMED)}.`] : []),
    ];
  });
  const unprinted = once(targets.flatMap(({ warnings }) => warnings)).length;
  return unprinted === 0
    ? lines
    : [...lines, `${counted(unprinted, "warning")} as before, which --no-cache prints again.`];
}

/** What `--check` found, and what to do about it. The diff names every file. */
export function staleLines({ targets }: RunResult): string[] {
  const faults = targets
    .flatMap(({ files }) => files)
    .flatMap(({ path, status }) => (status === "unchanged" ? [] : `${path} ${FAULTS[status]}.`));
  const rest = faults.length - MAX_FAULTS;
  return [
    ...faults.slice(0, MAX_FAULTS),
    ...(rest > 0 ? [`The diff shows ${counted(rest, "more file")}.`] : []),
    ...targets.flatMap(({ changes }) => changeLines(changes)),
    "Run the same command without --check to bring the output up to date.",
  ];
}

function poolingAdvice({ alike }: Summary, isFromConfig: boolean): string[] {
  if (alike === undefined) return [];
  const remedy = isFromConfig ? 'name: "X" in the target' : "--name X";
  return [
    `${listSome(alike, MAX_NAMED)} look alike: ${remedy} would pool the files into one type.`,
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
  return `${counted(written.length, "file")} ${beside ? "in" : "for"} ${out}`;
}

function describe({ roots, types, unions, samples }: Summary): string {
  if (roots.length === 0) return "the dynamic toolkit";
  const named = roots.length > MAX_NAMED ? counted(roots.length, "root") : roots.join(", ");
  const found = [counted(types, "type"), ...(unions > 0 ? [counted(unions, "union")] : [])];
  return `${named} (${found.join(", ")}) from ${counted(samples, "sample")}`;
}
