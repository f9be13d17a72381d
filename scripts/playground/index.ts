// Builds the playground's static page, unless nothing that it is made from has changed.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { build, type Plugin } from "esbuild";
import { licenceNotices } from "./licences.ts";

const SOURCE = "src/playground";
const OUT = "dist/playground";
const STAMP = "dist/.playground.json";
const COPIED = ["index.html", "icon.svg"];
const ALSO_READ = [
  ...COPIED.map((name) => `${SOURCE}/${name}`),
  "scripts/playground/index.ts",
  "scripts/playground/licences.ts",
  "package.json",
];

/** A quarter of the page would be the compiler's `lib.*.d.ts`, which only `--emit js` reads. */
const WITHOUT_LIB_FILES: Plugin = {
  name: "without-lib-files",
  setup(bundler) {
    bundler.onLoad({ filter: /ts-morph-common\.js$/ }, ({ path }) => ({
      contents: fs
        .readFileSync(path, "utf8")
        .replace(/^(const libFiles = \[)\{$[^]*?^ {4}\}\];$/m, "$1];"),
    }));
  },
};

interface Stamp {
  readonly files: readonly string[];
  readonly hash: string;
}

function hashOf(files: readonly string[]): string {
  const hash = createHash("sha1");
  for (const file of files) hash.update(fs.existsSync(file) ? fs.readFileSync(file) : "absent");
  return hash.digest("hex");
}

function isCurrent(): boolean {
  if (!fs.existsSync(STAMP)) return false;
  const { files, hash } = JSON.parse(fs.readFileSync(STAMP, "utf8")) as Stamp;
  return hashOf(files) === hash;
}

async function buildPage(): Promise<void> {
  fs.rmSync(OUT, { recursive: true, force: true });
  const { metafile } = await build({
    entryPoints: {
      main: `${SOURCE}/main.ts`,
      worker: `${SOURCE}/worker/main.ts`,
      style: `${SOURCE}/style.css`,
    },
    outdir: OUT,
    chunkNames: "chunk-[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    target: "es2022",
    minify: true,
    metafile: true,
    plugins: [WITHOUT_LIB_FILES],
    logLevel: "warning",
  });
  for (const name of COPIED) fs.copyFileSync(`${SOURCE}/${name}`, `${OUT}/${name}`);
  // `shapewright playground` serves the user's samples in place of this file.
  fs.writeFileSync(`${OUT}/samples.json`, '{ "samples": [], "options": {} }\n');
  const inputs = Object.keys(metafile.inputs).filter((path) => fs.existsSync(path));
  fs.writeFileSync(`${OUT}/licences.txt`, licenceNotices(inputs));

  const files = [...inputs, ...ALSO_READ, ...fs.readdirSync(OUT).map((name) => `${OUT}/${name}`)];
  fs.writeFileSync(STAMP, JSON.stringify({ files, hash: hashOf(files) } satisfies Stamp));
}

if (!isCurrent()) await buildPage();
