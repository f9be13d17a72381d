/**
 * The parser for text that `JSON.parse` refuses or would round: JSON5 (so also comments, trailing
 * commas, NaN and Infinity) and big integers. It also says where and why a text is broken.
 * No library does all of this, and those that keep positions build a tree 60 times the text's size.
 */
import type { Json } from "../../model/json.ts";
import { TextFault } from "../faults.ts";
import { integerValue, setOwn } from "../json-value.ts";

export interface Parsed {
  readonly value: Json;
  /** Whether the text has NaN or Infinity. */
  readonly hasNonFinite: boolean;
}

interface Parser {
  readonly text: string;
  at: number;
  hasNonFinite: boolean;
}

const BLANK = /\s+|\/\/[^\n\r]*|\/\*[^]*?\*\//y;
const NUMBER = /[+-]?(?:0x[\da-f]+|(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)(?![\w.])/iy;
const INTEGER = /^[+-]?(?:\d+|0x.*)$/i;
const WORD = /[\w.+-]+/y;
const BARE_KEY = /[$_\p{ID_Start}][$\p{ID_Continue}]*/uy;
const PLAIN_TEXT = { '"': /[^"\\\n\r]*/y, "'": /[^'\\\n\r]*/y };
const ESCAPE = /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|\r\n|[^ux1-9])/y;
const UNFINISHED_ESCAPE = /\\(?:[ux][\da-fA-F]*)?$/y;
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

/** Words of other languages. They are safe to quote in a message, unlike a sample's own text. */
const FOREIGN_WORD = /^(?:true|false|null|none|nil|undefined)$/i;

/** Throws a `TextFault` whose offset is an index into `text`. The caller bounds the nesting. */
export function parseLenient(text: string): Parsed {
  const parser: Parser = { text, at: 0, hasNonFinite: false };
  const value = parseValue(parser);
  if (peek(parser) !== undefined) throw unexpected(parser, "the end of the value");
  return { value, hasNonFinite: parser.hasNonFinite };
}

function parseValue(parser: Parser): Json {
  const next = peek(parser);
  if (next === "{") return parseObject(parser);
  if (next === "[") return parseArray(parser);
  if (next === '"' || next === "'") return parseString(parser, next);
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

function parseArray(parser: Parser): Json {
  const array: Json[] = [];
  parser.at++;
  while (!accept(parser, "]")) {
    array.push(parseValue(parser));
    if (!accept(parser, ",") && peek(parser) !== "]") throw unexpected(parser, '"," or "]"');
  }
  return array;
}

function parseKey(parser: Parser): string {
  const next = peek(parser);
  const key = next === '"' || next === "'" ? parseString(parser, next) : take(parser, BARE_KEY);
  if (key === undefined) throw unexpected(parser, 'a key or "}"');
  return key;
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
  if (code.length > 1) return String.fromCharCode(Number.parseInt(code.slice(1), 16));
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
  const value = WORDS.get(word);
  if (value !== undefined) {
    parser.hasNonFinite ||= typeof value === "number";
    return value;
  }
  if (FOREIGN_WORD.test(word)) {
    throw new TextFault(start, `${word} is not JSON, which has only true, false and null`);
  }
  if (start > 0 && parser.at === parser.text.length) throw cutShort(parser, "a whole value");
  parser.at = start;
  if (/^[+-]?\.?\d/.test(word)) throw new TextFault(start, "invalid number");
  throw unexpected(parser, "a value");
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
  return new TextFault(at, `expected ${expected}, but found ${describeCharacter(code)}`);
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
