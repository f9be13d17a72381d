// How much code a run writes, and how much of shapewright a browser has to load.
import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { generate } from "../../dist/src/index.js";
import { webhookExamples } from "./data.js";
import { printTable, PROJECT_FOLDER, scratchFolder } from "./harness.js";

const SETTINGS = {
  "By default": {},
  "With `--accessor-style paths`": { accessorStyle: "paths" },
  "With `--only mustParseRoot`": { only: ["mustParseRoot"] },
};

export default async function size() {
  printTable(
    ["Lines written for", ...Object.keys(SETTINGS)],
    [
      ['`{"id":1}`', ...(await lineCounts([{ id: 1 }]))],
      ["GitHub `issues` webhooks", ...(await lineCounts(webhookExamples("issues")))],
    ],
  );

  const folder = scratchFolder();
  fs.writeFileSync(path.join(folder, "root.ts"), await codeFor([{ id: 1, name: "Miso" }]));
  const playground = path.join(PROJECT_FOLDER, "dist/playground");
  const read = (file) => fs.readFileSync(path.join(playground, file));
  const downloads = {
    "The accessor of one string field": [bundle('export { getRootName } from "./root.ts"', folder)],
    "`shapewright/browser`": [bundle('export * from "shapewright/browser"', PROJECT_FOLDER)],
    "The playground's own script": [read("main.js")],
    "All the playground's files": fs.readdirSync(playground).map(read),
  };
  printTable(
    ["Bundle", "Minified", "With gzip"],
    Object.entries(downloads).map(([name, files]) => [
      name,
      totalSize(files),
      totalSize(files.map((file) => gzipSync(file))),
    ]),
  );
}

async function codeFor(samples, options = {}) {
  const { files } = await generate({ types: { Root: samples }, ...options });
  return files[0].text;
}

async function lineCounts(samples) {
  const texts = await Promise.all(Object.values(SETTINGS).map((each) => codeFor(samples, each)));
  return texts.map((text) => text.trimEnd().split("\n").length);
}

function bundle(contents, resolveDir) {
  const options = { bundle: true, minify: true, format: "esm", write: false, logLevel: "error" };
  return buildSync({ stdin: { contents, resolveDir }, ...options }).outputFiles[0].contents;
}

function totalSize(files) {
  const bytes = files.reduce((sum, file) => sum + file.length, 0);
  if (bytes >= 1e6) return `${(bytes / 1e6).toFixed(1)} MB`;
  return `${(bytes / 1e3).toFixed(bytes < 1e4 ? 1 : 0)} kB`;
}
