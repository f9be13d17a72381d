// Decides which fields are optional and which are nullable. A variant that was seen only a few
// times shows little, so it takes over what the other variants show for the same key.
import { count, remember, sum } from "../../collections.ts";
import { findHint } from "../../hints/hint.ts";
import { contradiction } from "../observation.ts";
import { nonNullKindsIn, objectsWithout, sizeOf, independentCount } from "../pool.ts";
import {
  type Group,
  outermost,
  type RecordShape,
  recordsOf,
  selectorsOf,
  type Shape,
  type Slot,
} from "../structure.ts";
import type { Analysis } from "./context.ts";
import { chanceOf, type Gap, TOLERATED } from "./tolerance.ts";

/** From this many objects on, a variant is judged by its own objects alone. */
export const AMPLE = 10;
/** Fewer values than this are too few to show that a field is never null or never absent. */
const SCANT = 3;
/** The other variants must lack a key this often for it to be optional here too. */
const MIN_ABSENCE = 0.05;
/**
 * If the other variants often lack a key, having it every time is luck, and it is optional here
 * too. It is required where the chance of such luck is below this.
 */
const MAX_LUCK = 0.02;
/** Replaces `MAX_LUCK` where only one other variant shows the key to be optional. */
const MAX_LUCK_BY_ONE = 0.1;
/**
 * A format is sparse if its often-seen records have at least `minFields` fields in all, and the
 * share `minOptional` of them are optional.
 */
const SPARSE = { minFields: 30, minOptional: 0.5 };
/** A key is common to a union when it is optional in two variants and seen in a third of them. */
const COMMON = { minOptionalIn: 2, minShare: 1 / 3 };

export function timesPresent({ pool }: Slot): number {
  // The value of a `default` hint is among the observations, but came from no sample.
  return sizeOf(pool) - (findHint(pool.hints, "default") === undefined ? 0 : 1);
}

function chancesOf({ owner }: Slot): number {
  return owner === undefined ? 0 : sizeOf(owner.objects);
}

export function isSometimesAbsent(slot: Slot): boolean {
  return timesPresent(slot) < chancesOf(slot);
}

export function isOptional(record: RecordShape, slot: Slot, analysis: Analysis): boolean {
  const required = findHint(slot.pool.hints, "required");
  if (required !== undefined) {
    const [lacking] = objectsWithout(record.objects, slot.pool.observations);
    if (lacking !== undefined)
      throw contradiction(required, lacking, `lacks the key "${slot.key}"`);
    return false;
  }
  if (selectorsOf(record).some(({ key }) => key === slot.key)) return false;
  return isSometimesAbsent(slot) || mayBeAbsent(record, slot, analysis);
}

/**
 * Whether a field is optional even if every object has it. The forecast passes `without` 1, to ask
 * how it would be with one object fewer.
 */
export function mayBeAbsent(
  record: RecordShape,
  slot: Slot,
  analysis: Analysis,
  without = 0,
): boolean {
  return (
    analysis.options.allOptional ||
    findHint(slot.pool.hints, "optional", "default") !== undefined ||
    isTolerated("absent", slot, analysis, without) ||
    isOptionalElsewhere(record, slot) ||
    (analysis.isSparse && isBarelySeen(record))
  );
}

function isTolerated(
  gap: Gap,
  slot: Slot,
  { options, gapRates }: Analysis,
  without: number,
): boolean {
  if (!options.tolerant || slot.role !== "field" || findHint(slot.pool.hints, "required"))
    return false;
  return chanceOf(gap, slot, gapRates, without) > TOLERATED[gap];
}

function isOptionalElsewhere(record: RecordShape, slot: Slot): boolean {
  const own = sizeOf(record.objects);
  const others = own < AMPLE ? slot.peers.filter((peer) => peer !== slot) : [];
  const optionalPeers = count(
    others,
    (peer) => isSometimesAbsent(peer) && holdTheSame([peer, slot]),
  );
  if (optionalPeers === 0) return false;
  const presence = sum(others, timesPresent) / sum(others, chancesOf);
  const luck = presence ** own;
  return 1 - presence >= MIN_ABSENCE && luck >= (optionalPeers > 1 ? MAX_LUCK : MAX_LUCK_BY_ONE);
}

/**
 * Whether the samples are of a format, like most configuration, in which most keys are optional.
 * There a record seen once or twice has not shown that any of its keys is required.
 */
export function isSparseFormat(groups: readonly Group[]): boolean {
  const wellSeen = groups.flatMap(({ shape }) =>
    shape.kind === "record" && independentCount(shape.objects) >= AMPLE
      ? [...shape.fields.values()]
      : [],
  );
  return (
    wellSeen.length >= SPARSE.minFields &&
    count(wellSeen, isSometimesAbsent) >= SPARSE.minOptional * wellSeen.length
  );
}

function isBarelySeen({ objects, fields, variantOf, places }: RecordShape): boolean {
  const isNested = variantOf === undefined && places.every(({ role }) => role !== "root");
  return isNested && fields.size > 1 && independentCount(objects) < SCANT;
}

/** Whether a field is nullable even if it was never null. For `without`, see `mayBeAbsent`. */
export function mayBeNull(slot: Slot, analysis: Analysis, without = 0): boolean {
  const { peers, pool, owner } = slot;
  if (owner === undefined || isNullByVariant(slot)) return false;
  const isSelector = selectorsOf(owner).some(({ key }) => key === slot.keyInOwner);
  if (!isSelector && isTolerated("null", slot, analysis, without)) return true;
  if (!peers.some((peer) => peer !== slot && peer.pool.kinds.has("null")) || !holdTheSame(peers))
    return false;
  // A key that few of the variants have may mean something else in each, like `argument` in a
  // syntax tree.
  const isCommon = peers.length * 2 >= recordsOf(outermost(owner)).length;
  return isCommon || sizeOf(pool) < SCANT;
}

/** Whether the field is null in just some variants, as part of what tells them apart. */
export function isNullByVariant({ owner, keyInOwner, role }: Slot): boolean {
  for (let at = owner?.variantOf; at !== undefined && role === "field"; at = at.union.variantOf)
    if (keyInOwner !== undefined && at.union.tellingNulls.includes(keyInOwner)) return true;
  return false;
}

const commonFields = new WeakMap<Shape, Slot[]>();

/** Optional fields of the whole union that this variant was seen too rarely to show. */
export function unseenCommonFields(record: RecordShape): Slot[] {
  const seen = sizeOf(record.objects);
  if (record.variantOf === undefined || seen === 0 || seen >= AMPLE) return [];
  const union = outermost(record);
  return remember(commonFields, union, () => optionalFieldsOf(recordsOf(union))).filter(
    ({ key }) => !record.fields.has(key),
  );
}

/** For a variant that a `tags:` hint adds and no sample has: the fields that all others share. */
export function fieldsOfEveryOther(record: RecordShape): Slot[] {
  if (record.variantOf === undefined || sizeOf(record.objects) > 0) return [];
  const others = recordsOf(record.variantOf.union).filter(({ objects }) => sizeOf(objects) > 0);
  // Index 1 gives nothing if only one variant was seen, whose fields may all be its own.
  return [...(others[1]?.fields.values() ?? [])].filter(
    ({ key, peers }) =>
      others.every(
        (other) => other.fields.has(key) && !selectorsOf(other).some((each) => each.key === key),
      ) && holdTheSame(peers),
  );
}

function optionalFieldsOf(variants: readonly RecordShape[]): Slot[] {
  if (!variants.every((variant) => selectorsOf(variant).every(({ by }) => by === "tag"))) return [];
  return variants
    .flatMap(({ fields }) => [...fields.values()])
    .filter(
      (slot) =>
        slot.peers[0] === slot &&
        count(slot.peers, isSometimesAbsent) >= COMMON.minOptionalIn &&
        slot.peers.length >= COMMON.minShare * variants.length &&
        holdTheSame(slot.peers),
    );
}

/** Whether the slots, where they hold more than null, hold the same kinds and the same objects. */
export function holdTheSame(slots: readonly Slot[]): boolean {
  const kindsOf = ({ pool }: Slot): string => nonNullKindsIn(pool).join();
  const filled = slots.filter((slot) => kindsOf(slot) !== "");
  const [first] = filled;
  return (
    first === undefined ||
    (filled.every((slot) => slot.group === first.group && kindsOf(slot) === kindsOf(first)) &&
      holdTheSame(filled.flatMap(({ items }) => items ?? [])))
  );
}
