// Turns the payloads that were picked from a log into short samples with made-up data (scrubbed).
// If a real payload does not decode under their types, more of it is kept, and the work is redone.
import { ShapewrightError } from "../errors.ts";
import type { Matching } from "../model/fit.ts";
import { fieldKeysOf } from "../model/graph.ts";
import type { Model, Type } from "../model/model.ts";
import { formatOrigin, type Sample } from "../model/samples.ts";
import type { Options } from "../options/options.ts";
import type { SampleSet } from "../read/sample-set.ts";
import { type Finding, type Inspector, loadInspector } from "../validate/inspector.ts";
import { type Constants, createConstants } from "./constants.ts";
import { createCutter, type Kept, keepPath } from "./cut.ts";
import { createScrubber, type Scrubber } from "./scrub.ts";

/** The root type that gets the new samples, and the means to infer again. */
export interface Learner {
  readonly sets: readonly SampleSet[];
  /** The position of the type among the sets, and so among a model's roots. */
  readonly root: number;
  readonly options: Options;
  readonly scrubs: boolean;
  /** The types that a run would find with these further samples. */
  readonly inferWith: (more: readonly Sample[]) => Promise<Model>;
}

/** A payload as it came, which showed something new. */
export interface Candidate extends Sample {
  /** The paths that must not be cut from it, because it did not decode without them. */
  readonly kept: Kept;
  isWhole?: true;
}

interface Unfitting {
  readonly candidate: Candidate;
  readonly findings: readonly Finding[];
}

/** The new samples, and the types with them. */
export interface NewSamples {
  readonly samples: readonly Sample[];
  readonly model: Model;
  readonly inspect: Inspector;
}

/** Equal for findings that one sample would settle together. */
export function signatureOf(finding: Finding): string {
  return JSON.stringify({ ...finding, steps: undefined });
}

export function inspectorFor({ root, options }: Learner, model: Model): Promise<Inspector> {
  return loadInspector(model, model.roots[root] ?? "", options);
}

export async function newSamplesFrom(
  candidates: readonly Candidate[],
  learner: Learner,
): Promise<NewSamples> {
  // Only the payloads as they came can show which values are tags, and which keys are data.
  const guide = typesOf(await learner.inferWith(candidates), learner);
  const { facts, constants } = await knownFromSamples(guide, learner);
  const fieldNames = new Set<string>();
  for (;;) {
    const cut = cutDown(candidates, guide, rootOf(guide.model, learner.root), new Set(facts));
    const { samples, model } = learner.scrubs
      ? await scrubbed(cut, createScrubber(constants, fieldNames), guide, learner)
      : { samples: cut, model: await learner.inferWith(cut) };
    const inspect = await inspectorFor(learner, model);
    const unfitting = candidates
      .map((candidate) => ({ candidate, findings: inspect(candidate.value) }))
      .filter(({ findings }) => findings.length > 0);
    const [first] = unfitting;
    if (first === undefined) return { samples, model, inspect };
    if (
      keepPaths(unfitting) ||
      keepFieldNames(unfitting, model, fieldNames) ||
      keepWhole(unfitting)
    )
      continue;
    throw new ShapewrightError(
      `${formatOrigin(first.candidate.origin)}: no scrubbed sample makes the types take ` +
        `${first.findings[0]?.path}. Settle that place with a hint, or pass --no-scrub.`,
    );
  }
}

function typesOf(model: Model, { options }: Learner): Matching {
  return { model, ignoreKeyCase: options.ignoreKeyCase };
}

function rootOf({ roots }: Model, root: number): Type {
  return { kind: "ref", name: roots[root] ?? "" };
}

async function knownFromSamples(
  types: Matching,
  { sets }: Learner,
): Promise<{ facts: ReadonlySet<string>; constants: Constants }> {
  const [facts, constants] = [new Set<string>(), createConstants()];
  const cut = createCutter(types, facts);
  for (const [root, set] of sets.entries())
    for await (const batch of set.read())
      for (const { value } of batch) {
        cut(rootOf(types.model, root), value);
        constants.note(value);
      }
  return { facts, constants };
}

/** Leaves out each candidate that shows nothing beyond the samples and the ones before it. */
function cutDown(
  candidates: readonly Candidate[],
  types: Matching,
  root: Type,
  shown: Set<string>,
): Sample[] {
  const cut = createCutter(types, shown);
  return candidates.flatMap(({ value, origin, kept, isWhole }) => {
    const known = shown.size;
    const short = cut(root, value, kept);
    const isNeeded = shown.size > known || kept.below.size > 0 || kept.isEnd === true;
    return isNeeded ? [{ value: isWhole ? value : short, origin }] : [];
  });
}

/**
 * Scrubbing spares tags and enum members. The cut samples may no longer show an enum, so they are
 * scrubbed again under their types until nothing more is replaced.
 */
async function scrubbed(
  given: readonly Sample[],
  scrubber: Scrubber,
  guide: Matching,
  learner: Learner,
): Promise<Omit<NewSamples, "inspect">> {
  const scrubAll = (samples: readonly Sample[], types: Matching): Sample[] =>
    samples.map(({ value, origin }) => ({
      value: scrubber.scrub(types, rootOf(types.model, learner.root), value),
      origin,
    }));
  for (let samples = scrubAll(given, guide); ;) {
    const [model, replaced] = [await learner.inferWith(samples), scrubber.replaced()];
    const again = scrubAll(samples, typesOf(model, learner));
    if (scrubber.replaced() === replaced) return { samples, model };
    samples = again;
  }
}

// Three ways to keep more of the candidates that still do not fit. Each says whether it kept more.

function keepPaths(unfitting: readonly Unfitting[]): boolean {
  const helped = new Set<string>();
  for (const { candidate, findings } of unfitting)
    for (const finding of findings)
      if (!helped.has(signatureOf(finding)) && keepPath(candidate.kept, finding.steps))
        helped.add(signatureOf(finding));
  return helped.size > 0;
}

/** Spares keys that were scrubbed as a map's but are fields in the final types, which name them. */
function keepFieldNames(unfitting: readonly Unfitting[], model: Model, kept: Set<string>): boolean {
  const [known, fields] = [kept.size, fieldKeysOf(model)];
  for (const { steps } of unfitting.flatMap(({ findings }) => findings))
    for (const step of steps) if (typeof step === "string" && fields.has(step)) kept.add(step);
  return kept.size > known;
}

function keepWhole(unfitting: readonly Unfitting[]): boolean {
  const shortened = unfitting.filter(({ candidate }) => !candidate.isWhole);
  for (const { candidate } of shortened) candidate.isWhole = true;
  return shortened.length > 0;
}
