// Streams a log past the generated decoder, and picks the payloads that show something new. Those
// are the candidates, from which new-samples.ts makes the samples to store.
import { increment, listSome } from "../collections.ts";
import { fieldKeysOf } from "../model/graph.ts";
import type { Model } from "../model/model.ts";
import { isData } from "../priors/texts.ts";
import type { Monitoring } from "../reduce/index.ts";
import { type ReadSample, type SampleSet, startsDocument } from "../read/sample-set.ts";
import { createDeduplicator } from "../validate/slices.ts";
import {
  type Candidate,
  inspectorFor,
  type NewSamples,
  newSamplesFrom,
  type Learner,
  signatureOf,
} from "./new-samples.ts";

/** How many payloads are kept for one finding. It takes several to show a variant, map or enum. */
const EXAMPLES = 3;
/** Inference runs again once this many candidates wait, or one has waited this many payloads. */
const BATCH = { candidates: 32, payloads: 1000 };
const MAX_NAMED_KEYS = 3;

export interface Learned extends Omit<NewSamples, "inspect"> {
  readonly payloads: number;
  readonly warnings: readonly string[];
}

/** Rereads the payloads until a whole pass under the same types finds nothing new. */
export async function learnFrom(
  sets: readonly SampleSet[],
  learner: Learner,
  model: Model,
  { signal, onProgress }: Monitoring,
): Promise<Learned> {
  let learned: NewSamples = { samples: [], model, inspect: await inspectorFor(learner, model) };
  const candidates: Candidate[] = [];
  const waiting = new Set<ReadSample>();
  const examples = new Map<string, number>();
  let waited = 0;

  async function takeIn(): Promise<void> {
    for (const { value, origin } of waiting)
      candidates.push({ value, origin, kept: { below: new Map() } });
    learned = await newSamplesFrom(candidates, learner);
    waiting.clear();
    examples.clear();
    waited = 0;
  }

  function propose(sample: ReadSample, signature: string): void {
    if ((examples.get(signature) ?? 0) >= EXAMPLES) return;
    increment(examples, signature);
    waiting.add(sample);
  }

  for (let pass = 1; ; pass++) {
    const [before, findings] = [candidates.length, createDeduplicator()];
    const warnings: string[] = [];
    let payloads = 0;
    for (const set of sets) {
      const batches = set.read({
        signal,
        onWarning: (warning) => warnings.push(warning),
        onProgress: (progress) => onProgress?.({ ...progress, documents: payloads, pass }),
      });
      for await (const batch of batches) {
        for (const sample of batch) {
          if (startsDocument(sample)) payloads += 1;
          findings.begin(sample);
          const found = new Map(
            learned.inspect(sample.value).map((one) => [signatureOf(one), one]),
          );
          for (const [signature, finding] of found)
            findings.add(finding, () => propose(sample, signature));
          // Batches grow with the candidates, so that a varied log takes few inferences.
          const isFull = waiting.size >= Math.max(BATCH.candidates, candidates.length);
          if (waiting.size > 0 && (isFull || ++waited >= BATCH.payloads)) await takeIn();
        }
      }
    }
    findings.end();
    if (waiting.size > 0) await takeIn();
    if (candidates.length > before) continue;
    if (learner.scrubs) warnings.push(...dataKeyWarnings(model, learned.model));
    return { ...learned, payloads, warnings };
  }
}

/** Scrubbing keeps the names of fields, so one that reads like an address or an id needs a look. */
function dataKeyWarnings(before: Model, after: Model): string[] {
  const known = fieldKeysOf(before);
  const keys = [...fieldKeysOf(after)].filter((key) => !known.has(key) && isData(key));
  if (keys.length === 0) return [];
  const listed = listSome(
    keys.map((key) => JSON.stringify(key)),
    MAX_NAMED_KEYS,
  );
  return [
    `Keys that read like data are kept, as names of fields: ${listed}. A map hint for their object would scrub them.`,
  ];
}
