import { groupBy } from "../collections.ts";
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
  readonly longBase?: string;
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
}

interface Claim {
  readonly request: NameRequest;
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
  const claims = requests.map((request): Claim => {
    const { base, longBase, qualifiers, exact } = request;
    return { request, text: base, longBase, qualifiers, exact };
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
  if (given.length > 1)
    throw new ShapewrightError(`The name ${name} is given to two different types. Rename one.`);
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

function stepAside(clashing: readonly Claim[]): void {
  const paths = clashing.map(({ qualifiers }) => qualifiers);
  const onEveryPath = new Set(
    clashing.length < 2
      ? []
      : paths[0]?.filter((name) => paths.every((path) => path.includes(name))),
  );
  const samePath = groupBy(clashing, ({ qualifiers }) => qualifiers.join());
  for (const claim of clashing) {
    const { request, qualifiers, longBase, exact } = claim;
    const twins = samePath.get(qualifiers.join())?.filter((other) => other.longBase === longBase);
    const isTwin = (twins?.length ?? 0) > 1;
    if (
      longBase !== undefined &&
      !isTwin &&
      clashing.every((other) => other === claim || other.longBase !== longBase)
    ) {
      claim.text = longBase;
      claim.longBase = undefined;
    } else if (qualifiers.length > 0 && !isTwin) {
      const at = Math.max(
        0,
        qualifiers.findIndex((name) => !onEveryPath.has(name)),
      );
      const [parent = "", own] = [qualifiers[at], longBase ?? claim.text];
      claim.text = parent === own ? `${own}Data` : join(parent, own);
      claim.longBase = undefined;
      claim.qualifiers = qualifiers.slice(at + 1);
    } else if (request.isRoot && !isTwin && claim.text === request.base) {
      claim.text = /^\d/.test(claim.text) ? `Payload${claim.text}` : `${claim.text}Payload`;
    } else {
      claim.text = `${isTypeName(claim.text) ? "" : "_"}${claim.text}_${exact[0] ?? ""}`;
      claim.exact = exact.slice(1);
    }
  }
}
