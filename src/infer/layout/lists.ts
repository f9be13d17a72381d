// Whether arrays are lists, tuples, or a tree of lists.
import { findHint } from "../../hints/hint.ts";
import type { JsonKind } from "../../model/json.ts";
import { AMPLE_EXAMPLES } from "../../model/limits.ts";
import { contradiction, type Observation } from "../observation.ts";
import {
  fieldsIn,
  filledKindsIn,
  itemsIn,
  mergePools,
  objectsWithin,
  ofPool,
  type Pool,
  poolOf,
  sizeOf,
} from "../pool.ts";
import { bitsOfRun, marginOf } from "../score.ts";
import { BY_THE_LOCK, isHeldTuple } from "./held.ts";
import type { Reason } from "./layout.ts";

const BITS = {
  /** Against positions that differ in kind: one such array may be a list of mixed values. */
  mixed: -0.5,
  /** For one record beside one list of other things, which no list of like values has. */
  recordAndRows: 1,
  /** Against numbers of one length: that takes 20 different arrays. */
  numbers: -4.35,
};
/** Rows of a table sent as arrays are rarely wider; runs of numbers are pairs, points and boxes. */
export const MAX_LENGTH = { mixed: 24, numbers: 4 };
/** Lists beside other values on this many levels in a row will go on to any depth. */
const MIN_MIXED_LEVELS = 2;
/** No format fixes so many levels of arrays or maps. What lies deeper is taken as a tree. */
export const MAX_NESTING = 12;

export interface Tuple {
  readonly positions: readonly Pool[];
  readonly reason: Reason;
}

/** The values at each position of arrays that have one length. */
export const positionsIn = ofPool(({ observations }) =>
  (observations[0]?.children ?? []).map((_, at) =>
    poolOf(observations.flatMap(({ children }) => children[at] ?? [])),
  ),
);

/** The tuple that a hint asks for, or whose positions differ in kind. */
export const tupleOf = ofPool((arrays): Tuple | undefined => {
  const { observations, hints } = arrays;
  const length = observations[0]?.children.length ?? 0;
  const misfit = observations.find(({ children }) => children.length !== length);
  // Only in a tuple can one position have a type of its own.
  const forPosition = observations.find(({ hinted }) => hinted?.forPosition)?.hinted?.forPosition;
  const hint = forPosition ?? findHint(hints, "tuple", "array", "unique", "one-or-many");
  if (hint !== undefined && (hint === forPosition || hint.kind === "tuple")) {
    if (misfit === undefined)
      return { positions: positionsIn(arrays), reason: { text: `the hint ${hint.text}` } };
    throw contradiction(hint, misfit, `has ${misfit.children.length} items, and another ${length}`);
  }
  if (!hint && !misfit && isHeldTuple(arrays))
    return { positions: positionsIn(arrays), reason: BY_THE_LOCK };
  if (hint || misfit || length > MAX_LENGTH.mixed || filledKindsIn(itemsIn(arrays)).length < 2)
    return undefined;

  const positions = positionsIn(arrays);
  if (positions.some((pool) => filledKindsIn(pool).length > 1)) return undefined;
  // In a list, each array after the first would have to say the kind of every item again.
  const margin = marginOf({
    prior: isRecordAndRows(positions) ? BITS.recordAndRows : BITS.mixed,
    evidence: (sizeOf(arrays) - 1) * length,
  });
  return margin > 0
    ? { positions, reason: { text: "the positions differ in kind, alike in every array", margin } }
    : undefined;
});

/** As in `[{"page": 1}, [{"id": 7}]]`, and not a tree like `[{"id": 1}, [{"id": 2}]]`. */
function isRecordAndRows(positions: readonly Pool[]): boolean {
  const only = (kind: JsonKind): Pool | undefined =>
    positions.filter(({ kinds }) => kinds.has(kind)).length === 1
      ? positions.find(({ kinds }) => kinds.has(kind))
      : undefined;
  const [record, rows] = [only("object"), only("array")];
  if (record === undefined || rows === undefined) return false;
  return [...fieldsIn(objectsWithin(record)).keys()].some(
    (key) => !fieldsIn(objectsWithin(rows)).has(key),
  );
}

/** The length that ample evidence shows all of some arrays of numbers to have. */
export function lengthOfNumbers(
  pools: readonly Pool[],
): { length: number; margin: number } | undefined {
  const runs = pools.map(runOf);
  const length = runs[0]?.length ?? 0;
  if (length < 2 || length > MAX_LENGTH.numbers || runs.some((run) => run?.length !== length))
    return undefined;
  const different = new Set(runs.flatMap((run) => run?.hashes ?? []));
  const margin = marginOf({
    prior: BITS.numbers,
    evidence: bitsOfRun(Math.min(different.size, AMPLE_EXAMPLES)),
  });
  return margin > 0 ? { length, margin } : undefined;
}

const runOf = ofPool(({ observations }) => {
  const length = observations[0]?.children.length ?? 0;
  if (observations.some(({ children }) => children.length !== length)) return undefined;
  const hashes = new Set<number>();
  observations.some(({ hash }) => hashes.add(hash).size >= AMPLE_EXAMPLES);
  return { length, hashes: [...hashes] };
});

/** All that some arrays hold, however deep, if they are a tree of lists like `[1, [2, [3]]]`. */
export function itemsAtAnyDepth(arrays: Pool, nesting: number): Pool | undefined {
  const isList = ({ kind }: Observation): boolean => kind === "array";
  const mixes = (array: Observation): boolean =>
    isList(array) &&
    array.children.some(isList) &&
    array.children.some((item) => !isList(item) && item.kind !== "null");
  const levels: Pool[] = [];
  for (let level = arrays; sizeOf(level) > 0; level = itemsIn(level)) {
    const isMixed = filledKindsIn(itemsIn(level)).length > 1 && level.observations.some(mixes);
    if (nesting < MAX_NESTING && levels.length < MIN_MIXED_LEVELS && !isMixed) return undefined;
    levels.push(itemsIn(level));
  }
  return mergePools(levels);
}
