// Lets inference handle input of any size, by giving it only a selection of the documents. Input is
// "light" or "heavy" by its weight, which is about the number of values in it (see weight.ts).
import { sum } from "../collections.ts";
import { parseHints } from "../hints/hint.ts";
import type { Model } from "../model/model.ts";
import type { RootSamples } from "../model/samples.ts";
import type { Hints } from "../options/options.ts";
import type { ReadContext, ReadProgress, SampleSet } from "../read/sample-set.ts";
import { readStarts, seed, type Starts } from "./seed.ts";
import { countDocuments, emptySelection, samplesOf } from "./selection.ts";
import { openStream } from "./stream.ts";
import { BUDGET, type Budget } from "./weight.ts";

export interface Progress extends ReadProgress {
  /** How many documents have been read so far. */
  readonly documents: number;
  /** 1, and more when documents are read again because the types changed after them. */
  readonly pass: number;
}

export interface Monitoring {
  readonly onProgress?: ((progress: Progress) => void) | undefined;
  readonly signal?: AbortSignal | undefined;
}

export interface ReduceSettings extends Monitoring {
  /** The same hints that inference gets. */
  readonly hints?: Hints | undefined;
  readonly ignoreKeyCase?: boolean | undefined;
  readonly budget?: Budget | undefined;
}

export interface Reduction<T> {
  readonly result: T;
  /** How many documents the input holds. The model fits every one. */
  readonly documents: number;
  /** For each root, how many of its documents inference did not see. */
  readonly unread: readonly number[];
  /** Whether inference saw all of the input. */
  readonly isWhole: boolean;
  readonly warnings: readonly string[];
}

/**
 * Infers a model that fits every sample, in bounded memory. Light input goes to `inferFrom` as it
 * is. Heavy input is represented by a selection, which grows until no document shows anything new.
 */
export async function reduce<T extends { readonly model: Model }>(
  sets: readonly SampleSet[],
  inferFrom: (roots: RootSamples[]) => T,
  { onProgress, signal, hints = {}, ignoreKeyCase = false, budget = BUDGET }: ReduceSettings = {},
): Promise<Reduction<T>> {
  const warnings: string[] = [];
  let pass = 1;
  const context: ReadContext = {
    signal,
    onWarning: (warning) => warnings.push(warning),
    onProgress: (progress) => onProgress?.({ ...progress, documents: documents(), pass }),
  };
  const streams = sets.map((set) => openStream(set, context));
  const documents = (): number => sum(streams, (stream) => stream.documents());

  try {
    let starts: Starts | undefined = await readStarts(streams, budget);
    const isWhole = starts.areWhole;
    const unmatched = new Set(parseHints(hints));
    const selections = sets.map((set) => emptySelection(set, unmatched, ignoreKeyCase));
    seed(selections, starts, budget);
    starts = undefined; // Lets go of the samples that are not in the selection.
    const onPass = (next: number): void => void (pass = next);
    const result = isWhole
      ? inferFrom(selections.map(samplesOf))
      : await (
          await import("./refine.ts")
        ).refine({ streams, selections, inferFrom, budget, ignoreKeyCase, onPass });
    const unread = selections.map(
      (selection, root) => (streams[root]?.documents() ?? 0) - countDocuments(selection),
    );
    return { result, documents: documents(), unread, isWhole, warnings };
  } finally {
    await Promise.all(streams.map((stream) => stream.close()));
  }
}
