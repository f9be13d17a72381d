// Records which groups of objects turn out to be one type. The rules in this folder propose the
// merges, and the merger refuses those that go against a name which the user gave.
import { append, distinct } from "../../collections.ts";
import { findHint } from "../../hints/hint.ts";
import { excerptOf, cachedByPool } from "../pool.ts";
import { type Group, outermost, type Shape, type Slot } from "../structure.ts";

export interface Merger {
  readonly groups: readonly Group[];
  /** The group that has a slot as a field or as the values of its map. */
  ownerOf(slot: Slot): Group | undefined;
  /** Whether a slot lies inside a group, at any depth. */
  holds(group: Group, slot: Slot): boolean;
  /** Whether `lower` stands anywhere inside `upper`. A recursive group is above itself. */
  isAbove(upper: Group, lower: Group): boolean;
  areRelated(a: Group, b: Group): boolean;
  /**
   * Merges two groups, and says whether they are now one. It refuses groups that the user has named
   * differently, and groups of different roots where one root only repeats samples of another.
   */
  merge(a: Group, b: Group): boolean;
  merged(): (readonly Group[])[];
}

/** Groups that have been merged so far. */
interface Merged {
  readonly groups: Group[];
  name: string | undefined;
}

export function createMerger(groups: readonly Group[]): Merger {
  const byShape = new Map<Shape, Group>(groups.map((group) => [group.shape, group]));
  const ownerOf = ({ owner }: Slot): Group | undefined => owner && byShape.get(outermost(owner));
  const spans = spansOf(groups, ({ places: [first] }) => first && ownerOf(first));
  const holds = (upper: Group, slot: Slot): boolean => {
    const { start = 0, size = 0 } = spans.get(upper) ?? {};
    const at = spans.get(ownerOf(slot))?.start ?? -1;
    return start <= at && at < start + size;
  };
  const isAbove = (upper: Group, { places }: Group): boolean =>
    places.some((slot) => holds(upper, slot));

  const sets = new Map(
    groups.map((group): [Group, Merged] => [group, { groups: [group], name: userNameOf(group) }]),
  );
  /** A `name:` hint on `$.parent` asks for a type of its own there, and not for recursion. */
  const partsFromAbove = (upper: Group, lower: Group): boolean =>
    sets.get(upper)?.name === undefined &&
    sets.get(lower)?.name !== undefined &&
    isAbove(upper, lower) &&
    sets.get(lower)?.groups.some((group) => isAbove(group, upper)) !== true;

  return {
    groups,
    ownerOf,
    holds,
    isAbove,
    areRelated: (a, b) => isAbove(a, b) || isAbove(b, a),
    merge(a, b) {
      const [x, y] = [sets.get(a), sets.get(b)];
      if (x === undefined || y === undefined || x === y) return true;
      const areNamedApart = x.name !== undefined && y.name !== undefined && x.name !== y.name;
      if (areNamedApart || partsFromAbove(a, b) || partsFromAbove(b, a)) return false;
      const haveOneName = x.name !== undefined && x.name === y.name;
      if (excerptOf(a.objects) !== excerptOf(b.objects) && !haveOneName) return false;
      const [small, large] = x.groups.length < y.groups.length ? [x, y] : [y, x];
      large.name ??= small.name;
      for (const group of small.groups) {
        large.groups.push(group);
        sets.set(group, large);
      }
      return true;
    },
    merged: () =>
      distinct(sets.values())
        .map((set) => set.groups)
        .filter(({ length }) => length > 1),
  };
}

/** Numbers the groups depth first, so that "is below" is a range test. Parents must come first. */
function spansOf(
  groups: readonly Group[],
  parentOf: (group: Group) => Group | undefined,
): Map<Group | undefined, { start: number; size: number }> {
  const top = { start: -1, size: 1, next: 0 };
  const spans = new Map<Group | undefined, typeof top>(groups.map((group) => [group, { ...top }]));
  const above = (group: Group): typeof top => spans.get(parentOf(group)) ?? top;
  for (const group of groups.toReversed()) above(group).size += spans.get(group)?.size ?? 0;
  for (const group of groups) {
    const span = spans.get(group) ?? top;
    span.start = above(group).next;
    span.next = span.start + 1;
    above(group).next += span.size;
  }
  return spans;
}

/** Roots count as named: the user has said that they are different types. */
function userNameOf({ objects, places }: Group): string | undefined {
  return (
    findHint(objects.hints, "name")?.argument ?? places.find(({ role }) => role === "root")?.key
  );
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

const localHintsIn = cachedByPool(({ hints, hintsWithin }) =>
  hintsWithin
    .filter(({ path }) => path.steps[0]?.kind.endsWith("descendant") !== true)
    .filter((hint) => !hint.isOnly || (hint.kind === "name" && hints.includes(hint)))
    .map(({ text }) => text)
    .toSorted()
    .join("\n"),
);

/**
 * Whether the same hints apply within both groups. If not, merging them would let a hint for one
 * path change the other. `..key` applies everywhere anyway, and `only:` is for the whole type.
 */
export function haveSameHints(a: Group, b: Group): boolean {
  return localHintsIn(a.objects) === localHintsIn(b.objects);
}
