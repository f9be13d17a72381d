// Gives one type to the same thing at different places, like the user under `sender` and under
// `owner`. The more the keys of two places suggest one thing, the less alike their objects need be.
import { append, compareText, distinct } from "../../collections.ts";
import { nameFromUse } from "../naming/from-keys.ts";
import {
  areOldAndNew,
  isChange,
  isPersonRole,
  isRole,
  isVague,
  nounOf,
} from "../../words/nouns.ts";
import { uniformityOf } from "../layout/map-values.ts";
import {
  fieldsIn,
  nonNullKindsIn,
  objectsWithin,
  cachedByPool,
  sizeOf,
  independentCount,
} from "../pool.ts";
import {
  discriminatorOf,
  type Group,
  outermost,
  type RecordShape,
  selectorsOf,
  type Shape,
  type Slot,
} from "../structure.ts";
import { likenessOf, marginOfSharing } from "./likeness.ts";
import { haveSameHints, type Merger } from "./merger.ts";

/** The odds that two places hold one type, by how they are related, in bits. */
const PRIOR = {
  /** Fields of a record that holds only similar objects: `self` and `next` in `_links`. */
  alikeFields: 10,
  /** One key, or two ends of one thing, like `start` and `end`. */
  sameKey: 0,
  /** `billing_address` and `shipping_address`; `author` and `reviewer`. */
  sameNoun: -3,
  unrelated: -11,
  /** One inside the other: a repository holds its `parent`, but a country is not its `state`. */
  nested: -30,
};
/**
 * Scales the cost of a required key that merging would make optional. An object with fewer keys is
 * likely to be the same type only under the same key.
 */
const STRICTNESS = { sameKey: 1, otherKey: 1.5, payloads: 100 };
/**
 * A leader is a group that others may join. To stay fast, a group is compared only with the most
 * often seen leaders that have one of its rarest keys.
 */
const CANDIDATES = { keys: 4, forEachKey: 6, followers: 4 };

interface Candidate {
  readonly group: Group;
  readonly names: ReadonlySet<string>;
  /** The first few groups that have joined it. */
  readonly followers: Group[];
  readonly nouns: readonly string[];
  /** Its places, by the record or the union that they are a field of. */
  readonly owners: ReadonlyMap<Shape, readonly Slot[]>;
}

/** Each group joins the first leader that is like it, or else becomes a leader itself. */
export function mergeSameThings(merger: Merger): void {
  const bestSeenFirst = merger.groups
    .filter(({ shape }) => (discriminatorOf(shape)?.by ?? "kind") === "kind")
    .toSorted((a, b) => independentCount(b.objects) - independentCount(a.objects));

  const leaders = new Map<string, Candidate[]>();
  for (const group of bestSeenFirst) {
    const candidate = asCandidate(group);
    const keys = [...fieldsIn(group.objects).keys()].toSorted(compareText);
    const [name] = candidate.names;
    const indexes = [keys.map((key) => `${name}.${key}`), keys.map((key) => `.${key}`)];
    const near = indexes.flatMap((labels) =>
      labels
        .map((label) => leaders.get(label))
        .filter((list) => list !== undefined)
        .toSorted((a, b) => a.length - b.length)
        .slice(0, CANDIDATES.keys)
        .flatMap((list) => list.slice(0, CANDIDATES.forEachKey)),
    );
    const isLed = distinct(near).some(
      (leader) => marginAsSame(merger, leader, candidate) > 0 && follow(merger, leader, group),
    );
    if (!isLed) for (const label of indexes.flat()) append(leaders, label, candidate);
  }
}

/**
 * Joins a group to a leader, unless it clashes with an earlier follower. `{"items": []}` is like a
 * list of users and like a list of orders, but those two must not become one through it.
 */
function follow(merger: Merger, { group: leader, followers }: Candidate, group: Group): boolean {
  const holdsOtherThings = ({ objects }: Group): boolean =>
    likenessOf(objects, group.objects).ceiling <= 0;
  if (followers.some(holdsOtherThings) || !merger.merge(leader, group)) return false;
  if (followers.length < CANDIDATES.followers) followers.push(group);
  return true;
}

function asCandidate(group: Group): Candidate {
  const names = new Set(group.places.map(nameFromUse));
  const owners = new Map<Shape, Slot[]>();
  for (const slot of group.places)
    if (slot.owner && slot.role !== "position") append(owners, outermost(slot.owner), slot);
  return { group, followers: [], names, nouns: distinct([...names].map(nounOf)), owners };
}

function marginAsSame(merger: Merger, a: Candidate, b: Candidate): number {
  if (!haveSameHints(a.group, b.group)) return -Infinity;
  const haveOneName = [...b.names].some((name) => a.names.has(name));
  if (a.group.shape.kind === "map" || b.group.shape.kind === "map")
    return haveOneName && holdOneKind(a.group, b.group) && !merger.areRelated(a.group, b.group)
      ? 1
      : -Infinity;

  const likeness = likenessOf(a.group.objects, b.group.objects);
  if (marginOfSharing(likeness, PRIOR.alikeFields) <= 0) return -Infinity;
  if (merger.areRelated(a.group, b.group)) {
    const isTree = merger.isAbove(a.group, a.group);
    const isLone = [a, b].some(({ group }) => group.places.every(({ role }) => role === "field"));
    return marginOfSharing(
      likeness,
      isTree && isSparse(a.group) ? PRIOR.sameKey : isLone ? PRIOR.nested : -Infinity,
    );
  }

  const pairs = [...b.owners].flatMap(([owner, ys]) =>
    (a.owners.get(owner) ?? []).flatMap((x) => ys.map((y) => [x, y] as const)),
  );
  const payloads = pairs.filter(([x, y]) => x.key === y.key && x.owner !== y.owner);
  if (payloads.length > 0) {
    const areRelated = wrapTheSame(a.group, b.group) || payloads.some(([x, y]) => shareATag(x, y));
    return marginOfSharing(
      likeness,
      areRelated ? PRIOR.sameKey : PRIOR.unrelated,
      STRICTNESS.payloads,
    );
  }

  const siblings = pairs.filter(([x, y]) => x.owner === y.owner);
  // The change `{"old": 1, "new": 2}` is not of the type of its sibling `{"old": true, "new": false}`.
  const areOtherChanges = likeness.hasOtherKinds && isChange([...fieldsIn(a.group.objects).keys()]);
  if (!areOtherChanges && siblings.some(([{ owner }]) => isUniform(owner)))
    return marginOfSharing(likeness, PRIOR.alikeFields);
  if (haveOneName || siblings.some(([x, y]) => x.keyInOwner === y.keyInOwner))
    return marginOfSharing(likeness, PRIOR.sameKey, STRICTNESS.sameKey);
  const both = (test: (noun: string) => boolean): boolean =>
    a.nouns.some(test) && b.nouns.some(test);
  const areEnds = siblings.some(([x, y]) => both(isRole) || areOldAndNew(x.key, y.key));
  const haveOneNoun =
    both(isPersonRole) || a.nouns.some((noun) => !isVague(noun) && b.nouns.includes(noun));
  return marginOfSharing(
    likeness,
    areEnds ? PRIOR.sameKey : haveOneNoun ? PRIOR.sameNoun : PRIOR.unrelated,
    STRICTNESS.otherKey,
  );
}

/** Like a schema or a query: many keys, of which each object picks a few. */
function isSparse({ objects }: Group): boolean {
  return [...fieldsIn(objects).values()].every((values) => sizeOf(values) < sizeOf(objects));
}

/** Whether every field of one record holds the same type as that field of the other. */
function wrapTheSame({ shape: a }: Group, { shape: b }: Group): boolean {
  if (a.kind !== "record" || b.kind !== "record") return false;
  return [...a.fields].every(
    ([key, { group }]) => group !== undefined && group === b.fields.get(key)?.group,
  );
}

/** In a union on `table` and `op`, the variants of one table are likely to hold the same record. */
function shareATag(a: Slot, b: Slot): boolean {
  const tagsOf = ({ owner }: Slot): string[] =>
    owner === undefined ? [] : selectorsOf(owner).map((selector) => JSON.stringify(selector));
  return tagsOf(a).some((tag) => tagsOf(b).includes(tag));
}

/**
 * Whether one group holds a single kind of scalar that the map also holds. `labels` with two
 * entries may pass for a record at one place, though it is the same map as at the others.
 */
function holdOneKind(a: Group, b: Group): boolean {
  const [x = [], y = []] = [a, b].map(({ objects }) =>
    distinct([...fieldsIn(objects).values()].flatMap(nonNullKindsIn)),
  );
  const [map, other] = a.shape.kind === "map" ? [x, y] : [y, x];
  return (
    other.length === 1 &&
    map.length <= 2 &&
    !map.includes("object") &&
    !map.includes("array") &&
    other.every((kind) => map.includes(kind))
  );
}

/** Fewer fields of one shape may be chance, like a wind and a price that each have a unit. */
const MIN_ALIKE_FIELDS = 3;

const holdsLikeObjects = cachedByPool((objects) => {
  const values = [...fieldsIn(objects).values()].map(objectsWithin);
  return (
    values.length >= MIN_ALIKE_FIELDS &&
    values.every((pool) => fieldsIn(pool).size > 0) &&
    uniformityOf(values).mixed === 0
  );
});

/** Whether a nested record holds nothing but objects of one kind, like `_links` or `thumbnails`. */
export function isUniform(shape: Shape | undefined): shape is RecordShape {
  return (
    shape?.kind === "record" &&
    shape.rest === undefined &&
    holdsLikeObjects(shape.objects) &&
    shape.places.some(({ role }) => role !== "root")
  );
}
