// Finds the places that hold one union. If `body` holds `if` and `return` statements, and `then`
// holds a `return` with the same keys, both get one type. So do the levels of a tree whose nodes
// have the same tag key.
import { append, count, groupBy, remember, sum } from "../../collections.ts";
import type { Literal } from "../../model/model.ts";
import { isTypeNameTag } from "../naming/from-keys.ts";
import { isRole, nounOf } from "../../words/nouns.ts";
import { splitByTag, tagKeysIn, tagsAt } from "../layout/tag-values.ts";
import {
  fieldsIn,
  objectsIn,
  objectsWithin,
  cachedByPool,
  type Pool,
  requiredKeysIn,
  sizeOf,
  independentCount,
} from "../pool.ts";
import { bitsOfRun, marginOf } from "../score.ts";
import { discriminatorOf, type Group, type Slot } from "../structure.ts";
import { isFromGraphql, likenessOf, marginOfSharing } from "./likeness.ts";
import { haveSameHints, type Merger } from "./merger.ts";

/** Weights for two places holding one union, in bits (see score.ts). */
const BITS = {
  /** The most that one variant which both sides have counts, for or against. */
  variant: 4,
  /** The prior for two variants being alike, given that they have the same tag. */
  sameTag: 1.5,
  /** By how many variants the smaller side has that the larger lacks: none, one, or more. */
  ownVariants: [0, -4, -7],
  /** For unions without a tag, at places with different keys. */
  loneKey: -4,
  /** The prior that a child with its parent's tag key is a node of the same tree. */
  node: -3,
  /** Where the child has tagged children under the same key again. */
  goesOn: { inList: 4, alone: 2 },
  /** For each further sign of a tree. */
  sign: 2,
  /** For a key that nearly all nodes have on both sides, like `start` in a syntax tree. */
  commonKey: 1.5,
  /** For such a key on one side only, by whether that side is a union or a record. */
  unionLacksKey: -3,
  recordHasKey: -0.5,
};
const USUAL_PRESENCE = 0.9;
/** For each of its variants, a member is compared with at most this many unions that have it. */
const MAX_LEADERS = 8;

/** A union, or a record that could be one variant of a union. */
interface Member {
  readonly group: Group;
  /** The tag's key; none for a union by key, like `{"result": …}` or `{"error": …}`. */
  readonly tag: string | undefined;
  readonly variants: ReadonlyMap<Literal, Pool>;
}

export function mergeSameUnions(merger: Merger): void {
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

const usualKeysIn = cachedByPool((objects) =>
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

/** Scores a child as a node of the same tree as its parent. They need have no variant in common. */
function marginAsNode(merger: Merger, parent: Member, child: Member, keyInOwner: string): number {
  const below = fieldsIn(child.group.objects).get(keyInOwner);
  const goesOn =
    below !== undefined && requiredKeysIn(objectsWithin(below)).includes(child.tag ?? "");
  const isTree = isUnion(parent) && merger.isAbove(parent.group, parent.group);
  if ((!goesOn && !isTree) || isFromGraphql(child.group.objects)) return -Infinity;
  const branches = isTree ? branchesOf(merger, parent) : [];
  const signs = [
    branches.length > 0,
    branches.some(({ key }) => key === keyInOwner),
    isTree && parent.group.places.some((slot) => merger.ownerOf(slot) === child.group),
    isTree && isRole(nounOf(keyInOwner)),
    [parent, child].every(({ variants }) => [...variants.keys()].every(isTypeNameTag)),
  ];

  const keysOf = ({ group, tag }: Member): string[] =>
    usualKeysIn(group.objects).filter((key) => key !== tag && key !== keyInOwner);
  const common = count(keysOf(parent), (key) => keysOf(child).includes(key));
  const apart = sum(
    [parent, child],
    (member) =>
      (keysOf(member).length - common) * (isUnion(member) ? BITS.unionLacksKey : BITS.recordHasKey),
  );
  // The more often two unions were seen with no variant in common, the more surely they differ.
  const seen = Math.min(
    independentCount(parent.group.objects),
    independentCount(child.group.objects),
  );
  const overlap = overlapOf(parent, child, true);
  const areDisjoint = overlap.common === 0 && isUnion(parent) && isUnion(child);
  return marginOf({
    prior:
      BITS.node +
      (goesOn ? BITS.goesOn[below.kinds.has("array") ? "inList" : "alone"] : 0) +
      BITS.sign * count(signs, Boolean),
    evidence: overlap.bits + BITS.commonKey * common + apart - (areDisjoint ? bitsOfRun(seen) : 0),
  });
}

/**
 * Joins each member to the larger unions that have its variants. A union that joins none is a
 * leader, which later members are compared with.
 */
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
  const shareAKey = (): boolean =>
    other.group.places.some(({ key }) => union.group.places.some((slot) => slot.key === key));
  const own = BITS.ownVariants[Math.min(2, other.variants.size - common)] ?? 0;
  const prior = isTree ? 0 : union.tag !== undefined ? own : shareAKey() ? 0 : BITS.loneKey;
  return marginOf({ prior, evidence: bits });
}

/** The evidence from the variants that both have. In a tree, their children need not agree. */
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
