import { changesBetween } from "../lock/changes.ts";
import type { Lock } from "../lock/lock.ts";
import { reportOn } from "../lock/report.ts";
import { lockText } from "../lock/write.ts";
import type { TypeChange } from "../model/change.ts";
import type { RootSamples } from "../model/samples.ts";
import { type Inference, infer } from "./infer.ts";
import type { InferSettings } from "./typing/context.ts";

/**
 * Keeping one locked union or map may lead inference to find another, so it runs until the lock
 * stops changing. Real data settles in one round.
 */
const MAX_ROUNDS = 4;

export interface LockedInference extends Inference {
  readonly changes: readonly TypeChange[];
}

/** Infers under a lock, such that the same samples under the new lock give the same result. */
export function inferUnderLock(
  roots: readonly RootSamples[],
  options: InferSettings,
  lock: Lock,
): LockedInference {
  const inferFrom = (from: Lock): Inference => {
    // The lock only names the types, unless the samples alone lead to other unions, maps or tuples.
    const free = infer(roots, options, { lock: from, holdsLayouts: false });
    const hasSlipped = changesBetween(from.model, free.model).some(({ kind }) => kind === "layout");
    return hasSlipped ? infer(roots, options, { lock: from, holdsLayouts: true }) : free;
  };
  let [given, inference] = [lock, inferFrom(lock)];
  const isFirst = lock.model.roots.length === 0;
  for (
    let round = 1;
    !isFirst && round < MAX_ROUNDS && lockText(inference.lock) !== lockText(given);
    round++
  ) {
    [given, inference] = [inference.lock, inferFrom(inference.lock)];
  }
  return { ...inference, changes: reportOn(lock, inference.lock, inference.aliases) };
}
