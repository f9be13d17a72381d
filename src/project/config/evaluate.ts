import { dirname, join } from "node:path";
import { createJiti } from "jiti";
import { defineConfig } from "../../options/config.ts";
import { cacheFolderFor } from "../cache/folder.ts";

/** The default export of a TypeScript or JavaScript config. */
export async function evaluateConfig(
  source: string,
  filename: string,
  cache: boolean,
): Promise<unknown> {
  const folder = cache ? cacheFolderFor(dirname(filename)) : undefined;
  const jiti = createJiti(filename, {
    fsCache: folder !== undefined && join(folder, "configs"),
    moduleCache: false,
    interopDefault: false,
    // Under npx the package is not installed where the config could import it.
    virtualModules: { shapewright: { defineConfig } },
  });
  // Node would cache a JavaScript module for good, and a watch must see its edits.
  const exports = await jiti.evalModule(source, { filename, async: true, forceTranspile: true });
  if (typeof exports === "object" && exports !== null) {
    if ("default" in exports) return exports.default;
    if ("targets" in exports) return exports;
  }
  throw new Error("it exports no config. Write: export default defineConfig({ targets: [...] })");
}
