// Settles clashes between names. Two types that both want `Address` become `UserAddress` and
// `ShopAddress`.
import { compareText, countBy, distinct, groupBy, increment } from "../../collections.ts";
import { ShapewrightError } from "../../errors.ts";
import { join } from "./from-keys.ts";
import { isTypeName, spellSigns } from "../../words/identifiers.ts";
import { isReserved } from "./reserved.ts";
import { pascalCase, wordsOf } from "../../words/split.ts";

/** What a type could be called. */
export interface NameRequest {
  /** A name that is already fixed, as by the user or by the lock. It is used as it is. */
  readonly given: string | undefined;
  /** The name to use unless it clashes. */
  readonly base: string;
  /** Tried first in a clash, where there is a fuller form of the base. */
  readonly longBase: string | undefined;
  /** The names on the path to the type, the nearest first. */
  readonly qualifiers: readonly string[];
  /** The key or the tag as it is written, to tell apart those that differ only in punctuation. */
  readonly spelling: string;
  readonly isRoot: boolean;
  /** How many root types use the type under this name. */
  readonly rootCount: number;
  /** Whether the base is a tag that is already a type name. */
  readonly isTag: boolean;
  /** The first root type that uses the type. */
  readonly root: string;
  /** For messages. */
  readonly path: string;
}

/** The name that a type is trying for, and what it has left to try. */
interface Claim {
  readonly request: NameRequest;
  text: string;
  longBase: string | undefined;
  qualifiers: readonly string[];
}

/** The limits of a readable name: its length, and how often one word may occur in it. */
const MAX_NAME = { length: 64, repeats: 2 };

/**
 * Gives every type a legal name of its own. In a clash, all the types give the name up unless one
 * has a clear right to it, so that a further sample seldom moves a name to another type. No type
 * gets a `withheld` name unless that is its `given` one.
 */
export function settleNames(
  requests: readonly NameRequest[],
  { prefix, suffix }: { readonly prefix: string; readonly suffix: string },
  withheld: { has(name: string): boolean } = new Set(),
): string[] {
  if (!isTypeName(`${prefix}X${suffix}`))
    throw new ShapewrightError(
      `The prefix "${prefix}" and the suffix "${suffix}" must be able to stand in a type name.`,
    );
  const claims = requests.map((request): Claim => {
    const { base, longBase, qualifiers } = request;
    return { request, text: shortened(base), longBase, qualifiers };
  });
  const nameOf = ({ request, text }: Claim): string => request.given ?? prefix + text + suffix;

  const unsettled = new Set(claims);
  const stuck: Claim[] = [];
  for (;;) {
    const byName = groupBy(unsettled, nameOf);
    const isType = (name: string): boolean => byName.has(name);
    const isRoot = (name: string): boolean =>
      byName.get(name)?.some(({ request }) => request.isRoot) === true;
    const isAllowed = (name: string): boolean =>
      isTypeName(name) && !withheld.has(name) && !isReserved(name, isType, isRoot);
    const losers = [...byName].map(([name, rivals]) => {
      const keeper = keeperOf(name, rivals, isAllowed(name));
      return rivals.filter((claim) => claim !== keeper);
    });
    if (losers.every(({ length }) => length === 0)) {
      number(stuck, nameOf, (name) => isAllowed(name) && !isType(name));
      return claims.map(nameOf);
    }
    for (const claim of losers.flatMap((clashing) =>
      clashing.length > 0 ? stepAside(clashing) : [],
    )) {
      unsettled.delete(claim);
      stuck.push(claim);
    }
  }
}

/** The last resort: `Data`, `Data2`, `Data3`, from the root down. */
function number(
  claims: readonly Claim[],
  nameOf: (claim: Claim) => string,
  isFree: (name: string) => boolean,
): void {
  const depthOf = ({ request }: Claim): number => request.path.split(/[.[]/).length;
  const taken = new Set<string>();
  const counts = new Map<string, number>();
  for (const claim of claims.toSorted(
    (a, b) => depthOf(a) - depthOf(b) || compareText(a.request.path, b.request.path),
  )) {
    const stem = isTypeName(`${claim.text}2`) ? claim.text : `Payload${claim.text}`;
    do {
      increment(counts, stem);
      const count = counts.get(stem) ?? 1;
      claim.text = count === 1 ? stem : `${stem}${/\d$/.test(stem) ? "No" : ""}${count}`;
    } while (taken.has(nameOf(claim)) || !isFree(nameOf(claim)));
    taken.add(nameOf(claim));
  }
}

/** The one type that may keep a name which several want, if there is one. */
function keeperOf(name: string, rivals: readonly Claim[], isFree: boolean): Claim | undefined {
  const given = rivals.filter(({ request }) => request.given !== undefined);
  if (given.length > 1) {
    const paths = distinct(given.map(({ request }) => request.path));
    const where = paths.length > 1 ? paths.join(" and ") : `${paths.join()} in different variants`;
    throw new ShapewrightError(
      `The name ${name} is given to different types, at ${where}. A name can stand for only one.`,
    );
  }
  if (given.length > 0 || !isFree) return given[0];
  if (rivals.length === 1) return rivals[0];
  const roots = rivals.filter(({ request }) => request.isRoot);
  if (roots.length > 0) return roots.length === 1 ? roots[0] : undefined;

  // Within one root type, what the data itself calls `Secret` comes before a key `secret`.
  const tags = rivals.filter(({ request, text }) => request.isTag && text === request.base);
  const [tag] = tags;
  if (tags.length === 1 && rivals.every(({ request }) => request.root === tag?.request.root))
    return tag;

  // The `Repository` that most roots use keeps its name beside one that fewer use.
  const [first, second] = rivals.toSorted((a, b) => b.request.rootCount - a.request.rootCount);
  const leads = (first?.request.rootCount ?? 0) > (second?.request.rootCount ?? 0);
  return leads && first?.text === first?.request.base ? first : undefined;
}

/** Moves each type of a clash on to its next best name, and returns those that have none left. */
function stepAside(clashing: readonly Claim[]): Claim[] {
  const paths = clashing.map(({ qualifiers }) => qualifiers);
  const isOnEveryPath = (name: string): boolean => paths.every((path) => path.includes(name));
  const common = new Set(clashing.length < 2 ? [] : paths[0]?.filter(isOnEveryPath));
  const twinKey = ({ qualifiers, longBase }: Claim): string => [longBase, ...qualifiers].join();
  const twins = countBy(clashing, twinKey);
  const longBases = countBy(clashing, ({ longBase }) => longBase);

  const spellings = countBy(clashing, ({ request }) => spellSigns(request.spelling));
  const [sole] = clashing.length === 1 ? clashing : [];
  const natural = clashing.filter(({ text, request }) => text === request.base);

  const nextBest = (claim: Claim): Partial<Claim> | undefined => {
    const { request, text, longBase, qualifiers } = claim;
    if (twins.get(twinKey(claim)) === 1) {
      if (longBase !== undefined && longBases.get(longBase) === 1)
        return { text: longBase, longBase: undefined };
      if (qualifiers.length > 0) return withParent(claim, common);
      if (text.endsWith("Payload") || (claim !== sole && !request.isRoot)) return undefined;
      return { text: /^\p{Nd}/u.test(text) ? `Payload${text}` : `${text}Payload` };
    }
    // No parent tells apart types with the same parents, like `user.address` and `user_address`.
    if (clashing.length === 2 && natural.length === 1) {
      if (claim !== natural[0]) return { text: `${text}Data` };
      return qualifiers.length > 0 ? withParent(claim, common) : { text: `${text}Payload` };
    }
    const spelled = spellSigns(request.spelling);
    return spellings.get(spelled) === 1 &&
      natural.includes(claim) &&
      spelled !== pascalCase(request.spelling)
      ? { text: text.replace(pascalCase(request.spelling), spelled) }
      : undefined;
  };

  const stuck: Claim[] = [];
  const changes = clashing.map((claim) => [claim, nextBest(claim)] as const);
  for (const [claim, change] of changes)
    if (change?.text !== undefined && change.text !== claim.text && readsWell(change.text))
      Object.assign(claim, change);
    else stuck.push(claim);
  return stuck;
}

function readsWell(name: string): boolean {
  const repeats = Math.max(...countBy(wordsOf(name), (word) => word).values());
  return name.length <= MAX_NAME.length && repeats <= MAX_NAME.repeats;
}

/** Cuts a long name from the front, since its last words say what it is. */
function shortened(name: string): string {
  if (name.length <= MAX_NAME.length) return name;
  const end = Array.from(name).slice(-MAX_NAME.length).join("");
  return /\p{Lu}.*/u.exec(end)?.[0] ?? end.replace(/^\p{M}+/u, "");
}

/** Puts in front the nearest parent that not all the types of the clash have. */
function withParent(
  { text, longBase, qualifiers }: Claim,
  common: ReadonlySet<string>,
): Partial<Claim> {
  const at = Math.max(
    0,
    qualifiers.findIndex((name) => !common.has(name)),
  );
  const [parent = "", own] = [qualifiers[at], longBase ?? text];
  const joined = join(parent, own);
  // `ChargeDisputeClosed` and `ChargeDisputeObject` give `ChargeDisputeClosedObject`.
  const [before, after] = [wordsOf(parent), wordsOf(own)];
  const shared = after.findIndex((word, index) => word !== before[index]);
  const plain = shared > 1 ? parent + after.slice(shared).join("") : joined;
  return {
    text: parent === own ? `${own}Data` : plain === parent ? parent + own : plain,
    longBase: undefined,
    qualifiers: qualifiers.slice(at + 1),
  };
}
