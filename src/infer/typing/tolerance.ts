// How likely the next sample is to lack a field, or to have null there, though none so far did.
import { count, sum } from "../../collections.ts";
import { AMPLE_EXAMPLES } from "../../model/limits.ts";
import { priorOfKey } from "../../priors/keys.ts";
import { tagKeysIn, tagsAt } from "../layout/tag-values.ts";
import { cachedByPool, sizeOf, independentCount } from "../pool.ts";
import { type Group, recordsOf, type Slot } from "../structure.ts";

/**
 * Under `--tolerant`, a field is optional or nullable where the chance of that gap is above this.
 * The bound for null is lower, since nulls come in bursts, and allowing null hides no missing key.
 */
export const TOLERATED = { absent: 0.018, null: 0.001 };
/** How much a further object of the same sample counts, and an object of another variant. */
const WORTH = { sameSample: 0.3, otherVariant: 0.5 };
/** From this many objects on, a record shows which of its fields are optional. */
const WELL_SEEN = 5;
/** The rates in `USUAL` weigh as much as this many fields of the samples. */
const PRIOR_FIELDS = 20;
const USUAL = { absent: 0.5, null: 0.25 };

/** The two ways in which a field can have no value. */
export type Gap = keyof typeof TOLERATED;

/** The shares of the samples' fields that are sometimes absent, and that are sometimes null. */
export type GapRates = Readonly<Record<Gap, number>>;

export function gapRatesOf(groups: readonly Group[]): GapRates {
  const fields = groups
    .flatMap(({ shape }) => recordsOf(shape))
    .flatMap((record) =>
      independentCount(record.objects) >= WELL_SEEN ? [...record.fields.values()] : [],
    );
  const shareOf = (gap: Gap): number =>
    (count(fields, (slot) => hasShown(slot, gap)) + PRIOR_FIELDS * USUAL[gap]) /
    (fields.length + PRIOR_FIELDS);
  return { absent: shareOf("absent"), null: shareOf("null") };
}

function hasShown({ pool, owner }: Slot, gap: Gap): boolean {
  return gap === "null"
    ? pool.kinds.has("null")
    : owner !== undefined && sizeOf(pool) < sizeOf(owner.objects);
}

/** The objects of one sample are much alike, so each further one counts for less. */
const timesSeen = cachedByPool((objects) => {
  if (independentCount(objects) >= AMPLE_EXAMPLES) return AMPLE_EXAMPLES;
  const documents = Math.min(
    independentCount(objects),
    new Set(objects.observations.map(({ document }) => document)).size,
  );
  return documents + (independentCount(objects) - documents) * WORTH.sameSample;
});

/**
 * The chance of a gap in the next object, by the rule of succession. A field that is absent at an
 * unknown rate is there `n` times in a row with the chance 1/(n+1), and then absent with the chance
 * 1/(n+2). `without` is a number of objects to leave out of `n`.
 */
export function chanceOf(gap: Gap, slot: Slot, gapRates: GapRates, without = 0): number {
  const { key, owner, peers } = slot;
  if (owner === undefined) return 0;
  // In `{"type": "text", "text": …}`, an object with another `type` will lack `text`.
  const namesIt = (tag: string): boolean => tagsAt(owner.objects, tag)?.includes(key) === true;
  if (gap === "absent" && owner.variantOf === undefined && tagKeysIn(owner.objects).some(namesIt))
    return 0.5;
  if (timesSeen(owner.objects) - without >= AMPLE_EXAMPLES) return 0;
  const odds = (share: number): number => share / (1 - share);
  const byKey = priorOfKey(key)[gap === "absent" ? "optional" : "nullable"];
  const prior = (odds(byKey) * odds(gapRates[gap])) / odds(USUAL[gap]);
  // What every other variant always has, this one is likely to have.
  const isCommon = peers.length > 1 && !peers.some((peer) => hasShown(peer, gap));
  const others = isCommon
    ? sum(peers, (peer) => (peer === slot || !peer.owner ? 0 : timesSeen(peer.owner.objects)))
    : 0;
  const n = Math.max(0, timesSeen(owner.objects) - without) + others * WORTH.otherVariant;
  return prior / (prior + n + 1) / (n + 2);
}
