import type { ReadSample } from "../read/index.ts";
import { keep, type Selection } from "./selection.ts";
import type { Stream } from "./stream.ts";
import { weightOf, type Budget } from "./weight.ts";

/** However many root types there are, each has this much of the first selection. */
const LEAST_SHARE = 1 / 50;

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
  let areWhole = true;
  for (const stream of streams) {
    const samples: ReadSample[] = [];
    for (let own = 0; areWhole || own < share;) {
      const batch = await stream.peek();
      if (batch === undefined) break;
      for (const sample of batch) {
        const weight = weightOf(sample.value);
        samples.push(sample);
        own += weight;
        total += weight;
        areWhole &&= total <= budget.whole && sample.slice === undefined;
      }
    }
    starts.push(samples);
  }
  return { samples: starts, areWhole };
}

/** Puts each root's share of its first samples in its selection. */
export function seed(selections: readonly Selection[], { samples }: Starts, budget: Budget): void {
  for (const [root, selection] of selections.entries()) {
    let allowance = shareOf(selections.length, budget);
    for (const [position, sample] of (samples[root] ?? []).entries()) {
      if (allowance <= 0) break;
      allowance -= keep(selection, position, sample, new Map(), allowance);
    }
  }
}

function shareOf(roots: number, budget: Budget): number {
  return budget.seed * Math.max(1 / roots, LEAST_SHARE);
}
