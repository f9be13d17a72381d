import { countBy, distinct, groupBy } from "../collections.ts";
import { ShapewrightError } from "../errors.ts";
import { join } from "./base-names.ts";
import { isTypeName } from "./legal.ts";
import { isReserved } from "./reserved.ts";

/** What a type could be called. */
export interface NameRequest {
  /** From the user, and used as it is. */
  readonly given: string | undefined;
  readonly base: string;
  /** Tried first in a clash, where there is a fuller form of the base. */
  readonly longBase: string | undefined;
  /** The names on the path to the type, the nearest first. */
  readonly qualifiers: readonly string[];
  /** Different for every type, for keys that differ only in case or punctuation. */
  readonly exact: readonly string[];
  readonly isRoot: boolean;
  /** How many root types use the type under this name. */
  readonly reach: number;
  /** Whether the base is a tag that is already a type name. */
  readonly isTag: boolean;
  /** The first root type that uses the type. */
  readonly home: string;
  /** For messages. */
  readonly path: string;
}

interface Claim {
  readonly request: NameRequest;
  /** The very last resort, so that settling always ends. */
  readonly serial: number;
  text: string;
  longBase: string | undefined;
  qualifiers: readonly string[];
  exact: readonly string[];
}

/**
 * Gives every type a legal name of its own. Where names clash, all the types step aside, so that a
 * name never passes from one shape to another when a sample is added.
 */
export function settleNames(
  requests: readonly NameRequest[],
  { prefix, suffix }: { readonly prefix: string; readonly suffix: string },
): string[] {
  if (!isTypeName(`${prefix}X${suffix}`))
    throw new ShapewrightError(
      `The prefix "${prefix}" and the suffix "${suffix}" must be able to stand in a type name.`,
    );
  const claims = requests.map((request, serial): Claim => {
    const { base, longBase, qualifiers, exact } = request;
    return { request, serial, text: base, longBase, qualifiers, exact };
  });
  const nameOf = ({ request, text }: Claim): string => request.given ?? prefix + text + suffix;

  for (;;) {
    const byName = groupBy(claims, nameOf);
    const isType = (name: string): boolean => byName.has(name);
    const isRoot = (name: string): boolean =>
      byName.get(name)?.some(({ request }) => request.isRoot) === true;
    const losers = [...byName].map(([name, rivals]) => {
      const keeper = keeperOf(name, rivals, isTypeName(name) && !isReserved(name, isType, isRoot));
      return rivals.filter((claim) => claim !== keeper);
    });
    if (losers.every(({ length }) => length === 0)) return claims.map(nameOf);
    for (const clashing of losers) stepAside(clashing);
  }
}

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
  if (tags.length === 1 && rivals.every(({ request }) => request.home === tag?.request.home))
    return tag;

  // The one `Repository` that most roots use keeps its name beside a stray namesake. No single
  // new sample can give a type such a lead.
  const [first, second] = rivals.toSorted((a, b) => b.request.reach - a.request.reach);
  const leads = (first?.request.reach ?? 0) > (second?.request.reach ?? 0);
  return leads && first?.text === first?.request.base ? first : undefined;
}

/** Gives each of the types that cannot have a name its next best. */
function stepAside(clashing: readonly Claim[]): void {
  const paths = clashing.map(({ qualifiers }) => qualifiers);
  const isOnEveryPath = (name: string): boolean => paths.every((path) => path.includes(name));
  const common = new Set(clashing.length < 2 ? [] : paths[0]?.filter(isOnEveryPath));
  const twinKey = ({ qualifiers, longBase }: Claim): string => [longBase, ...qualifiers].join();
  const twins = countBy(clashing, twinKey);
  const longBases = countBy(clashing, ({ longBase }) => longBase);

  const changes = clashing.map((claim): Partial<Claim> => {
    const { request, text, longBase, qualifiers } = claim;
    // No parent tells apart two types that have the same parents.
    if (twins.get(twinKey(claim)) !== 1) return asTwin(claim, clashing, common);
    if (longBase !== undefined && longBases.get(longBase) === 1)
      return { text: longBase, longBase: undefined };
    if (qualifiers.length > 0) return withParent(claim, common);
    if (text.endsWith("Payload") || (clashing.length > 1 && !request.isRoot))
      return spelledExactly(claim);
    return { text: /^\p{Nd}/u.test(text) ? `Payload${text}` : `${text}Payload` };
  });
  for (const [index, claim] of clashing.entries()) Object.assign(claim, changes[index]);
}

/** Takes the nearest parent that not all the rivals have. */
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
  return {
    text: parent === own ? `${own}Data` : joined === parent ? parent + own : joined,
    longBase: undefined,
    qualifiers: qualifiers.slice(at + 1),
  };
}

/** `user.address` beside `user_address` can still be told apart by words; `a_b` and `aB` cannot. */
function asTwin(
  claim: Claim,
  clashing: readonly Claim[],
  common: ReadonlySet<string>,
): Partial<Claim> {
  const isNatural = ({ text, request }: Claim): boolean => text === request.base;
  if (clashing.length !== 2 || clashing.filter(isNatural).length !== 1)
    return spelledExactly(claim);
  return isNatural(claim) && claim.qualifiers.length > 0
    ? withParent(claim, common)
    : { text: `${claim.text}${isNatural(claim) ? "Payload" : "Data"}` };
}

function spelledExactly({ text, exact, serial }: Claim): Partial<Claim> {
  const [part = serial, ...rest] = exact;
  return { text: `${isTypeName(text) ? "" : "_"}${text}_${part}`, exact: rest };
}
