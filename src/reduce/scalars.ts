// The checks of strings and literals, each of which says whether a value is wanted as an example.
import type { Json } from "../model/json.ts";
import type { EnumDefinition, Literal, StringFormat } from "../model/model.ts";
import { FORMAT_TESTS } from "../model/formats.ts";
import { noExamples, type Report, noteExample, type Examples, type Tracker } from "./examples.ts";
import { type Check, type Checker } from "./checker.ts";

/** A place with more different strings than this, or with a longer one, holds data and no tag. */
const CONSTANTS = { most: 64, longest: 48 };

export function stringCheck(
  format: StringFormat | undefined,
  tracker: Tracker,
  report: Report,
): Check<string> {
  if (format === undefined) return constantsCheck(tracker);
  const hasFormat = FORMAT_TESTS[format];
  return (text) => !hasFormat(text) && report("format", "unseen");
}

/**
 * Wants examples of each value of a string that might be a tag. A log that is sorted by `type`
 * starts with one value only, so the first model has `type: string`. The later values fit that, and
 * would otherwise never reach inference.
 */
function constantsCheck(tracker: Tracker): Check<string> {
  const examplesByValue = new Map<string, Examples>();
  let isData = false;
  return (text) => {
    if (isData) return false;
    let examples = examplesByValue.get(text);
    if (examples === undefined) {
      examples = noExamples();
      if (examplesByValue.size < CONSTANTS.most && text.length <= CONSTANTS.longest)
        examplesByValue.set(text, examples);
      else isData = tracker.mode !== "probe";
    }
    return !examples.isAmple && noteExample(tracker, examples);
  };
}

export function enumCheck({ members, open }: EnumDefinition, report: Report): Check<string> {
  const known = new Set(members);
  return (text) => report(text, known.has(text) ? "rare" : open ? "unseen" : "mismatch");
}

export function literalChecks(values: readonly Literal[], report: Report): Partial<Checker> {
  const known = new Set<Json>(values);
  const test = (value: Literal | bigint): boolean =>
    !known.has(value) && report(String(value), "mismatch");
  return Object.fromEntries(values.map((value) => [typeof value, test]));
}
