import type { RunContext } from "../api.ts";
import { resolveOptions } from "../options/resolve.ts";
import { type Inferred, inferTypes } from "../pipeline/infer.ts";
import { openLock } from "./lock.ts";
import { sampleSetsOf } from "./samples.ts";
import { forTarget, type Target } from "./targets.ts";

/** Infers a target's types as a run would, for the commands that write nothing. */
export async function inferTarget(target: Target, context: RunContext): Promise<Inferred> {
  return forTarget(target, async () => {
    const options = resolveOptions(target.options);
    const sets = await sampleSetsOf(target, options, context);
    return inferTypes(sets, options, context, openLock(target)?.lock);
  });
}
