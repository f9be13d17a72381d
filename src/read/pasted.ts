// Passes over what stands around a pasted sample: a shell prompt, HTTP headers, `const data =`.
// That text is blanked and not cut, so that errors keep their line and column. Nothing is ever run.
import { TextFault } from "../json/fault.ts";
import { blankBytes, type Bytes } from "./text/bytes.ts";
import { latin1Of, looseTextOf } from "./text/characters.ts";
import { type Format, formatOfMediaType } from "./formats.ts";
import { openCursor, skipToDocument } from "./json/cursor.ts";
import { openScanner, scanDocument } from "./json/scan.ts";

export interface Unwrapped {
  readonly bytes: Bytes;
  /** What the surroundings say that the sample is. */
  readonly format?: Format | undefined;
  /** Warnings. Each is printed after the source's name, and so starts with a verb. */
  readonly notes: readonly string[];
}

const WRAPPER_BYTES = 1 << 16;
export const FIRST_ERROR_STATUS = 400;

/** Prefixes such as `)]}'`, with which servers keep other sites from loading JSON as a script. */
export const GUARD =
  /\)\]\}'?,?|while ?\((?:1|true)\);|for ?\(;;\);|\{\} ?&&|throw [^\n\r;=]{1,80};/y;

// What may stand before a sample. The patterns are tried in this order until none matches. They see
// one character for each byte, so the prompt `❯` is `\xe2\x9d\xaf`.
const WRAPPERS = {
  blank: /\s+|[`~]{3,}[ \w]*|\/\/.*|\/\*[^]*?\*\/|import [^;'"]{0,999}(["']).*?\1;?/y,
  // A prompt or a curl command, but not `curl = "8"`, which is TOML.
  command:
    /(?:[$%] |>>> |\xe2\x9d\xaf |(?:[\w.-]+@.{1,99}?[$%#] )?curl +[^\s=:])(?:.*\\(?:\r\n?|\n))*.*/y,
  headers:
    /(?:HTTP\/[\d.]+ (?<status>\d{3}).*|[A-Z]+ \S+ HTTP\/[\d.]+)(?:(?:\r\n?|\n)(?!data:|event:)[\w.-]+:.*)*/y,
  guard: GUARD,
  declaration:
    /export\s+default\s|(?:export\s+)?(?:const|let|var)\s+[\w$]+\s*(?::[^=]{1,999})?=|module\.exports\s*=/y,
  // `data = {"a": 1}`. Without the colon it may be TOML, and if later lines start with `data = `
  // too, it is a log.
  assignment: /([\w$.]+ ?= ?)(?=[[\s]*\{\s*(?:"[^"\n]*"|'[^'\n]*'|[\w$]+)\s*:)(?![^]*?[\n\r]\1)/y,
  jsonp: /[\w$.]+\((?=[[\s]*\{\s*")/y,
} as const;

type Wrapper = keyof typeof WRAPPERS;

/** What may follow a literal in code: `as const;` */
const TRAILER =
  /(?:\s*\))?(?:\s*(?:as|satisfies)\s[^\n\r;]*)?\s*;?(?:\s*export default [\w$]+;?)?/y;
const VERBOSE_CURL = /^(?:< HTTP\/\d|\s{0,2}% Total +% Received)/m;
/** Confirms `VERBOSE_CURL`, which alone might match inside a string of YAML or TOML. */
const FROM_A_TERMINAL = /^\s*(?:[*<>%$] |Note: |\xe2\x9d\xaf |(?:\S.*)?curl +[^\s=:])/;
const CHUNK_SIZE = /\s*[\da-f]+\r?\n\s*\S/iy;

export function unwrap(bytes: Bytes): Unwrapped {
  // Nearly every source is plain JSON, and need not pay for the rest.
  if (/^\s*(?:\[|\{(?!\} ?&&))/.test(looseTextOf(bytes.read(0, 64)))) return { bytes, notes: [] };
  const head = latin1Of(bytes.read(0, WRAPPER_BYTES));
  const verbose = VERBOSE_CURL.exec(head);
  if (verbose !== null && FROM_A_TERMINAL.test(head)) {
    const cause =
      "this is curl's own report, mixed with the response. Save that alone, with curl -s";
    throw new TextFault(verbose.index, cause);
  }
  const found = [...wrappersOf(head)];
  const last = found.at(-1);
  if (last === undefined) return { bytes, notes: [] };

  const end = last.match.index + last.match[0].length;
  const isCode = isWrappedInCode(last.kind);
  if (head.length === bytes.size && /^[\s`~]*$/.test(head.slice(end)))
    throw new TextFault(last.match.index, CAUSE_IF_ALONE[last.kind] ?? "no value follows this");
  const headers = found.findLast(({ kind }) => kind === "headers")?.match;
  if (/^transfer-encoding:.*chunked/im.test(headers?.[0] ?? "") && matchAt(CHUNK_SIZE, head, end))
    throw new TextFault(
      end,
      "the body is in HTTP's chunks. Save it decoded, as curl does without --raw",
    );

  const status = Number(headers?.groups?.["status"]);
  const notes = [
    ...(status >= FIRST_ERROR_STATUS
      ? [`has the status ${status}, so its sample is an error.`]
      : []),
    ...(found.some(({ kind }) => kind === "guard")
      ? ["begins with a guard against script inclusion. Cut that off before you parse a response."]
      : []),
  ];
  const blanked = blankBytes(bytes, 0, end);
  const mediaType = /^content-type:(.*)/im.exec(headers?.[0] ?? "")?.[1] ?? "";
  return isCode
    ? { bytes: withoutTrailer(blanked), format: "json", notes }
    : { bytes: blanked, format: formatOfMediaType(mediaType), notes };
}

const CAUSE_IF_ALONE: Partial<Record<Wrapper, string>> = {
  command: "this is a command, and nothing is ever run. Save what it prints",
  headers: "these are HTTP headers without a body. Save the body too, as curl -i does",
};

function isWrappedInCode(kind: Wrapper): boolean {
  return kind === "declaration" || kind === "assignment" || kind === "jsonp";
}

function* wrappersOf(head: string): Generator<{ kind: Wrapper; match: RegExpExecArray }> {
  const kinds = Object.keys(WRAPPERS) as Wrapper[];
  for (let at = 0; ;) {
    const kind = kinds.find((one) => matchAt(WRAPPERS[one], head, at));
    const match = kind && matchAt(WRAPPERS[kind], head, at);
    if (!kind || !match) return;
    if (kind !== "blank") yield { kind, match };
    if (isWrappedInCode(kind)) return;
    at += match[0].length;
  }
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function withoutTrailer(bytes: Bytes): Bytes {
  const scanner = openScanner(openCursor(bytes), Infinity);
  const first = skipToDocument(scanner.cursor);
  if (first === undefined) return bytes;
  const { end, isComplete } = scanDocument(scanner, first);
  const tail = isComplete ? latin1Of(bytes.read(end, end + WRAPPER_BYTES)) : "";
  return blankBytes(bytes, end, end + (matchAt(TRAILER, tail, 0)?.[0].length ?? 0));
}
