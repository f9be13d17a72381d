// Whether arrays are lists, tuples, or a tree of lists.
import { findHint } from "../../hints/hint.ts";
import type { JsonKind } from "../../model/json.ts";
import { AMPLE_EXAMPLES } from "../../model/limits.ts";
import { contradiction, type Observation } from "../observation.ts";
import {
  fieldsIn,
  nonNullKindsIn,
  itemsIn,
  mergePools,
  objectsWithin,
  cachedByPool,
  type Pool,
  poolOf,
  sizeOf,
} from "../pool.ts";
import { bitsOfRun, marginOf } from "../score.ts";
import { BY_THE_LOCK, isLockedTuple } from "./locked.ts";
import type { Reason } from "./layout.ts";

/** Weights for a tuple, in bits (see score.ts). */
const BITS = {
  /** The prior for a tuple like `["a", 1]`. One such array may just be a list of mixed values. */
  mixed: -0.5,
  /** The prior for `[{"page": 1}, [{"id": 7}]]`: a record beside a list of other records. */
  recordAndRows: 1,
  /** The prior for a tuple like `[1.5, 2.5]`. It takes 20 different arrays to outweigh it. */
  numbers: -4.35,
};
/** The longest tuples that are guessed. A table is rarely wider than 24; a box has 4 numbers. */
export const MAX_LENGTH = { mixed: 24, numbers: 4 };
/**
 * Once this many levels hold both lists and other values, as in `[1, [2, [3]]]`, any depth is
 * allowed.
 */
const MIN_MIXED_LEVELS = 2;
/** No format fixes so many levels of arrays or maps. What lies deeper is taken as a tree. */
export const MAX_NESTING = 12;

export interface Tuple {
  readonly positions: readonly Pool[];
  readonly reason: Reason;
}

/** The values at each position of arrays that have one length. */
export const positionsIn = cachedByPool(({ observations }) =>
  (observations[0]?.children ?? []).map((_, at) =>
    poolOf(observations.flatMap(({ children }) => children[at] ?? [])),
  ),
);

/** The arrays as a tuple, if a hint or the lock says so, or if their positions differ in kind. */
export const tupleOf = cachedByPool((arrays): Tuple | undefined => {
  const { observations, hints } = arrays;
  const length = observations[0]?.children.length ?? 0;
  const otherLength = observations.find(({ children }) => children.length !== length);
  // A hint with a path like `$.row[0]` asks for a tuple, since only there can an item have a type
  // of its own.
  const forPosition = observations.find(({ hinted }) => hinted?.forPosition)?.hinted?.forPosition;
  const hint = forPosition ?? findHint(hints, "tuple", "array", "unique", "one-or-many");
  if (hint !== undefined && (hint === forPosition || hint.kind === "tuple")) {
    if (otherLength === undefined)
      return { positions: positionsIn(arrays), reason: { text: `the hint ${hint.text}` } };
    throw contradiction(
      hint,
      otherLength,
      `has ${otherLength.children.length} items, and another ${length}`,
    );
  }
  if (!hint && !otherLength && isLockedTuple(arrays))
    return { positions: positionsIn(arrays), reason: BY_THE_LOCK };
  if (
    hint ||
    otherLength ||
    length > MAX_LENGTH.mixed ||
    nonNullKindsIn(itemsIn(arrays)).length < 2
  )
    return undefined;

  const positions = positionsIn(arrays);
  if (positions.some((pool) => nonNullKindsIn(pool).length > 1)) return undefined;
  // A list has to state the kind of every item in every array, and a tuple only in the first.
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

/** The length that all the arrays of numbers have, if enough were seen to make them a tuple. */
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

const runOf = cachedByPool(({ observations }) => {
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
    const isMixed = nonNullKindsIn(itemsIn(level)).length > 1 && level.observations.some(mixes);
    if (nesting < MAX_NESTING && levels.length < MIN_MIXED_LEVELS && !isMixed) return undefined;
    levels.push(itemsIn(level));
  }
  return mergePools(levels);
}
