/**
 * The parser for text that `JSON.parse` refuses or would round: big integers, JSON5 (so also
 * comments, trailing commas, NaN and Infinity) and Python's literals. It also says where and why a
 * text is broken. No library does all of this: those that repair JSON guess, and those that keep
 * positions build a tree 60 times the text's size.
 */
import { integerValue, type Json, setOwn } from "../model/json.ts";
import { MAX_DEPTH, TextFault, TOO_DEEP } from "./fault.ts";
import { foreignCause } from "./foreign.ts";

export interface Parsed {
  readonly value: Json;
  /** Whether the text has NaN or Infinity. */
  readonly hasNonFinite: boolean;
}

interface Parser {
  readonly text: string;
  /** Whether to accept the literals of Python and JavaScript: `None`, a tuple, a numeric key. */
  readonly takesLiterals: boolean;
  at: number;
  depth: number;
  hasNonFinite: boolean;
  /** Whether the text has a sign of such a literal: a single quote, a bare key or `None`. */
  isLiteral: boolean;
  /** Whether the words so far were JSON's (`true`) or Python's (`None`). A mix is an error. */
  language: "json" | "python" | undefined;
}

const BLANK = /\s+|\/\/[^\n\r]*|\/\*[^]*?\*\//y;
const NUMBER = /[+-]?(?:0x[\da-f]+|(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)(?![\w.])/iy;
const INTEGER = /^[+-]?(?:\d+|0x.*)$/i;
const WORD = /[\w.+-]+/y;
const BARE_KEY = /[$_\p{ID_Start}][$\p{ID_Continue}]*/uy;
const PLAIN_TEXT = { '"': /[^"\\\n\r]*/y, "'": /[^'\\\n\r]*/y };
const ESCAPE = /\\(?:u[\da-fA-F]{4}|U00(?:0[\da-f]|10)[\da-f]{4}|x[\da-fA-F]{2}|\r\n|[^ux1-9])/y;
const UNFINISHED_ESCAPE = /\\(?:[ux][\da-fA-F]*)?$/y;
const UNICODE_MARK = /u(?=['"])/y;
/** Python's pprint breaks a long string after a blank, and goes on with it on the next line. */
const CONTINUED_STRING = /(?<=(?: |\\n)['"])[ \t]*[\n\r]\s*(?=['"])/y;
const LINE_BREAK = /^[\n\r\u2028\u2029]/;

const ESCAPED = new Map(
  Object.entries({ b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v", 0: "\0" }),
);

const WORDS = new Map<string, Json>([
  ["true", true],
  ["false", false],
  ["null", null],
  ...["NaN", "+NaN", "-NaN", "Infinity", "+Infinity", "-Infinity"].map(
    (word) => [word, Number(word)] as const,
  ),
]);

const PYTHON_WORDS = new Map<string, Json>(
  Object.entries({
    True: true,
    False: false,
    None: null,
    nan: NaN,
    inf: Infinity,
    "-inf": -Infinity,
  }),
);

/** Words of other languages. They are safe to quote in a message, unlike a sample's own text. */
const FOREIGN_WORD = /^(?:true|false|null|none|nil|undefined)$/i;

/** Throws a `TextFault` whose offset is an index into `text`. */
export function parseTolerant(text: string): Parsed {
  const plain = attempt(text, false);
  if (!(plain.outcome instanceof TextFault)) return plain.outcome;
  // The second reading counts only with a sign of Python or JavaScript: `{1: 'a'}` has one, and
  // `{1: 2}` is broken JSON.
  const { outcome, isLiteral } = attempt(text, true);
  if (!isLiteral) throw plain.outcome;
  if (outcome instanceof TextFault) throw outcome;
  return outcome;
}

function attempt(
  text: string,
  takesLiterals: boolean,
): { outcome: Parsed | TextFault; isLiteral: boolean } {
  const parser: Parser = {
    text,
    takesLiterals,
    at: 0,
    depth: 0,
    hasNonFinite: false,
    isLiteral: false,
    language: undefined,
  };
  try {
    const value = parseValue(parser);
    if (peek(parser) !== undefined) throw unexpected(parser, "the end of the value");
    return { outcome: { value, hasNonFinite: parser.hasNonFinite }, isLiteral: parser.isLiteral };
  } catch (fault) {
    if (!(fault instanceof TextFault)) throw fault;
    return { outcome: fault, isLiteral: parser.isLiteral };
  }
}

function parseValue(parser: Parser): Json {
  const next = peek(parser);
  if (next === "{" || next === "[" || (next === "(" && parser.takesLiterals)) {
    if (++parser.depth > MAX_DEPTH) throw new TextFault(parser.at, TOO_DEEP, "limit");
    const value = next === "{" ? parseObject(parser) : parseArray(parser, next === "[" ? "]" : ")");
    parser.depth--;
    return value;
  }
  const string = takeString(parser);
  if (string !== undefined) return string;
  const number = take(parser, NUMBER);
  return number === undefined ? parseWord(parser) : numberValue(number);
}

function parseObject(parser: Parser): Json {
  const object: Record<string, Json> = {};
  parser.at++;
  while (!accept(parser, "}")) {
    const key = parseKey(parser);
    if (!accept(parser, ":")) throw unexpected(parser, '":" after the key');
    setOwn(object, key, parseValue(parser));
    if (!accept(parser, ",") && peek(parser) !== "}") throw unexpected(parser, '"," or "}"');
  }
  return object;
}

function parseArray(parser: Parser, closer: "]" | ")"): Json {
  const array: Json[] = [];
  parser.at++;
  while (!accept(parser, closer)) {
    const item = parseValue(parser);
    // Without a comma, parentheses only group.
    if (closer === ")" && array.length === 0 && accept(parser, closer)) return item;
    array.push(item);
    if (!accept(parser, ",") && peek(parser) !== closer)
      throw unexpected(parser, `"," or "${closer}"`);
  }
  return array;
}

function parseKey(parser: Parser): string {
  const string = takeString(parser);
  if (string !== undefined) return string;
  const name = take(parser, BARE_KEY);
  parser.isLiteral ||= name !== undefined;
  const key = name ?? (parser.takesLiterals ? take(parser, NUMBER) : undefined);
  if (key === undefined) throw unexpected(parser, 'a key or "}"');
  return key;
}

function takeString(parser: Parser): string | undefined {
  let value: string | undefined;
  do {
    if (peek(parser) === "u" && parser.takesLiterals) take(parser, UNICODE_MARK);
    const quote = parser.text[parser.at];
    if (quote !== '"' && quote !== "'") break;
    parser.isLiteral ||= quote === "'";
    value = (value ?? "") + parseString(parser, quote);
  } while (parser.takesLiterals && take(parser, CONTINUED_STRING) !== undefined);
  return value;
}

function parseString(parser: Parser, quote: '"' | "'"): string {
  const { text } = parser;
  let value = "";
  for (parser.at++; ;) {
    value += take(parser, PLAIN_TEXT[quote]) ?? "";
    const next = text[parser.at];
    if (next === quote) break;
    if (next === undefined || take(parser, UNFINISHED_ESCAPE) !== undefined) {
      throw cutShort(parser, "the closing quote of a string");
    }
    if (next !== "\\")
      throw new TextFault(parser.at, "a string is not closed at the end of its line");
    value += parseEscape(parser);
  }
  parser.at++;
  return value;
}

function parseEscape(parser: Parser): string {
  const code = take(parser, ESCAPE)?.slice(1);
  if (code === undefined) {
    throw new TextFault(parser.at, "invalid escape in a string. Write a backslash as \\\\");
  }
  if (LINE_BREAK.test(code)) return "";
  if (code.length > 1) return String.fromCodePoint(Number.parseInt(code.slice(1), 16));
  return ESCAPED.get(code) ?? code;
}

function numberValue(text: string): number | bigint {
  const isNegative = text.startsWith("-");
  const digits = isNegative || text.startsWith("+") ? text.slice(1) : text;
  const number = Number(digits);
  if (number <= Number.MAX_SAFE_INTEGER || !INTEGER.test(text)) {
    return isNegative ? -number : number;
  }
  return integerValue(isNegative ? -BigInt(digits) : BigInt(digits));
}

function parseWord(parser: Parser): Json {
  const start = parser.at;
  const word = take(parser, WORD) ?? "";
  const language = parser.takesLiterals && PYTHON_WORDS.has(word) ? "python" : "json";
  const value = (language === "python" ? PYTHON_WORDS : WORDS).get(word);
  if (value !== undefined) {
    const isMixed = (parser.language ??= language) !== language;
    if (isMixed) {
      const cause = `${word} mixes JSON with Python. Write true, false and null throughout`;
      throw new TextFault(start, cause);
    }
    parser.hasNonFinite ||= typeof value === "number";
    parser.isLiteral ||= language === "python" && typeof value !== "number";
    return value;
  }
  if (FOREIGN_WORD.test(word)) {
    throw new TextFault(start, `${word} is not JSON, which has only true, false and null`);
  }
  if (start > 0 && parser.at === parser.text.length) throw cutShort(parser, "a whole value");
  parser.at = start;
  if (!/^[+-]?\.?\d/.test(word)) throw unexpected(parser, "a value");
  throw new TextFault(start, foreignCause(parser.text, start) ?? "invalid number");
}

/** The next character that is neither blank nor part of a comment. */
function peek(parser: Parser): string | undefined {
  for (;;) {
    const code = parser.text.charCodeAt(parser.at);
    const mayBeBlank = code <= 0x20 || code === 0x2f || code > 0x7e;
    if (!mayBeBlank || take(parser, BLANK) === undefined) return parser.text[parser.at];
  }
}

function accept(parser: Parser, punctuation: string): boolean {
  if (peek(parser) !== punctuation) return false;
  parser.at++;
  return true;
}

function take(parser: Parser, pattern: RegExp): string | undefined {
  const start = parser.at;
  pattern.lastIndex = start;
  if (!pattern.test(parser.text)) return undefined;
  parser.at = pattern.lastIndex;
  return parser.text.slice(start, parser.at);
}

function unexpected(parser: Parser, expected: string): TextFault {
  const { text, at } = parser;
  const code = text.codePointAt(at);
  if (code === undefined) return cutShort(parser, expected);
  if (text.startsWith("/*", at)) return cutShort(parser, "the end of a comment");
  const cause = `expected ${expected}, but found ${describeCharacter(code)}`;
  return new TextFault(at, foreignCause(text, at) ?? cause);
}

function cutShort({ text }: Parser, expected: string): TextFault {
  const cause = `unexpected end: the JSON is cut short, and lacks ${expected}`;
  return new TextFault(text.trimEnd().length, cause, "cut-short");
}

function describeCharacter(code: number): string {
  const character = String.fromCodePoint(code);
  if (character === '"' || character === "'") return "a string";
  if (/[“”‘’„]/.test(character)) return `the curly quote ${character}`;
  if (/[\p{L}\p{N}\p{P}\p{S}]/u.test(character)) return `"${character}"`;
  return `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}
