// Makes names from keys and tags: `Label` from `labels`, `Opened` from `"opened"`.
import { compareText, distinct, groupBy, sum } from "../../collections.ts";
import type { Literal } from "../../model/model.ts";
import { isPersonRole, isRole, isVague, nounOf, roleOrder } from "../../words/nouns.ts";
import { nameFromText } from "../../words/identifiers.ts";
import { singularOf } from "../../words/singular.ts";
import { pascalCase, wordsOf } from "../../words/split.ts";

const ORDINALS = ["First", "Second", "Third", "Fourth", "Fifth", "Sixth", "Seventh", "Eighth"];
/** A key that says what a thing is, like `repository`, beats any uses of a role like `parent`. */
const TELLING = 1e6;
const TYPE_NAME_TAG = /^[A-Z][A-Za-z\d]*[a-z][A-Za-z\d]*$/;

/** A place that uses a type. */
export interface Use {
  readonly key: string;
  readonly role: "root" | "field" | "item" | "entry" | "position";
  readonly position?: number;
  /** Whether the key names this very value and not the array around it, so it needs no singular. */
  readonly isSingle?: true;
}

export function nameFromUse({ key, role, position = 0, isSingle }: Use): string {
  if (role === "root" || role === "field" || isSingle) return nameFromText(key);
  if (role === "position")
    return nameFromUse({ key, role: "item" }) + (ORDINALS[position] ?? `At${position}`);

  // The values of `usersById` are users.
  const all = wordsOf(key);
  const by = role === "entry" ? all.findIndex((word) => /^(?:by|per)$/i.test(word)) : -1;
  const words = by > 0 ? all.slice(0, by) : all;
  const singular = singularOf(words.at(-1)?.toLowerCase() ?? "");
  if (singular !== undefined) return pascalCase([...words.slice(0, -1), singular].join(" "));
  if (by > 0) return pascalCase(words.join(" "));
  const isListOf = words.length > 1 && /^(?:list|array|map)$/i.test(words.at(-1) ?? "");
  return isListOf ? pascalCase(words.slice(0, -1).join(" ")) : `${nameFromText(key)}Item`;
}

/** One name for a type that stands under several keys: `User`, from sender, owner and user. */
export function nameFromUses(uses: readonly Use[]): string {
  // A key that holds one thing or a list of them names the thing.
  const lone = new Set(uses.filter(({ role }) => role === "field").map(({ key }) => key));
  const byName = groupBy(uses, (use) =>
    lone.has(use.key) ? nameFromText(use.key) : nameFromUse(use),
  );
  const names = [...byName.keys()];
  if (names.length === 1) return names[0] ?? "";

  const nouns = distinct(names.map(nounOf));
  if (nouns.every(isPersonRole)) return "User";
  const ending = commonEnding(names);
  if (ending !== "" && ending !== "Item") return ending;

  // The key of a list more often says what its items are than the key of a single field does.
  const merit = (name: string): number =>
    (isRole(nounOf(name)) || isVague(nounOf(name)) ? 0 : TELLING) +
    sum(byName.get(name) ?? [], ({ role }) => (role === "field" ? 2 : 3));
  const [best = "", next = ""] = names.toSorted(
    (a, b) => merit(b) - merit(a) || a.length - b.length || compareText(a, b),
  );
  if (merit(best) < TELLING && nouns.filter(isPersonRole).length > 1) return "User";
  // Two keys of equal merit give `LimitsOrRequests`, since either name alone would mislead.
  const isTie = names.length === 2 && merit(best) === merit(next);
  const inOrder = (a: string, b: string): number =>
    roleOrder(nounOf(a)) - roleOrder(nounOf(b)) || compareText(a, b);
  return isTie ? names.toSorted(inOrder).join("Or") : best;
}

function commonEnding(names: readonly string[]): string {
  const [first = [], ...others] = names.map((name) => wordsOf(name).toReversed());
  const differsAt = first.findIndex((word, at) => others.some((words) => words[at] !== word));
  return (differsAt < 0 ? first : first.slice(0, differsAt)).toReversed().join("");
}

/** The words that all the names have: `Charge`, from `ChargeFailed` and `ChargeSucceeded`. */
export function commonWords(names: readonly string[]): string {
  const [first = [], ...others] = names.map(wordsOf);
  return first.filter((word) => others.every((words) => words.includes(word))).join("");
}

/** The part of a variant's name that its tags give. */
export function stemFromTags(key: string, tags: readonly Literal[]): string {
  const [tag = ""] = tags;
  if (tags.length !== 1) return tags.length === 0 ? "Plain" : "Other";
  if (typeof tag === "boolean")
    return (tag ? "" : "Not") + nameFromText(key.replace(/^is(?=[A-Z_])/, ""));
  if (typeof tag === "number") return nameFromText(key) + String(tag).replace("-", "Minus");
  if (isTypeNameTag(tag)) return tag;
  // In a URL, only the end names the type.
  const stem = nameFromText(/^[a-z]+(?::\/\/|\.[\w.]+\/).*?([^/#.]+)$/.exec(tag)?.[1] ?? tag);
  return /^\d/.test(stem) ? nameFromText(key) + stem : stem;
}

/** As `stemFromTags`, for a tuple, whose tag has no key. */
export function stemOfTupleTag(tag: Literal): string {
  return stemFromTags("type", [tag]);
}

export function isTypeNameTag(tag: Literal | undefined): boolean {
  return typeof tag === "string" && TYPE_NAME_TAG.test(tag);
}

/** `Heat` and `Step` give `HeatStep`; `StringValue` and `Value` give `StringValue`. */
export function join(first: string, second: string): string {
  const [before, after] = [wordsOf(first), wordsOf(second)];
  for (let overlap = Math.min(before.length, after.length); overlap > 0; overlap--) {
    const shared = after.slice(0, overlap).join("");
    const addsSomething = first.length > shared.length;
    if (addsSomething && before.slice(-overlap).join("") === shared && second.startsWith(shared))
      return first + second.slice(shared.length);
  }
  return first + second;
}
