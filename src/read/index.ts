export { resolveInputs, type ResolveOptions } from "./resolve.ts";
export { startsDocument } from "./sample-set.ts";
export type { ReadContext, ReadProgress, ReadSample, SampleSet, Source } from "./sample-set.ts";
export { sampleSetFromValues } from "./values.ts";
