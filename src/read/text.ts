import { isUtf8 } from "node:buffer";
import { blocksOf, type Bytes } from "./bytes.ts";
import { TextFault, type Position } from "./faults.ts";

export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;

const REPLACEMENT = "\uFFFD";
const LONGEST_CHARACTER_BYTES = 4;

/** Decodes UTF-8, and throws where it would have to garble a character. */
export function textOf(bytes: Bytes, start: number, end: number): string {
  const buffer = bytes.read(start, end);
  const text = buffer.toString();
  if (!text.includes(REPLACEMENT) || isUtf8(buffer)) return text;

  const index = firstInvalidByte(buffer, text);
  const isLastCharacter =
    bytes.size - start - index < LONGEST_CHARACTER_BYTES &&
    buffer.subarray(index).every((byte) => byte >= 0x80);
  if (isLastCharacter) {
    throw new TextFault(start + index, "the text is cut short inside a character", "cut-short");
  }
  const byte = buffer.toString("hex", index, index + 1).toUpperCase();
  throw new TextFault(
    start + index,
    `the byte 0x${byte} is not valid UTF-8. Name the encoding, as in --encoding windows-1252`,
    "encoding",
  );
}

/** The same with LF for every line break, for parsers that do not know CR. */
export function unixTextOf(bytes: Bytes, start: number, end: number): string {
  return textOf(bytes, start, end).replace(/\r\n?/g, "\n");
}

/** The text may also hold true replacement characters, which are passed over. */
function firstInvalidByte(buffer: Buffer, text: string): number {
  let index = 0;
  for (const valid of text.split(REPLACEMENT)) {
    index += Buffer.byteLength(valid);
    if (buffer.toString("hex", index, index + 3) !== "efbfbd") break;
    index += 3;
  }
  return index;
}

/** Lines end with LF, CRLF or CR, and a column counts characters. Both start at 1. */
export function positionOf(bytes: Bytes, offset: number): Position {
  let line = 1;
  let column = 1;
  let previous = 0;
  for (const block of blocksOf(bytes, 0, Math.min(offset, bytes.size))) {
    for (let index = 0; index < block.length; index++) {
      const byte = block[index] ?? 0;
      if (byte === LINE_FEED || byte === CARRIAGE_RETURN) {
        if (byte === CARRIAGE_RETURN || previous !== CARRIAGE_RETURN) line++;
        column = 1;
      } else if ((byte & 0xc0) !== 0x80) column++;
      previous = byte;
    }
  }
  return { line, column };
}
