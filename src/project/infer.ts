import type { RunContext } from "../api.ts";
import { resolveOptions } from "../options/resolve.ts";
import { type Inferred, inferTypes } from "../pipeline/infer.ts";
import type { SampleSet } from "../read/sample-set.ts";
import { openLock } from "./output/lock.ts";
import { sampleSetsOf } from "./samples.ts";
import { forTarget, type Target } from "./targets.ts";

/** Infers a target's types as a run would, for the commands that write no code. */
export async function inferTarget(
  target: Target,
  context: RunContext,
): Promise<Inferred & { readonly samples: readonly SampleSet[] }> {
  return forTarget(target, async () => {
    const options = resolveOptions(target.options);
    const samples = await sampleSetsOf(target, options, context);
    return { ...(await inferTypes(samples, options, context, openLock(target)?.lock)), samples };
  });
}
