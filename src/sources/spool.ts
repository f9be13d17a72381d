import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { memoryBytes, type Bytes } from "../read/text/bytes.ts";
import { systemFault } from "./disk.ts";
import { MEGABYTE } from "../read/limits.ts";
import { descriptorBytes } from "./file-bytes.ts";

const IN_MEMORY_BYTES = 16 * MEGABYTE;

export type Chunks = AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>;

/** Stores a stream so that it can be read again: in memory, or in a temporary file when long. */
export async function spool(chunks: Chunks, label: string, signal?: AbortSignal): Promise<Bytes> {
  const held: Uint8Array[] = [];
  let descriptor: number | undefined;
  let size = 0;
  try {
    for await (const chunk of chunks) {
      signal?.throwIfAborted();
      const buffer = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
      held.push(buffer);
      size += buffer.length;
      if (size <= IN_MEMORY_BYTES) continue;
      try {
        descriptor ??= openNamelessFile();
        for (const piece of held.splice(0)) fs.writeFileSync(descriptor, piece);
      } catch (error) {
        throw systemFault(label, error, "cannot be stored in the temporary folder");
      }
    }
  } catch (error) {
    if (descriptor !== undefined) fs.closeSync(descriptor);
    throw error;
  }
  return descriptor === undefined
    ? memoryBytes(Buffer.concat(held))
    : descriptorBytes(descriptor, size, label);
}

/** The file is unlinked at once, so that nothing is left behind however the process ends. */
function openNamelessFile(): number {
  const file = path.join(tmpdir(), `shapewright-${crypto.randomUUID()}`);
  const descriptor = fs.openSync(file, "wx+", 0o600);
  fs.unlinkSync(file);
  return descriptor;
}

const unreachable = new FinalizationRegistry<() => void>((close) => close());

/** Bytes that outlast each reader: they are closed when nothing refers to them any more. */
export function retain(bytes: Bytes): Bytes {
  const retained: Bytes = {
    size: bytes.size,
    read: (start, end) => bytes.read(start, end),
    close() {},
  };
  // `read` is what is tracked, since every view of these bytes, such as `skipBytes`, keeps it
  // alive.
  unreachable.register(retained.read, bytes.close);
  return retained;
}
