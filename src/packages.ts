// The heavy packages that are needed in the middle of synchronous work. In Node each is loaded at
// its first use, by `require`, which is also 100 ms quicker for ts-morph than `import`. A browser
// has no `require`, so there `providePackages` is called before any work starts.
import type * as Markov from "quicktype-core/dist/MarkovChain.js";
import type * as Strings from "quicktype-core/dist/support/Strings.js";
import type * as Morph from "ts-morph";

export interface Packages {
  "quicktype-core/dist/MarkovChain.js": typeof Markov;
  "quicktype-core/dist/support/Strings.js": typeof Strings;
  "ts-morph": typeof Morph;
}

const loaded: Partial<Packages> = {};

export function providePackages(packages: Packages): void {
  Object.assign(loaded, packages);
}

export function packageNamed<Name extends keyof Packages>(name: Name): Packages[Name] {
  return (loaded[name] ??= process.getBuiltinModule("node:module").createRequire(import.meta.url)(
    name,
  ) as Packages[Name]);
}
