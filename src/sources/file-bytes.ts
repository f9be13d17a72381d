import fs from "node:fs";
import { ShapewrightError } from "../errors.ts";
import { BLOCK_BYTES, type Bytes, HEAD_BYTES, memoryBytes } from "../read/text/bytes.ts";
import { systemFault } from "./disk.ts";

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
