// Gathers the documents of one source into batches of samples, and warns of oddities in them.
import type { Json } from "../../model/json.ts";
import type { Origin } from "../../model/samples.ts";
import type { Batch, FormatOptions } from "../document.ts";
import type { ReadSample } from "../sample-set.ts";
import { select } from "../select.ts";
import type { JsonText } from "./parse.ts";

export interface Collector extends FormatOptions {
  readonly source: JsonText;
  /** The samples that have not been yielded yet. */
  samples: ReadSample[];
  documents: number;
  /** How many of the documents that were read whole had nothing to select. */
  withoutMatch: number;
}

export function openCollector(source: JsonText, options: FormatOptions): Collector {
  return { ...options, source, samples: [], documents: 0, withoutMatch: 0 };
}

export function collect(collector: Collector, value: Json, bytes: number, origin: Origin): void {
  const { selector, samples } = collector;
  collector.documents++;
  if (selector === undefined) return void samples.push({ value, origin, bytes });
  const matches = select(value, selector);
  if (matches.length === 0) collector.withoutMatch++;
  for (const match of matches)
    samples.push({ value: match, origin, bytes: bytes / matches.length });
}

/** `done` is the offset that reading has reached. */
export function takeBatch(collector: Collector, done: number): Batch {
  const { samples, source } = collector;
  collector.samples = [];
  return { samples, fraction: done / Math.max(1, source.bytes.size) };
}

/** Yields the last batch, and returns the number of documents. */
export function* finish(collector: Collector): Generator<Batch, number> {
  const { source, label, warn, documents, withoutMatch } = collector;
  yield takeBatch(collector, source.bytes.size);
  if (source.hasNonFinite) {
    warn(
      `${label} has NaN or Infinity, which are not JSON. They count as numbers here, ` +
        "but JSON.parse, and so the generated parse functions, refuse them.",
    );
  }
  if (withoutMatch > 0 && withoutMatch < documents)
    warn(`--select matches nothing in ${withoutMatch} of the ${documents} documents of ${label}.`);
  return documents;
}
