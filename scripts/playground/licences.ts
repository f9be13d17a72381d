import fs from "node:fs";

/** ts-morph bundles the TypeScript compiler, but not the compiler's licence. */
const CARRIED = ["node_modules/typescript"];

/** shapewright's licence, and that of each package that one of the bundled `files` belongs to. */
export function licenceNotices(files: readonly string[]): string {
  const folders = files.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  const packages = [...new Set([...folders, ...CARRIED])].toSorted();
  return [".", ...packages].map(noticeOf).join(`\n\n${"-".repeat(80)}\n\n`);
}

function noticeOf(folder: string): string {
  const read = (name: string): string => fs.readFileSync(`${folder}/${name}`, "utf8").trim();
  const { name, license } = JSON.parse(read("package.json")) as { name: string; license?: string };
  const texts = fs
    .readdirSync(folder)
    .filter((file) => /^(?:licen[cs]e|notice|thirdparty)/i.test(file));
  return [`${name} (${license ?? "see below"})`, ...texts.map(read)].join("\n\n");
}
