// Decides how a source is read: by what its name or its server says, and by what it holds.
import { TextFault } from "../json/fault.ts";
import { type Bytes, HEAD_BYTES, headOf } from "./text/bytes.ts";
import { type Format, looksLikeJsonLines } from "./formats.ts";
import type { Content } from "./input.ts";
import { looksLikePrefixedLog } from "./log.ts";
import { unwrap } from "./pasted.ts";

export interface Sniffed {
  /** Without what stood around the sample. */
  readonly bytes: Bytes;
  readonly format: Format;
  /** Warnings. Each is printed after the source's name, and so starts with a verb. */
  readonly notes: readonly string[];
}

/** `curl > out.json` saves whatever comes, so a name that says JSON rules out only YAML and TOML. */
export function sniff(content: Content): Sniffed {
  if (content.format === "yaml" || content.format === "toml")
    return { bytes: content.bytes, format: content.format, notes: [] };
  const { bytes, notes, format: inner } = unwrap(content.bytes);
  return { bytes, notes, format: formatOf(bytes, inner ?? content.format) };
}

/** The same, for a look ahead: a fault is left for the reading to report. */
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
  // A stream's endpoint answers with plain JSON when it has an error to report.
  if (/^\s*(?:\{|\[\s*["[{])/.test(head) && !(declared === undefined && /^\s*\[/.test(head)))
    return declared === undefined || declared === "events" ? "json" : declared;
  // The head may end inside a line's first word, which then shows nothing.
  const whole = bytes.size > HEAD_BYTES ? head.replace(/[\n\r]\w+$/, "") : head;
  const lines = whole.split(/[\n\r]/).filter((line) => !/^\s*(?:#|```|$)/.test(line));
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
/** `level=info body={"id": 7}`, where TOML would have a value in quotes or a key with `=`. */
const LOGGED_PAIR = /^[^"'#\n]*\{ ?"[^"\n]*" ?:|^[\w.-]+=(?:"[^"\n]*"|[^\s"'[{]+) +[\w.-]+=/;

const EVENT_LINE = /^(?::|(?:data|event|id|retry)(?::|$))/;
/** `data: {a: 1}` and `data: [a, b]` are YAML. */
const BARE_WORD = /^data:[\s[{]*(?!true|false|null)[a-z]/i;

/** Whether the lines are server-sent events. `data: {"a": 1}` is valid YAML too, so it takes some care. */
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

/** `INFO: …` twice is a log. As YAML, the second line would hide the first. */
function repeatsPrefix(lines: readonly string[]): boolean {
  if (lines.some((line) => line.startsWith("---"))) return false;
  const keys = lines.flatMap((line) => /^[^\s:-][^\s:]*(?=: +\S)/.exec(line) ?? []);
  return new Set(keys).size < keys.length;
}
