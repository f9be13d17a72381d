import { setImmediate } from "node:timers/promises";
import { listSome } from "../collections.ts";
import { ShapewrightError } from "../errors.ts";
import { headOf } from "./bytes.ts";
import type { Batch, FormatOptions } from "./document.ts";
import { formatFault, TextFault } from "./faults.ts";
import { formatOfContent, looksLikeHtml } from "./formats.ts";
import type { Content, Input } from "./input.ts";
import { readJson } from "./json/read.ts";
import type { ReadContext, ReadSample } from "./sample-set.ts";
import type { Selector } from "./select.ts";
import { positionOf } from "./text.ts";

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
  let pausedAt = Date.now();
  for (const { source, open } of inputs) {
    const { label } = source;
    let count = 0;
    const options = { label, selector: select?.selector, skipInvalid, warn };
    for await (const { samples, fraction } of readContent(await open(signal), options)) {
      if (Math.abs(Date.now() - pausedAt) >= PAUSE_EVERY_MS) {
        onProgress?.({ source: label, fraction });
        await setImmediate();
        pausedAt = Date.now();
      }
      signal?.throwIfAborted();
      count += samples.length;
      if (samples.length > 0) yield samples;
    }
    if (count === 0) withoutMatch.push(label);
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
  const { bytes } = content;
  const { label } = options;
  try {
    if (looksLikeHtml(bytes) && !(options.skipInvalid && content.format === "lines")) {
      const cause = "this is an HTML or XML page, not data. It may be an error or sign-in page";
      throw new TextFault(headOf(bytes).indexOf("<"), cause);
    }
    const documents = yield* await batchesOf(content, options);
    if (documents === 0) throw new ShapewrightError(`${label}: it is empty, and holds no sample.`);
  } catch (fault) {
    if (!(fault instanceof TextFault)) throw fault;
    throw new ShapewrightError(formatFault(label, positionOf(bytes, fault.offset), fault.message));
  } finally {
    bytes.close();
  }
}

async function batchesOf(
  { bytes, format }: Content,
  options: FormatOptions,
): Promise<Generator<Batch, number>> {
  switch (format ?? formatOfContent(bytes)) {
    case "yaml":
      return (await import("./yaml/read.ts")).readYaml(bytes, options);
    case "toml":
      return (await import("./toml.ts")).readToml(bytes, options);
    default:
      return readJson(bytes, { ...options, isLines: format === "lines" });
  }
}
