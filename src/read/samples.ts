// Reads inputs into samples: finds the format of each, and hands it to that format's reader.
import { append, listSome } from "../collections.ts";
import { ShapewrightError } from "../errors.ts";
import { TextFault } from "../json/fault.ts";
import { HEAD_BYTES, headOf } from "./text/bytes.ts";
import { looseTextOf } from "./text/characters.ts";
import type { Batch, FormatOptions } from "./document.ts";
import { readEvents } from "./events/read.ts";
import { looksLikeHtml } from "./formats.ts";
import type { Content, Input } from "./input.ts";
import { readJson } from "./json/read.ts";
import { readPrefixedLog } from "./log.ts";
import type { ReadContext, ReadSample } from "./sample-set.ts";
import { schemaKindOf } from "./schema-like.ts";
import type { Selector } from "./select.ts";
import { sniff, type Sniffed } from "./sniff.ts";
import { describeFault } from "./text/decode.ts";

export interface Selection {
  /** As the user wrote it. */
  readonly path: string;
  readonly selector: Selector | undefined;
}

export interface SampleOptions {
  readonly select?: Selection | undefined;
  readonly skipInvalid?: boolean | undefined;
}

/** Reading is synchronous, so it pauses this often for signals, timers and the progress display. */
const PAUSE_EVERY_MS = 50;

/** How many sources a message names. */
const SHOWN_SOURCES = 3;

/** The samples of one root type, source by source. */
export async function* readInputs(
  inputs: readonly Input[],
  { select, skipInvalid = false }: SampleOptions,
  { signal, onWarning: warn = () => {}, onProgress }: ReadContext,
): AsyncGenerator<readonly ReadSample[]> {
  const withoutMatch: string[] = [];
  const schemas = new Map<string, string[]>();
  let pausedAt = Date.now();
  for (const { source, open } of inputs) {
    const { label } = source;
    let count = 0;
    const options = { label, selector: select?.selector, skipInvalid, warn };
    for await (const { samples, fraction } of readContent(await open(signal), options)) {
      if (Math.abs(Date.now() - pausedAt) >= PAUSE_EVERY_MS) {
        onProgress?.({ source: label, fraction });
        await new Promise((resolve) => setTimeout(resolve));
        pausedAt = Date.now();
      }
      signal?.throwIfAborted();
      const kind = count === 0 && samples[0] ? schemaKindOf(samples[0].value) : undefined;
      if (kind !== undefined) append(schemas, kind, label);
      count += samples.length;
      if (samples.length > 0) yield samples;
    }
    if (count === 0) withoutMatch.push(label);
  }
  for (const [kind, labels] of schemas) {
    warn(
      `The types describe ${kind} itself, and not the data that it describes: ` +
        `${listSome(labels, SHOWN_SOURCES)}. Pass samples of that data.`,
    );
  }
  if (select === undefined || withoutMatch.length === 0) return;

  const where = listSome(withoutMatch, SHOWN_SOURCES);
  const message = `--select ${select.path} matches nothing in ${where}.`;
  if (withoutMatch.length === inputs.length) throw new ShapewrightError(message);
  warn(message);
}

/** Reads one source in its format, and closes it. */
export async function* readContent(
  content: Content,
  options: FormatOptions,
): AsyncGenerator<Batch> {
  const { label, warn } = options;
  try {
    const sniffed = sniff(content);
    if (looksLikeHtml(sniffed.bytes) && !(options.skipInvalid && sniffed.format === "lines")) {
      const cause = "this is an HTML or XML page, not data. It may be an error or sign-in page";
      throw new TextFault(headOf(sniffed.bytes).indexOf("<"), cause);
    }
    for (const note of [...(content.notes ?? []), ...sniffed.notes]) warn(`${label} ${note}`);
    const documents = yield* await batchesOf(sniffed, content, options);
    if (documents === 0) throw new ShapewrightError(`${label}: it is empty, and holds no sample.`);
  } catch (fault) {
    if (!(fault instanceof TextFault)) throw fault;
    const advice = isUnknownForm(content, fault) ? UNKNOWN_FORM : "";
    throw new ShapewrightError(describeFault(label, content.bytes, fault) + advice);
  } finally {
    content.bytes.close();
  }
}

const UNKNOWN_FORM =
  " Remove any text that stands before the JSON. If this is YAML or TOML, save it as .yaml or .toml.";

/** Whether the source declares no format, and fails as JSON on its very first line. */
function isUnknownForm({ bytes, format }: Content, { offset, message }: TextFault): boolean {
  if (format !== undefined || offset > HEAD_BYTES || !message.startsWith("expected ")) return false;
  return /^\s*(?![{\s]|\[\s*["[{]).*$/.test(looseTextOf(bytes.read(0, offset)));
}

async function batchesOf(
  { bytes, format }: Sniffed,
  { takesEvent }: Content,
  options: FormatOptions,
): Promise<Generator<Batch, number>> {
  switch (format) {
    case "yaml":
      return (await import("./yaml/read.ts")).readYaml(bytes, options);
    case "toml":
      return (await import("./toml.ts")).readToml(bytes, options);
    case "events":
      return readEvents(bytes, options, takesEvent);
    case "log":
      return readPrefixedLog(bytes, options);
    default:
      return readJson(bytes, { ...options, isLines: format === "lines" });
  }
}
