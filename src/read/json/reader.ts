import type { Origin } from "../../model/samples.ts";
import type { Batch, FormatOptions } from "../document.ts";
import { formatFault, TextFault } from "../faults.ts";
import type { ReadSample } from "../sample-set.ts";
import { select } from "../select.ts";
import { positionOf } from "../text.ts";
import { parseSpan, type JsonText } from "./parse.ts";
import type { Extent, Scanner } from "./scan.ts";

export interface JsonOptions extends FormatOptions {
  /** Whether the source is JSON Lines by its name. */
  readonly isLines: boolean;
}

/** Tests make these tiny, to put a boundary at every byte. */
export interface Sizes {
  readonly windowBytes: number;
  readonly runBytes: number;
  readonly wholeBytes: number;
}

/** The state of reading one source. */
export interface Reader extends JsonOptions, Sizes {
  readonly source: JsonText;
  readonly scanner: Scanner;
  /** The samples that have not been yielded yet. */
  samples: ReadSample[];
  documents: number;
  /** How many of the documents that were read whole had nothing to select. */
  withoutMatch: number;
}

export function readWhole(reader: Reader, extent: Extent, origin: Origin): void {
  const { source, selector, samples } = reader;
  const bytes = extent.end - extent.start;
  try {
    const value = parseSpan(source, extent);
    if (selector === undefined) samples.push({ value, origin, bytes });
    else {
      const matches = select(value, selector);
      if (matches.length === 0) reader.withoutMatch++;
      for (const match of matches)
        samples.push({ value: match, origin, bytes: bytes / matches.length });
    }
  } catch (fault) {
    throw withLimit(fault, extent);
  }
}

/** A document that the scan gave up on looks cut short to the parser. */
export function withLimit(fault: unknown, { limit, end }: Extent): unknown {
  const isCut = fault instanceof TextFault && fault.kind === "cut-short";
  return isCut && limit !== undefined ? new TextFault(end - 1, limit, "limit") : fault;
}

export function takeBatch(reader: Reader, done: number): Batch {
  const { samples } = reader;
  reader.samples = [];
  return { samples, fraction: done / Math.max(1, reader.source.bytes.size) };
}

export function describe({ label, source }: Reader, fault: TextFault): string {
  return formatFault(label, positionOf(source.bytes, fault.offset), fault.message);
}
