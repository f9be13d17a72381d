import { createRequire } from "node:module";
import type * as Morph from "ts-morph";

// `require` loads it about 100 ms sooner than `import`, which first scans it for its exports.
export const morph = createRequire(import.meta.url)("ts-morph") as typeof Morph;
