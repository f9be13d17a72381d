// Parses a span of a source: with `JSON.parse` where that is exact, and otherwise tolerantly. A
// large value is parsed by runs, the stretches of neighbouring members that its outline lists.
import { parseTolerant } from "../../json/tolerant.ts";
import type { Json } from "../../model/json.ts";
import type { Bytes } from "../text/bytes.ts";
import { TextFault } from "../../json/fault.ts";
import { utf8Of } from "../text/characters.ts";
import { formatMegabytes, MAX_VALUE_BYTES } from "../limits.ts";
import { textOf } from "../text/decode.ts";
import { sizeOf, type Outline, type Run } from "./outline.ts";
import type { Extent } from "./scan.ts";

/** The source that is being parsed, and what has been noticed in it. */
export interface JsonText {
  readonly bytes: Bytes;
  hasNonFinite: boolean;
}

export interface Span {
  readonly start: number;
  readonly end: number;
  readonly hasLongInteger: boolean;
}

/** How far into a run to look for an error, when the run cannot be parsed whole. */
const PROBE_BYTES = 1 << 20;

/** A probe may end inside a token, so a fault this close to its end is not trusted. */
const TOKEN_BYTES = 32;

export function parseSpan(source: JsonText, { start, end, hasLongInteger }: Span): Json {
  if (end - start > MAX_VALUE_BYTES) throw tooLarge(start);
  const text = textOf(source.bytes, start, end);
  const value = hasLongInteger ? undefined : parseNatively(text);
  return value === undefined ? parseAt(source, text, start) : value;
}

export function parseExtent(source: JsonText, extent: Extent): Json {
  try {
    return parseSpan(source, extent);
  } catch (fault) {
    throw withLimit(fault, extent);
  }
}

/**
 * If the scan stopped at a limit, the parser sees a text that is cut short. This reports the limit
 * instead.
 */
export function withLimit(fault: unknown, { limit, end }: Extent): unknown {
  const isCut = fault instanceof TextFault && fault.kind === "cut-short";
  return isCut && limit !== undefined ? new TextFault(end - 1, limit, "limit") : fault;
}

/**
 * The members of a run, as an array or an object of their own. A large member with its own outline
 * comes as `[]` or `{}`.
 */
export function parseRun(source: JsonText, outline: Outline, run: Run): Json {
  const { start, end, child } = run;
  if (ownBytes(run) > MAX_VALUE_BYTES) throw tooLarge(start);
  const [opener = "", closer = ""] = bracketsOf(outline);
  const isLast = end === outline.end;
  const membersEnd = isLast ? end : end - 1;
  const members = child
    ? textOf(source.bytes, start, child.start) +
      bracketsOf(child) +
      textOf(source.bytes, child.end, membersEnd)
    : textOf(source.bytes, start, membersEnd);

  // Without its comma, the second run of `[1,,2]` would parse as `[]` and hide the error.
  if (!run.hasLongInteger && (isLast || members.trim() !== "")) {
    const value = parseNatively(opener + members + (isLast ? "" : closer));
    if (value !== undefined) return value;
  }
  try {
    return parseAt(source, opener + members + (isLast ? "" : `,${closer}`), start - 1);
  } catch (fault) {
    if (!(fault instanceof TextFault && child && fault.offset > child.start)) throw fault;
    throw fault.at(fault.offset - bracketsOf(child).length + sizeOf(child));
  }
}

function bracketsOf({ isArray }: Outline): string {
  return isArray ? "[]" : "{}";
}

/** The size of a run, without the large member (`child`) that has an outline of its own. */
export function ownBytes(run: Run): number {
  return sizeOf(run) - (run.child === undefined ? 0 : sizeOf(run.child));
}

/**
 * Throws the first fault in a large value. An outline is wrong from a syntax error on, so its
 * runs must be tried in the order of the text.
 */
export function checkSyntax(source: JsonText, outline: Outline): void {
  for (const run of outline.runs) {
    const { start, child } = run;
    const headEnd = child === undefined ? run.end : child.start + 1;
    if (headEnd - start > MAX_VALUE_BYTES) {
      const fault = faultInHead(source, outline, start, start + PROBE_BYTES);
      throw fault && fault.offset < start + PROBE_BYTES - TOKEN_BYTES ? fault : tooLarge(start);
    }
    if (child !== undefined) {
      const fault = faultInHead(source, outline, start, headEnd);
      if (fault !== undefined) throw fault;
      checkSyntax(source, child);
    }
    parseRun(source, outline, run);
  }
}

/** A fault in the first part of a run, other than that it ends there. */
function faultInHead(
  source: JsonText,
  outline: Outline,
  start: number,
  end: number,
): TextFault | undefined {
  try {
    parseAt(source, bracketsOf(outline).charAt(0) + textOf(source.bytes, start, end), start - 1);
    return undefined;
  } catch (fault) {
    if (!(fault instanceof TextFault)) throw fault;
    return fault.kind === "cut-short" ? undefined : fault;
  }
}

export function tooLarge(offset: number): TextFault {
  const cause =
    `more than ${formatMegabytes(MAX_VALUE_BYTES)} of this value would have to be held at once, ` +
    "which is the limit. Take the samples out of it with a --select such as '$.items[*]'";
  return new TextFault(offset, cause, "limit");
}

function parseNatively(text: string): Json | undefined {
  try {
    return JSON.parse(text) as Json;
  } catch {
    return undefined;
  }
}

/** Parses tolerantly, and turns the index of a fault into its offset in the source. */
function parseAt(source: JsonText, text: string, start: number): Json {
  try {
    const { value, hasNonFinite } = parseTolerant(text);
    source.hasNonFinite ||= hasNonFinite;
    return value;
  } catch (fault) {
    if (!(fault instanceof TextFault)) throw fault;
    throw fault.at(start + utf8Of(text.slice(0, fault.offset)).length);
  }
}
