// How a file's text is stored, as its first four bytes show. The command and the playground share
// this test, but each unpacks and decodes in its own way, since only the command has a disk.

export type Storage =
  | { readonly kind: "gzip" }
  /** `cause` completes the sentence "the file …". */
  | { readonly kind: "unreadable"; readonly cause: string }
  /** `encoding` is absent where the bytes do not show it. */
  | { readonly kind: "text"; readonly encoding: string | undefined };

/** A server may gzip a .gz file again. The limit is needed since gzip data can unpack to itself. */
const MAX_GZIP_LAYERS = 3;

// The patterns match the first four bytes in hex, and the first match counts.
const UNREADABLE = [
  { start: /^(fffe0000|0000feff)/, cause: "is UTF-32 text. Save it as UTF-8" },
  { start: /^504b0304/, cause: "is a ZIP archive. Unpack it first" },
  { start: /^1f8b/, cause: `is packed more than ${MAX_GZIP_LAYERS} times. Unpack it first` },
  { start: /^(28b52ffd|fd377a58|425a683.)/, cause: "is compressed, but not by gzip. Unpack it" },
];

const MARKED_ENCODINGS = [
  { start: /^efbbbf/, encoding: "utf-8" },
  { start: /^fffe/, encoding: "utf-16le" },
  { start: /^feff/, encoding: "utf-16be" },
  // Without a byte-order mark, UTF-16 shows in the zero byte of its first ASCII character.
  { start: /^(?!00)..00/, encoding: "utf-16le" },
  { start: /^00(?!00)/, encoding: "utf-16be" },
];

/** `layers` is how many times the file has been unpacked already. */
export function storageOf(head: Uint8Array, layers: number): Storage {
  const hex = Array.from(head.subarray(0, 4), (byte) => byte.toString(16).padStart(2, "0")).join(
    "",
  );
  if (hex.startsWith("1f8b") && layers < MAX_GZIP_LAYERS) return { kind: "gzip" };
  const cause = UNREADABLE.find(({ start }) => start.test(hex))?.cause;
  if (cause !== undefined) return { kind: "unreadable", cause };
  return {
    kind: "text",
    encoding: MARKED_ENCODINGS.find(({ start }) => start.test(hex))?.encoding,
  };
}
