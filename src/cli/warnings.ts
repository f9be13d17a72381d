import { distinct, groupBy, listSome } from "../collections.ts";

const MAX_NAMED_FILES = 3;

/** A file's name, such as `logs/a.jsonl`, without the full stop after it. */
const FILE = /\S*\w\.[a-z]\w*/i;

/**
 * The lines for the warnings. If many files have the same warning, the first is printed and the
 * other files are named.
 */
export function warningLines(warnings: readonly string[]): string[] {
  return [...groupBy(distinct(warnings), gistOf).values()].flatMap(([first, ...others]) => {
    const files = distinct(others.flatMap((other) => FILE.exec(other)?.[0] ?? []));
    const texts =
      files.length < 2
        ? [first, ...others]
        : [first, `Likewise for ${listSome(files, MAX_NAMED_FILES)}.`];
    return texts.map((text) => `warning: ${text}`);
  });
}

/** "Skipped 2 invalid lines in a.jsonl. The first is …" has the gist "Skipped invalid line in". */
function gistOf(warning: string): string {
  const [sentence = ""] = warning.split(/[.:] /);
  // A path such as `$.a.b` looks like the name of a file, and is none.
  if (sentence.includes("$") || !FILE.test(sentence)) return warning;
  return sentence.replace(FILE, "").replace(/\d[\d,]* |s\b/g, "");
}
