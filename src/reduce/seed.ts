// Fills the first selection (the samples that inference sees) from the start of the input.
import type { ReadSample } from "../read/sample-set.ts";
import { keep, type Selection } from "./selection.ts";
import type { Stream } from "./stream.ts";
import { weightOf, type Budget } from "./weight.ts";

/** However many root types there are, each has this much of the first selection. */
const LEAST_SHARE = 1 / 50;

const BYTES_PER_VALUE = 30;

export interface Starts {
  /** The first samples of each root type. */
  readonly samples: readonly (readonly ReadSample[])[];
  /** Whether they are all the input, and light enough to go to inference as they are. */
  readonly areWhole: boolean;
}

export async function readStarts(streams: readonly Stream[], budget: Budget): Promise<Starts> {
  const share = shareOf(streams.length, budget);
  const starts: ReadSample[][] = [];
  let total = 0;
  let most = budget.whole;
  let areWhole = true;
  for (const stream of streams) {
    const samples: ReadSample[] = [];
    for (let own = 0; areWhole || own < share;) {
      const batch = await stream.peek();
      if (batch === undefined) break;
      for (const sample of batch) {
        // Slices repeat what surrounds their long lists, which counts once.
        const weight = sample.slice ? sample.bytes / BYTES_PER_VALUE : weightOf(sample.value);
        samples.push(sample);
        own += weight;
        total += weight;
        // A document with a heavy first slice is likely varied, so a selection would be most of it.
        if (sample.slice?.index === 0 && weightOf(sample.value) > budget.varied)
          most = 2 * budget.whole;
        areWhole &&= total <= most;
      }
    }
    starts.push(samples);
  }
  return { samples: starts, areWhole };
}

/** Puts each root's share of its first samples in its selection, or all of light input. */
export function seed(
  selections: readonly Selection[],
  { samples, areWhole }: Starts,
  budget: Budget,
): void {
  for (const [root, selection] of selections.entries()) {
    let allowance = areWhole ? Number.MAX_SAFE_INTEGER : shareOf(selections.length, budget);
    for (const [position, sample] of (samples[root] ?? []).entries()) {
      if (allowance <= 0) break;
      // `keep` joins the slices of a huge document into one sample again.
      if (areWhole && sample.slice === undefined) selection.exact.set(position, sample);
      else allowance -= keep(selection, position, sample, new Map(), allowance);
    }
  }
}

function shareOf(roots: number, budget: Budget): number {
  return budget.seed * Math.max(1 / roots, LEAST_SHARE);
}
