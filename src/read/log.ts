// A log whose lines have JSON after a prefix:
//
//   2031-03-01T10:00:00Z INFO hook {"id": 7}
import { BLOCK_BYTES, type Bytes } from "./text/bytes.ts";
import { latin1Of } from "./text/characters.ts";
import type { Batch, FormatOptions } from "./document.ts";
import { nounFor } from "../numbers.ts";
import { type JsonRecord, readRecords } from "./json/records.ts";
import { type Line, linesOf, startOf } from "./text/lines.ts";

/**
 * The first object, or list of objects, in a line. A later one may be only a part of broken JSON.
 * The group `indented` is a bracket at the end of the line, with the JSON on the lines below.
 * The group `weak` is `{}` or `{ id: 7 }`, which need not be JSON.
 */
const OPENER = /(?:\[ ?)?\{(?: ?["']|(?<weak> [\w$]+: | ?\}\]?[ \t]*$))|(?<indented>[[{][ \t]*$)/;
/** What stands before an opener inside a larger document: a key in quotes, or an indent. */
const IN_A_DOCUMENT = /["']: ?[[{"\d]|":\s*$|^\s+(?:[\w$]+: +|- )?$/;
/** The character before the JSON. `m` is the end of a colour code. */
const END_OF_PREFIX = /[\s:=|>\]m]/;
/** How a JSON source begins. `[INFO] …` and `[2031-03-01 10:00] …` do not match. */
const JSON_START = /^\s*(?:[{"'`~]|\/[/*]|\[(?![^[\]{}"'\n\r]+\](?:[^\n\r]*\{|[^\n\r/#]*[a-z])))/i;
const TIME = /\d\d:\d\d:\d\d/;

function openerOf(line: string): RegExpExecArray | undefined {
  const opener = OPENER.exec(line);
  return opener === null || IN_A_DOCUMENT.test(line.slice(0, opener.index)) ? undefined : opener;
}

export function looksLikePrefixedLog(bytes: Bytes): boolean {
  const head = latin1Of(bytes.read(0, BLOCK_BYTES));
  if (JSON_START.test(head)) return false;
  const lines = head.split(/[\n\r]+/);
  // If some lines are JSON without a prefix, the source is JSON Lines with broken lines.
  if (lines.some((line) => line.startsWith("{"))) return false;
  return lines.some((line, at) => {
    const opener = openerOf(line);
    if (opener === undefined || !END_OF_PREFIX.test(line.charAt(opener.index - 1))) return false;
    if (opener.groups?.["indented"] !== undefined) return opensDocument(lines[at + 1] ?? "");
    // YAML and code have `{}` and `{ id: 7 }` too.
    if (opener.groups?.["weak"] !== undefined && !TIME.test(line)) return false;
    return (
      line.includes("}", opener.index) || (at === lines.length - 1 && head.length < bytes.size)
    );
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
        // A bracket in column 1 ends the document. Any other text there shows that it was cut.
        const closes = /^[\]}]/.test(text);
        if (closes || !/^\S/.test(text)) open = { ...open, end: line.end };
        if (!/^\S/.test(text)) continue;
        yield [open];
        open = undefined;
        if (closes) continue;
      }
      const opener = openerOf(text);
      const json = opener && { ...line, start: line.start + opener.index };
      if (json === undefined) others += Number(/\S/.test(text));
      else if (opener?.groups?.["indented"] === undefined) yield [json];
      else if (opensDocument(lineAfter(bytes, line))) open = json;
      else others++;
    }
    if (open !== undefined) yield [open];
  }

  const documents = yield* readRecords(bytes, records(), "line", options, "first");
  const rest =
    others === 0
      ? ""
      : `, and so ${others === 1 ? "was" : "were"} ${others} other ${nounFor(others, "line")}`;
  warn(
    `${label} is read as a log: each line's prefix and any text after its JSON were passed over${rest}.`,
  );
  return documents;
}

function lineAfter(bytes: Bytes, { end }: Line): string {
  return startOf(bytes, { start: end, end: bytes.size }, 256).replace(/^\r?\n?/, "");
}
