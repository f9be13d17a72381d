// Reads a file that the user chose or dropped, as the command would.
import { storageOf } from "../encodings.ts";
import { ShapewrightError } from "../errors.ts";
import { MAX_SAMPLE_BYTES, MAX_SAMPLE_MEGABYTES, type SampleText } from "./preset.ts";

export async function readFile(file: File): Promise<SampleText> {
  try {
    return { name: file.name, text: await textOf(file) };
  } catch (error) {
    const cause =
      error instanceof ShapewrightError
        ? error.message
        : "cannot be read. It is a folder, or damaged";
    throw new ShapewrightError(`${file.name}: the file ${cause}.`, { cause: error });
  }
}

async function textOf(stored: Blob, layers = 0): Promise<string> {
  checkSize(stored.size);
  const storage = storageOf(new Uint8Array(await stored.slice(0, 4).arrayBuffer()), layers);
  if (storage.kind === "gzip") return textOf(await gunzip(stored), layers + 1);
  if (storage.kind === "unreadable") throw new ShapewrightError(storage.cause);
  const encoding = storage.encoding ?? "utf-8";
  const bytes = await stored.arrayBuffer();
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new ShapewrightError(`is not valid ${encoding}. Save it as UTF-8`);
  }
}

async function gunzip(packed: Blob): Promise<Blob> {
  const reader = packed.stream().pipeThrough(new DecompressionStream("gzip")).getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    checkSize((size += next.value.length));
    chunks.push(next.value);
  }
  return new Blob(chunks);
}

function checkSize(bytes: number): void {
  if (bytes > MAX_SAMPLE_BYTES)
    throw new ShapewrightError(
      `holds more than ${MAX_SAMPLE_MEGABYTES} MB. Give it to the command`,
    );
}
