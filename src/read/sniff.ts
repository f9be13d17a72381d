// Decides how a source is read: by what its name or its server says, and by what it holds.
import { TextFault } from "../json/fault.ts";
import { type Bytes, HEAD_BYTES, headOf } from "./text/bytes.ts";
import { type Format, looksLikeJsonLines } from "./formats.ts";
import type { Content } from "./input.ts";
import { looksLikePrefixedLog } from "./log.ts";
import { unwrap } from "./pasted.ts";

export interface Sniffed {
  /** Without the Markdown fence or the HTTP headers that the sample was pasted with. */
  readonly bytes: Bytes;
  readonly format: Format;
  /** Warnings. Each is printed after the source's name, and so starts with a verb. */
  readonly notes: readonly string[];
}

/**
 * A file named `.json` is still tested for being a log or a stream of events, since
 * `curl > out.json` saves whatever comes.
 */
export function sniff(content: Content): Sniffed {
  if (content.format === "yaml" || content.format === "toml")
    return { bytes: content.bytes, format: content.format, notes: [] };
  const { bytes, notes, format: inner } = unwrap(content.bytes);
  return { bytes, notes, format: formatOf(bytes, inner ?? content.format) };
}

/** Like `sniff`, but gives `undefined` for a fault, which is reported when the source is read. */
export function sniffQuietly(content: Content): Sniffed | undefined {
  try {
    return sniff(content);
  } catch (fault) {
    if (fault instanceof TextFault) return undefined;
    throw fault;
  }
}

function formatOf(bytes: Bytes, declared: Format | undefined): Format {
  if (declared === "yaml" || declared === "toml") return declared;
  const head = headOf(bytes);
  // Where no format is declared, `[` may also start a table of TOML or a line like `[INFO] …`.
  const jsonStart = declared === undefined ? /^\s*\{/ : /^\s*(?:\{|\[\s*["[{])/;
  // An endpoint that declares a stream of events still answers with plain JSON to report an error.
  if (jsonStart.test(head))
    return declared === undefined || declared === "events" ? "json" : declared;
  // The head may end in a word that is cut short, like `da` of `data:`, so that word is dropped.
  const complete = bytes.size > HEAD_BYTES ? head.replace(/[\n\r]\w+$/, "") : head;
  const lines = complete.split(/[\n\r]/).filter((line) => !/^\s*(?:#|```|$)/.test(line));
  if (declared === "events" || areEvents(lines)) return "events";
  if (declared === undefined) {
    const start = lines.slice(0, 2).join("\n");
    if (YAML_START.test(start) && !looksLikeJsonLines(bytes, false))
      return repeatsPrefix(lines) && looksLikePrefixedLog(bytes) ? "log" : "yaml";
    if (TOML_START.test(start) && !LOGGED_PAIR.test(start)) return "toml";
  }
  return looksLikePrefixedLog(bytes) ? "log" : (declared ?? "json");
}

const YAML_KEY = String.raw`(?:[\p{L}_$][^\s:]*:(?: .*)?|- .*)`;
/** One `key: value` line is not enough, since an error message looks the same. */
const YAML_START = new RegExp(
  String.raw`^(?:---|%YAML|${YAML_KEY}\n\s*${YAML_KEY}$|[\w-]+: [|>][+-]?\n )`,
  "u",
);
const TOML_START = /^(?:\[.*\]\n)?[\w.-]+ *= *\S/;
/**
 * A line of a log, like `level=info body={"id": 7}`. TOML has one pair on a line, and no `:` in
 * braces.
 */
const LOGGED_PAIR = /^[^"'#\n]*\{ ?"[^"\n]*" ?:|^[\w.-]+=(?:"[^"\n]*"|[^\s"'[{]+) +[\w.-]+=/;

const EVENT_LINE = /^(?::|(?:data|event|id|retry)(?::|$))/;
/** `data: {a: 1}` and `data: [a, b]` are YAML. */
const BARE_WORD = /^data:[\s[{]*(?!true|false|null)[a-z]/i;

/** Whether the lines are server-sent events, and not YAML, which also allows `data: {"a": 1}`. */
function areEvents(lines: readonly string[]): boolean {
  const data = lines.filter((line) => line.startsWith("data:"));
  const withJson = data.filter((line) => /^data:\s*[[{]/.test(line));
  if (lines.some((line) => line.startsWith("---"))) return false;
  if (withJson.length > 1) return true;
  if (!lines.every((line) => EVENT_LINE.test(line))) return false;
  return (
    withJson.some((line) => !BARE_WORD.test(line)) ||
    data.length > 1 ||
    lines.some((line) => line.startsWith(":"))
  );
}

/** Whether two lines start with the same `INFO: `. That is a log, since YAML keys do not repeat. */
function repeatsPrefix(lines: readonly string[]): boolean {
  if (lines.some((line) => line.startsWith("---"))) return false;
  const keys = lines.flatMap((line) => /^[^\s:-][^\s:]*(?=: +\S)/.exec(line) ?? []);
  return new Set(keys).size < keys.length;
}
