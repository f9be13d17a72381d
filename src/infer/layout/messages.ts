// Arrays used as messages, in which one item says what the others are: `["OK", "e1", true]`.
import { count, distinct, groupBy, sum } from "../../collections.ts";
import { findHint, type Hint, positionOf } from "../../hints/hint.ts";
import type { Literal } from "../../model/model.ts";
import type { InferOptions } from "../../options/options.ts";
import { constantBits, isProperName } from "../../priors/texts.ts";
import { contradiction } from "../observation.ts";
import {
  filledKindsIn,
  objectsIn,
  ofPool,
  type Pool,
  poolOf,
  requiredKeysIn,
  sizeOf,
  independentCount,
} from "../pool.ts";
import { marginOf } from "../score.ts";
import { BY_THE_LOCK, heldUnion } from "./held.ts";
import type { Reason } from "./layout.ts";
import { itemsAtAnyDepth, MAX_LENGTH, positionsIn } from "./lists.ts";
import { compareLiterals, literalOf, tagsIn } from "./tag-values.ts";

const BITS = {
  /** Most arrays that start with a word are rows, or pairs of a key and a value. */
  prior: -1.5,
  ceiling: -1,
  /** Rows and pairs have one length, and the records in them have keys in common. */
  otherLengths: { prior: 2, ceiling: 4 },
  otherRecords: { prior: 1, ceiling: 4 },
  /** The most that the spelling of the tags says, either way; and what numbers say. */
  spelling: 1,
  numbers: -2,
  /** Rows that start with `Alice` are about her, however they differ. */
  names: -Infinity,
  /** For each doubling of the tags that have one shape. */
  sharedShapes: -1.5,
};

export interface Messages {
  /** Where the tag stands. */
  readonly index: number;
  readonly parts: readonly (readonly [tag: Literal, arrays: Pool])[];
  readonly reason: Reason;
}

export function messagesOf(arrays: Pool, options: InferOptions): Messages | undefined {
  const hint = findHint(arrays.hints, "tag");
  const index = hint && positionOf(hint);
  if (hint !== undefined && index !== undefined) return hintedMessages(arrays, hint, index);
  // A tuple has no place in which to keep a message with a new tag, but a hint may ask for one.
  const isByPosition = (): boolean => arrays.observations.some(({ hinted }) => hinted?.forPosition);
  const isClosed = options.unions && (options.unknownVariants !== "keep" || isByPosition());
  const isHinted = findHint(arrays.hints, "tuple", "array", "unique", "one-or-many");
  return isClosed && !isHinted ? (byFirstItem(arrays) ?? heldMessages(arrays)) : undefined;
}

function heldMessages(arrays: Pool): Messages | undefined {
  const union = heldUnion(arrays, 0);
  if (union?.by !== "position") return undefined;
  const items = poolOf(arrays.observations.flatMap(({ children }) => children[union.index] ?? []));
  const parts = sizeOf(items) === sizeOf(arrays) && tagsIn(items) ? split(arrays, union.index) : [];
  const holds = parts.length > 1 && parts.every(([, tuples]) => isTuple(tuples));
  return holds ? { index: union.index, parts, reason: BY_THE_LOCK } : undefined;
}

function split({ observations }: Pool, index: number): Messages["parts"] {
  const byTag = groupBy(
    observations,
    ({ children }) => children[index] && literalOf(children[index]),
  );
  return [...byTag]
    .flatMap(([tag, same]) => (tag === undefined ? [] : [[tag, poolOf(same)] as const]))
    .toSorted(([a], [b]) => compareLiterals(a, b));
}

function hintedMessages(arrays: Pool, hint: Hint, index: number): Messages {
  for (const array of arrays.observations) {
    const item = array.children[index];
    if (item === undefined || literalOf(item) === undefined)
      throw contradiction(hint, array, `has no string, integer or boolean at position ${index}`);
  }
  const parts = split(arrays, index);
  for (const [, { observations }] of parts) {
    const length = observations[0]?.children.length;
    const misfit = observations.find(({ children }) => children.length !== length);
    if (misfit === undefined) continue;
    const problem = `has ${misfit.children.length} items, and another with its tag ${length}`;
    throw contradiction(hint, misfit, problem);
  }
  return { index, parts, reason: { text: `the hint ${hint.text}` } };
}

const byFirstItem = ofPool((arrays): Messages | undefined => {
  const { observations } = arrays;
  const mayBeMessage = observations.every(
    ({ children }) =>
      children[0] && literalOf(children[0]) !== undefined && children.length <= MAX_LENGTH.mixed,
  );
  // Arrays with one skeleton have one shape.
  if (!mayBeMessage || observations.every(({ skeleton }) => skeleton === observations[0]?.skeleton))
    return undefined;
  const tags = tagsIn(poolOf(observations.flatMap(({ children }) => children[0] ?? [])));
  if (tags === undefined || tags.length < 2 || itemsAtAnyDepth(arrays, 0)) return undefined;

  const parts = split(arrays, 0);
  const tuples = parts.map(([, pool]) => pool);
  const margin = tuples.every(isTuple) ? marginOfMessages(tags, tuples) : 0;
  const text = `the first item takes ${tags.length} values, which decide the other items`;
  return margin > 0 ? { index: 0, parts, reason: { text, margin } } : undefined;
});

function isTuple(arrays: Pool): boolean {
  const lengths = distinct(arrays.observations.map(({ children }) => children.length));
  return (
    lengths.length === 1 && positionsIn(arrays).every((pool) => filledKindsIn(pool).length < 2)
  );
}

function isName(text: string): boolean {
  return isProperName(text) && constantBits([text]) < 0;
}

/** Each has keys of its own, and they share at most half of the smaller. */
function areOtherRecords(a: readonly string[], b: readonly string[]): boolean {
  const [common, smaller] = [count(a, (key) => b.includes(key)), Math.min(a.length, b.length)];
  return common < smaller && 2 * common <= smaller;
}

function marginOfMessages(tags: readonly Literal[], tuples: readonly Pool[]): number {
  const rows = tuples.map(positionsIn);
  // A longer run of one kind is a longer list, and no other shape.
  const kindsOf = (row: readonly Pool[]): string =>
    row
      .flatMap(filledKindsIn)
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
    // Each further array with a known tag need not say its shape.
    evidence: sum(tuples, (pool) => independentCount(pool) - 1) * Math.log2(shapes),
    ceiling:
      BITS.ceiling +
      (texts.some(isName) ? BITS.names : spelling) +
      sum(signs, ({ ceiling }) => ceiling) +
      BITS.sharedShapes * Math.log2(tags.length / shapes),
  });
}
