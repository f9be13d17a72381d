import { isScalar, LineCounter, parseAllDocuments, type Document as YamlDocument } from "yaml";
import { ShapewrightError } from "../../errors.ts";
import type { Json } from "../../model/json.ts";
import type { Bytes } from "../bytes.ts";
import { selectDocuments, type Batch, type FormatOptions } from "../document.ts";
import { formatFault, TextFault } from "../faults.ts";
import { jsonBytes } from "../json-value.ts";
import { formatMegabytes, MAX_YAML_DOCUMENT_BYTES } from "../limits.ts";
import { unixTextOf } from "../text.ts";
import { yamlToJson } from "./convert.ts";

/** About how much text the parser is given at once. */
const SECTION_BYTES = 1 << 18;

/** `---` starts a document wherever it begins a line. Directives belong to the one below them. */
const DOCUMENT_START = /(?<=[\n\r])(?:%.*[\n\r]+)*---\s/g;
const ONLY_DIRECTIVES = /^(?:%.*[\n\r]+)+$/;
const MARKDOWN_FENCE = /^\s*```\w*\n[^]*\n```\s*$/;

/** Reads a stream of YAML documents, and returns how many there were. Empty ones do not count. */
export function* readYaml(bytes: Bytes, options: FormatOptions): Generator<Batch, number> {
  const { label, selector } = options;
  let count = 0;
  let linesBefore = 0;
  for (let start = 0, end; start < bytes.size; start = end) {
    end = endOfSection(bytes, start);
    const text = withoutFence(unixTextOf(bytes, start, end));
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

/** The start of a document that is about a section's length on, or the end of the source. */
function endOfSection(bytes: Bytes, start: number): number {
  for (const length of [SECTION_BYTES, 8 * SECTION_BYTES, MAX_YAML_DOCUMENT_BYTES]) {
    if (start + length >= bytes.size) return bytes.size;
    const text = bytes.read(start, start + length).toString("latin1");
    const last = [...text.matchAll(DOCUMENT_START)].at(-1);
    if (last !== undefined && !ONLY_DIRECTIVES.test(text.slice(0, last.index)))
      return start + last.index;
  }
  const limit = formatMegabytes(MAX_YAML_DOCUMENT_BYTES);
  const cause = `a YAML document may have at most ${limit}. Split it, or convert it to JSON`;
  throw new TextFault(start, cause, "limit");
}

/** Keeps the line numbers. */
function withoutFence(text: string): string {
  return MARKDOWN_FENCE.test(text) ? text.replace(/^```\w*$/gm, "") : text;
}

function parseSection(
  text: string,
  label: string,
  linesBefore: number,
): { value: Json; line: number }[] {
  const lineCounter = new LineCounter();
  const lineAt = (index: number): number => linesBefore + lineCounter.linePos(index).line;
  try {
    const options = { lineCounter, intAsBigInt: true, uniqueKeys: false, prettyErrors: false };
    return parseAllDocuments(text, options).flatMap((document) => {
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
    const position = { line: lineAt(fault.offset), column: lineCounter.linePos(fault.offset).col };
    throw new ShapewrightError(formatFault(label, position, fault.message));
  }
}

function throwFirstError({ errors: [error] }: YamlDocument): void {
  if (error === undefined) return;
  const cause =
    error.code === "RESOURCE_EXHAUSTION"
      ? "nested more deeply than the YAML parser can follow"
      : `invalid YAML: ${error.message.replace(/\.$/, "")}`;
  throw new TextFault(error.pos[0], cause);
}
