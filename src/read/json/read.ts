import { ShapewrightError } from "../../errors.ts";
import type { Origin } from "../../model/samples.ts";
import { BLOCK_BYTES, type Bytes } from "../bytes.ts";
import type { Batch, FormatOptions } from "../document.ts";
import { counted, formatFault, TextFault } from "../faults.ts";
import { looksLikeLog } from "../formats.ts";
import { WHOLE_DOCUMENT_BYTES } from "../limits.ts";
import type { ReadSample } from "../sample-set.ts";
import { select } from "../select.ts";
import { positionOf } from "../text.ts";
import { endOfLine, moveTo, openCursor, skipLineBreak, skipToDocument } from "./cursor.ts";
import { samplesOfLarge } from "./large.ts";
import type { Outline } from "./outline.ts";
import { checkSyntax, parseSpan, type JsonText } from "./parse.ts";
import { beginScan, continueScan, openScanner, type Extent, type Scanner } from "./scan.ts";

export interface JsonOptions extends FormatOptions {
  /** Whether the source is JSON Lines by its name. */
  readonly isLines: boolean;
}

/** Tests make these tiny, to put a boundary at every byte. */
export interface Sizes {
  readonly windowBytes: number;
  readonly runBytes: number;
  readonly wholeBytes: number;
}

/** The text and the values of a run this short die young, and are almost free to collect. */
export const SIZES: Sizes = {
  windowBytes: BLOCK_BYTES,
  runBytes: 1 << 15,
  wholeBytes: WHOLE_DOCUMENT_BYTES,
};

/** The share of the time for a large document that goes to scanning it. */
const SCAN_SHARE = 0.25;

interface Reader extends JsonOptions, Sizes {
  readonly source: JsonText;
  readonly scanner: Scanner;
  /** The samples that have not been yielded yet. */
  samples: ReadSample[];
  documents: number;
}

/** Reads one document or many in a row, in any dialect of JSON. Returns how many there were. */
export function* readJson(
  bytes: Bytes,
  options: JsonOptions,
  sizes = SIZES,
): Generator<Batch, number> {
  const source: JsonText = { bytes, hasNonFinite: false };
  const scanner = openScanner(openCursor(bytes, sizes.windowBytes), sizes.runBytes);
  const reader: Reader = { ...options, ...sizes, source, scanner, samples: [], documents: 0 };
  const isLog = (): boolean => looksLikeLog(bytes, options.isLines);
  try {
    yield* options.skipInvalid && isLog() ? readValidLines(reader) : readDocuments(reader);
  } catch (fault) {
    if (!(fault instanceof TextFault)) throw fault;
    throw new ShapewrightError(isLog() ? describeInLog(reader, fault) : describe(reader, fault));
  }
  yield takeBatch(reader, bytes.size);
  if (source.hasNonFinite) {
    options.warn(
      `${options.label} has NaN or Infinity, which are not JSON. They count as numbers here, ` +
        "but JSON.parse, and so the generated parse functions, refuse them.",
    );
  }
  return reader.documents;
}

function* readDocuments(reader: Reader): Generator<Batch> {
  const { scanner, label } = reader;
  const { cursor } = scanner;
  let batchStart = 0;
  for (let first = skipToDocument(cursor); first !== undefined; reader.documents++) {
    const { at: start, line } = cursor;
    let extent = beginScan(scanner, first);
    for (; extent === undefined; extent = continueScan(scanner)) {
      yield takeBatch(reader, start + (cursor.at - start) * SCAN_SHARE);
    }
    first = extent.isComplete ? skipToDocument(cursor) : undefined;
    const isAlone = reader.documents === 0 && first === undefined && !reader.isLines;
    const origin = isAlone ? { source: label } : { source: label, line };

    if (extent.outline !== undefined && extent.end - start > reader.wholeBytes) {
      yield* readLarge(reader, extent, extent.outline, origin);
    } else readWhole(reader, extent, origin);
    if (cursor.at - batchStart > reader.runBytes) {
      batchStart = cursor.at;
      yield takeBatch(reader, cursor.at);
    }
  }
}

function readWhole({ source, selector, samples }: Reader, extent: Extent, origin: Origin): void {
  const bytes = extent.end - extent.start;
  try {
    const value = parseSpan(source, extent);
    if (selector === undefined) samples.push({ value, origin, bytes });
    else {
      const matches = select(value, selector);
      for (const match of matches)
        samples.push({ value: match, origin, bytes: bytes / matches.length });
    }
  } catch (fault) {
    throw withLimit(fault, extent);
  }
}

function* readLarge(
  reader: Reader,
  extent: Extent,
  outline: Outline,
  origin: Origin,
): Generator<Batch> {
  const size = extent.end - extent.start;
  let done = extent.start + size * SCAN_SHARE;
  try {
    if (!extent.isComplete) checkSyntax(reader.source, outline);
    for (const documents of samplesOfLarge(reader, outline, reader.selector)) {
      for (const document of documents) {
        reader.samples.push({ ...document, origin });
        done += document.bytes * (1 - SCAN_SHARE);
      }
      yield takeBatch(reader, done);
    }
  } catch (fault) {
    // Slices are not made in the order of the text, so an earlier fault may be the true one.
    if (fault instanceof TextFault && extent.isComplete) checkSyntax(reader.source, outline);
    throw withLimit(fault, extent);
  }
}

/** A document that the scan gave up on looks cut short to the parser. */
function withLimit(fault: unknown, { limit, end }: Extent): unknown {
  const isCut = fault instanceof TextFault && fault.kind === "cut-short";
  return isCut && limit !== undefined ? new TextFault(end - 1, limit, "limit") : fault;
}

function* readValidLines(reader: Reader): Generator<Batch> {
  const { cursor } = reader.scanner;
  let skipped = 0;
  let firstFault: TextFault | undefined;
  for (let batchStart = 0; cursor.at < cursor.end; skipLineBreak(cursor)) {
    const fault = readLine(reader);
    firstFault ??= fault;
    if (fault !== undefined) skipped++;
    if (cursor.at - batchStart > reader.runBytes) {
      batchStart = cursor.at;
      yield takeBatch(reader, cursor.at);
    }
  }
  if (firstFault === undefined) return;
  const first = describe(reader, firstFault);
  if (reader.documents === 0) {
    throw new ShapewrightError(`${reader.label}: no line is valid. The first is ${first}`);
  }
  const lines = counted(skipped, "invalid line");
  reader.warn(`Skipped ${lines} in ${reader.label}. The first is ${first}`);
}

/** Reads up to the end of the line. If it is broken, none of its documents count. */
function readLine(reader: Reader): TextFault | undefined {
  const { scanner, samples, documents } = reader;
  const { cursor } = scanner;
  const origin = { source: reader.label, line: cursor.line };
  const before = samples.length;
  cursor.end = endOfLine(cursor);
  try {
    for (let first; (first = skipToDocument(cursor)) !== undefined; reader.documents++) {
      let extent = beginScan(scanner, first);
      while (extent === undefined) extent = continueScan(scanner);
      readWhole(reader, extent, origin);
    }
    return undefined;
  } catch (fault) {
    if (!(fault instanceof TextFault)) throw fault;
    samples.length = before;
    reader.documents = documents;
    return fault;
  } finally {
    cursor.at = cursor.end;
    cursor.end = cursor.bytes.size;
  }
}

function takeBatch(reader: Reader, done: number): Batch {
  const { samples } = reader;
  reader.samples = [];
  return { samples, fraction: done / Math.max(1, reader.source.bytes.size) };
}

function describe({ label, source }: Reader, fault: TextFault): string {
  return formatFault(label, positionOf(source.bytes, fault.offset), fault.message);
}

/** A line that is cut short shows only where a later line fails to go on with it. */
function describeInLog(reader: Reader, fault: TextFault): string {
  const { cursor, start } = reader.scanner;
  moveTo(cursor, start);
  cursor.end = cursor.bytes.size;
  const cause = fault.kind === "limit" ? fault : (readLine(reader) ?? fault);
  const advice =
    cause.kind === "encoding" ? "" : " To go on without broken lines, use --skip-invalid.";
  return describe(reader, cause) + advice;
}
