// The command is one CommonJS file: loading its modules one by one would add a tenth to a small run.
// The library's entries are tsc's output.
import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { globSync } from "tinyglobby";
import manifest from "./package.json" with { type: "json" };

// These are ES modules only, and `require` of one goes past the hooks of Yarn's Plug'n'Play. So such
// a package is either listed here, to be part of the file, or loaded with `import()`.
const INLINED = ["yargs-parser", "chokidar", "readdirp"];

const licenses = INLINED.map((name) => {
  const [path] = globSync(`node_modules/${name}/LICENSE*`);
  return `/*! ${name}\n\n${readFileSync(path, "utf8")}*/`;
});

await build({
  entryPoints: ["src/cli/bin.ts"],
  outfile: "dist/bin.cjs",
  bundle: true,
  platform: "node",
  target: "node20",
  // Unlike `import` statements, calls of `require` wait until their module is needed.
  format: "cjs",
  external: Object.keys(manifest.dependencies).filter((name) => !INLINED.includes(name)),
  define: { "import.meta.url": "importMetaUrl" },
  banner: {
    js: '"use strict"; const importMetaUrl = require("node:url").pathToFileURL(__filename).href;',
  },
  footer: { js: licenses.join("\n") },
  logLevel: "warning",
});
