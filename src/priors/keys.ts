// What the name of a key suggests, before any sample is seen.
import { cachedByText } from "../collections.ts";
import { isPersonRole, nounOf } from "../words/nouns.ts";
import { lowerCaseWords, wordSet } from "../words/split.ts";
import { keyCounts, oddsInBits, shareOf, type Votes, wordCounts } from "./counts.ts";

export interface KeyPrior {
  /** The odds that its values are constants and not data, in bits. */
  readonly constant: number;
  /** How much likelier its constants are to select a variant than the average key's, in bits. */
  readonly tag: number;
  /** Whether it holds what must never reach the output. */
  readonly isPrivate: boolean;
  /** The odds that an object under it is a map, in bits. */
  readonly map: number;
  /** The bits of evidence when two objects share the key: few for `id`, more for `avatar_url`. */
  readonly rarity: number;
  /** The chance that a field with this key is optional, and that it is nullable. */
  readonly optional: number;
  readonly nullable: number;
  /** The chance that a number under it is always whole. */
  readonly integer: number;
}

// table.ts counts REST descriptions, which say little about events, messages and settings. These
// lists stand in for what it lacks.
const TAGS_OF_MESSAGES = wordSet(`
  kind action op operation method event typename tag variant discriminator command cmd opcode
  object case subtype typ tipo`);
const CATEGORIES_OF_MESSAGES = wordSet(`
  action op operation method event table collection topic channel entity role`);
const OUTCOMES = wordSet("ok success succeeded successful failed error");
const MAPS_OF_SETTINGS = wordSet("cookies vars aliases dict dictionary lookup");

/**
 * Values under these keys are never guessed to be tags or enum members, which would copy them into
 * the output. That is a promise, so the list is fixed and does not come from the counts.
 */
const PRIVATE_NOUNS = wordSet(`
  id uid uuid guid key hash sha digest checksum nonce salt pin otp pwd pass session signature auth
  jwt bearer login username handle nick nickname firstname lastname surname email mail phone
  account acct customer client person people contact buyer seller player attendee guest winner who org organization
  organisation company employer tenant team at time timestamp date count total version revision
  url uri href host hostname`);
const SECRET = /secret|passw|passphrase|credential|token(?!s$)|cookie|authorization|api_?key/i;

/** The shares over all keys. The estimate for a rarely used key is pulled towards these. */
const USUAL = {
  constant: 0.12,
  tagAmongConstants: 0.08,
  map: 0.05,
  required: 0.5,
  nullable: 0.25,
  integer: 0.5,
};
/** About half of the providers never declare an enum, even under `type`. */
const DECLARED_ENUMS = 0.5;

export const priorOfKey = cachedByText((key): KeyPrior => {
  const words = lowerCaseWords(key);
  const last = keyCounts(words.at(-1) ?? "");
  const lastTwo = words.length > 1 ? keyCounts(words.slice(-2).join(" ")) : undefined;
  const chanceOf = (question: "required" | "nullable" | "map" | "integer"): number =>
    refined(shareOf(last[question], USUAL[question], 3), lastTwo?.[question]);
  const noun = nounOf(key);
  return {
    ...constantsUnder(words),
    isPrivate:
      !namesAType(words) && (PRIVATE_NOUNS.has(noun) || isPersonRole(noun) || holdsSecrets(key)),
    map: mapOdds(words, chanceOf("map")),
    rarity: Math.min(3, Math.max(1.5, 9 - Math.log2(1 + (lastTwo ?? last).fields))),
    optional: 1 - chanceOf("required"),
    nullable: chanceOf("nullable"),
    integer: isCounting(words) ? priorOfKey("count").integer : chanceOf("integer"),
  };
});

/** `num_lines` and `numberOfSeats` are counts, whatever their last word. */
function isCounting([first, second]: readonly string[]): boolean {
  return (first === "num" && second !== undefined) || (first === "number" && second === "of");
}

/** `token_type` is no token, and `type_id` is the id of no single thing. */
function namesAType(words: readonly string[]): boolean {
  return /^(?:type|kind)$/.test(words.at(words.at(-1) === "id" ? -2 : -1) ?? "");
}

export function holdsSecrets(keyOrPath: string): boolean {
  return SECRET.test(keyOrPath);
}

/** Whether the name alone makes a key a tag, as `type` does. */
export function isNamedLikeTag(key: string): boolean {
  const { constant, tag } = priorOfKey(key);
  return tag > 1 && constant + tag > 3;
}

/** Whether APIs let users put keys of their own under the key: `metadata`, `custom_fields`. */
export function isForUsersKeys(key: string): boolean {
  return /meta_?data$|^(?:labels|annotations|tags)$|^(?:custom|extra)_?(?:fields|attributes|data|properties)$/i.test(
    key,
  );
}

/** Whether a boolean under the key says how a request went: `ok`, `isSuccess`. */
export function isOutcome(key: string): boolean {
  const [last = "", ...before] = lowerCaseWords(key).toReversed();
  return OUTCOMES.has(last) && before.every((word) => /^(?:is|was|has)$/.test(word));
}

/** The chance by the last two words of a key, with the chance by its last word as the prior. */
function refined(chance: number, votes: Votes | undefined): number {
  return votes === undefined ? chance : shareOf(votes, chance, 3);
}

const LIKE_TYPE = { constant: 4, tag: 2 };
const LIKE_CATEGORY = { constant: 2, tag: 0.5 };

function constantsUnder(words: readonly string[]): Pick<KeyPrior, "constant" | "tag"> {
  const [last = "", before] = words.toReversed();
  if (last === "name" && before !== undefined && isNamedLikeTag(before)) return LIKE_TYPE;
  if (before === undefined ? last === "type" || TAGS_OF_MESSAGES.has(last) : last === "kind")
    return LIKE_TYPE;
  if (CATEGORIES_OF_MESSAGES.has(last) || (last === "id" && namesAType(words)))
    return LIKE_CATEGORY;
  // Terse protocols shorten every key, so a lone letter says nothing either way.
  if (before === undefined && last.length === 1) return { constant: 0, tag: 0 };

  const counts = keyCounts(last);
  const head = counts.fields === 0 ? splitRunTogether(last) : undefined;
  if (head !== undefined) return constantsUnder(head);
  const declared = refined(
    shareOf(counts.constant, USUAL.constant, 3),
    before === undefined ? undefined : keyCounts(`${before} ${last}`).constant,
  );
  const tagShare = shareOf(
    { yes: counts.tags, of: counts.constant.yes },
    USUAL.tagAmongConstants,
    5,
  );
  const constant = oddsInBits(Math.min(0.9, declared / DECLARED_ENUMS));
  // A key that seldom holds constants, like `name`, has too few enums to trust its share of tags.
  const tag = Math.log2(tagShare / USUAL.tagAmongConstants);
  return { constant, tag: constant > 0 ? tag : Math.min(0, tag) };
}

/** `msgtype` is `msg` and `type`. */
function splitRunTogether(word: string): string[] | undefined {
  for (let at = 2; at < word.length - 2; at++) {
    const parts = [word.slice(0, at), word.slice(at)];
    if (parts.every((part) => wordCounts(part).inKeys >= 10)) return parts;
  }
  return undefined;
}

/** The odds for a key that says nothing about maps, and for one that says it outright. */
const MAP_ODDS = { least: -5, most: 5 };

/** Finds the `by` of `usersById` or the `per` of `price_per_region`; `created_by_user` has none. */
function keyedAt(words: readonly string[]): number {
  const isKeyed = (word: string, at: number): boolean =>
    word === "per" || (word === "by" && words[at - 1]?.endsWith("ed") !== true);
  return words.slice(0, -1).findIndex(isKeyed);
}

function mapOdds(words: readonly string[], chance: number): number {
  if (keyedAt(words) > 0 || MAPS_OF_SETTINGS.has(words.at(-1) ?? "")) return MAP_ODDS.most;
  if (keyedAt(words) === 0 || /^(?:map|mapping)$/.test(words.at(-1) ?? "")) return 0;
  // Many maps are described as bare objects, so the declared share is stretched.
  return Math.min(MAP_ODDS.most, Math.max(MAP_ODDS.least, 3 * oddsInBits(chance) + 4));
}
