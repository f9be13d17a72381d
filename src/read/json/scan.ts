/**
 * Finds where a document ends and where it can be cut, without parsing it. The scan knows only
 * brackets, commas, strings and comments. It is right up to the first syntax error, and finding
 * that is left to the parser.
 */
import { formatMegabytes, MAX_VALUE_BYTES } from "../limits.ts";
import { MAX_DEPTH, TOO_DEEP } from "../../json/fault.ts";
import { skipWord, slideWindow, type Cursor } from "./cursor.ts";
import { closeLevel, endRun, levelAt, openLevel, type Level, type Outline } from "./outline.ts";

/** Where one document lies in the source, and what the scan noticed in it. */
export interface Extent {
  readonly start: number;
  readonly end: number;
  /** Whether it may hold an integer beyond 2^53. */
  readonly hasLongInteger: boolean;
  /** Where the document can be cut. Absent for a complete document that fits in `runBytes`. */
  readonly outline: Outline | undefined;
  /** False if the text, or a limit, ended the scan before the document did. */
  readonly isComplete: boolean;
  /** If a limit ended the scan, the message that says which. */
  readonly limit: string | undefined;
}

export interface Scanner {
  readonly cursor: Cursor;
  /** A large array or object is cut into runs of members, each about this long. */
  readonly runBytes: number;
  /** Level 0 stands for what is around the document. */
  readonly levels: Level[];
  start: number;
  depth: number;
  longIntegerAt: number;
}

type Outcome = "complete" | "too-deep" | "end-of-window";

const TOO_LONG = `a string is longer than ${formatMegabytes(MAX_VALUE_BYTES)}, which is the limit`;

// The hot loop compares every byte with these, so they are local constants and not imports.
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const APOSTROPHE = 0x27;
const STAR = 0x2a;
const COMMA = 0x2c;
const POINT = 0x2e;
const SLASH = 0x2f;
const ZERO = 0x30;
const NINE = 0x39;
const OPEN_ARRAY = 0x5b;
const BACKSLASH = 0x5c;
const CLOSE_ARRAY = 0x5d;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;

/** 2^53 has 16 digits, and begins with a 9. */
const SAFE_DIGITS = 16;

/** Pass the `levels` of a finished scanner to save allocating new ones. */
export function openScanner(cursor: Cursor, runBytes: number, levels: Level[] = []): Scanner {
  return { cursor, runBytes, levels, start: 0, depth: 0, longIntegerAt: -1 };
}

/** Scans the document at the cursor to its end, without a pause. */
export function scanDocument(scanner: Scanner, first: number): Extent {
  let extent = beginScan(scanner, first);
  while (extent === undefined) extent = continueScan(scanner);
  return extent;
}

/** Begins the document at the cursor, whose first byte is given. Returns as `continueScan` does. */
export function beginScan(scanner: Scanner, first: number): Extent | undefined {
  const { cursor, levels } = scanner;
  scanner.start = cursor.at;
  scanner.depth = 0;
  openLevel(levelAt(levels, 0), cursor.at, true);
  if (first === OPEN_OBJECT || first === OPEN_ARRAY || first === QUOTE || first === APOSTROPHE) {
    return continueScan(scanner);
  }
  scanner.longIntegerAt = cursor.at; // A lone number always goes to the exact parser.
  skipWord(cursor);
  return extentOf(scanner, true);
}

/** Scans one window. Returns nothing while the document goes on. */
export function continueScan(scanner: Scanner): Extent | undefined {
  const { cursor } = scanner;
  const outcome = scanWindow(scanner);
  if (outcome === "complete") return extentOf(scanner, true);
  if (outcome === "too-deep") return extentOf(scanner, false, TOO_DEEP);

  const windowEnd = cursor.base + cursor.window.length;
  if (windowEnd - cursor.at > MAX_VALUE_BYTES) {
    cursor.at++;
    return extentOf(scanner, false, TOO_LONG);
  }
  if (windowEnd >= cursor.bytes.size) {
    cursor.at = windowEnd;
    return extentOf(scanner, false);
  }
  slideWindow(cursor);
  return undefined;
}

function extentOf(scanner: Scanner, isComplete: boolean, limit?: string): Extent {
  const { levels, start, longIntegerAt } = scanner;
  const end = scanner.cursor.at;
  for (let depth = scanner.depth; depth > 0; depth--) {
    closeLevel(levelAt(levels, depth), levelAt(levels, depth - 1), end, longIntegerAt);
  }
  const outline = levelAt(levels, 0).child;
  return { start, end, hasLongInteger: longIntegerAt >= start, outline, isComplete, limit };
}

/**
 * The hot loop, kept in one function so that its state stays in registers. A token that the
 * window cuts is left for the next call.
 */
function scanWindow(scanner: Scanner): Outcome {
  const { cursor, levels, runBytes } = scanner;
  const { window, base } = cursor;
  const length = window.length | 0;
  let { depth } = scanner;
  let level = levelAt(levels, depth);
  let index = (cursor.at - base) | 0;
  let outcome: Outcome = "end-of-window";

  while (index < length) {
    const byte = window[index] ?? 0;
    let next = index + 1;
    if (byte === QUOTE || byte === APOSTROPHE) {
      next = endOfString(window, next, length, byte);
      if (next > length) break;
      if (depth === 0) outcome = "complete";
    } else if (byte === COMMA) {
      level.commas++;
      level.memberStart = base + next;
      if (base + next - level.runStart > runBytes)
        endRun(level, base + next, scanner.longIntegerAt);
    } else if (byte >= ZERO && byte <= NINE) {
      next = endOfDigits(window, next, length);
      const digits = next - index;
      if (next < length && window[next] === POINT) next = endOfDigits(window, next + 1, length);
      else if (digits > SAFE_DIGITS || (digits === SAFE_DIGITS && byte === NINE)) {
        scanner.longIntegerAt = base + index;
      }
      if (next >= length) break;
    } else if (byte === OPEN_OBJECT || byte === OPEN_ARRAY) {
      level = levelAt(levels, ++depth);
      openLevel(level, base + index, byte === OPEN_ARRAY);
      if (depth > MAX_DEPTH) outcome = "too-deep";
    } else if (byte === CLOSE_OBJECT || byte === CLOSE_ARRAY) {
      const closed = level;
      level = levelAt(levels, --depth);
      if (base + next - closed.start > runBytes) {
        closeLevel(closed, level, base + next, scanner.longIntegerAt);
      }
      if (depth === 0) outcome = "complete";
    } else if (byte === SPACE) {
      while (next < length && window[next] === SPACE) next++;
    } else if (byte === LINE_FEED) {
      cursor.line++;
    } else if (byte === CARRIAGE_RETURN || byte === SLASH) {
      if (next === length) break;
      if (byte === SLASH) next = endOfComment(cursor, next, length);
      else if (window[next] !== LINE_FEED) cursor.line++;
      if (next > length) break;
    }
    index = next;
    if (outcome !== "end-of-window") break;
  }
  scanner.depth = depth;
  cursor.at = base + index;
  return outcome;
}

/** The index after the closing quote, or one beyond `length`. */
function endOfString(window: Uint8Array, from: number, length: number, quote: number): number {
  let index = from;
  while (index < length) {
    const byte = window[index++];
    if (byte === quote) return index;
    if (byte === BACKSLASH) index++;
  }
  return length + 1;
}

function endOfDigits(window: Uint8Array, from: number, length: number): number {
  let index = from;
  for (; index < length; index++) {
    const byte = window[index] ?? 0;
    if (byte < ZERO || byte > NINE) break;
  }
  return index;
}

/** `from` is the index after a slash. Gives the index after the comment, or one beyond `length`. */
function endOfComment(cursor: Cursor, from: number, length: number): number {
  const { window } = cursor;
  const isBlock = window[from] === STAR;
  if (!isBlock && window[from] !== SLASH) return from;
  let lines = 0;
  for (let index = from + 1; index < length; index++) {
    const byte = window[index];
    if (byte === LINE_FEED || byte === CARRIAGE_RETURN) {
      if (!isBlock) return index;
      if (byte === CARRIAGE_RETURN || window[index - 1] !== CARRIAGE_RETURN) lines++;
    } else if (isBlock && byte === SLASH && window[index - 1] === STAR && index > from + 1) {
      cursor.line += lines;
      return index + 1;
    }
  }
  return length + 1;
}
