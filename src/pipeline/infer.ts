import type { Forecasts, Summary } from "../api.ts";
import { ShapewrightError } from "../errors.ts";
import { type Inference, infer } from "../infer/infer.ts";
import type { Model } from "../model/model.ts";
import type { InferOptions } from "../options/options.ts";
import { profile, type ProfileOptions } from "../profile/index.ts";
import type { SampleSet } from "../read/index.ts";

export interface Inferred {
  readonly inference: Inference;
  readonly summary: Summary;
  readonly forecast: Forecasts;
  /** Whether the counts in the evidence cover all the input, and not a selection of it. */
  readonly isWhole: boolean;
  readonly warnings: readonly string[];
}

/** Reads every sample and decides the types. */
export async function inferTypes(
  sets: readonly SampleSet[],
  options: InferOptions,
  { signal, onProgress }: ProfileOptions = {},
): Promise<Inferred> {
  const settings = {
    signal,
    onProgress,
    hints: options.hints,
    ignoreKeyCase: options.ignoreKeyCase,
  };
  const found = await profile(sets, (roots) => infer(roots, options), settings);
  const inference = found.result;
  // Only now is it sure that no sample has the hint's path.
  if (inference.unusedHints.length > 0) {
    throw new ShapewrightError(inference.unusedHints.join("\n"));
  }
  return {
    inference,
    summary: summarise(inference.model, found.documents),
    forecast: inference.forecast(found.unread),
    isWhole: found.isWhole,
    warnings: [...found.warnings, ...inference.warnings],
  };
}

function summarise({ roots, definitions }: Model, samples: number): Summary {
  const unions = [...definitions.values()].filter(({ kind }) => kind === "union").length;
  return { roots, types: definitions.size, unions, samples };
}
