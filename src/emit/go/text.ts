// Go's literals, and gofmt's layout. Names aside, text from a sample is written only through
// `goString`, or in a struct tag that `fitsJsonTag` allows.
import type { Literal } from "../../model/model.ts";

/** A backtick would end a struct tag. The rest is invisible, or turns the direction of the text. */
const ESCAPED = /["\\`\p{C}\p{Zl}\p{Zp}]/gu;

export function goString(text: string): string {
  const escape = (character: string): string => {
    if (character === '"' || character === "\\") return `\\${character}`;
    // Half a surrogate pair is no character, and Go reads its escape in JSON as U+FFFD.
    const code = /\p{Cs}/u.test(character) ? 0xfffd : (character.codePointAt(0) ?? 0);
    const digits = code.toString(16);
    return code > 0xffff ? `\\U${digits.padStart(8, "0")}` : `\\u${digits.padStart(4, "0")}`;
  };
  return `"${text.replace(ESCAPED, escape)}"`;
}

/** Whether the key can stand in `json:"key"`. `encoding/json` ignores a tag with any other key. */
export function fitsJsonTag(key: string): boolean {
  return /^(?!-$)[\p{L}\p{Nd}!#$%&()*+\-./:;<=>?@[\]^_{|}~ ]+$/u.test(key);
}

/** As a value of type `any`, a number must be the `float64` that the runtime reads. */
export function goAny(value: Literal): string {
  if (typeof value === "string") return goString(value);
  return typeof value === "number" && /^-?\d+$/.test(`${value}`) ? `${value}.0` : `${value}`;
}

/** Lines whose cells stand in columns. */
export function aligned(rows: readonly (readonly string[])[]): string[] {
  const widthOf = (cell = ""): number => Array.from(cell).length;
  const widths = (rows[0] ?? []).map((_, at) =>
    rows.reduce((most, row) => Math.max(most, widthOf(row[at])), 0),
  );
  return rows.map((row) =>
    row
      .map((cell, at) => cell + " ".repeat((widths[at] ?? 0) - widthOf(cell)))
      .join(" ")
      .trimEnd(),
  );
}

export function block(head: string, lines: readonly string[], brackets = "{}"): string {
  const body = lines
    .flatMap((line) => line.split("\n"))
    .map((line) => (line === "" ? "\n" : `\t${line}\n`));
  return `${head} ${brackets[0]}\n${body.join("")}${brackets[1]}`;
}

/** gofmt breaks a function of about 100 bytes, and leaves one that is broken as it is. */
const SURELY_ONE_LINE = 90;

export function emptyFunctions(heads: readonly string[]): string {
  const isShort = (head: string): boolean =>
    new TextEncoder().encode(head).length <= SURELY_ONE_LINE;
  return heads.every(isShort)
    ? aligned(heads.map((head) => [head, "{}"])).join("\n")
    : heads.map((head) => block(head, [])).join("\n\n");
}

/** `cases` are pairs of a clause and its one statement. */
export function switchOn(head: string, cases: readonly (readonly [string, string])[]): string {
  const clauses = cases.map(([clause, statement]) => `${clause}:\n\t${statement}\n`);
  return `switch ${head} {\n${clauses.join("")}}`;
}

/** Wraps a comment into lines. It escapes nothing, so no text from a sample may be in it. */
export function comment(text: string): string {
  return `${(text.match(/\S.{0,94}(?= |$)|\S+/gu) ?? []).map((line) => `// ${line}`).join("\n")}\n`;
}
