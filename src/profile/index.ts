import type { Model } from "../model/model.ts";
import type { RootSamples } from "../model/samples.ts";
import type { ReadProgress, ReadSample, SampleSet } from "../read/index.ts";

export interface Progress extends ReadProgress {
  /** How many documents have been read so far. */
  readonly documents: number;
  /** 1, and more when documents are read again because the types changed after them. */
  readonly pass: number;
}

export interface ProfileOptions {
  readonly onProgress?: ((progress: Progress) => void) | undefined;
  readonly signal?: AbortSignal | undefined;
}

export interface Profile<T> {
  readonly result: T;
  /** How many documents the input holds. The model fits every one. */
  readonly documents: number;
  /** How many of them inference saw; its counts refer to these. */
  readonly examined: number;
  readonly warnings: readonly string[];
}

export async function profile<T extends { readonly model: Model }>(
  sets: readonly SampleSet[],
  inferFrom: (roots: RootSamples[]) => T,
  { signal }: ProfileOptions = {},
): Promise<Profile<T>> {
  const warnings: string[] = [];
  const roots: RootSamples[] = [];
  for (const { name, nameIsGiven, read } of sets) {
    const samples: ReadSample[] = [];
    for await (const batch of read({ signal, onWarning: (warning) => warnings.push(warning) })) {
      for (const sample of batch) samples.push(sample);
    }
    roots.push({ name, nameIsGiven, samples });
  }
  const documents = roots.reduce((sum, root) => sum + root.samples.length, 0);
  return { result: inferFrom(roots), documents, examined: documents, warnings };
}
