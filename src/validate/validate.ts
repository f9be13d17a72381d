import type { Mismatch, NewKey, NewVariant, Validation } from "../api.ts";
import type { Literal, Model } from "../model/model.ts";
import type { Origin } from "../model/samples.ts";
import type { Options } from "../options/options.ts";
import type { Monitoring } from "../reduce/index.ts";
import { type ReadSample, type SampleSet, startsDocument } from "../read/sample-set.ts";
import { type Finding, loadInspector } from "./inspector.ts";
import { createDeduplicator } from "./slices.ts";
import { createTally } from "./tally.ts";

/** A longer string in a tag's place is likely stray data, so the report cuts it short. */
const MAX_TAG_LENGTH = 64;

/** Streams the payloads through the generated decoder of the named type. */
export async function validatePayloads(
  sets: readonly SampleSet[],
  { model, name, options }: { model: Model; name: string; options: Options },
  { signal, onProgress }: Monitoring = {},
): Promise<Validation> {
  const inspect = await loadInspector(model, name, options);
  const mismatches = createTally<Mismatch>();
  const newKeys = createTally<NewKey>();
  const newVariants = createTally<NewVariant>();
  const warnings: string[] = [];
  let payloads = 0;
  let rejected = 0;
  let lastRejected = 0;
  const findings = createDeduplicator();

  function tally(finding: Finding, origin: Origin): void {
    const { path } = finding;
    if (finding.kind === "key") newKeys.add({ path }, origin, payloads);
    if (finding.kind === "variant")
      newVariants.add({ path, tag: shorten(finding.tag) }, origin, payloads);
    if (finding.kind !== "mismatch") return;
    const { code, expected, received } = finding;
    mismatches.add({ path, code, expected, received }, origin, payloads);
    if (lastRejected !== payloads) rejected += 1;
    lastRejected = payloads;
  }

  function check(sample: ReadSample): void {
    findings.begin(sample);
    if (startsDocument(sample)) payloads += 1;
    for (const finding of inspect(sample.value))
      findings.add(finding, () => tally(finding, sample.origin));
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
