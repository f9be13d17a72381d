// A union found at one place is the same union wherever its variants appear again.
import { append, count, groupBy, remember, sum } from "../../collections.ts";
import type { Literal } from "../../model/model.ts";
import { isTypeNameTag } from "../naming/from-keys.ts";
import { isRole, nounOf } from "../../words/nouns.ts";
import { splitByTag, tagKeysIn, tagsAt } from "../layout/tag-values.ts";
import {
  fieldsIn,
  objectsIn,
  objectsWithin,
  ofPool,
  type Pool,
  requiredKeysIn,
  sizeOf,
  independentCount,
} from "../pool.ts";
import { bitsOfRun, marginOf } from "../score.ts";
import { discriminatorOf, type Group, type Slot } from "../structure.ts";
import { isSelection, likenessOf, marginOfSharing } from "./likeness.ts";
import { haveSameHints, type Merger } from "./merger.ts";

const BITS = {
  /** The most that one variant in common says, either way; and what its tag adds to its keys. */
  variant: 4,
  sameTag: 1.5,
  /** Against a union with variants of its own, for the first of them and for more. */
  ownVariants: [0, -4, -7],
  /** A key says less than a tag does, so one in common needs places that are akin. */
  loneKey: -4,
  /** That a tagged child is a node of its parent's tree: before any sign, and for each. */
  node: -3,
  goesOn: { inList: 4, alone: 2 },
  sign: 2,
  /** For a key that all nodes have on both sides, like their position; and on one side only. */
  commonKey: 1.5,
  unionLacksKey: -3,
  recordHasKey: -0.5,
};
const USUAL_PRESENCE = 0.9;
/** How many unions with one variant a further one is compared with. */
const MAX_LEADERS = 8;

/** A union, or a record that could be one variant of a union. */
interface Member {
  readonly group: Group;
  /** The tag's key; none where the key is the tag. */
  readonly tag: string | undefined;
  readonly variants: ReadonlyMap<Literal, Pool>;
}

export function mergeFamilies(merger: Merger): void {
  const choices = new Set(
    merger.groups.flatMap(({ shape }) =>
      discriminatorOf(shape)?.by === "key" ? [...fieldsIn(shape.objects).keys()] : [],
    ),
  );
  const byGroup = new Map(merger.groups.map((group) => [group, asMembers(group, choices)]));
  const members = [...byGroup.values()].flat();
  for (const child of members)
    for (const place of child.tag === undefined ? [] : child.group.places) {
      const owner = merger.ownerOf(place);
      const parent =
        owner && owner !== child.group && byGroup.get(owner)?.find(({ tag }) => tag === child.tag);
      if (parent && marginAsNode(merger, parent, child, place.key) > 0)
        merger.merge(parent.group, child.group);
    }
  for (const sameTag of groupBy(members, ({ tag }) => tag).values()) mergeOverlaps(merger, sameTag);
}

/** `choices` are the keys of all unions by key. */
function asMembers(group: Group, choices: ReadonlySet<string>): Member[] {
  const { shape, objects } = group;
  const selector = discriminatorOf(shape);
  if (shape.kind === "map" || selector?.by === "kind") return [];
  if (shape.kind === "union" && selector?.by === "key") {
    const variants = shape.variants.map(
      (each) => [each.variantOf?.selector.key ?? "", each.objects] as const,
    );
    return [{ group, tag: undefined, variants: new Map(variants) }];
  }
  const tags = selector ? [selector.key] : tagKeysIn(objects);
  if (tags.length > 0)
    return tags.map((tag) => ({ group, tag, variants: splitByTag(objects, tag) }));
  const keys = requiredKeysIn(objects).filter((key) => choices.has(key));
  return keys.length === 0
    ? []
    : [{ group, tag: undefined, variants: new Map(keys.map((key) => [key, objects])) }];
}

function isUnion({ group }: Member): boolean {
  return group.shape.kind === "union";
}

const usualKeysIn = ofPool((objects) =>
  [...fieldsIn(objects)]
    .filter(([, values]) => sizeOf(values) >= USUAL_PRESENCE * sizeOf(objects))
    .map(([key]) => key),
);

const knownBranches = new WeakMap<Member, Slot[]>();

/** The places inside a union that hold several of its own variants, and so make it a tree. */
function branchesOf(merger: Merger, member: Member): Slot[] {
  const { group, tag = "" } = member;
  return remember(knownBranches, member, () =>
    group.places.filter(
      (slot) => (tagsAt(objectsIn(slot.pool), tag)?.length ?? 0) > 1 && merger.holds(group, slot),
    ),
  );
}

/** For a tagged child being a node of its parent's tree, though they may have no variant in common. */
function marginAsNode(merger: Merger, parent: Member, child: Member, link: string): number {
  const below = fieldsIn(child.group.objects).get(link);
  const goesOn =
    below !== undefined && requiredKeysIn(objectsWithin(below)).includes(child.tag ?? "");
  const isTree = isUnion(parent) && merger.isAbove(parent.group, parent.group);
  if ((!goesOn && !isTree) || isSelection(child.group.objects)) return -Infinity;
  const branches = isTree ? branchesOf(merger, parent) : [];
  const signs = [
    branches.length > 0,
    branches.some(({ key }) => key === link),
    isTree && parent.group.places.some((slot) => merger.ownerOf(slot) === child.group),
    isTree && isRole(nounOf(link)),
    [parent, child].every(({ variants }) => [...variants.keys()].every(isTypeNameTag)),
  ];

  const keysOf = ({ group, tag }: Member): string[] =>
    usualKeysIn(group.objects).filter((key) => key !== tag && key !== link);
  const common = count(keysOf(parent), (key) => keysOf(child).includes(key));
  const apart = sum(
    [parent, child],
    (member) =>
      (keysOf(member).length - common) * (isUnion(member) ? BITS.unionLacksKey : BITS.recordHasKey),
  );
  // Two unions that were often seen, and never with each other's variants, are two.
  const seen = Math.min(
    independentCount(parent.group.objects),
    independentCount(child.group.objects),
  );
  const overlap = overlapOf(parent, child, true);
  const areStrangers = overlap.common === 0 && isUnion(parent) && isUnion(child);
  return marginOf({
    prior:
      BITS.node +
      (goesOn ? BITS.goesOn[below.kinds.has("array") ? "inList" : "alone"] : 0) +
      BITS.sign * count(signs, Boolean),
    evidence: overlap.bits + BITS.commonKey * common + apart - (areStrangers ? bitsOfRun(seen) : 0),
  });
}

/** Joins each member to the unions, among those larger than itself, that have its variants. */
function mergeOverlaps(merger: Merger, sameTag: readonly Member[]): void {
  const leadersByVariant = new Map<Literal, Member[]>();
  const largestFirst = sameTag.toSorted(
    (a, b) => Number(isUnion(b)) - Number(isUnion(a)) || b.variants.size - a.variants.size,
  );
  for (const member of largestFirst) {
    const variants = [...member.variants.keys()];
    const leaders = new Set(
      variants.flatMap((variant) => leadersByVariant.get(variant)?.slice(0, MAX_LEADERS) ?? []),
    );
    let isLed = false;
    for (const leader of leaders)
      if (marginAsSameUnion(merger, leader, member) > 0 && merger.merge(leader.group, member.group))
        isLed = true;
    if (isUnion(member) && !isLed)
      for (const variant of variants) append(leadersByVariant, variant, member);
  }
}

function marginAsSameUnion(merger: Merger, union: Member, other: Member): number {
  const isTree = merger.areRelated(union.group, other.group);
  if (!isTree && !haveSameHints(union.group, other.group)) return -Infinity;
  const { bits, common } = overlapOf(union, other, isTree);
  const isAkin = (): boolean =>
    other.group.places.some(({ key }) => union.group.places.some((slot) => slot.key === key));
  const own = BITS.ownVariants[Math.min(2, other.variants.size - common)] ?? 0;
  const prior = isTree ? 0 : union.tag !== undefined ? own : isAkin() ? 0 : BITS.loneKey;
  return marginOf({ prior, evidence: bits });
}

/** What the variants that both have say. In a tree, what a node holds says nothing against it. */
function overlapOf(a: Member, b: Member, isTree: boolean): { bits: number; common: number } {
  const pairs = [...b.variants].flatMap(([variant, objects]) => {
    const others = a.variants.get(variant);
    return others === undefined ? [] : [[others, objects] as const];
  });
  const bits = sum(pairs, ([x, y]) => {
    // Two variants that are nothing but their tag, like `none`, prove nothing.
    if (a.tag !== undefined && fieldsIn(x).size === 1 && fieldsIn(y).size === 1) return 0;
    const likeness = likenessOf(x, y);
    const margin = marginOfSharing(
      isTree ? { ...likeness, ceiling: Infinity } : likeness,
      BITS.sameTag,
    );
    return Math.min(BITS.variant, margin > 0 ? margin : -BITS.variant);
  });
  return { bits, common: pairs.length };
}
