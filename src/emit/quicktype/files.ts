// Names the files that quicktype writes, and puts our header on them.
import type { Language } from "../common/target.ts";
import { headerLine } from "../header.ts";

/** For the languages in which a comment does not start with `//`. */
const COMMENT_MARKS: Readonly<Record<string, string>> = {
  crystal: "#",
  elixir: "#",
  elm: "--",
  haskell: "--",
  python: "#",
  ruby: "#",
};

/** These languages want a file to be named after its module, which is `QuickType` by default. */
const FILE_NAMES: Readonly<Record<string, string>> = {
  elm: "QuickType.elm",
  haskell: "QuickType.hs",
};

/** A line that means something only as the first of its file. */
const OPENING_LINE = /^(?:<\?php|#!).*\n/;

/**
 * Python and Ruby read `coding:` or `coding=` in an early comment as the encoding of the file. The
 * name of a sample in the header may hold that.
 */
const ENCODING_DECLARATION = /(?<=coding)\s*[:=]/gi;

/** The usual name is `models`, since a `types.py` would hide a standard module of Python. */
export function defaultFileName({ name, extension }: Language): string {
  return FILE_NAMES[name] ?? `models.${extension}`;
}

export function withHeader(text: string, language: string, sources: readonly string[]): string {
  const opening = OPENING_LINE.exec(text)?.[0] ?? "";
  const header = headerLine(sources, COMMENT_MARKS[language]).replace(ENCODING_DECLARATION, "_");
  // The blank line keeps the header from becoming the documentation of what follows.
  return `${opening}${header}\n\n${text.slice(opening.length).trim()}\n`;
}
