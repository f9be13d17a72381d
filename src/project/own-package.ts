import { createRequire } from "node:module";
import { dirname } from "node:path";

const require = createRequire(import.meta.url);
const manifestPath = require.resolve("shapewright/package.json");

/** The folder that this package is installed in. */
export const PACKAGE_ROOT = dirname(manifestPath);

export const VERSION = (require(manifestPath) as { version: string }).version;
