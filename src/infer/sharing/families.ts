import { append, count, groupBy, remember } from "../../collections.ts";
import type { Literal } from "../../model/model.ts";
import { isTypeNameTag } from "../../name/base-names.ts";
import { isRole, nounOf } from "../../name/nouns.ts";
import { fieldsAt, type Observation, objectsWithin } from "../observation.ts";
import { discriminatorOf, type Group } from "../structure.ts";
import { splitByTag } from "../unions/tag-values.ts";
import { readAsTag } from "../vocabulary.ts";
import { areAlike, childrenAgree, compare } from "./likeness.ts";
import { haveSameHints, type Merger } from "./merger.ts";
import { requiredKeys, summarize } from "./summary.ts";

// A union found at one place is the same union wherever its variants appear again.

/** Keys beside the tag that every node of a tree has, such as its position, mark a new member. */
const MIN_FAMILY_KEYS = 2;
const USUAL = 0.9;

type Variants = ReadonlyMap<Literal | undefined, readonly Observation[]>;

/** A union, or a record that could be one variant of a union. */
interface Member {
  readonly group: Group;
  /** The tag's key; none where the key is the tag. */
  readonly tag: string | undefined;
  readonly variants: Variants;
}

export function mergeFamilies(merger: Merger): void {
  const members = merger.groups.flatMap(asMembers);
  const byGroup = groupBy(members, ({ group }) => group);
  for (const member of members)
    for (const place of member.group.places) {
      const owner = merger.ownerOf(place);
      if (owner === undefined || owner === member.group) continue;
      const parent = byGroup.get(owner)?.find(({ tag }) => tag === member.tag);
      if (parent !== undefined && isNodeBelow(merger, parent, member, place.key))
        merger.merge(parent.group, member.group);
    }
  for (const sameTag of groupBy(members, ({ tag }) => tag).values()) mergeOverlaps(merger, sameTag);
}

const knownMembers = new WeakMap<readonly Observation[], Omit<Member, "group">[]>();

function asMembers(group: Group): Member[] {
  const { shape, objects } = group;
  const selector = discriminatorOf(shape);
  if (shape.kind === "map" || selector?.by === "kind") return [];
  if (shape.kind === "union" && selector?.by === "key") {
    const variants = shape.variants.map(
      (each) => [each.variantOf?.selector.key, each.objects] as const,
    );
    return [{ group, tag: undefined, variants: new Map(variants) }];
  }
  const found = remember(knownMembers, objects, () => {
    const required = requiredKeys(summarize(objects)).toSorted();
    const tags = selector ? [selector.key] : required.filter((key) => readAsTag(key) === "tag");
    const tagged = tags.flatMap((tag) => {
      const variants = splitByTag(objects, tag);
      return variants === undefined ? [] : [{ tag, variants }];
    });
    if (tagged.length > 0) return tagged;
    return [{ tag: undefined, variants: new Map(required.map((key) => [key, objects])) }];
  });
  return found.map((member) => ({ ...member, group }));
}

function isUnion({ group }: Member): boolean {
  return group.shape.kind === "union";
}

/** Whether a tagged child is a node of its parent's tree, though they have no tag in common. */
function isNodeBelow(merger: Merger, parent: Member, child: Member, link: string): boolean {
  const { tag } = parent;
  if (tag === undefined) return false;
  const overlap = overlapOf(parent, child);
  if (overlap.unlike > overlap.like) return false;

  const isTagged = ({ fields }: Observation): boolean => fields.has(tag);
  const grandchildren = objectsWithin(fieldsAt(child.group.objects, link));
  if (grandchildren.length > 0 && grandchildren.every(isTagged)) return true;

  const isLinkOfTree = parent.group.places.some(
    (slot) => slot.key === link && slot.role !== "root",
  );
  if (!isUnion(parent) || !merger.ancestorsOf(parent.group).has(parent.group)) return false;
  const holdsNodes = parent.group.places.some((slot) => merger.ownerOf(slot) === child.group);
  const usualKeys = ({ group }: Member): string[] =>
    [...summarize(group.objects).fields].flatMap(([key, { presence }]) =>
      presence >= USUAL && key !== tag ? [key] : [],
    );
  const [childKeys, familyKeys] = [usualKeys(child), usualKeys(parent)];
  const isMarked =
    familyKeys.length >= MIN_FAMILY_KEYS && familyKeys.every((key) => childKeys.includes(key));
  const areTypeNames = [parent, child].every(({ variants }) =>
    [...variants.keys()].every(isTypeNameTag),
  );
  return isLinkOfTree || holdsNodes || isMarked || areTypeNames || isRole(nounOf(link));
}

/** Joins each member to the unions, among those larger than itself, that have its variants. */
function mergeOverlaps(merger: Merger, sameTag: readonly Member[]): void {
  const leadersByVariant = new Map<unknown, Member[]>();
  const largestFirst = sameTag.toSorted(
    (a, b) => Number(isUnion(b)) - Number(isUnion(a)) || b.variants.size - a.variants.size,
  );
  for (const member of largestFirst) {
    const variants = [...member.variants.keys()];
    const leaders = new Set(variants.flatMap((variant) => leadersByVariant.get(variant) ?? []));
    let isLed = false;
    for (const leader of leaders)
      if (isSameUnion(merger, leader, member) && merger.merge(leader.group, member.group))
        isLed = true;
    if (isUnion(member) && !isLed)
      for (const variant of variants) append(leadersByVariant, variant, member);
  }
}

function isSameUnion(merger: Merger, union: Member, other: Member): boolean {
  const isTree = merger.areRelated(union.group, other.group);
  if (!isTree && !haveSameHints(union.group, other.group)) return false;
  const { like, unlike } = overlapOf(union, other, !isTree);
  if (like <= unlike) return false;
  if (union.tag === undefined) {
    // A lone key says less than a tag does, so the places must be akin as well.
    const keys = new Set(union.group.places.map(({ key }) => key));
    const isAkin = isTree || other.group.places.some(({ key }) => keys.has(key));
    return like >= 2 ? isUnion(other) && unlike === 0 : isAkin && unlike === 0;
  }
  return isTree || like * 2 > other.variants.size || (like >= 2 && unlike === 0);
}

/** Of the variants that both have, how many are alike and how many are not. */
function overlapOf(a: Member, b: Member, checksChildren = false): { like: number; unlike: number } {
  const verdicts = [...b.variants].flatMap(([variant, objects]) => {
    const others = a.variants.get(variant);
    if (others === undefined) return [];
    const [x, y] = [summarize(others), summarize(objects)];
    const comparison = compare(x, y);
    // Two variants that are nothing but their tag, like `none`, prove nothing.
    if (a.tag !== undefined && x.fields.size === 1 && y.fields.size === 1) return [];
    return [areAlike(comparison) && (!checksChildren || childrenAgree(x, y))];
  });
  const like = count(verdicts, (isLike) => isLike);
  return { like, unlike: verdicts.length - like };
}
