import { BLOCK_BYTES, type Bytes } from "../text/bytes.ts";
import { CARRIAGE_RETURN, LINE_FEED } from "../text/decode.ts";

/** An offset `at` in a source, with a `window` of the bytes around it in memory. */
export interface Cursor {
  readonly bytes: Bytes;
  readonly windowBytes: number;
  window: Uint8Array;
  /** The offset of the window's first byte. */
  base: number;
  at: number;
  line: number;
}

const END = -1;

export function openCursor(bytes: Bytes, windowBytes = BLOCK_BYTES): Cursor {
  const window = bytes.read(0, windowBytes);
  return { bytes, windowBytes, window, base: 0, at: 0, line: 1 };
}

/** Restarts the window at the cursor, with at least twice as many bytes ahead as before. */
export function slideWindow(cursor: Cursor): void {
  const held = cursor.base + cursor.window.length - cursor.at;
  cursor.window = cursor.bytes.read(cursor.at, cursor.at + Math.max(cursor.windowBytes, 2 * held));
  cursor.base = cursor.at;
}

/** The caller sets the line number. */
function moveTo(cursor: Cursor, offset: number): void {
  cursor.base = cursor.at = offset;
  cursor.window = cursor.bytes.read(offset, offset + cursor.windowBytes);
}

function peek(cursor: Cursor, ahead = 0): number {
  const offset = cursor.at + ahead;
  if (offset >= cursor.bytes.size) return END;
  while (offset >= cursor.base + cursor.window.length) slideWindow(cursor);
  return cursor.window[offset - cursor.base] ?? END;
}

function advance(cursor: Cursor): void {
  const byte = peek(cursor);
  cursor.at++;
  if (byte === LINE_FEED || (byte === CARRIAGE_RETURN && peek(cursor) !== LINE_FEED)) cursor.line++;
}

function skipPrefix(cursor: Cursor, prefix: string): boolean {
  for (let index = 0; index < prefix.length; index++) {
    if (peek(cursor, index) !== prefix.charCodeAt(index)) return false;
  }
  cursor.at += prefix.length;
  return true;
}

function skipWhile(cursor: Cursor, pattern: RegExp): void {
  while (peek(cursor) !== END && pattern.test(String.fromCharCode(peek(cursor)))) cursor.at++;
}

/** Moves past a number or a word. Any other byte counts as a word, for the parser to refuse. */
export function skipWord(cursor: Cursor): void {
  cursor.at++;
  skipWhile(cursor, /[\w.+\-\x80-\xff]/);
}

/** White space, the record separator of JSON sequences, and the end-of-file mark of DOS. */
const BLANK_BYTES = new Set([0x20, 0x09, 0x0a, 0x0b, 0x0c, 0x0d, 0x1e, 0x1a]);

/** In UTF-8: a byte-order mark, as `cat` leaves between files, and a no-break space. */
const BLANK_SEQUENCES = ["\xef\xbb\xbf", "\xc2\xa0"];

/** Moves past blanks, comments and Markdown fences. Returns the next byte, if there is one. */
export function skipToDocument(cursor: Cursor): number | undefined {
  for (let byte = peek(cursor); byte !== END; byte = peek(cursor)) {
    if (byte === 0x7b || byte === 0x5b) return byte;
    if (BLANK_BYTES.has(byte)) advance(cursor);
    else if (skipPrefix(cursor, "//")) skipWhile(cursor, /[^\n\r]/);
    else if (skipPrefix(cursor, "```") || skipPrefix(cursor, "~~~")) skipFence(cursor);
    else if (BLANK_SEQUENCES.some((sequence) => skipPrefix(cursor, sequence))) continue;
    else if (!skipBlockComment(cursor)) return byte;
  }
  return undefined;
}

function skipFence(cursor: Cursor): void {
  skipWhile(cursor, /[`~ ]/);
  skipWhile(cursor, /\w/);
}

function skipBlockComment(cursor: Cursor): boolean {
  const { at, line } = cursor;
  if (!skipPrefix(cursor, "/*")) return false;
  while (!skipPrefix(cursor, "*/")) {
    if (peek(cursor) === END) {
      // Go back, so that the comment is reported and does not hide the documents after it.
      moveTo(cursor, at);
      cursor.line = line;
      return false;
    }
    advance(cursor);
  }
  return true;
}
