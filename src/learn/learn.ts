// Streams payloads past the types, and has the types learn from those that show something new.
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
  type Lessons,
  lessonsFrom,
  type Pupil,
  signatureOf,
} from "./lessons.ts";

/** Several payloads with one finding show better than one whether it is a variant, a map or an enum. */
const EXAMPLES = 3;
/** The types are inferred again once so many candidates wait, or one has waited for so many payloads. */
const BATCH = { candidates: 32, payloads: 1000 };
const MAX_NAMED_KEYS = 3;

export interface Learned extends Omit<Lessons, "inspect"> {
  readonly payloads: number;
  readonly warnings: readonly string[];
}

/** Reads the payloads again and again, until a whole pass under the same types finds nothing new. */
export async function learnFrom(
  sets: readonly SampleSet[],
  pupil: Pupil,
  model: Model,
  { signal, onProgress }: Monitoring,
): Promise<Learned> {
  let lessons: Lessons = { samples: [], model, inspect: await inspectorFor(pupil, model) };
  const candidates: Candidate[] = [];
  const waiting = new Set<ReadSample>();
  const examples = new Map<string, number>();
  let waited = 0;

  async function takeIn(): Promise<void> {
    for (const { value, origin } of waiting)
      candidates.push({ value, origin, kept: { below: new Map() } });
    lessons = await lessonsFrom(candidates, pupil);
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
            lessons.inspect(sample.value).map((one) => [signatureOf(one), one]),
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
    if (pupil.scrubs) warnings.push(...dataKeyWarnings(model, lessons.model));
    return { ...lessons, payloads, warnings };
  }
}

/** A field's name is copied, so one that reads like an address or an id needs a look. */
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
