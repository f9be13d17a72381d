import { advance, matchedHints, type Cursor } from "../hints/cursor.ts";
import type { Hint } from "../hints/hint.ts";
import { isJsonArray, type Json, type JsonObject } from "../model/json.ts";
import type { WantedMembers } from "./examples.ts";

/** The parts of a sample that must survive pruning, so that inference can apply the hints. */
export interface HintedParts {
  /** The members on the way to each hint that had matched nothing yet. */
  readonly members: WantedMembers;
  /** The arrays that a hint makes tuples. */
  readonly tuples: Set<object>;
}

/** Finds those parts of `sample`, and removes the hints that match it from `unmatched`. */
export function hintedParts(
  sample: Json,
  start: readonly Cursor[],
  unmatched: Set<Hint>,
  ignoreKeyCase: boolean,
): HintedParts {
  const parts: HintedParts = { members: new Map(), tuples: new Set() };
  const visit = (value: Json, cursors: readonly Cursor[]): boolean => {
    const here = matchedHints(cursors);
    let isFirstMatch = here.filter((hint) => unmatched.delete(hint)).length > 0;
    if (typeof value !== "object" || value === null) return isFirstMatch;
    const isByPosition = cursors.some(({ hint, at }) => hint.path.steps[at]?.kind === "index");
    if (isByPosition || here.some(({ kind }) => kind === "tuple")) parts.tuples.add(value);
    for (const step of isJsonArray(value) ? value.keys() : Object.keys(value)) {
      const inner = advance(cursors, step, ignoreKeyCase);
      if (inner.length === 0 || !visit((value as JsonObject)[step] ?? null, inner)) continue;
      parts.members.set(value, (parts.members.get(value) ?? new Set()).add(step));
      isFirstMatch = true;
    }
    return isFirstMatch;
  };
  if (start.length > 0) visit(sample, start);
  return parts;
}
