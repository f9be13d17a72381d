import { BLOCK_BYTES, headOf, type Bytes } from "./bytes.ts";

/** `json` covers every dialect, and several documents in a row. `lines` is JSON Lines by name. */
export type Format = "json" | "lines" | "yaml" | "toml" | "har";

const FORMAT_BY_EXTENSION = new Map<string, Format>([
  ["json", "json"],
  ["jsonc", "json"],
  ["json5", "json"],
  ["geojson", "json"],
  ["jsonld", "json"],
  ["jsonl", "lines"],
  ["ndjson", "lines"],
  ["yaml", "yaml"],
  ["yml", "yaml"],
  ["toml", "toml"],
  ["har", "har"],
]);

export function formatOfName(name: string): Format | undefined {
  const extension = /\.(\w+)$/.exec(name.toLowerCase().replace(/\.gz$/, ""))?.[1];
  return FORMAT_BY_EXTENSION.get(extension ?? "");
}

export function formatOfMediaType(mediaType: string): Format | undefined {
  if (/ya?ml/i.test(mediaType)) return "yaml";
  if (/toml/i.test(mediaType)) return "toml";
  if (/ndjson|jsonl/i.test(mediaType)) return "lines";
  return /json/i.test(mediaType) ? "json" : undefined;
}

const YAML_KEY = String.raw`(?:[\p{L}_$][^\s:]*:(?: .*)?|- .*)`;
/** One `key: value` line is not enough, since an error message looks the same. */
const YAML_START = new RegExp(String.raw`^(?:---|%YAML|${YAML_KEY}\n\s*${YAML_KEY}$)`, "u");
const TOML_START = /^(?:\[.*\]\n)?[\w.-]+ *= *\S/;

/** The format of a source whose name does not give it, by its first two lines of content. */
export function formatOfContent(bytes: Bytes): Format {
  const lines = headOf(bytes)
    .split(/[\n\r]/)
    .filter((line) => !/^\s*(?:#|$)/.test(line));
  const start = lines.slice(0, 2).join("\n");
  if (YAML_START.test(start) && !looksLikeLog(bytes, false)) return "yaml";
  return TOML_START.test(start) ? "toml" : "json";
}

export function looksLikeHtml(bytes: Bytes): boolean {
  return /^\s*<[!?a-z]/i.test(headOf(bytes));
}

/** Neither can occur inside one document: no comma or bracket joins the line to its neighbour. */
const RECORD_BEFORE_A_LINE = /^[{[].*[\]}][ \t]*[\n\r]\s*[^\s,\]}]/m;
const LAST_RECORD_AFTER_A_LINE = /[^\s,:[{][ \t]*[\n\r]+[{[].*[\]}]\s*$/;
const PRETTY_PRINTED = /^[{[][ \t]*[\n\r]+[ \t]/m;

/** Whether each line is a document of its own, so that a broken line spoils no other. */
export function looksLikeLog(bytes: Bytes, isLinesByName: boolean): boolean {
  const head = bytes.read(0, BLOCK_BYTES).toString("latin1");
  if (PRETTY_PRINTED.test(head)) return false;
  return isLinesByName || RECORD_BEFORE_A_LINE.test(head) || LAST_RECORD_AFTER_A_LINE.test(head);
}
