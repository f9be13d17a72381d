import { isPersonRole, nounOf } from "../name/nouns.ts";
import { lowerCaseWords, wordSet } from "../name/words.ts";

// What a key's name suggests. Names only set how much evidence a decision needs.

const TAG_WORDS = wordSet(`
  type kind action op operation method event typename tag variant discriminator command cmd
  opcode object case subtype`);
/** `content_type` describes bytes, not the object that holds it. */
const NOT_OF_THE_OBJECT = wordSet("content mime media file image git version http");
const CATEGORY_WORDS = wordSet(`
  table collection topic channel entity resource model class category role shape mode format
  provider protocol scheme strategy driver backend engine ok success`);
/** These go with optional fields all the time, without being variants. */
const STATE_WORDS = wordSet(`
  status state phase stage level severity priority visibility conclusion result outcome reason
  policy direction tier plan association`);
const IDENTITY_WORDS = wordSet(`
  id uid uuid guid key token secret password passwd pwd pass passphrase credential auth
  authorization cookie session signature hash sha digest checksum nonce salt pin otp apikey
  jwt bearer cred sub uname login username user handle nick nickname email mail phone`);
const PARTY_WORDS = wordSet(
  "customer account player person people contact mention friend guest admin staff from to who",
);
/** Most words with these endings are someone who does something: `buyer`, `attendee`, `patient`. */
const DOER = /(?:er|or|ee|ant|ent|ist|ian)$/;
const NOT_A_DOER = wordSet(`
  color colour flavor flavour gender order filter tier provider quarter layer operator trigger
  browser weather sector behavior error vendor manufacturer carrier parser compiler cipher degree
  event environment department component segment placement alignment variant continent intent
  sentiment element payment instrument treatment`);
const FIRST_NAMES = wordSet(`
  alice bob carol charlie dave david eve frank grace heidi ivan judy john jane james mary michael
  sarah tom anna ann emma maria peter paul mike alex sam chris joe lisa`);
const FREE_TEXT_WORDS = wordSet(`
  name firstname lastname surname title label text message msg description comment note body
  content summary subject slug path file filename dir url uri href host hostname domain ref branch
  namespace city street address value raw version arg command query word`);
const MAP_WORDS = wordSet(`
  labels annotations headers cookies env tags dependencies translations variables vars aliases`);
const MAP_SUFFIXES = wordSet("map dict dictionary lookup index mapping");

export type TagName = "tag" | "category" | "neutral" | "state" | "identity";

export function readAsTag(key: string): TagName {
  const [last = "", before = ""] = lowerCaseWords(key).toReversed();
  if (TAG_WORDS.has(last)) {
    if (NOT_OF_THE_OBJECT.has(before)) return "neutral";
    return before === "" || last === "type" || last === "kind" ? "tag" : "category";
  }
  if (last === "name" && TAG_WORDS.has(before)) return "tag";
  if (CATEGORY_WORDS.has(last)) return "category";
  if (STATE_WORDS.has(last)) return "state";
  return IDENTITY_WORDS.has(last) ? "identity" : "neutral";
}

export function suggestsEnum(key: string): boolean {
  return ["tag", "category", "state"].includes(readAsTag(key));
}

/** Whether the values under a key are people, secrets or free text, however often they repeat. */
export function rulesOutEnum(key: string): boolean {
  const word = nounOf(key);
  return (
    isPersonRole(word) ||
    (DOER.test(word) && !NOT_A_DOER.has(word)) ||
    [IDENTITY_WORDS, PARTY_WORDS, FREE_TEXT_WORDS].some((set) => set.has(word))
  );
}

export function isFirstName(text: string): boolean {
  return FIRST_NAMES.has(text.toLowerCase());
}

export function holdsSecrets(key: string): boolean {
  return /secret|passw|credential|token(?!s$)|cookie|authorization/i.test(key);
}

/** `labels`, `usersById`, `price_per_region`, `colorMap`; but not `created_by`. */
export function suggestsMap(key: string): boolean {
  return keysNeededForMap(key) < Infinity;
}

/** How many plain keys bear out a name that suggests a map: `google_map` may be a place. */
export function keysNeededForMap(key: string): number {
  const all = lowerCaseWords(key);
  const last = all.at(-1) ?? "";
  const isPassive = (index: number): boolean => all[index - 1]?.endsWith("ed") === true;
  const by = all
    .slice(0, -1)
    .findIndex((word, at) => word === "per" || (word === "by" && !isPassive(at)));
  if (MAP_WORDS.has(last) || by > 0) return 1;
  if (by === 0) return 2;
  return all.length > 1 && MAP_SUFFIXES.has(last) ? 3 : Infinity;
}

const COMMONPLACE_WORDS = wordSet(`
  id name type kind url href description title label value key code slug status count`);

/** A key that so many unrelated things have that sharing it proves little. */
export function isCommonplace(key: string): boolean {
  const all = lowerCaseWords(key);
  return all.at(-1) === "at" || (all.length === 1 && COMMONPLACE_WORDS.has(all[0] ?? ""));
}

/** A `method` with these values says how a request was sent, and new ones will come. */
export function isHttpVerb(value: unknown): boolean {
  return typeof value === "string" && /^(?:GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/.test(value);
}
