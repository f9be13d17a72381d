import { strictEqual } from "node:assert";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";

export const BENCH_FOLDER = path.dirname(fileURLToPath(import.meta.url));
export const PROJECT_FOLDER = path.join(BENCH_FOLDER, "../..");
export const SHAPEWRIGHT = path.join(PROJECT_FOLDER, "dist/bin.cjs");
export const QUICKTYPE = path.join(BENCH_FOLDER, "node_modules/quicktype/dist/index.js");

let scratch;

/** A new, empty folder that is removed at exit. */
export function scratchFolder() {
  if (scratch === undefined) {
    scratch = fs.mkdtempSync(path.join(tmpdir(), "shapewright-bench-"));
    process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }));
  }
  return fs.mkdtempSync(scratch + path.sep);
}

/** The wall time and the peak memory of a whole Node process. Throws if it fails. */
export function timeProcess(args, cwd = scratchFolder()) {
  const probe = path.join(BENCH_FOLDER, "peak-memory.cjs");
  const start = performance.now();
  const run = spawnSync(process.execPath, ["--require", probe, ...args], {
    cwd,
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe", "pipe"],
  });
  const ms = performance.now() - start;
  if (run.status !== 0) throw new Error(`node ${args.join(" ")} failed:\n${run.stderr}`);
  return { ms, megabytes: Number(run.output[3]) / 1024 };
}

/**
 * The median nanoseconds per call of each named function. They take turns, so that a busy machine
 * slows all alike. Each should do a microsecond of work or more, and return its result.
 */
export function race(contenders, { rounds = 9, msPerRound = 60 } = {}) {
  const times = Object.entries(contenders).map(([name, run]) => ({ name, run, each: [] }));
  for (let round = 0; round <= rounds; round++) {
    for (const { run, each } of times) each.push(nanosecondsPerCall(run, msPerRound));
  }
  // The first round only warms up the compiler.
  return Object.fromEntries(times.map(({ name, each }) => [name, median(each.slice(1))]));
}

/** Nanoseconds a document for each check, all of which must give the verdict on every document. */
export function timeEach(documents, verdict, checks) {
  const runs = Object.entries(checks).map(([name, check]) => {
    // A loop of its own, so that no contender inherits another's call site.
    const body = `let agreed = 0; for (const one of all) if (check(one) === verdict) agreed++; return agreed;`;
    const loop = compileFunction(`${body} // ${name} ${loops++}`, ["check", "all", "verdict"]);
    strictEqual(loop(check, documents, verdict), documents.length, `${name} has a wrong verdict`);
    return [name, () => loop(check, documents, verdict)];
  });
  const total = Object.entries(race(Object.fromEntries(runs)));
  return Object.fromEntries(total.map(([name, ns]) => [name, ns / documents.length]));
}

let loops = 0;

function nanosecondsPerCall(run, ms) {
  const start = performance.now();
  let calls = 0;
  for (let batch = 1; performance.now() - start < ms; batch = Math.ceil(calls / 4)) {
    // Stored, so that the compiler cannot drop the call.
    for (let call = 0; call < batch; call++) globalThis.benchmarkResult = run();
    calls += batch;
  }
  return ((performance.now() - start) * 1e6) / calls;
}

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export const geometricMean = (numbers) =>
  Math.exp(numbers.reduce((sum, number) => sum + Math.log(number), 0) / numbers.length);

/** Prints a Markdown table whose first column is text, and whose others are figures. */
export function printTable(head, rows) {
  const cells = [head, ...rows].map((row) => row.map(String));
  const widths = head.map((_, at) => Math.max(3, ...cells.map((row) => row[at].length)));
  const rule = widths.map((width, at) => (at === 0 ? "-" : ":").padStart(width, "-"));
  const pad = (cell, at) => (at === 0 ? cell.padEnd(widths[at]) : cell.padStart(widths[at]));
  const lines = cells.toSpliced(1, 0, rule).map((row) => `| ${row.map(pad).join(" | ")} |`);
  console.log(`\n${lines.join("\n")}`);
}
