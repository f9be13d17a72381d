export { startsDocument } from "./sample-set.ts";
export type { ReadContext, ReadProgress, ReadSample, SampleSet, Source } from "./sample-set.ts";
export { setsOf } from "./sets.ts";
export { inputsFromTexts } from "./texts.ts";
export { sampleSetFromValues } from "./values.ts";
