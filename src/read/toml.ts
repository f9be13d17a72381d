import { parse, TomlError } from "smol-toml";
import { ShapewrightError } from "../errors.ts";
import type { Bytes } from "./text/bytes.ts";
import { selectDocuments, type Batch, type FormatOptions } from "./document.ts";
import { formatFault } from "../json/fault.ts";
import { formatMegabytes, MAX_TOML_BYTES } from "./limits.ts";
import { invisibleCause, plainTextOf } from "./text/decode.ts";
import { toJson } from "./from-values.ts";

/** Dates and times become the strings that JSON would hold. Returns the number of documents. */
export function* readToml(
  bytes: Bytes,
  { label, selector }: FormatOptions,
): Generator<Batch, number> {
  if (bytes.size > MAX_TOML_BYTES) {
    throw new ShapewrightError(
      `${label}: a TOML file may have at most ${formatMegabytes(MAX_TOML_BYTES)}. Convert it to JSON.`,
    );
  }
  const text = plainTextOf(bytes, 0, bytes.size);
  if (!/^[ \t]*[^\s#]/m.test(text)) return 0;
  const value = toJson(parseToml(text, label), label);
  const documents = selectDocuments({ value, bytes: bytes.size }, selector);
  yield {
    samples: documents.map((found) => ({ ...found, origin: { source: label } })),
    fraction: 1,
  };
  return 1;
}

function parseToml(text: string, label: string): unknown {
  try {
    return parse(text, { integersAsBigInt: "asNeeded" });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    // The rest of the message quotes the file, which may hold secrets.
    const [cause = ""] = error.message.replace("Invalid TOML document: ", "").split("\n");
    throw new ShapewrightError(
      formatFault(label, error, `invalid TOML: ${cause}${invisibleCause(text, error.line)}`),
    );
  }
}
