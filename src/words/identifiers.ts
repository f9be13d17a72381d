// Turns text from the samples into names that TypeScript takes, and tests names that users give.
import { pascalCase, wordSet } from "./split.ts";

const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;
const KEYWORDS = wordSet(`
  any as await bigint boolean break case catch class const continue debugger default delete do else
  enum export extends false finally for function if implements import in infer instanceof interface
  keyof let never new null number object package private protected public readonly return static
  string super switch symbol this throw true try typeof undefined unique unknown var void while with
  yield`);

const SIGNS = new Map(
  Object.entries({
    ".": "Dot",
    "/": "Slash",
    "*": "Star",
    "+": "Plus",
    "-": "Minus",
    _: "Underscore",
    $: "Dollar",
    "@": "At",
    "#": "Hash",
    "=": "Equal",
    "<": "Less",
    ">": "Greater",
    "!": "Not",
    "&": "And",
    "|": "Or",
    "%": "Percent",
    "?": "Question",
  }),
);

export function isTypeName(text: string): boolean {
  return IDENTIFIER.test(text) && !KEYWORDS.has(text);
}

/** Whether every supported TypeScript takes the text as a property name without quotes. */
export function isIdentifier(text: string): boolean {
  if (/^[A-Za-z_$][\w$]*$/.test(text)) return true;
  return /^[\p{L}_$]/u.test(text) && Array.from(text).every(isNameCharacter);
}

export function isNameCharacter(character: string): boolean {
  return /[\w$]/.test(character) || (character.length === 1 && pascalCase(character) !== "");
}

export function upperFirst(name: string): string {
  return name.replace(/^./u, (first) => first.toUpperCase());
}

/** `HTTPRequest` gives `httpRequest`. */
export function lowerFirst(name: string): string {
  return name.replace(/^[A-Z](?:[A-Z]+(?![a-z]))?/, (start) => start.toLowerCase());
}

/** Text with no letter or digit gives the names of its signs, or, for an emoji, its code points. */
export function nameFromText(text: string): string {
  const named = (): string =>
    text.replace(/./gsu, (sign) => SIGNS.get(sign) ?? codePointName(sign));
  return pascalCase(text) || named() || "Blank";
}

/** `U1F600`, for a character that no name can hold. */
export function codePointName(sign: string): string {
  return `U${(sign.codePointAt(0) ?? 0).toString(16).toUpperCase()}`;
}

/** Tells apart what `pascalCase` makes alike: `a_b` gives `AUnderscoreB`. */
export function spellSigns(text: string): string {
  return pascalCase(text.replace(/[^\p{L}\p{N}]/gu, (sign) => ` ${SIGNS.get(sign) ?? ""} `));
}
