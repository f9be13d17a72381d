import {
  Composer,
  type CST,
  isScalar,
  Lexer,
  LineCounter,
  Parser,
  type Document as YamlDocument,
} from "yaml";
import { ShapewrightError } from "../../errors.ts";
import type { Json } from "../../model/json.ts";
import type { Bytes } from "../text/bytes.ts";
import { latin1Of } from "../text/characters.ts";
import { selectDocuments, type Batch, type FormatOptions } from "../document.ts";
import { formatFault, TextFault } from "../../json/fault.ts";
import { jsonBytes } from "../size.ts";
import {
  formatMegabytes,
  MAX_YAML_DEPTH,
  MAX_YAML_DOCUMENT_BYTES,
  MAX_YAML_NODES,
} from "../limits.ts";
import { formatCount } from "../../numbers.ts";
import { invisibleCause, plainTextOf } from "../text/decode.ts";
import { yamlToJson } from "./convert.ts";

/** About how much text the parser is given at once. */
const SECTION_BYTES = 1 << 18;

/** `---` at the start of a line begins a document, together with any `%` directives above it. */
const DOCUMENT_START = /(?<=[\n\r])(?:%.*[\n\r]+){0,16}---\s/g;
/** Counting these estimates a text's keys and values without parsing it. */
const NODE_MARK = /[\n,[{]|[:-] /g;

/** Reads a stream of YAML documents, and returns how many there were. Empty ones do not count. */
export function* readYaml(bytes: Bytes, options: FormatOptions): Generator<Batch, number> {
  const { label, selector } = options;
  let count = 0;
  let linesBefore = 0;
  for (let start = 0, end; start < bytes.size; start = end) {
    end = endOfSection(bytes, start);
    const text = plainTextOf(bytes, start, end);
    if (hasTooManyNodes(text)) throw tooLarge(start);
    const documents = parseSection(text, label, linesBefore);
    const isAlone = documents.length === 1 && end - start === bytes.size;
    const samples = documents.flatMap(({ value, line }) => {
      const origin = isAlone ? { source: label } : { source: label, line };
      const found = selectDocuments({ value, bytes: jsonBytes(value) }, selector);
      return found.map((document) => ({ ...document, origin }));
    });
    yield { samples, fraction: end / bytes.size };
    count += documents.length;
    linesBefore += text.split("\n").length - 1;
  }
  return count;
}

/** Where the first document after `SECTION_BYTES` starts, or else the end of the source. */
function endOfSection(bytes: Bytes, start: number): number {
  for (const length of [2 * SECTION_BYTES, MAX_YAML_DOCUMENT_BYTES]) {
    // As Latin-1, an index in the text is an offset in the bytes.
    const text = latin1Of(bytes.read(start, start + length));
    for (const { index } of text.matchAll(DOCUMENT_START)) {
      if (index > SECTION_BYTES) return start + index;
    }
    if (start + length >= bytes.size) return bytes.size;
  }
  throw tooLarge(start);
}

function hasTooManyNodes(text: string): boolean {
  let nodes = 0;
  for (const _ of text.matchAll(NODE_MARK)) if (++nodes > MAX_YAML_NODES) return true;
  return false;
}

function tooLarge(offset: number): TextFault {
  const cause =
    `a YAML document may have at most ${formatMegabytes(MAX_YAML_DOCUMENT_BYTES)} and ` +
    `${formatCount(MAX_YAML_NODES)} keys and values. Split it, or convert it to JSON`;
  return new TextFault(offset, cause, "limit");
}

function parseSection(
  text: string,
  label: string,
  linesBefore: number,
): { value: Json; line: number }[] {
  const lineCounter = new LineCounter();
  const lineAt = (index: number): number => linesBefore + lineCounter.linePos(index).line;
  try {
    const composer = new Composer({ intAsBigInt: true, uniqueKeys: false });
    return [...composer.compose(tokensOf(text, lineCounter))].flatMap((document) => {
      throwFirstError(document);
      const { contents } = document;
      if (
        contents === null ||
        (isScalar(contents) && contents.source === "" && contents.value === null)
      )
        return [];
      return [{ value: yamlToJson(contents), line: lineAt(contents.range[0]) }];
    });
  } catch (fault) {
    if (!(fault instanceof TextFault)) throw fault;
    const { line, col: column } = lineCounter.linePos(fault.offset);
    const cause = fault.message + invisibleCause(text, line);
    throw new ShapewrightError(formatFault(label, { line: linesBefore + line, column }, cause));
  }
}

/** Checks the depth as it goes, since a stack overflow in the composer can end the process. */
function* tokensOf(text: string, lineCounter: LineCounter): Generator<CST.Token> {
  const parser = new Parser(lineCounter.addNewLine);
  lineCounter.addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    // The document and a scalar are on the stack too.
    if (parser.stack.length - 2 > MAX_YAML_DEPTH) {
      const cause = `nested more than ${MAX_YAML_DEPTH} levels deep, which is the limit for YAML`;
      throw new TextFault(parser.offset, cause, "limit");
    }
  }
  yield* parser.end();
}

function throwFirstError({ errors: [error] }: YamlDocument): void {
  if (error !== undefined)
    throw new TextFault(error.pos[0], `invalid YAML: ${error.message.replace(/\.$/, "")}`);
}
