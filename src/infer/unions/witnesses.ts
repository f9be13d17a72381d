import { concat, countBy, groupBy } from "../../collections.ts";
import { mix } from "../hash.ts";
import type { Observation } from "../observation.ts";

/** So small an object can come out the same by itself; a larger copy is the same thing again. */
const MAX_SMALL_SIZE = 10;
/** How many copies of a small object count: side by side, as samples or in one list, and apart. */
const MAX_COPIES = { sideBySide: 8, apart: 2 };

/** The objects that count as evidence. The same user in a hundred payloads is one witness. */
export function witnessesAmong(objects: readonly Observation[]): Observation[] {
  const copies = groupBy(objects, ({ valueHash }) => valueHash);
  return concat([...copies.values()].map((same) => same.slice(0, worth(same))));
}

function worth(copies: readonly Observation[]): number {
  if (copies.length === 1 || (copies[0]?.size ?? 0) > MAX_SMALL_SIZE) return 1;
  const occasions = [...new Map(copies.map((copy) => [occasionOf(copy), copy])).values()];
  let sideBySide = 0;
  for (const amount of countBy(occasions, ({ parent }) => parent).values())
    sideBySide = Math.max(sideBySide, amount);
  const most = Math.max(MAX_COPIES.apart, Math.min(sideBySide, MAX_COPIES.sideBySide));
  return Math.min(occasions.length, most);
}

/** The same for one spot in two copies of a large value. */
function occasionOf(small: Observation): number {
  let around = small.parent;
  while (around !== undefined && around.size <= MAX_SMALL_SIZE) around = around.parent;
  return around === undefined ? small.id : mix(around.valueHash, small.id - around.id);
}
