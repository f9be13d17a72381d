import { cachedByText } from "../collections.ts";
import { isLetterOrDigit, splitCamelCase } from "./quicktype.ts";

const SEPARATORS = /[^\p{ID_Continue}]|[_\u200c\u200d]/u;
const ASCII = /^[A-Za-z0-9]*$/;
/** Most keys are made of such words alone, so a small run need not load quicktype's splitter. */
const PLAIN_WORD = /(?:^|[A-Z])[a-z]+\d*|^\d+$/g;
/** Accents and the vowel signs of the living scripts, less the few that TypeScript 5.0 rejects. */
const MARK = /(?![\u0897-\u08d2\u0b55\u0c3c\u0cf3\u0d81\u0ece])(?=\p{M})[\u0300-\u10ff]/u;

/** The words of a key in any script and any casing convention. All else is dropped. */
export const wordsOf = cachedByText((text): readonly string[] =>
  text.split(SEPARATORS).flatMap(splitPiece),
);

export function lowerCaseWords(text: string): string[] {
  return wordsOf(text).map((word) => word.toLowerCase());
}

/** `html_url` gives `HtmlUrl`. The result may be empty, or start with a digit. */
export function pascalCase(text: string): string {
  return wordsOf(text).map(capitalize).join("");
}

/** `HTML_URL` gives `htmlUrl`. The result may be empty, or start with a digit. */
export function camelCase(text: string): string {
  const [first = "", ...rest] = wordsOf(text);
  return legalOnly(first.toLowerCase()) + rest.map(capitalize).join("");
}

function splitPiece(piece: string): string[] {
  if (piece === "") return [];
  const plain = piece.match(PLAIN_WORD);
  if (plain?.join("") === piece) return plain;
  // The splitter would cut the plural of an acronym, as in `userIDs`, before its last capital.
  if (ASCII.test(piece)) return splitCamelCase(piece.replace(/(?<=[A-Z])[A-Z]+s(?![a-z])/g, lower));
  return legalOnly(piece)
    .split(/(?<=\p{Ll})(?=\p{Lu})/u)
    .filter((word) => word !== "");
}

function lower(text: string): string {
  return text.toLowerCase();
}

function capitalize(word: string): string {
  return legalOnly(lower(word).replace(/^./u, (first) => first.toUpperCase()));
}

function legalOnly(text: string): string {
  if (ASCII.test(text)) return text;
  return text.replace(/./gsu, (character) => (isLegal(character) ? character : ""));
}

function isLegal(character: string): boolean {
  if (SEPARATORS.test(character)) return false;
  return MARK.test(character) || isLetterOrDigit(character.codePointAt(0) ?? 0);
}

/** A list of words, written as running text to keep it short. */
export function wordSet(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}
