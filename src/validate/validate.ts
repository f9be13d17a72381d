import type { Mismatch, NewKey, NewVariant, Validation } from "../api.ts";
import type { Literal, Model, Type } from "../model/model.ts";
import type { Options } from "../options/options.ts";
import type { ProfileOptions } from "../profile/index.ts";
import { type ReadSample, type SampleSet, startsDocument } from "../read/index.ts";
import { loadDecoder } from "./decoder.ts";
import { createFindings } from "./slices.ts";
import { patternOf, survey } from "./survey.ts";
import { createTally } from "./tally.ts";

/** A longer string in a tag's place is rather a stray value, which is not for the report. */
const MAX_TAG_LENGTH = 64;

/** Streams the payloads through the generated decoder of the named type. */
export async function validatePayloads(
  sets: readonly SampleSet[],
  { model, name, options }: { model: Model; name: string; options: Options },
  { signal, onProgress }: ProfileOptions = {},
): Promise<Validation> {
  const issuesIn = await loadDecoder(model, name, options);
  const types = { model, ignoreKeyCase: options.ignoreKeyCase };
  const root: Type = { kind: "ref", name };
  const mismatches = createTally<Mismatch>();
  const newKeys = createTally<NewKey>();
  const newVariants = createTally<NewVariant>();
  const warnings: string[] = [];
  let payloads = 0;
  let rejected = 0;
  let lastRejected = 0;
  let findings = createFindings();

  function check(sample: ReadSample): void {
    const { value, origin } = sample;
    if (startsDocument(sample)) {
      findings.end();
      findings = createFindings();
      payloads += 1;
    }
    findings.begin(sample);
    for (const { path: steps, code, expected, received } of issuesIn(value)) {
      const path = patternOf(types, root, value, steps);
      findings.add(steps, code === "missing_field" ? "missing" : "mismatch", () => {
        mismatches.add({ path, code, expected, received }, origin, payloads);
        if (lastRejected !== payloads) rejected += 1;
        lastRejected = payloads;
      });
    }
    survey(types, root, value, {
      onKey: (path, steps) =>
        findings.add(steps, "news", () => newKeys.add({ path }, origin, payloads)),
      onVariant: (path, tag, steps) =>
        findings.add(steps, "news", () =>
          newVariants.add({ path, tag: shorten(tag) }, origin, payloads),
        ),
    });
  }

  for (const set of sets) {
    const batches = set.read({
      signal,
      onWarning: (warning) => warnings.push(warning),
      onProgress: (progress) => onProgress?.({ ...progress, documents: payloads, pass: 1 }),
    });
    for await (const batch of batches) batch.forEach(check);
  }
  findings.end();

  return {
    ok: rejected === 0,
    type: name,
    payloads,
    rejected,
    mismatches: mismatches.groups(),
    newKeys: newKeys.groups(),
    newVariants: newVariants.groups(),
    omitted: mismatches.omitted() + newKeys.omitted() + newVariants.omitted(),
    warnings,
  };
}

function shorten(tag: Literal): Literal {
  const isLong = typeof tag === "string" && tag.length > MAX_TAG_LENGTH;
  return isLong ? `${tag.slice(0, MAX_TAG_LENGTH)}…` : tag;
}
