import { stringify } from "lossless-json";
import { infer } from "../../src/infer/infer.ts";
import { DEFAULT_INFER_OPTIONS, type InferOptions } from "../../src/options/options.ts";
import { reduce } from "../../src/reduce/index.ts";
import { BUDGET, type Budget } from "../../src/reduce/weight.ts";
import { memoryBytes } from "../../src/read/text/bytes.ts";
import type { SampleSet } from "../../src/read/sample-set.ts";
import { readJson, SIZES } from "../../src/read/json/read.ts";

/** Small enough that a few thousand documents take the path of a gigabyte. */
export const TIGHT: Budget = { ...BUDGET, whole: 0, seed: 400 };

/** Documents longer than `wholeBytes` come as slices. */
export function setOf(documents: readonly unknown[], name = "Root", wholeBytes = 2000): SampleSet {
  const bytes = memoryBytes(Buffer.from(documents.map((value) => stringify(value)).join("\n")));
  const options = {
    label: name,
    selector: undefined,
    skipInvalid: false,
    isLines: true,
    warn() {},
  };
  return {
    name,
    nameIsGiven: true,
    sources: [],
    async *read() {
      const sizes = { ...SIZES, runBytes: wholeBytes / 4, wholeBytes };
      for (const { samples } of readJson(bytes, options, sizes)) yield samples;
    },
  };
}

export async function run(sets: SampleSet[], budget: Budget, given: Partial<InferOptions> = {}) {
  const options = { ...DEFAULT_INFER_OPTIONS, ...given };
  const selections: string[] = [];
  const found = await reduce(
    sets,
    (roots) => {
      selections.push(
        stringify(roots.map(({ samples }) => samples.map(({ value }) => value))) ?? "",
      );
      return infer(roots, options);
    },
    { budget, hints: options.hints, ignoreKeyCase: options.ignoreKeyCase },
  );
  return { ...found, model: found.result.model, selections };
}

export const times = <T>(length: number, make: (at: number) => T) =>
  Array.from({ length }, (_, at) => make(at));
