// How likely the next sample is to lack a field, or to have null there, though none so far did.
import { count, sum } from "../../collections.ts";
import { AMPLE_EXAMPLES } from "../../model/limits.ts";
import { priorOfKey } from "../../priors/keys.ts";
import { tagKeysIn, tagsAt } from "../layout/tag-values.ts";
import { ofPool, sizeOf, independentCount } from "../pool.ts";
import { type Group, recordsOf, type Slot } from "../structure.ts";

/** Under `tolerant`, a field is optional or nullable where the chance is above this. A null is
 * tolerated for longer: it comes in bursts, and allowing it hides no missing key. */
export const TOLERATED = { absent: 0.018, null: 0.001 };
/** What a further object of the same sample is worth, and an object of another variant. */
const WORTH = { sameSample: 0.3, otherVariant: 0.5 };
/** From this many objects on, a record shows which of its fields are optional. */
const WELL_SEEN = 5;
/** How many fields the counts of public APIs weigh, beside those of the samples. */
const PRIOR_FIELDS = 20;
const USUAL = { absent: 0.5, null: 0.25 };

export type Surprise = keyof typeof TOLERATED;

/** The share of the fields of one root type that are sometimes absent, and sometimes null. */
export type Habits = Readonly<Record<Surprise, number>>;

export function habitsOf(groups: readonly Group[]): Habits {
  const fields = groups
    .flatMap(({ shape }) => recordsOf(shape))
    .flatMap((record) =>
      independentCount(record.objects) >= WELL_SEEN ? [...record.fields.values()] : [],
    );
  const shareOf = (surprise: Surprise): number =>
    (count(fields, (slot) => hasShown(slot, surprise)) + PRIOR_FIELDS * USUAL[surprise]) /
    (fields.length + PRIOR_FIELDS);
  return { absent: shareOf("absent"), null: shareOf("null") };
}

function hasShown({ pool, owner }: Slot, surprise: Surprise): boolean {
  return surprise === "null"
    ? pool.kinds.has("null")
    : owner !== undefined && sizeOf(pool) < sizeOf(owner.objects);
}

/** The objects of one sample are much alike, so each further one counts for less. */
const timesSeen = ofPool((objects) => {
  if (independentCount(objects) >= AMPLE_EXAMPLES) return AMPLE_EXAMPLES;
  const documents = Math.min(
    independentCount(objects),
    new Set(objects.observations.map(({ document }) => document)).size,
  );
  return documents + (independentCount(objects) - documents) * WORTH.sameSample;
});

/**
 * A field that may be absent is so at an unknown rate. It is then there `n` times in a row with the
 * chance 1/(n+1), and absent the next time with the chance 1/(n+2). The same goes for null.
 * `without` leaves out so many of the objects.
 */
export function chanceOf(surprise: Surprise, slot: Slot, habits: Habits, without = 0): number {
  const { key, owner, peers } = slot;
  if (owner === undefined) return 0;
  // In `{"type": "text", "text": …}`, the next `type` will bring another key.
  const namesIt = (tag: string): boolean => tagsAt(owner.objects, tag)?.includes(key) === true;
  if (
    surprise === "absent" &&
    owner.variantOf === undefined &&
    tagKeysIn(owner.objects).some(namesIt)
  )
    return 0.5;
  if (timesSeen(owner.objects) - without >= AMPLE_EXAMPLES) return 0;
  const odds = (share: number): number => share / (1 - share);
  const byKey = priorOfKey(key)[surprise === "absent" ? "optional" : "nullable"];
  const prior = (odds(byKey) * odds(habits[surprise])) / odds(USUAL[surprise]);
  // What every other variant always has, this one is likely to have.
  const isCommon = peers.length > 1 && !peers.some((peer) => hasShown(peer, surprise));
  const others = isCommon
    ? sum(peers, (peer) => (peer === slot || !peer.owner ? 0 : timesSeen(peer.owner.objects)))
    : 0;
  const n = Math.max(0, timesSeen(owner.objects) - without) + others * WORTH.otherVariant;
  return prior / (prior + n + 1) / (n + 2);
}
