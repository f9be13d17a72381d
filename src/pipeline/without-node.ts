import { providePackages } from "../packages.ts";
import type * as Pipeline from "./generate.ts";

/**
 * Loads the generator in a browser, which has no `require`, so its packages are imported first. A
 * bundler makes the generator a chunk of its own.
 */
export async function loadPipeline(): Promise<typeof Pipeline> {
  const [markov, strings, morph] = await Promise.all([
    import("quicktype-core/dist/MarkovChain.js"),
    import("quicktype-core/dist/support/Strings.js"),
    import("ts-morph"),
  ]);
  // Of a CommonJS package, a bundler may give only a default export.
  const whole = <T extends object>(loaded: T): T => (loaded as { default?: T }).default ?? loaded;
  providePackages({
    "quicktype-core/dist/MarkovChain.js": whole(markov),
    "quicktype-core/dist/support/Strings.js": whole(strings),
    "ts-morph": whole(morph),
  });
  return import("./generate.ts");
}
