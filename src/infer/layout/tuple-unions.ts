// Finds unions of tuples, in which one item says what the others are: `["OK", "e1", true]` and
// `["NOTICE", "slow down"]`.
import { count, distinct, groupBy, sum } from "../../collections.ts";
import { findHint, type Hint, positionOf } from "../../hints/hint.ts";
import type { Literal } from "../../model/model.ts";
import type { InferOptions } from "../../options/options.ts";
import { constantBits, isProperName } from "../../priors/texts.ts";
import { contradiction } from "../observation.ts";
import {
  nonNullKindsIn,
  objectsIn,
  cachedByPool,
  type Pool,
  poolOf,
  requiredKeysIn,
  sizeOf,
  independentCount,
} from "../pool.ts";
import { marginOf } from "../score.ts";
import { BY_THE_LOCK, lockedUnion } from "./locked.ts";
import type { Reason } from "./layout.ts";
import { itemsAtAnyDepth, MAX_LENGTH, positionsIn } from "./lists.ts";
import { compareLiterals, literalOf, tagsIn } from "./tag-values.ts";

/** Weights for such a union, in bits. score.ts defines prior and ceiling. */
const BITS = {
  /** Most arrays that start with a word are rows of a table, or pairs of a key and a value. */
  prior: -1.5,
  ceiling: -1,
  /**
   * For variants of different lengths, and for variants that hold different records. Rows have
   * neither.
   */
  otherLengths: { prior: 2, ceiling: 4 },
  otherRecords: { prior: 1, ceiling: 4 },
  /** The most that the spelling of the tags counts, for or against their being constants. */
  spelling: 1,
  /** Where the tags are numbers. */
  numbers: -2,
  /** Rows that start with a name, like `["Alice", 3]`, are never a union. */
  names: -Infinity,
  /** For each doubling of the tags that are followed by the same kinds of item. */
  sharedShapes: -1.5,
};

export interface TupleUnionLayout {
  /** Where the tag stands. */
  readonly index: number;
  readonly parts: readonly (readonly [tag: Literal, arrays: Pool])[];
  readonly reason: Reason;
}

export function tupleUnionOf(arrays: Pool, options: InferOptions): TupleUnionLayout | undefined {
  const hint = findHint(arrays.hints, "tag");
  const index = hint && positionOf(hint);
  if (hint !== undefined && index !== undefined) return hintedTupleUnion(arrays, hint, index);
  // A union of tuples has no variant for unknown tags, so none is guessed where those must be kept.
  // The exception is a hint with a path like `$[1]`, which needs the positions.
  const isByPosition = (): boolean => arrays.observations.some(({ hinted }) => hinted?.forPosition);
  const isClosed = options.unions && (options.unknownVariants !== "keep" || isByPosition());
  const isHinted = findHint(arrays.hints, "tuple", "array", "unique", "one-or-many");
  return isClosed && !isHinted ? (byFirstItem(arrays) ?? lockedTupleUnion(arrays)) : undefined;
}

function lockedTupleUnion(arrays: Pool): TupleUnionLayout | undefined {
  const union = lockedUnion(arrays, 0);
  if (union?.by !== "position") return undefined;
  const items = poolOf(arrays.observations.flatMap(({ children }) => children[union.index] ?? []));
  const parts = sizeOf(items) === sizeOf(arrays) && tagsIn(items) ? split(arrays, union.index) : [];
  const holds = parts.length > 1 && parts.every(([, tuples]) => isTuple(tuples));
  return holds ? { index: union.index, parts, reason: BY_THE_LOCK } : undefined;
}

function split({ observations }: Pool, index: number): TupleUnionLayout["parts"] {
  const byTag = groupBy(
    observations,
    ({ children }) => children[index] && literalOf(children[index]),
  );
  return [...byTag]
    .flatMap(([tag, same]) => (tag === undefined ? [] : [[tag, poolOf(same)] as const]))
    .toSorted(([a], [b]) => compareLiterals(a, b));
}

function hintedTupleUnion(arrays: Pool, hint: Hint, index: number): TupleUnionLayout {
  for (const array of arrays.observations) {
    const item = array.children[index];
    if (item === undefined || literalOf(item) === undefined)
      throw contradiction(hint, array, `has no string, integer or boolean at position ${index}`);
  }
  const parts = split(arrays, index);
  for (const [, { observations }] of parts) {
    const length = observations[0]?.children.length;
    const otherLength = observations.find(({ children }) => children.length !== length);
    if (otherLength === undefined) continue;
    const problem = `has ${otherLength.children.length} items, and another with its tag ${length}`;
    throw contradiction(hint, otherLength, problem);
  }
  return { index, parts, reason: { text: `the hint ${hint.text}` } };
}

const byFirstItem = cachedByPool((arrays): TupleUnionLayout | undefined => {
  const { observations } = arrays;
  const mayBeTagged = observations.every(
    ({ children }) =>
      children[0] && literalOf(children[0]) !== undefined && children.length <= MAX_LENGTH.mixed,
  );
  // Arrays that have the same keys and kinds throughout are no union.
  if (!mayBeTagged || observations.every(({ skeleton }) => skeleton === observations[0]?.skeleton))
    return undefined;
  const tags = tagsIn(poolOf(observations.flatMap(({ children }) => children[0] ?? [])));
  if (tags === undefined || tags.length < 2 || itemsAtAnyDepth(arrays, 0)) return undefined;

  const parts = split(arrays, 0);
  const tuples = parts.map(([, pool]) => pool);
  const margin = tuples.every(isTuple) ? marginOfTupleUnion(tags, tuples) : 0;
  const text = `the first item takes ${tags.length} values, which decide the other items`;
  return margin > 0 ? { index: 0, parts, reason: { text, margin } } : undefined;
});

function isTuple(arrays: Pool): boolean {
  const lengths = distinct(arrays.observations.map(({ children }) => children.length));
  return (
    lengths.length === 1 && positionsIn(arrays).every((pool) => nonNullKindsIn(pool).length < 2)
  );
}

function isName(text: string): boolean {
  return isProperName(text) && constantBits([text]) < 0;
}

/** Whether two sets of keys have at most half of the smaller in common. */
function areOtherRecords(a: readonly string[], b: readonly string[]): boolean {
  const [common, smaller] = [count(a, (key) => b.includes(key)), Math.min(a.length, b.length)];
  return common < smaller && 2 * common <= smaller;
}

function marginOfTupleUnion(tags: readonly Literal[], tuples: readonly Pool[]): number {
  const rows = tuples.map(positionsIn);
  // `["a", 1]` and `["b", 1, 2]` have one shape, since a run of numbers may be a list.
  const kindsOf = (row: readonly Pool[]): string =>
    row
      .flatMap(nonNullKindsIn)
      .filter((kind, at, all) => kind !== all[at - 1])
      .join();
  const keys = rows.map((row) => row.flatMap((pool) => requiredKeysIn(objectsIn(pool))));
  const haveOtherRecords = keys.some((a) => keys.some((b) => areOtherRecords(a, b)));
  const shapes = distinct(
    rows.map((row, at) => kindsOf(row) + (haveOtherRecords ? keys[at]?.toSorted().join() : "")),
  ).length;
  if (shapes < 2) return -Infinity;

  const texts = tags.filter((tag) => typeof tag === "string");
  const spelling =
    texts.length === 0
      ? BITS.numbers
      : Math.max(-BITS.spelling, Math.min(BITS.spelling, constantBits(texts)));
  const signs = [
    ...(distinct(rows.map(({ length }) => length)).length > 1 ? [BITS.otherLengths] : []),
    ...(haveOtherRecords ? [BITS.otherRecords] : []),
  ];
  return marginOf({
    prior: BITS.prior + spelling + sum(signs, ({ prior }) => prior),
    // The saving is that an array whose tag was seen before need not state its shape.
    evidence: sum(tuples, (pool) => independentCount(pool) - 1) * Math.log2(shapes),
    ceiling:
      BITS.ceiling +
      (texts.some(isName) ? BITS.names : spelling) +
      sum(signs, ({ ceiling }) => ceiling) +
      BITS.sharedShapes * Math.log2(tags.length / shapes),
  });
}
