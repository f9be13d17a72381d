// The command is one CommonJS file: loading its modules one by one would add a tenth to a small run.
// The library's entries are tsc's output.
import { build } from "esbuild";

await build({
  entryPoints: ["src/cli/bin.ts"],
  outfile: "dist/bin.cjs",
  bundle: true,
  platform: "node",
  target: "node20",
  // Unlike `import` statements, calls of `require` wait until their module is needed.
  format: "cjs",
  packages: "external",
  define: { "import.meta.url": "importMetaUrl" },
  banner: {
    js: '"use strict"; const importMetaUrl = require("node:url").pathToFileURL(__filename).href;',
  },
  logLevel: "warning",
});
