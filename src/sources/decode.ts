import { TextDecoder } from "node:util";
import { storageOf } from "../encodings.ts";
import { errorCode, ShapewrightError } from "../errors.ts";
import { blocksOf, HEAD_BYTES, skipBytes, type Bytes } from "../read/text/bytes.ts";
import { spool } from "./spool.ts";

export interface DecodeOptions {
  readonly label: string;
  /** The encoding of text that has no byte-order mark. */
  readonly encoding?: string | undefined;
  readonly signal?: AbortSignal | undefined;
}

/**
 * Unpacks gzip, and transcodes to UTF-8 without a byte-order mark. It takes over `stored`, so the
 * caller closes only the result.
 */
export async function toUtf8(stored: Bytes, options: DecodeOptions, layers = 0): Promise<Bytes> {
  const { label, signal } = options;
  const replaceWith = async (chunks: Parameters<typeof spool>[0]): Promise<Bytes> => {
    try {
      return await spool(chunks, label, signal);
    } finally {
      stored.close();
    }
  };

  const storage = storageOf(stored.read(0, 4), layers);
  if (storage.kind === "gzip")
    return toUtf8(await replaceWith(gunzip(stored, label)), options, layers + 1);
  if (storage.kind === "unreadable") {
    stored.close();
    throw new ShapewrightError(`${label}: the file ${storage.cause}.`);
  }
  const encoding = storage.encoding ?? options.encoding ?? "utf-8";
  if (encoding !== "utf-8") return replaceWith(transcode(stored, encoding, label));
  return storage.encoding === undefined ? stored : skipBytes(stored, 3);
}

/** The text in a file's first bytes. It never fails: `toUtf8` reports any damage later. */
export async function decodeHead(stored: Buffer, encoding = "utf-8", layers = 0): Promise<string> {
  const storage = storageOf(stored, layers);
  if (storage.kind === "unreadable") return "";
  if (storage.kind === "text") return new TextDecoder(storage.encoding ?? encoding).decode(stored);
  const { constants, gunzipSync } = await import("node:zlib");
  try {
    const unpacked = gunzipSync(stored, { finishFlush: constants.Z_SYNC_FLUSH });
    return await decodeHead(unpacked.subarray(0, HEAD_BYTES), encoding, layers + 1);
  } catch {
    return "";
  }
}

/** The standard name of the encoding that the user named. */
export function encodingNamed(name: string): string {
  const spellings = [name, name.replace(/^utf-?16-?(le|be)$/i, "utf-16$1"), name.replace("-", "")];
  for (const spelling of spellings) {
    try {
      return new TextDecoder(spelling).encoding;
    } catch {
      // The next spelling may be known.
    }
  }
  throw new ShapewrightError(
    `--encoding: ${JSON.stringify(name)} is not a known encoding. ` +
      "Examples are utf-8, utf-16le, windows-1252, shift_jis and gbk.",
  );
}

async function* gunzip(bytes: Bytes, label: string): AsyncGenerator<Buffer> {
  const [{ createGunzip }, { Readable, pipeline }] = await Promise.all([
    import("node:zlib"),
    import("node:stream"),
  ]);
  const unpacker = createGunzip({ chunkSize: 1 << 18 });
  try {
    // A failure of either stream comes out of the iteration.
    yield* pipeline(Readable.from(blocksOf(bytes)), unpacker, () => {});
  } catch (error) {
    if (!(error instanceof Error) || error instanceof ShapewrightError) throw error;
    const isCut = errorCode(error) === "Z_BUF_ERROR";
    const cause = isCut ? "is cut short" : `is damaged (${error.message})`;
    throw new ShapewrightError(`${label}: the gzip data ${cause}.`);
  }
}

function* transcode(bytes: Bytes, encoding: string, label: string): Generator<string> {
  // Streaming also avoids a shortcut in some Node versions that misreads windows-1252.
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    for (const block of blocksOf(bytes)) yield decoder.decode(block, { stream: true });
    yield decoder.decode();
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    throw new ShapewrightError(
      `${label}:${lineOfInvalidText(bytes, encoding)}: the bytes are not valid ${encoding}. ` +
        "The file is damaged, or needs another --encoding.",
    );
  }
}

function lineOfInvalidText(bytes: Bytes, encoding: string): number {
  const decoder = new TextDecoder(encoding);
  let line = 1;
  for (const block of blocksOf(bytes)) {
    const [valid = "", rest] = decoder.decode(block, { stream: true }).split("\uFFFD", 2);
    line += valid.split("\n").length - 1;
    if (rest !== undefined) break;
  }
  return line;
}
