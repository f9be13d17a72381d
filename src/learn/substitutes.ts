// Made-up values for scrubbed samples. Except under a `pattern` hint, each comes from a counter, so
// nothing leads back to the real value, and reads as data, so it becomes no tag or enum member.
import { looksLikeUrl } from "../model/uri.ts";
import { FORMAT_TESTS } from "../model/formats.ts";

/** Above every number that inference takes for a tag. */
const FIRST_NUMBER = 100_000;
const FIRST_BIG_INTEGER = 9_100_000_000_000_000n;
const FIRST_MOMENT = Date.UTC(2001, 0, 1);
const DAY = 86_400_000;
/** Keeps a made-up year at four digits. */
const MAX_DAYS = 100_000;

interface Form {
  readonly test: (text: string) => boolean;
  readonly make: (serial: number) => string;
}

const matching = (form: RegExp) => (text: string) => form.test(text);
const padded = (serial: number, digits: number): string => String(serial).padStart(digits, "0");
const moment = (serial: number): Date => new Date(FIRST_MOMENT + (serial % MAX_DAYS) * DAY);

const FORMS: readonly Form[] = [
  { test: FORMAT_TESTS["date-time"], make: (n) => moment(n).toISOString().replace(".000", "") },
  { test: FORMAT_TESTS.date, make: (n) => moment(n).toISOString().slice(0, 10) },
  { test: FORMAT_TESTS.uuid, make: (n) => `00000000-0000-4000-8000-${padded(n, 12)}` },
  { test: FORMAT_TESTS.uri, make: (n) => `https://example.com/${n}` },
  // An invalid URL stays invalid, so that the field does not gain the format `uri`.
  { test: looksLikeUrl, make: (n) => `https://example.com/[${n}]` },
  { test: matching(/^[^\s@]+@[^\s@]+$/), make: (n) => `user-${n}@example.com` },
  { test: matching(/^-?\d+$/), make: (n) => `${FIRST_NUMBER + n}` },
  { test: matching(/^-?\d*\.?\d+(?:e[-+]?\d+)?$/i), make: (n) => `${FIRST_NUMBER + n}.5` },
];

/** A made-up text in the format of `text`, or else `word` and a number: `text-0007`. */
export function textLike(text: string, serial: number, word: "text" | "key"): string {
  return FORMS.find(({ test }) => test(text))?.make(serial) ?? `${word}-${padded(serial, 4)}`;
}

/** A made-up number of the same sort: whole, fractional, or beyond 2^53. */
export function numberLike(number: number | bigint, serial: number): number | bigint {
  if (typeof number === "bigint") return FIRST_BIG_INTEGER + BigInt(serial);
  return FIRST_NUMBER + serial + (Number.isInteger(number) ? 0 : 0.5);
}

const FILLERS = Array.from("0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");

/** Another match of a hint's pattern. Punctuation stays, as does what the pattern demands. */
export function matchLike(text: string, pattern: RegExp): string {
  const characters = Array.from(text);
  const plain = characters.map(fillerFor).join("");
  if (pattern.test(plain)) return plain;
  for (const [at, own] of characters.entries()) {
    const fits = (filler: string): boolean => pattern.test(characters.with(at, filler).join(""));
    characters[at] = [fillerFor(own), ...FILLERS].find(fits) ?? own;
  }
  return characters.join("");
}

function fillerFor(character: string): string {
  if (/\p{N}/u.test(character)) return "0";
  if (/\p{Lu}/u.test(character)) return "A";
  return /[ -~]/.test(character) && !/[a-z]/.test(character) ? character : "a";
}
