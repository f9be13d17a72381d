import { count } from "../../collections.ts";
import { wordSet } from "../../name/words.ts";
import { fieldNameLikelihood } from "../../quicktype/text.ts";

/** English field names score above 0.02, and random letters and digits below 0.002. */
const MAX_RANDOM_LIKELIHOOD = 0.004;

const PLAIN_NAME = /^[A-Za-z]{1,19}(?:_[A-Za-z]{1,19})*$/;
const HEX_ID = /^(?=.*\d)(?:0x)?[\da-f]{8}[\da-f-]*$/i;
const MIXED_RUN = /(?=[a-z]*\d+[a-z]+\d)[a-z\d]{8,}|[a-z\d]{20,}/i;
const DATA = [
  /^[-+v]?\d[\d.:,_-]*$/, // a number, a version, an address, a day
  /^\d{4}-(?:\d\d|[QW]\d)/, // a moment or a period
  /^[a-z]{1,12}[-_:]?\d{4,}$/i, // an id with a prefix
  /^\S*\d{5}/, // or with a longer number anywhere
  /^\S*[\w.]\/\S*$|^\/\S*$/, // a path, a URL, a media type
  /^\S+@\S+\.\S+$/, // an e-mail address
  /\w\.(?:png|jpe?g|gif|svg|pdf|txt|md|json|ya?ml|toml|xml|html?|css|[cm]?[jt]sx?|py|sh|csv|zip|gz)$/i, // a file
  /^[a-z]{2}[-_][A-Z]{2}$/, // a locale
];
const UNUSUAL = /\w[-. :]\w|^[A-Z][A-Z\d]*_[A-Z\d_]+$|^[a-z]+[-_]?\d+$/;

/** A hash, a UUID or a token. */
export function isOpaqueId(text: string): boolean {
  if (text.length < 8 || !/\d|[A-Za-z]{20}/.test(text)) return false;
  if (HEX_ID.test(text)) return true;
  const run = MIXED_RUN.exec(text)?.[0];
  return run !== undefined && fieldNameLikelihood(run) < MAX_RANDOM_LIKELIHOOD;
}

/** A key that nobody would choose for a field. */
export function isDataKey(key: string): boolean {
  if (PLAIN_NAME.test(key)) return false;
  return DATA.some((pattern) => pattern.test(key)) || isOpaqueId(key);
}

/** A key that is more often data than a field: dotted, dashed, spaced, numbered or in capitals. */
export function isUnusualKey(key: string): boolean {
  return UNUSUAL.test(key) || isDataKey(key);
}

const COMMON_CODES = wordSet(`
  en de fr es it pt nl sv da fi pl cs ru uk tr ar he hi ja ko zh vi th el hu ro nb ca
  US GB DE FR ES IT PT NL BE SE NO DK FI PL CZ AT CH IE RU UA TR IN JP KR CN BR MX AR CA AU NZ ZA SG
  USD EUR GBP JPY CHF CAD AUD NZD CNY INR BRL MXN SEK NOK DKK PLN CZK KRW ZAR SGD HKD BTC ETH
  USA GBR DEU FRA ESP ITA NLD JPN CHN IND BRA CAN AUS`);

/** Languages, countries or currencies: all short, and enough of them well known. */
export function areCodes(keys: readonly string[]): boolean {
  const known = count(keys, (key) => COMMON_CODES.has(key.slice(0, 3).replace(/[-_]$/, "")));
  const isShort = (key: string): boolean => /^(?:[a-z]{2}(?:[-_]\w{2,4})?|[A-Z]{2,3})$/.test(key);
  return keys.every(isShort) && known >= Math.min(keys.length / 2, 10);
}

export function isFieldLike(key: string): boolean {
  return /^[\p{L}_$@]/u.test(key) && !isUnusualKey(key);
}
