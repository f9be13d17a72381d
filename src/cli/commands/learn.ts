import type { Learning, LearnOptions } from "../../api.ts";
import { learn } from "../../project/payloads/learn.ts";
import { changeLines } from "../changes.ts";
import { withTerminal } from "../context.ts";
import { EXIT, type ExitCode, hasPipedInput, printNotes, printResult } from "../terminal.ts";
import { warningLines } from "../warnings.ts";
import { counted } from "../../numbers.ts";

interface Flags extends Omit<LearnOptions, "payloads"> {
  readonly json?: boolean;
}

export async function execute(operands: readonly string[], flags: Flags): Promise<ExitCode> {
  const payloads = operands.length === 0 && (await hasPipedInput()) ? ["-"] : operands;
  const result = await withTerminal((context) => learn({ ...flags, payloads }, context));
  if (flags.json === true) await printResult(`${JSON.stringify(result, undefined, 2)}\n`);
  else {
    const lines = flags.dryRun === true ? result.added.map(({ text }) => `${text}\n`) : [];
    if (await printResult(lines.join(""))) printNotes(reportLines(result, flags));
  }
  return EXIT.done;
}

function reportLines(result: Learning, { dryRun, scrub }: Flags): string[] {
  const { type, payloads, file, added, changes, warnings } = result;
  const read = counted(payloads, "payload");
  if (added.length === 0)
    return [...warningLines(warnings), `${type} has nothing to learn from ${read}.`];
  const samples = counted(added.length, scrub === false ? "unscrubbed sample" : "scrubbed sample");
  return [
    ...warningLines(warnings),
    `${dryRun === true ? "Would add" : "Added"} ${samples} of ${type} to ${file}, from ${read}.`,
    ...changeLines(changes),
    ...(dryRun === true ? [] : ["Read the new lines, generate again, and commit both."]),
  ];
}
