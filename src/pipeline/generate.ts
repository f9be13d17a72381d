import { posix, sep } from "node:path";
import type { GenerateOptions, GenerateResult } from "../api.ts";
import { ShapewrightError } from "../errors.ts";
import { EMPTY_LOCK } from "../lock/lock.ts";
import { parseLock } from "../lock/parse.ts";
import { lockText } from "../lock/write.ts";
import { checkShape } from "../options/schema.ts";
import { sampleSetFromValues } from "../read/index.ts";
import { emitFiles } from "./emit.ts";
import { inferTypes, modelToEmit } from "./infer.ts";
import { resolveOutput } from "./layout.ts";

export async function generate(given: GenerateOptions): Promise<GenerateResult> {
  checkShape("generate", given, "generate()");
  const sets = Object.entries(given.types).map(([name, values]) =>
    sampleSetFromValues(name, values),
  );
  if (sets.length === 0) {
    throw new ShapewrightError("generate(): types: expected the samples of at least one type");
  }
  const { options, layout } = resolveOutput(given.out, given);
  const lock =
    given.lock === undefined
      ? undefined
      : given.lock === ""
        ? EMPTY_LOCK
        : parseLock(given.lock, "generate(): lock");
  const inferred = await inferTypes(sets, options, {}, lock);
  const { files, warnings } = await emitFiles(
    modelToEmit(inferred.inference, options),
    options,
    layout,
    [],
  );
  const folder = layout.folder.replaceAll(sep, "/");
  return {
    files: files.map(({ path, text }) => ({ path: posix.join(folder, path), text })),
    forecast: inferred.forecast,
    changes: inferred.changes,
    ...(lock && { lock: lockText(inferred.inference.lock) }),
    warnings: [...inferred.warnings, ...warnings],
  };
}
