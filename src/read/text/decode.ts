// Decodes a source's bytes as UTF-8, and gives a fault's offset as a line and a column.
import { blocksOf, type Bytes } from "./bytes.ts";
import { formatFault, TextFault, type Position } from "../../json/fault.ts";
import { latin1Of, looseTextOf, strictTextOf, utf8Of } from "./characters.ts";

export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;

const REPLACEMENT = "\uFFFD";
const LONGEST_CHARACTER_BYTES = 4;

/** Decodes UTF-8, and throws where it would have to garble a character. */
export function textOf(bytes: Bytes, start: number, end: number): string {
  const buffer = bytes.read(start, end);
  const text = strictTextOf(buffer);
  if (text === undefined) throw encodingFault(buffer, start, bytes.size);
  return text;
}

/** `textOf` for the YAML and TOML parsers: lines end with LF, and a Markdown fence is blanked. */
export function plainTextOf(bytes: Bytes, start: number, end: number): string {
  const text = textOf(bytes, start, end).replace(/\r\n?/g, "\n");
  return text.replace(/^(\s*)```\w*(\n[^]*\n)```\s*$/, "$1$2");
}

/** A sentence to add to a syntax error if its line has a no-break space, which nobody can see. */
export function invisibleCause(text: string, line: number): string {
  const hasNoBreakSpace = text.split("\n", line)[line - 1]?.includes("\u00A0") === true;
  return hasNoBreakSpace ? ". The line has a no-break space (U+00A0); use a plain one" : "";
}

function encodingFault(buffer: Uint8Array, start: number, size: number): TextFault {
  const index = firstInvalidByte(buffer);
  const isLastCharacter =
    size - start - index < LONGEST_CHARACTER_BYTES &&
    buffer.subarray(index).every((byte) => byte >= 0x80);
  if (isLastCharacter) {
    return new TextFault(start + index, "the text is cut short inside a character", "cut-short");
  }
  const byte = (buffer[index] ?? 0).toString(16).toUpperCase();
  return new TextFault(
    start + index,
    `the byte 0x${byte} is not valid UTF-8. Name the encoding, as in --encoding windows-1252`,
    "encoding",
  );
}

/** The text may also hold true replacement characters, which are passed over. */
function firstInvalidByte(buffer: Uint8Array): number {
  let index = 0;
  for (const valid of looseTextOf(buffer).split(REPLACEMENT)) {
    index += utf8Of(valid).length;
    if (latin1Of(buffer.subarray(index, index + 3)) !== "\xef\xbf\xbd") break;
    index += 3;
  }
  return index;
}

export function describeFault(label: string, bytes: Bytes, fault: TextFault): string {
  return formatFault(label, positionOf(bytes, fault.offset), fault.message);
}

/** Lines end with LF, CRLF or CR, and a column counts characters. Both start at 1. */
function positionOf(bytes: Bytes, offset: number): Position {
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
