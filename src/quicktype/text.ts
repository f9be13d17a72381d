import { createRequire } from "node:module";
import type * as Markov from "quicktype-core/dist/MarkovChain.js";
import type * as Strings from "quicktype-core/dist/support/Strings.js";

// These parts load in a fraction of the time of the whole engine, and each only when first used.
const load = createRequire(import.meta.url) as {
  (id: "quicktype-core/dist/MarkovChain.js"): typeof Markov;
  (id: "quicktype-core/dist/support/Strings.js"): typeof Strings;
};

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

const strings = once(() => load("quicktype-core/dist/support/Strings.js"));
const markov = once(() => load("quicktype-core/dist/MarkovChain.js"));
const chain = once(() => markov().load());

/** How much a key reads like a field name: about 0.1 for English, below 0.001 for a hash. */
export function fieldNameLikelihood(key: string): number {
  return markov().evaluate(chain(), key);
}

export function splitCamelCase(text: string): string[] {
  return strings()
    .splitIntoWords(text)
    .map(({ word }) => word);
}

/** By a Unicode table old enough that every supported TypeScript agrees with it. */
export function isLetterOrDigit(codePoint: number): boolean {
  return strings().isLetterOrDigit(codePoint);
}
