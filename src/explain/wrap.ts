/**
 * A line of the report. It starts with `lead`, and if it must be wrapped, the further lines start
 * with `hang`.
 */
export interface Line {
  readonly lead: string;
  readonly hang: string;
  readonly text: string;
}

export function indented(columns: number, text: string): Line {
  return { lead: " ".repeat(columns), hang: " ".repeat(columns + 2), text };
}

/**
 * A word with the spaces before it. A hint, a quoted key and a closing count are one word each, so
 * that text a user may copy is never broken, even where it is wider than the terminal.
 */
const WORD =
  / *(?:--hint '.*|\((?:seen|wins|fails|\d+ of) [^(),]*\)$|(?:"(?:[^"\\]|\\.)*"|[^ ])+)/g;

export function wrap({ lead, hang, text }: Line, width: number): string[] {
  const [first = "", ...words] = text.match(WORD) ?? [];
  const lines: string[] = [];
  let line = lead + first;
  for (const word of words) {
    if (line.length + word.length <= width) line += word;
    else {
      lines.push(line);
      line = hang + word.trimStart();
    }
  }
  return [...lines, line];
}
