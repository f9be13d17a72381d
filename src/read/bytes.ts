import fs from "node:fs";
import { ShapewrightError } from "../errors.ts";
import { systemFault } from "./faults.ts";

/** The content of a source, which can be read in any order and more than once. */
export interface Bytes {
  readonly size: number;
  /** The bytes from `start` up to `end`, or as many as there are. They must not be changed. */
  readonly read: (start: number, end: number) => Buffer;
  readonly close: () => void;
}

/** Files are read in blocks of this size, and a smaller file at once. */
export const BLOCK_BYTES = 1 << 20;

export function memoryBytes(buffer: Buffer): Bytes {
  return { size: buffer.length, read: (start, end) => buffer.subarray(start, end), close() {} };
}

export function fileBytes(path: string, label: string): Bytes {
  try {
    const { size } = fs.statSync(path);
    if (size <= BLOCK_BYTES) return memoryBytes(fs.readFileSync(path));
    return descriptorBytes(fs.openSync(path, "r"), size, label);
  } catch (error) {
    throw systemFault(label, error);
  }
}

/** Takes over an open file. The last whole block is kept, since most reads fall inside it. */
export function descriptorBytes(descriptor: number, size: number, label: string): Bytes {
  let block: Buffer = Buffer.alloc(0);
  let blockStart = 0;

  function load(start: number, length: number): Buffer {
    const buffer = Buffer.allocUnsafe(length);
    for (let filled = 0; filled < length;) {
      const count = fs.readSync(descriptor, buffer, filled, length - filled, start + filled);
      if (count === 0) throw new ShapewrightError(`${label}: the file shrank while it was read.`);
      filled += count;
    }
    return buffer;
  }

  function read(start: number, wantedEnd: number): Buffer {
    const end = Math.min(wantedEnd, size);
    if (start >= blockStart && end <= blockStart + block.length) {
      return block.subarray(start - blockStart, end - blockStart);
    }
    try {
      const loaded = load(start, Math.max(0, end - start));
      if (wantedEnd - start >= BLOCK_BYTES) [block, blockStart] = [loaded, start];
      return loaded;
    } catch (error) {
      throw systemFault(label, error);
    }
  }

  return { size, read, close: () => fs.closeSync(descriptor) };
}

export function* blocksOf(bytes: Bytes, start = 0, end = bytes.size): Generator<Buffer> {
  for (let at = start; at < end; at += BLOCK_BYTES) {
    yield bytes.read(at, Math.min(end, at + BLOCK_BYTES));
  }
}

/** The same content without its first bytes. */
export function skipBytes(bytes: Bytes, count: number): Bytes {
  const read = (start: number, end: number): Buffer => bytes.read(start + count, end + count);
  return { size: bytes.size - count, read, close: bytes.close };
}

/** The same content with blanks from `start` up to `end`. The line breaks there stay. */
export function blankBytes(bytes: Bytes, start: number, end: number): Bytes {
  function read(from: number, to: number): Buffer {
    if (to <= start || from >= end) return bytes.read(from, to);
    const copy = Buffer.from(bytes.read(from, to));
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
  return bytes.read(0, HEAD_BYTES).toString();
}

export function headOfFile(path: string, label: string): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(path, "r");
    const head = Buffer.allocUnsafe(HEAD_BYTES);
    return head.subarray(0, fs.readSync(descriptor, head));
  } catch (error) {
    throw systemFault(label, error);
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}
