import { ShapewrightError } from "../../errors.ts";
import type { Origin } from "../../model/samples.ts";
import { BLOCK_BYTES, type Bytes } from "../bytes.ts";
import type { Batch } from "../document.ts";
import { TextFault } from "../faults.ts";
import { looksLikeLog } from "../formats.ts";
import { WHOLE_DOCUMENT_BYTES } from "../limits.ts";
import { openCursor, skipToDocument } from "./cursor.ts";
import { samplesOfLarge } from "./large.ts";
import { describeInLog, readValidLines } from "./log.ts";
import type { Outline } from "./outline.ts";
import { checkSyntax, type JsonText } from "./parse.ts";
import {
  describe,
  readWhole,
  takeBatch,
  withLimit,
  type JsonOptions,
  type Reader,
  type Sizes,
} from "./reader.ts";
import { beginScan, continueScan, openScanner, type Extent } from "./scan.ts";

/** The text and the values of a run this short die young, and are almost free to collect. */
export const SIZES: Sizes = {
  windowBytes: BLOCK_BYTES,
  runBytes: 1 << 15,
  wholeBytes: WHOLE_DOCUMENT_BYTES,
};

/** The share of the time for a large document that goes to scanning it. */
const SCAN_SHARE = 0.25;

/** Reads one document or many in a row, in any dialect of JSON. Returns how many there were. */
export function* readJson(
  bytes: Bytes,
  options: JsonOptions,
  sizes = SIZES,
): Generator<Batch, number> {
  const source: JsonText = { bytes, hasNonFinite: false };
  const scanner = openScanner(openCursor(bytes, sizes.windowBytes), sizes.runBytes);
  const reader: Reader = {
    ...options,
    ...sizes,
    source,
    scanner,
    samples: [],
    documents: 0,
    withoutMatch: 0,
  };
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
  const { documents, withoutMatch } = reader;
  if (withoutMatch > 0 && withoutMatch < documents)
    options.warn(
      `--select matches nothing in ${withoutMatch} of the ${documents} documents of ${options.label}.`,
    );
  return documents;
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
