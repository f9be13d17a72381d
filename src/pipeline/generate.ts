// The whole run in memory: reads the samples, infers the types, and returns the files as text.
import { join } from "pathe";
import type { GenerateOptions, GenerateResult, TextOptions } from "../api.ts";
import { ShapewrightError } from "../errors.ts";
import { EMPTY_LOCK } from "../lock/lock.ts";
import { parseLock } from "../lock/parse.ts";
import { lockText } from "../lock/write.ts";
import type { Options } from "../options/options.ts";
import { checkOptions } from "../options/schema.ts";
import { inputsFromTexts } from "../read/from-texts.ts";
import { sampleSetFromValues } from "../read/from-values.ts";
import type { SampleSet } from "../read/sample-set.ts";
import { setsOf } from "../read/sets.ts";
import { emitFiles } from "../emit/index.ts";
import { type Inferred, inferTypes, modelToEmit } from "./infer.ts";
import { resolveOutput } from "./output.ts";

/** A result, with what led to it. */
export interface Generation {
  readonly result: GenerateResult;
  readonly inferred: Inferred;
  readonly options: Options;
}

export async function generate(given: GenerateOptions): Promise<GenerateResult> {
  checkOptions("generate", given, "generate()");
  const sets = Object.entries(given.types).map(([name, values]) =>
    sampleSetFromValues(name, values),
  );
  if (sets.length === 0) {
    throw new ShapewrightError("generate(): types: expected the samples of at least one type");
  }
  return (await generateFrom(sets, [], given)).result;
}

export async function generateFromText(given: TextOptions): Promise<Generation> {
  checkOptions("generateFromText", given, "generateFromText()");
  const names = Object.keys(given.texts);
  if (names.length === 0)
    throw new ShapewrightError("generateFromText(): texts: expected at least one text");
  return generateFrom(await setsOf(inputsFromTexts(given.texts), given), names, given);
}

/** `sources` are the inputs that the header of each generated file lists. */
export async function generateFrom(
  sets: readonly SampleSet[],
  sources: readonly string[],
  given: Omit<GenerateOptions, "types">,
): Promise<Generation> {
  const { options, destination } = resolveOutput(given.out, given);
  const lock =
    given.lock === undefined
      ? undefined
      : given.lock === ""
        ? EMPTY_LOCK
        : parseLock(given.lock, "generate(): lock");
  const inferred = await inferTypes(sets, options, {}, lock);
  const model = modelToEmit(inferred.inference, options);
  const { files, warnings } = await emitFiles(model, options, { ...destination, sources });
  const result = {
    files: files.map(({ path, text }) => ({ path: join(destination.folder, path), text })),
    forecast: inferred.forecast,
    changes: inferred.changes,
    ...(lock && { lock: lockText(inferred.inference.lock) }),
    warnings: [...inferred.warnings, ...warnings],
  };
  return { result, inferred, options };
}
