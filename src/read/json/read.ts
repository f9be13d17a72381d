import { TextFault } from "../../json/fault.ts";
import type { Origin } from "../../model/samples.ts";
import { BLOCK_BYTES, type Bytes } from "../text/bytes.ts";
import type { Batch, FormatOptions } from "../document.ts";
import { looksLikeJsonLines } from "../formats.ts";
import { RUN_BYTES, WHOLE_DOCUMENT_BYTES } from "../limits.ts";
import { linesOf } from "../text/lines.ts";
import { collect, type Collector, finish, openCollector, takeBatch } from "./collector.ts";
import { openCursor, skipToDocument } from "./cursor.ts";
import { samplesOfLarge } from "./large.ts";
import type { Outline } from "./outline.ts";
import { checkSyntax, parseExtent, withLimit } from "./parse.ts";
import { brokenRecord, type JsonRecord, readRecords, recordParser } from "./records.ts";
import { beginScan, continueScan, type Extent, openScanner, type Scanner } from "./scan.ts";

export interface JsonOptions extends FormatOptions {
  /** Whether the source is JSON Lines by its name. */
  readonly isLines: boolean;
}

/** The sizes of the pieces that are read. Tests make them tiny, to put a boundary at every byte. */
export interface Sizes {
  readonly windowBytes: number;
  readonly runBytes: number;
  readonly wholeBytes: number;
}

export const SIZES: Sizes = {
  windowBytes: BLOCK_BYTES,
  runBytes: RUN_BYTES,
  wholeBytes: WHOLE_DOCUMENT_BYTES,
};

/** For the progress display: the share of a large document's time that goes to scanning it. */
const SCAN_SHARE = 0.25;

/** Reads one document or many in a row, in any dialect of JSON. Returns how many there were. */
export function* readJson(
  bytes: Bytes,
  options: JsonOptions,
  sizes = SIZES,
): Generator<Batch, number> {
  if (options.skipInvalid && looksLikeJsonLines(bytes, options.isLines))
    return yield* readRecords(bytes, eachLine(bytes, 0, sizes), "line", options);

  const collector = openCollector({ bytes, hasNonFinite: false }, options);
  const scanner = openScanner(openCursor(bytes, sizes.windowBytes), sizes.runBytes);
  try {
    yield* readDocuments(collector, scanner, options.isLines, sizes);
  } catch (fault) {
    if (!(fault instanceof TextFault && looksLikeJsonLines(bytes, options.isLines))) throw fault;
    // If a line is cut short, the fault shows in a later line. Parsing the line alone gives the
    // true position.
    const [line] = fault.kind === "limit" ? [] : eachLine(bytes, scanner.start, sizes);
    const inLine = line && recordParser(collector.source)(line);
    const cause = inLine instanceof TextFault && inLine.kind !== "limit" ? inLine : fault;
    throw brokenRecord(options.label, bytes, cause, "line");
  }
  return yield* finish(collector);
}

function* eachLine(bytes: Bytes, from: number, { windowBytes }: Sizes): Generator<JsonRecord> {
  for (const line of linesOf(bytes, from, windowBytes)) yield [line];
}

function* readDocuments(
  collector: Collector,
  scanner: Scanner,
  isLines: boolean,
  { runBytes, wholeBytes }: Sizes,
): Generator<Batch> {
  const { source, label } = collector;
  const { cursor } = scanner;
  let batchStart = 0;
  for (let first = skipToDocument(cursor); first !== undefined;) {
    const { at: start, line } = cursor;
    let extent = beginScan(scanner, first);
    for (; extent === undefined; extent = continueScan(scanner)) {
      yield takeBatch(collector, start + (cursor.at - start) * SCAN_SHARE);
    }
    first = extent.isComplete ? skipToDocument(cursor) : undefined;
    const isAlone = collector.documents === 0 && first === undefined && !isLines;
    const origin = isAlone ? { source: label } : { source: label, line };

    if (extent.outline !== undefined && extent.end - start > wholeBytes) {
      yield* readLarge(collector, extent, extent.outline, origin, wholeBytes);
    } else collect(collector, parseExtent(source, extent), extent.end - start, origin);
    if (cursor.at - batchStart > runBytes) yield takeBatch(collector, (batchStart = cursor.at));
  }
}

function* readLarge(
  collector: Collector,
  extent: Extent,
  outline: Outline,
  origin: Origin,
  wholeBytes: number,
): Generator<Batch> {
  const { source, selector } = collector;
  let done = extent.start + (extent.end - extent.start) * SCAN_SHARE;
  collector.documents++;
  try {
    if (!extent.isComplete) checkSyntax(source, outline);
    for (const documents of samplesOfLarge({ source, wholeBytes }, outline, selector)) {
      for (const document of documents) {
        collector.samples.push({ ...document, origin });
        done += document.bytes * (1 - SCAN_SHARE);
      }
      yield takeBatch(collector, done);
    }
  } catch (fault) {
    // Slices are not made in the order of the text, so an earlier fault may be the true one.
    if (fault instanceof TextFault && extent.isComplete) checkSyntax(source, outline);
    throw withLimit(fault, extent);
  }
}
