import { distinct } from "../collections.ts";
import { findHint, type Hint } from "./hints/hint.ts";
import { contradiction, type Observation } from "./observation.ts";
import type { Slot } from "./structure.ts";

/** Rows of a table sent as arrays are rarely wider. */
const MAX_MIXED_LENGTH = 24;
/** Pairs, points and boxes. Longer runs of one kind are lists that happen to be equally long. */
const MAX_UNIFORM_LENGTH = 4;
/** One short length in this many different arrays is no accident. */
const AMPLE_ARRAYS = 20;

/** The length of the tuple, where a hint asks for one or the positions differ in kind. */
export function tupleLength(
  arrays: readonly Observation[],
  hints: readonly Hint[],
): number | undefined {
  const length = arrays[0]?.items.length ?? 0;
  const misfit = arrays.find(({ items }) => items.length !== length);
  // Only in a tuple can one position have a type of its own.
  const forPosition = arrays.find((array) => array.hintForPosition)?.hintForPosition;
  const hint = forPosition ?? findHint(hints, "tuple", "array", "unique", "one-or-many");
  if (hint !== undefined && (hint === forPosition || hint.kind === "tuple")) {
    if (misfit === undefined) return length;
    throw contradiction(hint, misfit, `has ${misfit.items.length} items, and another ${length}`);
  }
  if (hint !== undefined || misfit !== undefined) return undefined;
  if (arrays.length < 2 || length > MAX_MIXED_LENGTH) return undefined;

  const kinds = Array.from({ length }, (_, position) =>
    distinct(arrays.map(({ items }) => items[position]?.kind)).filter((kind) => kind !== "null"),
  );
  const isPositional = kinds.every((atPosition) => atPosition.length <= 1);
  return isPositional && distinct(kinds.flat()).length > 1 ? length : undefined;
}

/**
 * The length, where ample evidence shows that arrays of numbers all have the same short one.
 * The same field in other variants counts too, however deep its arrays nest.
 */
export function uniformTupleLength(slot: Slot): number | undefined {
  const field =
    slot.owner?.kind === "record" && slot.link !== undefined
      ? slot.owner.fields.get(slot.link)
      : undefined;
  const peers = (field?.peers ?? []).map(innermostArray).filter(holdsNumbers);
  const arrays = distinct([slot, ...peers]).flatMap(({ observations }) =>
    observations.filter(({ kind }) => kind === "array"),
  );
  const length = arrays[0]?.items.length ?? 0;
  if (length < 2 || length > MAX_UNIFORM_LENGTH) return undefined;
  if (arrays.some(({ items }) => items.length !== length)) return undefined;
  const different = new Set<number>();
  return arrays.some(({ valueHash }) => different.add(valueHash).size >= AMPLE_ARRAYS)
    ? length
    : undefined;
}

function innermostArray(slot: Slot): Slot {
  return slot.items?.items === undefined ? slot : innermostArray(slot.items);
}

function holdsNumbers({ items }: Slot): boolean {
  return items?.observations[0]?.kind === "number";
}
