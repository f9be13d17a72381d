// Reads a JSON value that is too large to parse at once. The value's outline divides its members
// into runs: stretches of neighbouring members, which are parsed one at a time.
import { isJsonArray, type Json } from "../../model/json.ts";
import { selectDocuments, type Document } from "../document.ts";
import type { Selector, Step } from "../select.ts";
import { sizeOf, type Outline } from "./outline.ts";
import { checkSyntax, ownBytes, parseRun, parseSpan, type JsonText } from "./parse.ts";
import { slicesOf } from "./slices.ts";

export interface LargeReader {
  readonly source: JsonText;
  /** A value is parsed whole unless it is larger than this. */
  readonly wholeBytes: number;
}

/**
 * A member of a long list is sliced if it is larger than this share of `wholeBytes`. The list has
 * many similar members, so little is gained by keeping one whole.
 */
const WHOLE_MEMBER_SHARE = 1 / 8;

/** The samples in a large value, in batches: the selector's matches, or else the value's slices. */
export function* samplesOfLarge(
  reader: LargeReader,
  outline: Outline,
  selector: Selector | undefined,
): Generator<Document[]> {
  const { source, wholeBytes } = reader;
  if (sizeOf(outline) <= wholeBytes || selector?.step.kind === "other") {
    const hasLongInteger = outline.runs.some((run) => run.hasLongInteger);
    const value = parseSpan(source, { ...outline, hasLongInteger });
    yield selectDocuments({ value, bytes: sizeOf(outline) }, selector);
  } else if (selector === undefined) {
    const partial = new WeakSet<object>();
    const wholeMemberBytes = wholeBytes * WHOLE_MEMBER_SHARE;
    let index = 0;
    for (const { value, bytes } of slicesOf({ source, wholeMemberBytes, partial }, outline)) {
      yield [{ value, bytes, slice: { index: index++, partial } }];
    }
  } else {
    yield* selectByRun(reader, outline, selector);
  }
}

/** The selector's first step judges each member by itself, so it can be taken run by run. */
function* selectByRun(
  reader: LargeReader,
  outline: Outline,
  selector: Selector,
): Generator<Document[]> {
  const { step, rest } = selector;
  let firstIndex = 0;
  for (const outlined of outline.runs) {
    const run = step.kind === "filter" ? { ...outlined, child: undefined } : outlined;
    const members = parseRun(reader.source, outline, run);
    const matches = matchStep(step, members, firstIndex);
    if (isJsonArray(members)) firstIndex += members.length;

    if (run.child === undefined) {
      const bytes = ownBytes(run) / matches.length;
      yield matches.flatMap((value) => selectDocuments({ value, bytes }, rest));
    } else if (matches.length > 0) yield* samplesOfLarge(reader, run.child, rest);
    else checkSyntax(reader.source, run.child);
  }
}

function matchStep(step: Step, members: Json, firstIndex: number): Json[] {
  if (step.kind !== "index") return step.match(members);
  const member = isJsonArray(members) ? members[step.index - firstIndex] : undefined;
  return member === undefined ? [] : [member];
}
