import { resolve } from "node:path";
import type { RunOptions } from "../../api.ts";
import { distinct } from "../../collections.ts";
import { ShapewrightError } from "../../errors.ts";
import { focusOn, parsePath } from "../../explain/focus.ts";
import { explain, type Explanation } from "../../explain/report.ts";
import { formatExplanation, type View } from "../../explain/text.ts";
import type { HintPath } from "../../hints/path.ts";
import type { Inferred } from "../../pipeline/infer.ts";
import { showPath } from "../../sources/disk.ts";
import { inferTarget } from "../../project/infer.ts";
import { findTargets, workingFolder } from "../../project/targets.ts";
import { samplesOf, withTerminal } from "../context.ts";
import { EXIT, type ExitCode, printNotes, printResult, resultWidth } from "../terminal.ts";
import { warningLines } from "../warnings.ts";

interface Flags extends RunOptions {
  readonly json?: boolean;
  readonly type?: string;
  readonly path?: string;
  readonly all?: boolean;
}

interface Report extends Pick<View, "places"> {
  readonly out: string | undefined;
  readonly explanation: Explanation;
}

export async function execute(operands: readonly string[], flags: Flags): Promise<ExitCode> {
  const { json = false, all = false, type, path, ...options } = flags;
  const wanted = wantedPath(type, path);
  const samples = await samplesOf(operands, options);
  const cwd = workingFolder(options);
  const reports: Report[] = [];
  const misses: string[] = [];
  const notes: string[] = [];
  for (const target of await findTargets({ ...options, samples })) {
    const inferred = await withTerminal((context) => inferTarget(target, context));
    const out =
      target.out === undefined ? undefined : showPath(cwd, resolve(target.root, target.out));
    const explanation = explain(inferred.inference, inferred.forecast);
    const found = wanted ? focusOn(inferred.inference.model, explanation, wanted) : { explanation };
    if ("miss" in found) misses.push(found.miss);
    else {
      reports.push({ out, ...found });
      notes.push(...notesOn(inferred));
    }
  }
  if (reports.length === 0 && misses.length > 0) {
    // Prefer a message that ends in "Did you mean …?".
    const miss = misses.find((each) => each.endsWith("?")) ?? misses[0];
    throw new ShapewrightError(`${path === undefined ? "--type" : `--path ${path}`}: ${miss}`);
  }

  const text = json ? asJson(reports, samples.length > 0) : asText(reports, all);
  if (await printResult(`${text}\n`)) printNotes(distinct(notes));
  return EXIT.done;
}

function wantedPath(type: string | undefined, path: string | undefined): HintPath | undefined {
  if (type !== undefined && path !== undefined) {
    throw new ShapewrightError(
      "Give either --type or --path. A path may start from a type: --path Order.items.",
    );
  }
  if (type !== undefined) return { root: type, steps: [] };
  return path === undefined ? undefined : parsePath(path);
}

/** The JSON has one form for samples and another for a config, however many targets that has. */
function asJson(reports: readonly Report[], hasSamples: boolean): string {
  const targets = reports.map(({ out, explanation }) => ({ out, explanation }));
  return JSON.stringify(hasSamples ? targets[0]?.explanation : { targets }, undefined, 2);
}

function asText(reports: readonly Report[], all: boolean): string {
  const sections = reports.map(({ out, explanation, places }) => {
    const heading = out === undefined ? "" : `# ${out}\n\n`;
    return (
      heading + formatExplanation(explanation, { width: resultWidth(), all, places }).trimEnd()
    );
  });
  return sections.join("\n\n");
}

function notesOn({ isWhole, warnings }: Inferred): string[] {
  const selection =
    "The input is large: the types fit all of it, but the counts cover a selection.";
  return [...warningLines(warnings), ...(isWhole ? [] : [selection])];
}
