import { looseTextOf } from "./characters.ts";

/** The content of a source, which can be read in any order and more than once. */
export interface Bytes {
  readonly size: number;
  /** The bytes from `start` up to `end`, or as many as there are. They must not be changed. */
  readonly read: (start: number, end: number) => Uint8Array;
  readonly close: () => void;
}

/** Files are read in blocks of this size, and a smaller file at once. */
export const BLOCK_BYTES = 1 << 20;

export function memoryBytes(buffer: Uint8Array): Bytes {
  return { size: buffer.length, read: (start, end) => buffer.subarray(start, end), close() {} };
}

export function* blocksOf(bytes: Bytes, start = 0, end = bytes.size): Generator<Uint8Array> {
  for (let at = start; at < end; at += BLOCK_BYTES) {
    yield bytes.read(at, Math.min(end, at + BLOCK_BYTES));
  }
}

/** The same content without its first bytes. */
export function skipBytes(bytes: Bytes, count: number): Bytes {
  const read = (start: number, end: number): Uint8Array => bytes.read(start + count, end + count);
  return { size: bytes.size - count, read, close: bytes.close };
}

/** The same content with spaces from `start` up to `end`. The line breaks there stay. */
export function blankBytes(bytes: Bytes, start: number, end: number): Bytes {
  function read(from: number, to: number): Uint8Array {
    if (to <= start || from >= end) return bytes.read(from, to);
    const copy = new Uint8Array(bytes.read(from, to));
    for (let at = Math.max(0, start - from); at < Math.min(copy.length, end - from); at++)
      if (copy[at] !== 0x0a && copy[at] !== 0x0d) copy[at] = 0x20;
    return copy;
  }
  return { ...bytes, read };
}

/** The same content up to an offset. */
export function cutBytes(bytes: Bytes, size: number): Bytes {
  return { ...bytes, size, read: (start, end) => bytes.read(start, Math.min(end, size)) };
}

/** Enough to tell what kind of text a source holds. */
export const HEAD_BYTES = 1 << 14;

export function headOf(bytes: Bytes): string {
  return looseTextOf(bytes.read(0, HEAD_BYTES));
}
