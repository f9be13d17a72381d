/** A log has one document on each line, so a broken line spoils no other. */
import { ShapewrightError } from "../../errors.ts";
import type { Batch } from "../document.ts";
import { counted, TextFault } from "../faults.ts";
import { endOfLine, moveTo, skipLineBreak, skipToDocument } from "./cursor.ts";
import { describe, readWhole, takeBatch, type Reader } from "./reader.ts";
import { beginScan, continueScan } from "./scan.ts";

export function* readValidLines(reader: Reader): Generator<Batch> {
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

/** A line that is cut short shows only where a later line fails to go on with it. */
export function describeInLog(reader: Reader, fault: TextFault): string {
  const { cursor, start } = reader.scanner;
  moveTo(cursor, start);
  cursor.end = cursor.bytes.size;
  const inLine = fault.kind === "limit" ? undefined : readLine(reader);
  const cause = inLine === undefined || inLine.kind === "limit" ? fault : inLine;
  const advice =
    cause.kind === "encoding" ? "" : " To go on without broken lines, use --skip-invalid.";
  return describe(reader, cause) + advice;
}
