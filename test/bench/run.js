// `npm run bench` runs every *.bench.js and *.bench.ts here, and `npm run bench -- NAME...` some.
// A benchmark's default export is a function that prints its tables for the docs.
import { execSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { createJiti } from "jiti";
import { BENCH_FOLDER } from "./harness.js";

const files = new Map(
  fs.readdirSync(BENCH_FOLDER).flatMap((file) => {
    const name = /^(.+)\.bench\.[jt]s$/.exec(file)?.[1];
    return name === undefined ? [] : [[name, path.join(BENCH_FOLDER, file)]];
  }),
);

const wanted = process.argv.length > 2 ? process.argv.slice(2) : [...files.keys()];
const unknown = wanted.find((name) => !files.has(name));
if (unknown !== undefined) {
  console.error(`There is no benchmark ${unknown}. Choose from: ${[...files.keys()].join(", ")}.`);
  process.exit(2);
}

installPeers();
const cpus = os.cpus();
console.log(`Node ${process.version}, ${os.type()}, ${cpus.length} × ${cpus[0]?.model}`);
for (const name of wanted) {
  console.log(`\n## ${name}`);
  const file = files.get(name);
  const { default: run } = file.endsWith(".ts")
    ? await createJiti(import.meta.url).import(file)
    : await import(pathToFileURL(file).href);
  await run();
}

/** The peers are heavy, so they are not among the project's own dependencies. */
function installPeers() {
  const manifest = (folder) => {
    const file = path.join(BENCH_FOLDER, folder, "package.json");
    return fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, "utf8")) : {};
  };
  const isInstalled = ([name, version]) => manifest(`node_modules/${name}`).version === version;
  if (Object.entries(manifest(".").dependencies).every(isInstalled)) return;
  console.error("Installing the peers in test/bench...");
  execSync("npm install --no-package-lock --no-audit --no-fund --ignore-scripts --loglevel=error", {
    cwd: BENCH_FOLDER,
    stdio: ["ignore", process.stderr, process.stderr],
  });
}
