import type { Forecasts, Summary } from "../api.ts";
import { compareText } from "../collections.ts";
import { ownLanguage } from "../emit/own-languages.ts";
import { ShapewrightError } from "../errors.ts";
import { type Inference, infer } from "../infer/infer.ts";
import { inferUnderLock, type LockedInference } from "../infer/locked.ts";
import type { Lock } from "../lock/lock.ts";
import type { TypeChange } from "../model/change.ts";
import type { Model } from "../model/model.ts";
import type { RootSamples } from "../model/samples.ts";
import type { InferOptions, LanguageOptions } from "../options/options.ts";
import { reduce, type Monitoring } from "../reduce/index.ts";
import type { SampleSet } from "../read/sample-set.ts";
import { alikeRoots } from "./alike.ts";

export interface Inferred {
  readonly inference: Inference;
  /** How the types differ from those in the lock. */
  readonly changes: readonly TypeChange[];
  readonly summary: Summary;
  readonly forecast: Forecasts;
  /** Whether the counts in the evidence cover all the input, and not a selection of it. */
  readonly isWhole: boolean;
  readonly warnings: readonly string[];
}

/** Reads every sample and decides the types. */
export async function inferTypes(
  sets: readonly SampleSet[],
  given: InferOptions & Partial<LanguageOptions>,
  { signal, onProgress }: Monitoring = {},
  lock?: Lock,
): Promise<Inferred> {
  const options = { ...given, marksIntegers: ownLanguage(given.lang ?? "")?.hasIntegers === true };
  const settings = {
    signal,
    onProgress,
    hints: options.hints,
    ignoreKeyCase: options.ignoreKeyCase,
  };
  const inferFrom = (roots: RootSamples[]): LockedInference =>
    lock ? inferUnderLock(roots, options, lock) : { ...infer(roots, options), changes: [] };
  const found = await reduce(sets, inferFrom, settings);
  const inference = found.result;
  // Only after all the input is it sure that no sample has a hint's path.
  if (inference.unusedHints.length > 0) {
    throw new ShapewrightError(inference.unusedHints.join("\n"));
  }
  return {
    inference,
    changes: inference.changes,
    summary: summarise(inference.model, sets, found.documents),
    forecast: inference.forecast(found.unread),
    isWhole: found.isWhole,
    warnings: [...found.warnings, ...inference.warnings],
  };
}

function summarise(model: Model, sets: readonly SampleSet[], samples: number): Summary {
  const { roots, definitions } = model;
  const unions = [...definitions.values()].filter(({ kind }) => kind === "union").length;
  const alike = alikeRoots(model, sets);
  return { roots, types: definitions.size, unions, samples, ...(alike.length > 0 && { alike }) };
}

/** The model to emit, with its deprecated names as aliases if the language has aliases. */
export function modelToEmit({ model, aliases }: Inference, { lang }: LanguageOptions): Model {
  const deprecated = [...(lang === "typescript" || ownLanguage(lang)?.hasAliases ? aliases : [])]
    .toSorted(([a], [b]) => compareText(a, b))
    .map(([name, type]) => [name, { kind: "alias", type, isDeprecated: true }] as const);
  return { ...model, definitions: new Map([...model.definitions, ...deprecated]) };
}
