import { append, distinct } from "../../collections.ts";
import { isPersonRole, isRole, isVague, nounOf } from "../../name/nouns.ts";
import { nameFromUse } from "../../name/base-names.ts";
import { discriminatorOf, type Group, outermost, selectorsOf, type Slot } from "../structure.ts";
import {
  areAlike,
  areAlikeBeyondChance,
  areIdentical,
  childrenAgree,
  compare,
  type Comparison,
} from "./likeness.ts";
import { haveSameHints, type Merger } from "./merger.ts";
import { isUniform } from "./siblings.ts";
import { summarize } from "./summary.ts";

/** An object this large that holds its like under a single key, as a fork its parent, is no level. */
const MIN_KEYS_TO_NEST = 12;

interface Candidate {
  readonly group: Group;
  readonly names: readonly string[];
  readonly nouns: readonly string[];
}

/** Gives one type to the same thing in many places. */
export function mergeSameThings(merger: Merger): void {
  const sizeOf = ({ objects }: Group): number => summarize(objects).size;
  const bestSeenFirst = merger.groups
    .filter(({ shape }) => (discriminatorOf(shape)?.by ?? "kind") === "kind")
    .toSorted((a, b) => sizeOf(b) - sizeOf(a));

  const leadersByKey = new Map<string, Candidate[]>();
  for (const group of bestSeenFirst) {
    const names = distinct(group.places.map(nameFromUse));
    const candidate = { group, names, nouns: names.map(nounOf) };
    const keys = [...summarize(group.objects).fields.keys()].toSorted();
    const leaders = distinct(keys.flatMap((key) => leadersByKey.get(key) ?? []));
    const isNamesake = (leader: Candidate): boolean => overlaps(leader.names, names);
    const isLed = [
      ...leaders.filter(isNamesake),
      ...leaders.filter((each) => !isNamesake(each)),
    ].some((leader) => isSameThing(merger, leader, candidate) && merger.merge(leader.group, group));
    if (!isLed) for (const key of keys) append(leadersByKey, key, candidate);
  }
}

function overlaps<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.some((item) => b.includes(item));
}

function isSameThing(merger: Merger, a: Candidate, b: Candidate): boolean {
  const isMap = ({ group }: Candidate): boolean => group.shape.kind === "map";
  if ((isMap(a) || isMap(b)) && !overlaps(a.names, b.names)) return false;
  const [x, y] = [summarize(a.group.objects), summarize(b.group.objects)];
  const comparison = compare(x, y);
  if (isMap(a) || isMap(b))
    return (
      holdOneKind(a.group, b.group) &&
      haveSameHints(a.group, b.group) &&
      !merger.areRelated(a.group, b.group)
    );
  if (!looksTheSame(a, b, comparison) || !haveSameHints(a.group, b.group)) return false;

  const isLevel = merger.companyOf(a.group).some((other) => merger.areRelated(other, b.group));
  const mayNest =
    comparison.common.length >= MIN_KEYS_TO_NEST &&
    [a, b].some(({ group }) => group.places.every(({ role }) => role === "field"));
  return (!isLevel || mayNest) && childrenAgree(x, y);
}

function looksTheSame(a: Candidate, b: Candidate, comparison: Comparison): boolean {
  const rivals = a.group.places.flatMap((x) =>
    b.group.places.filter((y) => arePayloads(x, y)).map((y) => [x, y] as const),
  );
  // What tells variants apart must not be blurred.
  if (rivals.length > 0)
    return (
      areIdentical(comparison) &&
      (areAlikeBeyondChance(comparison) ||
        wrapTheSame(a.group, b.group) ||
        rivals.some(([x, y]) => shareATag(x, y)))
    );
  if (areAlikeBeyondChance(comparison)) return true;
  if (areSiblings(a, b, ({ owner }) => isUniform(owner))) return true;
  if (overlaps(a.names, b.names) || areSiblings(a, b, (x, y) => x.link === y.link))
    return areAlike(comparison);
  // Two ends of one thing, like `start` and `end`.
  const areEnds = a.nouns.some(isRole) && b.nouns.some(isRole) && areSiblings(a, b, () => true);
  if (areEnds && areIdentical(comparison)) return true;
  if (comparison.common.length < 2 || comparison.differences > 0) return false;
  const tellingNouns = a.nouns.filter((noun) => !isVague(noun));
  const arePeople = a.nouns.some(isPersonRole) && b.nouns.some(isPersonRole);
  return (arePeople || overlaps(tellingNouns, b.nouns)) && areAlike(comparison);
}

function areSiblings(a: Candidate, b: Candidate, test: (x: Slot, y: Slot) => boolean): boolean {
  const isPair = (x: Slot, y: Slot): boolean =>
    x.owner !== undefined && x.owner === y.owner && x.role !== "position" && test(x, y);
  return a.group.places.some((x) => b.group.places.some((y) => isPair(x, y)));
}

function arePayloads(a: Slot, b: Slot): boolean {
  if (a.key !== b.key || a.owner === undefined || b.owner === undefined) return false;
  return a.owner !== b.owner && outermost(a.owner) === outermost(b.owner);
}

/** Wrappers around one and the same type are the same. */
function wrapTheSame({ shape: a }: Group, { shape: b }: Group): boolean {
  if (a.kind !== "record" || b.kind !== "record") return false;
  return [...a.fields].every(
    ([key, { group }]) => group !== undefined && group === b.fields.get(key)?.group,
  );
}

/** With two tags, the variants that agree on one of them may well have one payload. */
function shareATag(a: Slot, b: Slot): boolean {
  const tagsOf = ({ owner }: Slot): string[] =>
    owner === undefined ? [] : selectorsOf(owner).map((selector) => JSON.stringify(selector));
  return overlaps(tagsOf(a), tagsOf(b));
}

/** A few entries of a map can pass for a record, until they meet the map's other occurrences. */
function holdOneKind(a: Group, b: Group): boolean {
  const kinds = [a, b].flatMap(({ objects }) =>
    [...summarize(objects).fields.values()].flatMap((field) => [...field.kinds]),
  );
  return distinct(kinds).length === 1 && kinds[0] !== "object" && kinds[0] !== "array";
}
