// Turns the payloads that were picked from a log into samples under whose types they all decode.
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

/** The type that learns, and how its target comes to its types. */
export interface Pupil {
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
  /** What the types turned out to need of it, beyond what it seemed to show. */
  readonly kept: Kept;
  isWhole?: true;
}

interface Misfit {
  readonly candidate: Candidate;
  readonly findings: readonly Finding[];
}

/** The new samples, and the types with them. */
export interface Lessons {
  readonly samples: readonly Sample[];
  readonly model: Model;
  readonly inspect: Inspector;
}

/** Equal for findings that one sample would settle together. */
export function signatureOf(finding: Finding): string {
  return JSON.stringify({ ...finding, steps: undefined });
}

export function inspectorFor({ root, options }: Pupil, model: Model): Promise<Inspector> {
  return loadInspector(model, model.roots[root] ?? "", options);
}

export async function lessonsFrom(
  candidates: readonly Candidate[],
  pupil: Pupil,
): Promise<Lessons> {
  // Only the payloads as they came can show which values are tags, and which keys are data.
  const guide = typesOf(await pupil.inferWith(candidates), pupil);
  const { facts, constants } = await knownFromSamples(guide, pupil);
  const fieldNames = new Set<string>();
  for (;;) {
    const cut = cutDown(candidates, guide, rootOf(guide.model, pupil.root), new Set(facts));
    const { samples, model } = pupil.scrubs
      ? await scrubbed(cut, createScrubber(constants, fieldNames), guide, pupil)
      : { samples: cut, model: await pupil.inferWith(cut) };
    const inspect = await inspectorFor(pupil, model);
    const misfits = candidates
      .map((candidate) => ({ candidate, findings: inspect(candidate.value) }))
      .filter(({ findings }) => findings.length > 0);
    const [first] = misfits;
    if (first === undefined) return { samples, model, inspect };
    if (keepPaths(misfits) || keepFieldNames(misfits, model, fieldNames) || keepWhole(misfits))
      continue;
    throw new ShapewrightError(
      `${formatOrigin(first.candidate.origin)}: no scrubbed sample makes the types take ` +
        `${first.findings[0]?.path}. Settle that place with a hint, or pass --no-scrub.`,
    );
  }
}

function typesOf(model: Model, { options }: Pupil): Matching {
  return { model, ignoreKeyCase: options.ignoreKeyCase };
}

function rootOf({ roots }: Model, root: number): Type {
  return { kind: "ref", name: roots[root] ?? "" };
}

async function knownFromSamples(
  types: Matching,
  { sets }: Pupil,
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

/** Fewer samples may show fewer enums and unions, so it scrubs until the final types agree. */
async function scrubbed(
  given: readonly Sample[],
  scrubber: Scrubber,
  guide: Matching,
  pupil: Pupil,
): Promise<Omit<Lessons, "inspect">> {
  const scrubAll = (samples: readonly Sample[], types: Matching): Sample[] =>
    samples.map(({ value, origin }) => ({
      value: scrubber.scrub(types, rootOf(types.model, pupil.root), value),
      origin,
    }));
  for (let samples = scrubAll(given, guide); ;) {
    const [model, replaced] = [await pupil.inferWith(samples), scrubber.replaced()];
    const again = scrubAll(samples, typesOf(model, pupil));
    if (scrubber.replaced() === replaced) return { samples, model };
    samples = again;
  }
}

// Three ways to keep more of the candidates that still do not fit. Each says whether it kept more.

function keepPaths(misfits: readonly Misfit[]): boolean {
  const helped = new Set<string>();
  for (const { candidate, findings } of misfits)
    for (const finding of findings)
      if (!helped.has(signatureOf(finding)) && keepPath(candidate.kept, finding.steps))
        helped.add(signatureOf(finding));
  return helped.size > 0;
}

/** A key that was scrubbed as a map's may be a field in the final types, which then name it anyway. */
function keepFieldNames(misfits: readonly Misfit[], model: Model, kept: Set<string>): boolean {
  const [known, fields] = [kept.size, fieldKeysOf(model)];
  for (const { steps } of misfits.flatMap(({ findings }) => findings))
    for (const step of steps) if (typeof step === "string" && fields.has(step)) kept.add(step);
  return kept.size > known;
}

function keepWhole(misfits: readonly Misfit[]): boolean {
  const shortened = misfits.filter(({ candidate }) => !candidate.isWhole);
  for (const { candidate } of shortened) candidate.isWhole = true;
  return shortened.length > 0;
}
