// Decides which new type inherits each locked name. A name that none inherits becomes a deprecated
// alias of what stands in its place, or is only held back from other types.
import { compareText, count, distinct, groupBy } from "../collections.ts";
import { ShapewrightError } from "../errors.ts";
import { definitionOf, membersOf, wireKinds } from "../model/graph.ts";
import type { Model, Type } from "../model/model.ts";
import { align, type Match, ROOT_PLACE } from "./align.ts";
import { holdsKeysOf, objectsOf } from "./counterparts.ts";
import type { FormerName, Lock } from "./lock.ts";

/** A new model whose types still go by ids. */
export interface Unnamed {
  readonly model: Model;
  /** The name that each type would have without a lock. */
  readonly natural: ReadonlyMap<string, string>;
  /** The types that the user has named. */
  readonly given: ReadonlySet<string>;
  /** Whether the names are made anew, under another prefix or suffix. */
  readonly isRenaming: boolean;
}

export interface Inheritance {
  /** The locked name of each type that has one, by its id. */
  readonly names: ReadonlyMap<string, string>;
  /** The locked names that no type has any more. */
  readonly former: ReadonlyMap<string, FormerName>;
  /** For the former names whose place still exists, the type there, in terms of ids. */
  readonly aliases: ReadonlyMap<string, Type>;
}

interface Claim {
  readonly name: string;
  readonly id: string;
  /** Compared from the first number on, and the higher wins. */
  readonly rank: readonly number[];
}

export function inheritNames(lock: Lock, unnamed: Unnamed): Inheritance {
  const all = [...matchesWithMoves(lock, unnamed)];
  const found = new Map(
    all.map(([name, matches]) => [name, likeliest(matches, lock, unnamed.model)]),
  );
  const names = new Map<string, string>();
  const taken = new Set([...unnamed.given].map((id) => unnamed.natural.get(id)));
  const claims = [...found].flatMap(([name, matches]) => claimsOn(name, matches, lock, unnamed));
  for (const { name, id } of claims.toSorted(byRank)) {
    if (names.has(id) || taken.has(name) || unnamed.given.has(id)) continue;
    names.set(id, name);
    taken.add(name);
  }
  refuseTakeovers(found, unnamed);

  const former = new Map<string, FormerName>();
  const aliases = new Map<string, Type>();
  let places: Map<string, Match[]> | undefined;
  for (const name of [...lock.model.definitions.keys(), ...lock.former.keys()]) {
    if (taken.has(name)) continue;
    const matches = found.get(name) ?? [];
    const type = aliasFor(matches);
    if (type !== undefined) aliases.set(name, type);
    places ??= groupBy(align(lock, lock.model), (match) => match.name);
    const { at, variant } = lock.former.get(name) ??
      firstOf(matches) ??
      firstOf(places.get(name) ?? []) ?? { at: name };
    const kind =
      lock.former.get(name)?.kind ?? wireKinds(lock.model, { kind: "ref", name })[0] ?? "object";
    former.set(name, { at, variant, kind, isAlias: type !== undefined });
  }
  return { names, former, aliases };
}

/**
 * The place of an alias is written with an old name, as in `Issue.user`, and that name may have
 * passed to another type in the same run. Where the next run would then not find the alias, its
 * place becomes its target's name.
 */
export function withAliasesTied(lock: Lock, aliases: ReadonlyMap<string, Type>): Lock {
  if (aliases.size === 0) return lock;
  const found = groupBy(align(lock, lock.model), ({ name }) => name);
  const former = new Map(lock.former);
  for (const [name, { kind }] of lock.former) {
    const [type, next] = [aliases.get(name), aliasFor(found.get(name) ?? [])];
    if (type?.kind === "ref" && (next?.kind !== "ref" || next.name !== type.name))
      former.set(name, { at: type.name, kind, isAlias: true });
  }
  return { ...lock, former };
}

/**
 * The matches of each locked name. A type whose place is gone counts as moved if a similar type
 * elsewhere would get its very name.
 */
function matchesWithMoves(lock: Lock, { model, natural }: Unnamed): Map<string, Match[]> {
  const found = groupBy(align(lock, model), ({ name }) => name);
  const moved = [...natural].flatMap(([id, name]) =>
    lock.model.definitions.has(name) && !found.has(name) && areAlike(lock.model, name, model, id)
      ? [[name, id] as const]
      : [],
  );
  return moved.length === 0
    ? found
    : groupBy(align(lock, model, new Map(moved)), ({ name }) => name);
}

/**
 * A field that had one type in all variants may now have several. This keeps those with all the
 * keys that the old type required.
 */
function likeliest(matches: readonly Match[], lock: Lock, model: Model): Match[] {
  const holds = ({ name, type }: Match): boolean =>
    lock.former.has(name) || holdsKeysOf(lock.model, name, model, type);
  return [...groupBy(matches, placeOf).values()].flatMap((rivals) =>
    rivals.length > 1 && rivals.some(holds) ? rivals.filter(holds) : rivals,
  );
}

/** Whether two types have most of their keys, or of their members, in common. */
function areAlike(before: Model, was: string, after: Model, is: string): boolean {
  const wordsOf = (model: Model, name: string): Set<string> => {
    const definition = definitionOf(model, name);
    if (definition.kind === "enum") return new Set(definition.members.map((text) => `=${text}`));
    return new Set(objectsOf(model, name).flatMap(({ fields }) => fields.map(({ key }) => key)));
  };
  const [old, now] = [wordsOf(before, was), wordsOf(after, is)];
  return 2 * count(old, (word) => now.has(word)) > Math.max(old.size, now.size);
}

function idOf({ type }: Match): string | undefined {
  return type.kind === "ref" ? type.name : undefined;
}

function claimsOn(name: string, matches: readonly Match[], lock: Lock, unnamed: Unnamed): Claim[] {
  const { model, natural, isRenaming } = unnamed;
  const was = lock.model.definitions.get(name);
  const byPlace = groupBy(matches, placeOf);
  return [...groupBy(matches, idOf)].flatMap(([id, own]): Claim[] => {
    if (id === undefined) return [];
    const isNatural = natural.get(id) === name;
    const isRoot = own.some(
      ({ at, variant }) => at.startsWith(ROOT_PLACE) && variant === undefined,
    );
    // A place counts for a type only if most of the variants hold that type there.
    const places = count(
      byPlace.values(),
      (all) => 2 * count(all, (one) => idOf(one) === id) > all.length,
    );
    const isSameSort =
      was === undefined || (was.kind === "alias") === (definitionOf(model, id).kind === "alias");
    // A new root keeps the name of its file, although it turns out to be a known type.
    const isFree = !isRenaming && isSameSort && places > 0 && !model.roots.includes(id);
    if (!(isRoot && !isRenaming) && !isFree && !(isNatural && places > 0)) return [];
    const rank = [
      isRoot,
      was !== undefined,
      isNatural,
      was?.kind === definitionOf(model, id).kind,
      places,
      own.length,
    ];
    return [{ name, id, rank: rank.map(Number) }];
  });
}

function byRank(a: Claim, b: Claim): number {
  const order = a.rank.map((figure, at) => (b.rank[at] ?? 0) - figure).find(Boolean);
  return (
    order ??
    (a.name.length - b.name.length || compareText(a.name, b.name) || Number(a.id) - Number(b.id))
  );
}

/** The user may give a locked name to another type only if its present holder is named too. */
function refuseTakeovers(
  found: ReadonlyMap<string, readonly Match[]>,
  { natural, given }: Unnamed,
): void {
  for (const id of given) {
    const name = natural.get(id) ?? "";
    const matches = found.get(name) ?? [];
    const holders = matches.filter((match) => !given.has(idOf(match) ?? ""));
    if (holders.length === 0 || matches.some((match) => idOf(match) === id)) continue;
    throw new ShapewrightError(
      `The lock has the name ${name} for the type at ${firstOf(holders)?.at}, and it cannot go to another. ` +
        "Choose another name, or give that type one with a name: hint.",
    );
  }
}

function firstOf(matches: readonly Match[]): Match | undefined {
  return matches.toSorted((a, b) => compareText(placeOf(a), placeOf(b)))[0];
}

function placeOf({ at, variant = "" }: Match): string {
  return `${at} ${variant}`;
}

/**
 * The type that a deprecated name stands for: what is now at its first place, which is the only one
 * that the lock keeps.
 */
function aliasFor(matches: readonly Match[]): Type | undefined {
  const first = firstOf(matches);
  const types = matches
    .filter((match) => first && placeOf(match) === placeOf(first))
    .flatMap(({ type }) => membersOf(type));
  const members = distinct(types.map((type) => JSON.stringify(type))).map(
    (text) => JSON.parse(text) as Type,
  );
  return members.length > 1 ? { kind: "anyOf", members } : members[0];
}
