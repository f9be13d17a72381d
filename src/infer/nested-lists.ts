import { concat } from "../collections.ts";
import { itemsOf, type Observation } from "./observation.ts";

/** Lists beside other values on this many levels in a row will go on to any depth. */
const MIN_MIXED_LEVELS = 2;
/** No format fixes so many levels of arrays or maps. What lies deeper is taken as a tree. */
export const MAX_NESTING = 12;

/** All that some arrays hold, however deep, if they are a tree of lists like `[1, [2, [3]]]`. */
export function itemsAtAnyDepth(
  arrays: readonly Observation[],
  nesting: number,
): Observation[] | undefined {
  const isList = ({ kind }: Observation): boolean => kind === "array";
  const mixes = ({ items }: Observation): boolean =>
    items.some(isList) && items.some((item) => !isList(item) && item.kind !== "null");
  const levels: Observation[][] = [];
  for (let level = arrays; level.length > 0; level = levels.at(-1) ?? []) {
    if (nesting < MAX_NESTING && levels.length < MIN_MIXED_LEVELS && !level.some(mixes))
      return undefined;
    levels.push(itemsOf(level));
  }
  return concat(levels).toSorted((a, b) => a.id - b.id);
}
