// Reads a source that is made of records, such as the lines of a log or the events of a stream.
// Each is parsed by itself, so a broken one spoils no other.
import { sum } from "../../collections.ts";
import { ShapewrightError } from "../../errors.ts";
import { TextFault } from "../../json/fault.ts";
import { type Bytes, memoryBytes } from "../text/bytes.ts";
import { joinBytes, utf8Of } from "../text/characters.ts";
import type { Batch, Document, FormatOptions } from "../document.ts";
import { nounFor } from "../../numbers.ts";
import { MAX_VALUE_BYTES, RUN_BYTES } from "../limits.ts";
import type { Line } from "../text/lines.ts";
import { describeFault } from "../text/decode.ts";
import { collect, finish, openCollector, takeBatch } from "./collector.ts";
import { openCursor, skipToDocument } from "./cursor.ts";
import type { Level } from "./outline.ts";
import { type JsonText, parseExtent, tooLarge } from "./parse.ts";
import { openScanner, scanDocument } from "./scan.ts";

/** The parts of lines that hold a record's JSON. */
export type JsonRecord = readonly [Line, ...Line[]];

/** Which of a record's documents are samples. In a log, text may follow a line's first document. */
type Takes = "all" | "first";

const LINE_BREAK = utf8Of("\n");
/** If one of these follows a document, the document was only a part of larger, broken JSON. */
const CONTINUATIONS = utf8Of(",:]}");

/** `noun` is what messages call a record. Returns the number of documents. */
export function* readRecords(
  bytes: Bytes,
  records: Iterable<JsonRecord>,
  noun: "line" | "event",
  options: FormatOptions,
  takes: Takes = "all",
): Generator<Batch, number> {
  const { label, skipInvalid, warn } = options;
  const collector = openCollector({ bytes, hasNonFinite: false }, options);
  const parse = recordParser(collector.source, takes);
  let [skipped, batchStart] = [0, 0];
  let firstFault: TextFault | undefined;
  for (const record of records) {
    const [{ number: line, end }] = record;
    const outcome = parse(record);
    if (outcome instanceof TextFault) {
      if (!skipInvalid) throw brokenRecord(label, bytes, outcome, noun);
      firstFault ??= outcome;
      skipped++;
    } else
      for (const { value, bytes: size } of outcome)
        collect(collector, value, size, { source: label, line });
    if (end - batchStart > RUN_BYTES) yield takeBatch(collector, (batchStart = end));
  }
  if (firstFault !== undefined) {
    const first = `The first is ${describeFault(label, bytes, firstFault)}`;
    if (collector.documents === 0)
      throw new ShapewrightError(`${label}: no ${noun} is valid. ${first}`);
    warn(`Skipped ${skipped} invalid ${nounFor(skipped, noun)} in ${label}. ${first}`);
  }
  return yield* finish(collector);
}

export function brokenRecord(label: string, bytes: Bytes, fault: TextFault, noun: string): Error {
  const advice =
    fault.kind === "encoding" ? "" : ` To go on without broken ${noun}s, use --skip-invalid.`;
  return new ShapewrightError(describeFault(label, bytes, fault) + advice);
}

/** Gives the documents of a record, or its first fault with the offset in the source. */
export function recordParser(
  source: JsonText,
  takes: Takes = "all",
): (record: JsonRecord) => Document[] | TextFault {
  const levels: Level[] = [];
  return (record) => {
    if (sum(record, ({ start, end }) => end - start) > MAX_VALUE_BYTES)
      return tooLarge(record[0].start);
    const text: JsonText = {
      bytes: memoryBytes(bytesOfRecord(source.bytes, record)),
      hasNonFinite: false,
    };
    const scanner = openScanner(openCursor(text.bytes, Infinity), Infinity, levels);
    const documents: Document[] = [];
    try {
      for (let first; (first = skipToDocument(scanner.cursor)) !== undefined;) {
        if (takes === "first" && documents.length > 0 && !CONTINUATIONS.includes(first)) break;
        const extent = scanDocument(scanner, first);
        documents.push({ value: parseExtent(text, extent), bytes: extent.end - extent.start });
      }
    } catch (fault) {
      if (!(fault instanceof TextFault)) throw fault;
      return fault.at(offsetIn(record, fault.offset));
    }
    source.hasNonFinite ||= text.hasNonFinite;
    return documents;
  };
}

/** The JSON of a record: its parts, with a line break between them. */
export function bytesOfRecord(bytes: Bytes, record: JsonRecord): Uint8Array {
  if (record.length === 1) return bytes.read(record[0].start, record[0].end);
  const parts = record.flatMap(({ start, end }) => [LINE_BREAK, bytes.read(start, end)]);
  return joinBytes(parts.slice(1));
}

function offsetIn(record: JsonRecord, index: number): number {
  let rest = index;
  for (const { start, end } of record) {
    if (rest <= end - start) return start + rest;
    rest -= end - start + LINE_BREAK.length;
  }
  return record[0].start;
}
