// Decides whether a key that several variants have holds one type, like `sender`, or a type for
// each variant, like `params`.
import { priorOfKey } from "../../priors/keys.ts";
import { readsAsMap } from "../layout/maps.ts";
import {
  fieldsIn,
  haveOneSkeleton,
  objectsWithin,
  type Pool,
  requiredKeysIn,
  sizeOf,
  independentCount,
} from "../pool.ts";
import type { Slot } from "../structure.ts";
import { likenessOf, marginOfSharing } from "./likeness.ts";

/** A difference counts for more between variants than between other places. */
const STRICTNESS = 1.5;

/** Which of the variants' slots under one key get one type: none, if half of them differ. */
export function commonAmong(slots: readonly Slot[]): readonly Slot[] {
  if (haveOneSkeleton(slots.map(({ pool }) => pool))) return slots;
  const objectsOf = ({ pool }: Slot): Pool => objectsWithin(pool);
  const holders = slots.filter((slot) => fieldsIn(objectsOf(slot)).size > 0);
  const [leader] = holders
    .map(objectsOf)
    .toSorted((a, b) => independentCount(b) - independentCount(a));
  if (leader === undefined) return slots;
  const isMap = priorOfKey(slots[0]?.key ?? "").map > 0 && readsAsMap(leader);
  const isApart = (objects: Pool): boolean =>
    objects !== leader &&
    !(isMap || (readsAsMap(leader) && readsAsMap(objects))) &&
    marginOfSharing({ ...likenessOf(leader, objects), drift: 0 }, 0, STRICTNESS) <= 0;
  const apart = new Set(holders.filter((slot) => isApart(objectsOf(slot))));
  if (apart.size * 2 >= holders.length) return [];
  // `{}` is no example of a record with required keys.
  if (requiredKeysIn(leader).length > 0 && !readsAsMap(leader))
    for (const slot of slots)
      if (sizeOf(objectsOf(slot)) > 0 && !holders.includes(slot)) apart.add(slot);
  return slots.filter((slot) => !apart.has(slot));
}
