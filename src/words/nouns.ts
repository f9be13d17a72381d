// What the words of a key mean, as far as naming and sharing types need it.
import { singularOf } from "./singular.ts";
import { lowerCaseWords, wordSet } from "./split.ts";

const PERSON_ROLES = wordSet(`
  user author owner assignee reviewer actor sender recipient creator committer member manager
  reporter requester approver editor publisher maintainer contributor participant by`);
const OTHER_ROLES = wordSet(`
  parent child source target destination from to old new before after previous next current head
  base left right first last start end min max original`);
/** The keys of each set hold values of one type. */
const COUNTERPARTS = [
  "next prev previous self first last",
  "before after",
  "start end",
  "min max",
  "old new",
  "from to",
].map(wordSet);
const BEFORE = wordSet("old prev previous before from");
const AFTER = wordSet("new current after to");
const VAGUE_NOUNS = wordSet("data info config detail option setting value item object result spec");

/** The word that says what a key holds: `address` for `billing_addresses`. */
export function nounOf(key: string): string {
  const [last = key, before = ""] = lowerCaseWords(key).toReversed();
  // `created_by` holds a person, and `order_by` an order.
  const word = last === "by" && before !== "" && !/e[dn]$/.test(before) ? before : last;
  return singularOf(word) ?? word;
}

/** A label that is equal for two ends of one thing, like `next_cursor` and `prev_cursor`. */
export function counterpartOf(key: string): string {
  const labelOf = (word: string): string => {
    const set = COUNTERPARTS.findIndex((words) => words.has(word));
    return set < 0 ? word : `#${set}`;
  };
  return lowerCaseWords(key).map(labelOf).join(" ") || key;
}

/** Whether two keys are one thing before and after a change: `old_record` and `record`. */
export function areOldAndNew(a: string, b: string): boolean {
  const plain = (key: string): string =>
    lowerCaseWords(key)
      .filter((word) => !/^(?:old|new|prev|previous|before|after)$/.test(word))
      .join();
  return plain(a) === plain(b);
}

/** Whether the keys of an object are just a value before and after a change: `previous` and `current`. */
export function isChange(keys: readonly string[]): boolean {
  const hasOneOf = (words: ReadonlySet<string>): boolean =>
    keys.some((key) => words.has(lowerCaseWords(key)[0] ?? ""));
  return keys.length === 2 && hasOneOf(BEFORE) && hasOneOf(AFTER);
}

export function isPersonRole(noun: string): boolean {
  return PERSON_ROLES.has(noun);
}

/** A role, like `parent` or `sender`, says what a thing is for and not what it is. */
export function isRole(noun: string): boolean {
  return noun !== "user" && (PERSON_ROLES.has(noun) || OTHER_ROLES.has(noun));
}

export function isVague(noun: string): boolean {
  return VAGUE_NOUNS.has(noun);
}

/** Puts `start` before `end` and `old` before `new`. */
export function roleOrder(noun: string): number {
  return [...OTHER_ROLES].indexOf(noun);
}
