import { count, distinct } from "../../collections.ts";
import { objectsWithin } from "../observation.ts";
import type { Slot } from "../structure.ts";
import { suggestsMap } from "../vocabulary.ts";
import { contrast } from "./contrast.ts";
import type { Tally, Trait } from "./traits.ts";

/** From this share of its required keys on, the variant decides a field's shape and not a detail. */
const MIN_DECIDED = 0.25;

/** Whether a field that several variants have is a different thing in each, like `params`. */
export function isPayload(slots: readonly Slot[], tally: Tally): boolean {
  const holders = slots.filter(({ kinds }) => kinds.has("object") || kinds.has("array"));
  const parts = holders
    .map(({ observations }) => objectsWithin(observations))
    .filter((objects) => objects.length > 0);
  if (parts.length < 2 || suggestsMap(slots[0]?.key ?? "")) return false;

  const [[first] = []] = parts;
  if (parts.every((objects) => objects.every(({ shapeHash }) => shapeHash === first?.shapeHash)))
    return false;

  const { marks, isExclusive } = contrast(parts, tally, () => false);
  const tallies = parts.map(tally);
  const required = tallies.map((counts, at) =>
    [...counts.keys()].filter(
      (trait) => trait.role === "key" && counts.get(trait) === parts[at]?.length,
    ),
  );
  const keys = distinct(required.flat());
  const isMostlyDecided = (depth: number): boolean =>
    count(marks, (mark) => mark.depth <= depth) >=
    MIN_DECIDED *
      Math.max(
        1,
        count(keys, (key) => key.depth <= depth),
      );
  // Among many variants with many keys, one that has none of the usual keys is easily outweighed.
  const isUsual = (key: Trait): boolean =>
    count(required, (own) => own.includes(key)) * 2 >= parts.length;
  const usual = keys.filter((key) => key.depth === 1 && isUsual(key));
  const hasStranger = usual.length > 0 && tallies.some((own) => !usual.some((key) => own.has(key)));
  return hasStranger || isMostlyDecided(1) || (isExclusive && isMostlyDecided(Infinity));
}
