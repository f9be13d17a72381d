import { resolve } from "node:path";
import type { RunOptions } from "../../api.ts";
import { explain } from "../../explain/report.ts";
import { formatExplanation } from "../../explain/text.ts";
import type { Inferred } from "../../pipeline/infer.ts";
import { showPath } from "../../project/disk.ts";
import { inferTarget } from "../../project/inspect.ts";
import { findTargets, workingFolder } from "../../project/targets.ts";
import { samplesOf, withTerminal } from "../context.ts";
import { EXIT, type ExitCode, printNotes, printResult } from "../terminal.ts";
import { warningLines } from "../words.ts";

interface Flags extends RunOptions {
  readonly json?: boolean;
}

export async function execute(operands: readonly string[], flags: Flags): Promise<ExitCode> {
  const samples = await samplesOf(operands, flags);
  const cwd = workingFolder(flags);
  const reports = [];
  const notes: string[] = [];
  for (const target of await findTargets({ ...flags, samples })) {
    const inferred = await withTerminal((context) => inferTarget(target, context));
    const out =
      target.out === undefined ? undefined : showPath(cwd, resolve(target.root, target.out));
    reports.push({ out, explanation: explain(inferred.inference, inferred.forecast) });
    notes.push(...notesOn(inferred));
  }

  // The JSON has one form for samples and another for a config, however many targets that has.
  const data = samples.length > 0 ? reports[0]?.explanation : { targets: reports };
  const sections = reports.map(({ out, explanation }) => {
    const heading = out === undefined ? "" : `# ${out}\n\n`;
    return heading + formatExplanation(explanation).trimEnd();
  });
  const text = flags.json === true ? JSON.stringify(data, undefined, 2) : sections.join("\n\n");
  if (await printResult(`${text}\n`)) printNotes(notes);
  return EXIT.done;
}

function notesOn({ isWhole, warnings }: Inferred): string[] {
  const selection =
    "The input is large: the types fit all of it, but the counts cover a selection.";
  return [...warningLines(warnings), ...(isWhole ? [] : [selection])];
}
