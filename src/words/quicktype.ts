// Two helpers from quicktype-core, each loaded at first use. The whole package is far slower to
// load.
import { type Packages, packageNamed } from "../packages.ts";

type Markov = Packages["quicktype-core/dist/MarkovChain.js"];

const strings = (): Packages["quicktype-core/dist/support/Strings.js"] =>
  packageNamed("quicktype-core/dist/support/Strings.js");

let chain: ReturnType<Markov["load"]> | undefined;

/** How much a key reads like a field name: about 0.1 for English, below 0.001 for a hash. */
export function fieldNameLikelihood(key: string): number {
  const markov = packageNamed("quicktype-core/dist/MarkovChain.js");
  return markov.evaluate((chain ??= markov.load()), key);
}

export function splitCamelCase(text: string): string[] {
  return strings()
    .splitIntoWords(text)
    .map(({ word }) => word);
}

/** Goes by a Unicode table so old that every supported TypeScript agrees with it. */
export function isLetterOrDigit(codePoint: number): boolean {
  return strings().isLetterOrDigit(codePoint);
}
