// A log whose lines end in JSON, after a prefix:
//
//   2031-03-01T10:00:00Z INFO hook {"id": 7}
import { BLOCK_BYTES, type Bytes } from "./bytes.ts";
import type { Batch, FormatOptions } from "./document.ts";
import { counted } from "./faults.ts";
import { type JsonRecord, readRecords } from "./json/records.ts";
import { type Line, linesOf, startOf } from "./lines.ts";

/**
 * The first object, or list of objects, in a line. A later one may be only a part of broken JSON.
 * At the end of the line, a bracket begins JSON that is indented over the next lines.
 */
const OPENER = /(?:\[ ?)?\{ ?(?:["']|\}\]?[ \t]*$)|(?<indented>[[{][ \t]*$)/;
/** A key before the opener shows JSON whose start is lost, and a blank at the start a part of a document. */
const PREFIX = /^(?!\s)(?!.*["']: ?[[{"\d]|.*":\s*$).*[\s:=|>\]m]$/s;
/** How a document begins. `[INFO] …` and `[2031-03-01 10:00] …` are prefixes. */
const JSON_START = /^\s*(?:[{"'`~]|\/[/*]|\[(?![^[\]{}"'\n\r]+\][^\n\r]*\{))/;
const SNIFFED_LINES = 500;

export function looksLikePrefixedLog(bytes: Bytes): boolean {
  const head = bytes.read(0, BLOCK_BYTES).toString("latin1");
  if (JSON_START.test(head)) return false;
  const lines = head.split(/[\n\r]+/, SNIFFED_LINES);
  // With lines that are JSON alone, it is JSON Lines with some broken ones.
  if (lines.some((line) => line.startsWith("{"))) return false;
  return lines.some((line, at) => {
    const opener = OPENER.exec(line);
    if (opener === null || !PREFIX.test(line.slice(0, opener.index))) return false;
    if (opener.groups?.["indented"] !== undefined) return opensDocument(lines[at + 1] ?? "");
    return /\}\]?\s*$/.test(line) || (at === lines.length - 1 && head.length < bytes.size);
  });
}

function opensDocument(nextLine: string): boolean {
  return /^\s+(?:["'{]|[\w$]+: )/.test(nextLine);
}

/** Returns the number of documents. */
export function* readPrefixedLog(bytes: Bytes, options: FormatOptions): Generator<Batch, number> {
  const { label, warn } = options;
  let others = 0;

  function* records(): Generator<JsonRecord> {
    let open: Line | undefined;
    for (const line of linesOf(bytes)) {
      const text = startOf(bytes, line, BLOCK_BYTES);
      if (open !== undefined) {
        // A bracket at the margin ends the document, and any other text there shows that it was cut.
        const closes = /^[\]}]/.test(text);
        if (closes || !/^\S/.test(text)) open = { ...open, end: line.end };
        if (!/^\S/.test(text)) continue;
        yield [open];
        open = undefined;
        if (closes) continue;
      }
      const opener = OPENER.exec(text);
      const json = opener && { ...line, start: line.start + opener.index };
      if (json === null) others += Number(/\S/.test(text));
      else if (opener?.groups?.["indented"] === undefined) yield [json];
      else if (opensDocument(lineAfter(bytes, line))) open = json;
      else others++;
    }
    if (open !== undefined) yield [open];
  }

  const documents = yield* readRecords(bytes, records(), "line", options);
  const rest =
    others === 0
      ? ""
      : `, and so ${others === 1 ? "was" : "were"} ${counted(others, "line")} without JSON`;
  warn(
    `${label} is read as a log: the prefix before the JSON of each line was passed over${rest}.`,
  );
  return documents;
}

function lineAfter(bytes: Bytes, { end }: Line): string {
  return startOf(bytes, { start: end, end: bytes.size }, 256).replace(/^\r?\n?/, "");
}
