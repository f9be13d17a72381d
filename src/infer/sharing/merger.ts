import { append, distinct, remember } from "../../collections.ts";
import { findHint } from "../hints/hint.ts";
import { hintsOf } from "../observation.ts";
import { type Group, outermost, type Shape, type Slot } from "../structure.ts";

/** The groups of one round, how they hang together, and which of them turn out to be one. */
export interface Merger {
  readonly groups: readonly Group[];
  ownerOf(slot: Slot): Group | undefined;
  ancestorsOf(group: Group): ReadonlySet<Group>;
  areRelated(a: Group, b: Group): boolean;
  /** The groups that a group has been merged with so far, itself included. */
  companyOf(group: Group): readonly Group[];
  /** Refuses where the user has named the two differently. */
  merge(a: Group, b: Group): boolean;
  merged(): (readonly Group[])[];
}

export function createMerger(groups: readonly Group[]): Merger {
  const byShape = new Map<Shape, Group>(groups.map((group) => [group.shape, group]));
  const companies = new Map(groups.map((group) => [group, [group]]));
  const names = new Map(groups.map((group) => [companies.get(group), userNameOf(group)]));
  const ancestors = new Map<Group, Set<Group>>();

  const ownerOf = ({ owner }: Slot): Group | undefined => owner && byShape.get(outermost(owner));
  const companyOf = (group: Group): Group[] => companies.get(group) ?? [group];
  const ancestorsOf = (group: Group): Set<Group> =>
    remember(ancestors, group, () => {
      const parentsOf = ({ places }: Group): Group[] =>
        places.flatMap((slot) => ownerOf(slot) ?? []);
      const found = new Set(parentsOf(group));
      for (const ancestor of found) for (const parent of parentsOf(ancestor)) found.add(parent);
      return found;
    });

  /** Naming a lower level says that it is not the level above. */
  const partsFromAbove = (upper: Group, lower: Group): boolean =>
    names.get(companyOf(upper)) === undefined &&
    names.get(companyOf(lower)) !== undefined &&
    ancestorsOf(lower).has(upper) &&
    !companyOf(lower).some((group) => ancestorsOf(upper).has(group));

  return {
    groups,
    ownerOf,
    ancestorsOf,
    companyOf,
    areRelated: (a, b) => ancestorsOf(a).has(b) || ancestorsOf(b).has(a),
    merge(a, b) {
      const [small = [], large = []] = [companyOf(a), companyOf(b)].toSorted(
        (x, y) => x.length - y.length,
      );
      if (small === large) return true;
      const given = distinct([names.get(small), names.get(large)]).filter(
        (name) => name !== undefined,
      );
      if (given.length > 1 || partsFromAbove(a, b) || partsFromAbove(b, a)) return false;
      names.set(large, given[0]);
      for (const group of small) {
        large.push(group);
        companies.set(group, large);
      }
      return true;
    },
    merged: () => distinct(companies.values()).filter(({ length }) => length > 1),
  };
}

/** Roots count as named: the user has said that they are different types. */
function userNameOf({ objects, places }: Group): string | undefined {
  const root = places.find(({ role }) => role === "root");
  return findHint(hintsOf(objects), "name")?.argument ?? root?.key;
}

/** Two places with the same `name:` hint are one type, whatever they look like. */
export function mergeSameNames(merger: Merger): void {
  const byName = new Map<string, Group[]>();
  for (const group of merger.groups) {
    const name = userNameOf(group);
    if (name !== undefined) append(byName, name, group);
  }
  for (const [first, ...others] of byName.values())
    if (first !== undefined) for (const other of others) merger.merge(first, other);
}

const hintKeys = new WeakMap<Group, string>();

/** A hint at one path must not leak, through a shared type, to another. `..key` is everywhere. */
export function haveSameHints(a: Group, b: Group): boolean {
  const keyOf = (group: Group): string =>
    remember(hintKeys, group, () =>
      distinct(group.objects.flatMap(({ hintsWithin }) => hintsWithin))
        .filter(({ path }) => path.steps[0]?.kind !== "descendant")
        .map(({ text }) => text)
        .toSorted()
        .join("\n"),
    );
  return keyOf(a) === keyOf(b);
}
