import fs from "node:fs";
import { REPOSITORY } from "../support/project.ts";

export const PAGES = [
  "README.md",
  ...fs
    .readdirSync(`${REPOSITORY}docs`)
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

export function readPage(path) {
  return fs.readFileSync(REPOSITORY + path, "utf8");
}

/** The rows of every table whose first heading is given, without the backticks around a cell. */
export function tableRows(page, firstHeading): string[][] {
  const cellsOf = (line) =>
    line
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map((cell) => cell.trim().replace(/^`|`$/g, "").replaceAll("\\|", "|"));
  return (page.match(/(?:^\|.*\n)+/gm) ?? [])
    .map((table) => table.trim().split("\n").map(cellsOf))
    .filter(([headings]) => headings[0] === firstHeading)
    .flatMap((rows) => rows.slice(2));
}

export function codeBlocks(page) {
  return [...page.matchAll(/^```(\w+)(.*)\n([^]*?)^```/gm)].map(([, lang, meta, code]) => ({
    lang,
    meta,
    code,
  }));
}

/** The code of the first block whose title has this text. */
export function titled(page, title): string {
  return codeBlocks(page).find(({ meta }) => meta.includes(title)).code;
}
