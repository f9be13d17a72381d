import { count } from "../../collections.ts";
import { objectsWithin } from "../observation.ts";
import type { Slot } from "../structure.ts";
import { suggestsMap } from "../vocabulary.ts";
import { contrast } from "./contrast.ts";
import { createTally } from "./traits.ts";

/** From this share of its keys on, the variant decides a field's shape rather than a detail of it. */
const MIN_DECIDED = 0.25;

/** Whether a field that several variants have is a different thing in each, like `params`. */
export function isPayload(slots: readonly Slot[]): boolean {
  const parts = slots
    .map(({ observations }) => objectsWithin(observations))
    .filter((objects) => objects.length > 0);
  if (parts.length < 2 || suggestsMap(slots[0]?.key ?? "")) return false;

  const tally = createTally();
  const { marks, isExclusive } = contrast(parts, tally, () => false);
  const keys = [...tally(parts.flat()).keys()].filter(({ role }) => role === "key");
  const isMostlyDecided = (depth: number): boolean =>
    count(marks, (mark) => mark.depth <= depth) >=
    MIN_DECIDED *
      Math.max(
        1,
        count(keys, (key) => key.depth <= depth),
      );
  const differsInKind = marks.some(({ role, depth }) => role === "kind" && depth === 1);
  return differsInKind || isMostlyDecided(1) || (isExclusive && isMostlyDecided(Infinity));
}
