// Converts between text and bytes without Node's `Buffer`, so that it works in a browser too.

const ENCODER = new TextEncoder();
const STRICT_UTF8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const LOOSE_UTF8 = new TextDecoder("utf-8", { ignoreBOM: true });
/** `String.fromCharCode` takes each byte as an argument, and a call has room for only so many. */
const CHUNK_BYTES = 1 << 13;

export function utf8Of(text: string): Uint8Array {
  return ENCODER.encode(text);
}

/** Gives `undefined` if the bytes are not valid UTF-8. */
export function strictTextOf(bytes: Uint8Array): string | undefined {
  try {
    return STRICT_UTF8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** What is not valid UTF-8 becomes U+FFFD. */
export function looseTextOf(bytes: Uint8Array): string {
  return LOOSE_UTF8.decode(bytes);
}

/** One character for each byte, so that an index into the text is an offset. */
export function latin1Of(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + CHUNK_BYTES));
  return text;
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  parts.reduce((at, part) => (joined.set(part, at), at + part.length), 0);
  return joined;
}
