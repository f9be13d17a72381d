import { count, sum } from "../../collections.ts";
import { findHint } from "../hints/hint.ts";
import { contradiction, withoutCopies } from "../observation.ts";
import type { Context } from "./context.ts";
import {
  type Group,
  outermost,
  type RecordShape,
  recordsOf,
  selectorsOf,
  type Slot,
} from "../structure.ts";

// A variant seen a few times shows little on its own, so it leans on the other variants.

/** From this many objects on, a variant speaks for itself. */
export const AMPLE = 10;
/** Below this many, it takes any sign that another variant gives. */
const SCANT = 3;
/** A key that the other variants lack more rarely than this is not optional for their sake. */
const MIN_ABSENCE = 0.05;
/** What the other variants make less likely than this is taken as no accident. */
const MAX_LUCK = 0.02;
/** The same, where only one other variant shows the key to be optional. */
const MAX_LUCK_BY_ONE = 0.1;
/** How many fields of well-seen records it takes to judge a format, and what share is optional. */
const SPARSE = { minFields: 30, minOptional: 0.5 };
/** A key is common to a union when it is optional in two variants and seen in a third of them. */
const COMMON = { minOptionalIn: 2, minShare: 1 / 3 };

export function timesPresent(slot: Slot): number {
  // A default stands among the observations, but in no sample.
  return slot.observations.length - (findHint(slot.hints, "default") === undefined ? 0 : 1);
}

function isSometimesAbsent(slot: Slot): boolean {
  return timesPresent(slot) < (slot.owner?.objects.length ?? 0);
}

export function isOptional(
  record: RecordShape,
  slot: Slot,
  { options, isSparse }: Context,
): boolean {
  const required = findHint(slot.hints, "required");
  if (required !== undefined) {
    const lacking = record.objects.find(({ fields }) => !fields.has(slot.key));
    if (lacking !== undefined)
      throw contradiction(required, lacking, `lacks the key "${slot.key}"`);
    return false;
  }
  if (selectorsOf(record).some(({ key }) => key === slot.key)) return false;
  if (options.allOptional || findHint(slot.hints, "optional", "default") || isSometimesAbsent(slot))
    return true;

  return isOptionalElsewhere(record, slot) || (isSparse && isGlimpsed(record));
}

function isOptionalElsewhere(record: RecordShape, slot: Slot): boolean {
  const own = record.objects.length;
  const witnesses = count(
    slot.peers,
    (peer) => isSometimesAbsent(peer) && holdTheSame([peer, slot]),
  );
  if (own >= AMPLE || witnesses === 0) return false;
  const chances = sum(slot.peers, ({ owner }) => owner?.objects.length ?? 0) - own;
  const presence = (sum(slot.peers, timesPresent) - own) / chances;
  const luck = presence ** own;
  return 1 - presence >= MIN_ABSENCE && luck >= (witnesses > 1 ? MAX_LUCK : MAX_LUCK_BY_ONE);
}

/**
 * Whether the samples are of a format, like most configuration, in which most keys are optional.
 * There a record seen once or twice has not shown that any of its keys is required.
 */
export function isSparseFormat(groups: readonly Group[]): boolean {
  const wellSeen = groups.flatMap(({ shape }) =>
    shape.kind === "record" && withoutCopies(shape.objects).length >= AMPLE
      ? [...shape.fields.values()]
      : [],
  );
  return (
    wellSeen.length >= SPARSE.minFields &&
    count(wellSeen, isSometimesAbsent) >= SPARSE.minOptional * wellSeen.length
  );
}

function isGlimpsed({ objects, fields, variantOf, places }: RecordShape): boolean {
  const isNested = variantOf === undefined && places.every(({ role }) => role !== "root");
  return isNested && fields.size > 1 && withoutCopies(objects).length < SCANT;
}

/** Whether a field that was never null here may be, because it is in another variant. */
export function mayBeNull(slot: Slot): boolean {
  const { peers, observations, owner } = slot;
  if (owner === undefined || isNullByVariant(slot)) return false;
  if (!peers.some(({ kinds }) => kinds.has("null")) || !holdTheSame(peers)) return false;
  // A few of many variants can have one key for different things, like `argument` in a syntax tree.
  const isCommon = peers.length * 2 >= recordsOf(outermost(owner)).length;
  return isCommon || observations.length < SCANT;
}

/** Whether the field is null in just some variants, as part of what tells them apart. */
export function isNullByVariant({ owner, link, role }: Slot): boolean {
  for (let at = owner?.variantOf; at !== undefined && role === "field"; at = at.union.variantOf)
    if (link !== undefined && at.union.nullMarks.includes(link)) return true;
  return false;
}

/** Optional fields of the whole union that this variant was seen too rarely to show. */
export function unseenCommonFields(record: RecordShape): Slot[] {
  const variants = recordsOf(outermost(record));
  const isTagged = (variant: RecordShape): boolean =>
    selectorsOf(variant).every(({ by }) => by === "tag");
  if (record.objects.length >= AMPLE || !variants.every(isTagged)) return [];
  return variants
    .flatMap(({ fields }) => [...fields.values()])
    .filter((slot) => slot.peers[0] === slot && !record.fields.has(slot.key))
    .filter(
      ({ peers }) =>
        count(peers, isSometimesAbsent) >= COMMON.minOptionalIn &&
        peers.length >= COMMON.minShare * variants.length &&
        holdTheSame(peers),
    );
}

/** Whether the slots, where they hold more than null, hold the same kinds and the same objects. */
export function holdTheSame(slots: readonly Slot[]): boolean {
  const kindsOf = ({ kinds }: Slot): string =>
    [...kinds.keys()]
      .filter((kind) => kind !== "null")
      .toSorted()
      .join();
  const filled = slots.filter((slot) => kindsOf(slot) !== "");
  const [first] = filled;
  return (
    first === undefined ||
    (filled.every((slot) => slot.group === first.group && kindsOf(slot) === kindsOf(first)) &&
      holdTheSame(filled.flatMap(({ items }) => items ?? [])))
  );
}
