import { BLOCK_BYTES, headOf, type Bytes } from "./text/bytes.ts";
import { latin1Of } from "./text/characters.ts";

/**
 * `json` covers every dialect, and several documents in a row. `lines` is a source whose extension
 * or media type says JSON Lines, `events` is server-sent events, and `log` has a prefix before the
 * JSON of each line.
 */
export type Format = "json" | "lines" | "events" | "log" | "yaml" | "toml" | "har";

const FORMAT_BY_EXTENSION = new Map<string, Format>([
  ["json", "json"],
  ["jsonc", "json"],
  ["json5", "json"],
  ["geojson", "json"],
  ["jsonld", "json"],
  ["jsonl", "lines"],
  ["ndjson", "lines"],
  ["sse", "events"],
  ["yaml", "yaml"],
  ["yml", "yaml"],
  ["toml", "toml"],
  ["har", "har"],
]);

export function formatOfName(name: string): Format | undefined {
  const extension = /\.(\w+)$/.exec(name.toLowerCase().replace(/\.gz$/, ""))?.[1];
  return FORMAT_BY_EXTENSION.get(extension ?? "");
}

export function formatOfMediaType(contentType: string): Format | undefined {
  const [mediaType = ""] = contentType.split(";");
  if (/text\/event-stream/i.test(mediaType)) return "events";
  if (/ya?ml/i.test(mediaType)) return "yaml";
  if (/toml/i.test(mediaType)) return "toml";
  if (/ndjson|jsonl|json-seq|stream\+json/i.test(mediaType)) return "lines";
  return /json/i.test(mediaType) ? "json" : undefined;
}

export function looksLikeHtml(bytes: Bytes): boolean {
  return /^\s*<[!?a-z]/i.test(headOf(bytes));
}

// Signs of JSON Lines: a whole object or array on one line, with no comma or bracket joining it to
// the next line, or to the one before. One document never looks like that.
const RECORD_BEFORE_A_LINE = /^[{[].*[\]}][ \t]*[\n\r]\s*[^\s,\]}]/m;
const LAST_RECORD_AFTER_A_LINE = /[^\s,:[{][ \t]*[\n\r]+[{[].*[\]}]\s*$/;
const PRETTY_PRINTED = /^[{[][ \t]*[\n\r]+[ \t]/m;

/** Whether each line is a document of its own, so that a broken line spoils no other. */
export function looksLikeJsonLines(bytes: Bytes, isLinesByName: boolean): boolean {
  const head = latin1Of(bytes.read(0, BLOCK_BYTES));
  if (PRETTY_PRINTED.test(head)) return false;
  return isLinesByName || RECORD_BEFORE_A_LINE.test(head) || LAST_RECORD_AFTER_A_LINE.test(head);
}
