import { BLOCK_BYTES, type Bytes } from "./bytes.ts";
import { latin1Of } from "./characters.ts";
import { CARRIAGE_RETURN, LINE_FEED } from "./decode.ts";

/** The bytes from one offset up to another. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** A line, without its break. The first has the number 1. */
export interface Line extends Range {
  readonly number: number;
}

/** The lines from an offset on. They end with LF, CRLF or CR. */
export function* linesOf(bytes: Bytes, from = 0, blockBytes = BLOCK_BYTES): Generator<Line> {
  let [start, number, afterReturn] = [from, 1, -1];
  for (let base = from; base < bytes.size; base += blockBytes) {
    const block = bytes.read(base, base + blockBytes);
    const find = (byte: number, at: number): number => {
      const index = block.indexOf(byte, at);
      return index === -1 ? Infinity : base + index;
    };
    let [feed, carriage] = [find(LINE_FEED, 0), find(CARRIAGE_RETURN, 0)];
    for (let end; (end = Math.min(feed, carriage)) < Infinity; start = end + 1) {
      if (end === carriage || end !== afterReturn) yield { start, end, number: number++ };
      if (end === feed) feed = find(LINE_FEED, end + 1 - base);
      else [afterReturn, carriage] = [end + 1, find(CARRIAGE_RETURN, end + 1 - base)];
    }
  }
  if (start < bytes.size) yield { start, end: bytes.size, number };
}

/** The first bytes of a range, with one character for each, so that an index is an offset. */
export function startOf(bytes: Bytes, { start, end }: Range, length: number): string {
  return latin1Of(bytes.read(start, Math.min(end, start + length)));
}
