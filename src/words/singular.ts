import pluralize from "pluralize";
import { wordSet } from "./split.ts";

/** Plurals that only add an "s", where the library's rules cut more: `cooky`, `cach`, `basis`. */
const ONLY_S =
  /(?:cookie|movie|zombie|selfie|calorie|rookie|cache|niche|base|case|phase|release|license|course|purchase|use|ive|valve|curve|move|drive|schema|api|uri|menu|sku|cpu|gpu|emoji|wiki)s$/;
const ONLY_ES = /(?:status|bus|virus|campus|bonus|alias|index|lens)es$/;
const IRREGULAR = wordSet("children people men women criteria phenomena");
const NOT_PLURAL =
  /(?:ss|us|is|js|analytics|statistics|physics|politics|economics|logistics|news|series|species|alias|canvas|atlas|bias|lens)$/;
/** Without a vowel it is an abbreviation, like `gps` or `tls`, and its "s" is no ending. */
const HAS_VOWEL = /[aeiouy]/;
const ABBREVIATIONS = wordSet("os ios aws cors gas eos qos");

/** The singular of a lower-case English plural; nothing if the word is not clearly a plural. */
export function singularOf(word: string): string | undefined {
  if (IRREGULAR.has(word)) return pluralize.singular(word);
  if (word === "axes") return "axis";
  if (ONLY_ES.test(word)) return word.slice(0, -2);
  if (word.endsWith("knives") || word === "lives") return pluralize.singular(word);
  if (ONLY_S.test(word)) return word.slice(0, -1);
  if (!word.endsWith("s") || NOT_PLURAL.test(word)) return undefined;
  if (!HAS_VOWEL.test(word) || ABBREVIATIONS.has(word)) return undefined;
  const singular = pluralize.singular(word);
  return singular === word || singular.length < 2 ? undefined : singular;
}
