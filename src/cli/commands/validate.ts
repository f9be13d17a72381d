// `shapewright validate`: checks payloads against the types of the samples, and prints what
// differs.
import type { Occurrences, ValidateOptions, Validation } from "../../api.ts";
import { formatOrigin } from "../../model/samples.ts";
import { validate } from "../../project/payloads/validate.ts";
import { withTerminal } from "../context.ts";
import { EXIT, type ExitCode, hasPipedInput, printNotes, printResult } from "../terminal.ts";
import { warningLines } from "../warnings.ts";
import { counted } from "../../numbers.ts";

interface Flags extends Omit<ValidateOptions, "payloads"> {
  readonly json?: boolean;
}

const MAX_SHOWN = 25;
const ADVICE =
  "`shapewright learn`, with the same arguments, adds what is new to the samples, scrubbed of data.";

export async function execute(operands: readonly string[], flags: Flags): Promise<ExitCode> {
  const payloads = operands.length === 0 && (await hasPipedInput()) ? ["-"] : operands;
  const report = await withTerminal((context) => validate({ ...flags, payloads }, context));
  const text = flags.json === true ? JSON.stringify(report, undefined, 2) : formatReport(report);
  const hasNews = !report.ok || report.newKeys.length + report.newVariants.length > 0;
  const advice = hasNews && flags.json !== true ? [ADVICE] : [];
  if (await printResult(`${text}\n`)) printNotes([...warningLines(report.warnings), ...advice]);
  return report.ok ? EXIT.done : EXIT.differs;
}

function formatReport(report: Validation): string {
  const { type, payloads, rejected, omitted } = report;
  const total = counted(payloads, "payload");
  return [
    ...section("Mismatches", report.mismatches, ({ path, code, expected, received }) => {
      // `expected` may list dozens of tags, and the new tags have a section of their own.
      if (code === "unknown_variant") return `${path}: unknown variant`;
      return `${path}: expected ${expected}, got ${received}`;
    }),
    ...section("New variants", report.newVariants, ({ path, tag }) => {
      return `${path}: ${JSON.stringify(tag)}`;
    }),
    ...section("New keys", report.newKeys, ({ path }) => path),
    ...(omitted > 0 ? [`Not listed: ${counted(omitted, "further finding")}.`] : []),
    rejected > 0 ? `${type} rejects ${rejected} of ${total}.` : `${type} accepts ${total}.`,
  ].join("\n");
}

function section<Group extends Occurrences>(
  heading: string,
  groups: readonly Group[],
  describe: (group: Group) => string,
): string[] {
  if (groups.length === 0) return [];
  const lines = groups.slice(0, MAX_SHOWN).flatMap((group) => {
    const times = group.count > group.payloads ? `${counted(group.count, "time")} in ` : "";
    const where = `${counted(group.payloads, "payload")}, first at ${formatOrigin(group.first)}`;
    return [`  ${describe(group)}`, `    ${times}${where}`];
  });
  const rest = groups.length - MAX_SHOWN;
  return [heading, ...lines, ...(rest > 0 ? [`  and ${rest} more, which --json lists`] : []), ""];
}
