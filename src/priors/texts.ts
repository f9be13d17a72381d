// Whether a text, as a value or as a key, reads like a word of an API or like its data.
import { cachedByText, sum } from "../collections.ts";
import { lowerCaseWords } from "../words/split.ts";
import { fieldNameLikelihood } from "../words/quicktype.ts";
import { keyCounts, wordCounts } from "./counts.ts";

/** English field names score above 0.02, and random letters and digits below 0.002. */
const MAX_RANDOM_LIKELIHOOD = 0.004;

const PLAIN_NAME = /^[A-Za-z]{1,19}(?:_[A-Za-z]{1,19})*$/;
const HEX_ID = /^(?=.*\d)(?:0x)?[\da-f]{8}[\da-f-]*$/i;
const MIXED_RUN = /(?=[a-z]*\d+[a-z]+\d)[a-z\d]{8,}|[a-z\d]{20,}/i;

/** Texts that are data, both as a value and as a key. */
const DATA = [
  /^[-+]?\d{4}|^[-+]?\d+[.:,_-]\d/, // a long number, a version, an address, a moment
  /(?:^|[/@ ])v\d+(?:\.\d+)*(?:(?:alpha|beta)\d*)?$/i, // a version
  /^[a-z][a-z\d+.-]*:\/\/|^www\./i, // a URL
  /^\S*\w@\w\S*$|^@\S+:\S+$/, // an address
  /^[a-z]{1,12}[-_:]?\d{4,}$/i, // an id with a prefix
];
/** Data as a key, though it may be a tag: `io.k8s/Pod`, `0`. */
const DATA_AS_KEY = [
  /^[-+]?\d+$|^\S*\d{5}/, // a number
  /^\S*[\w.]\/\S*$|^\/\S*$/, // a path, a media type
  /\w\.(?:png|jpe?g|gif|svg|pdf|txt|md|json|ya?ml|toml|xml|html?|css|[cm]?[jt]sx?|py|sh|csv|zip|gz)$/i, // a file
  /^[a-z]{2}[-_][A-Z]{2}$/, // a locale
  /^[*^<>~.].*\w|\*\*|\\\./, // a glob, a pattern or a range
];
/** Dotted, dashed, spaced, numbered or in capitals. */
const UNUSUAL_KEY = /\w[-. :]\w|^[A-Z][A-Z\d]*_[A-Z\d_]+$|^[a-z]+[-_]?\d+$/;

/** Whether a text reads like a time, an id, a URL, a version, an address or a token. */
export const isData = cachedByText(
  (text) => !PLAIN_NAME.test(text) && (DATA.some((form) => form.test(text)) || isOpaqueId(text)),
);

/** A key that nobody would choose for a field. */
export const isDataKey = cachedByText(
  (key) => isData(key) || DATA_AS_KEY.some((form) => form.test(key)),
);

export function isFieldLike(key: string): boolean {
  return /^[\p{L}_$@]/u.test(key) && !UNUSUAL_KEY.test(key) && !isDataKey(key);
}

/** A word with a capital that hardly any API has as a field: `Berlin`. */
export function isProperName(key: string): boolean {
  return /^\p{Lu}\p{Ll}{2,}$/u.test(key) && keyCounts(key.toLowerCase()).fields < 3;
}

/** Capitals that are no word, and too many for an abbreviation: `BTCUSD`. */
export function isSymbol(key: string): boolean {
  return /^[A-Z]{6,}$/.test(key) && wordCounts(key.toLowerCase()).inKeys === 0;
}

/** A hash, a UUID or a token. */
function isOpaqueId(text: string): boolean {
  if (text.length < 8 || !/\d|[A-Za-z]{20}/.test(text)) return false;
  if (HEX_ID.test(text)) return true;
  const run = MIXED_RUN.exec(text)?.[0];
  return run !== undefined && fieldNameLikelihood(run) < MAX_RANDOM_LIKELIHOOD;
}

/** Caps on the bits of one word, for or against, and on those of a set of values for constants. */
const MOST_BITS = { word: 3, values: 4.5 };

const UNKNOWN_WORD = -2;

/** The odds that some values are constants and not names or text, in bits. */
export function constantBits(texts: readonly string[]): number {
  const bits = sum(texts, bitsOfValue) / Math.sqrt(texts.length);
  return Math.min(MOST_BITS.values, Math.max(-MOST_BITS.word, bits));
}

/** `granted` is a member of many enums, `john` is only an example, and `tulipwharf` is neither. */
const bitsOfValue = cachedByText((text) => {
  // Nobody's name is written `ORDER_PLACED`.
  if (/^[A-Z]+(?:_[A-Z]+)+$/.test(text)) return MOST_BITS.word;
  const words = lowerCaseWords(text);
  return sum(words, bitsOfWord) / Math.max(1, words.length);
});

/** A few words that public APIs use in their keys and enums, and nothing else: `invoice.paid`. */
export function isInVocabulary(text: string): boolean {
  return (
    /^[a-z]{1,24}(?:[._:/-][a-z]{1,24}){0,3}$/i.test(text) &&
    lowerCaseWords(text).every(isKnownWord)
  );
}

/** Whether most of a text's letters are in words that public APIs use: `listOrders`, not `kqzj`. */
export function isMostlyKnownWords(text: string): boolean {
  const words = lowerCaseWords(text);
  const lettersIn = (some: readonly string[]): number => sum(some, (word) => word.length);
  const known = words.filter((word) => word.length > 2 && isKnownWord(word));
  return 2 * lettersIn(known) > lettersIn(words);
}

function isKnownWord(word: string): boolean {
  return wordCounts(word).inKeys + wordCounts(word).inMembers > 0;
}

/** Whether a text has a long run of letters that are words in no language, as a token does. */
export function isRandomLetters(text: string): boolean {
  return (text.match(/[a-z]{14,}/gi) ?? []).some(
    (run) => !isMostlyKnownWords(run) && fieldNameLikelihood(run) < MAX_RANDOM_LIKELIHOOD,
  );
}

/** Several words of APIs joined as a program joins them: `get_weather`, `depthUpdate`. */
export function isCommand(text: string): boolean {
  const isOfApis = (word: string): boolean => wordCounts(word).inKeys > 0 && bitsOfWord(word) > 0;
  return /^[a-z]+(?:_[a-z]+|[A-Z][a-z]+)+$/.test(text) && lowerCaseWords(text).every(isOfApis);
}

function bitsOfWord(word: string): number {
  // A letter or two is a code.
  if (word.length <= 2 && !/\d/.test(word)) return MOST_BITS.word - word.length / 2;
  const { inKeys, inMembers, inExamples } = wordCounts(word);
  if (inKeys + inMembers + inExamples === 0) return UNKNOWN_WORD;
  const odds = Math.log2((2 * inMembers + inKeys + 0.5) / (inExamples + 1));
  return Math.min(MOST_BITS.word, Math.max(-MOST_BITS.word, odds));
}

/** How much likelier a key that is not plainly data is in a map than in a record, in bits. */
export const entryBits = cachedByText((key) => {
  const words = lowerCaseWords(key);
  const { fields } = keyCounts(words.slice(-2).join(" "));
  const { inCodes } = wordCounts(key.toLowerCase());
  // A country, a currency or a language; `id` and `to` are far more often fields.
  if (inCodes > 0 && fields < 3 * inCodes) return 3;
  if (!isFieldLike(key)) return 1.5;
  if (fields > 0) return -0.3 - 0.6 * Math.log2(1 + fields / 20);
  if (words.every((word) => wordCounts(word).inKeys > 0)) return -0.3;
  return /^[A-Z]{3,}$/.test(key) ? 2.5 : 0.4;
});

const STYLES = Object.entries({
  spaced: / /,
  capitals: /^[^a-z]{2,}$/,
  dashed: /\w[-.]\w/,
  snake: /[a-z]_[a-z]/i,
  camel: /[a-z][A-Z]/,
});

/** How the words of a key are joined; a key of one word fits any style. */
export function styleOf(key: string): string | undefined {
  return styleOfKey(key) || undefined;
}

const styleOfKey = cachedByText((key) => STYLES.find(([, form]) => form.test(key))?.[0] ?? "");
