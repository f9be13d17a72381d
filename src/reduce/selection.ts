import { type Cursor, cursorsAt } from "../hints/cursor.ts";
import type { Hint } from "../hints/hint.ts";
import type { RootName, RootSamples, Sample } from "../model/samples.ts";
import type { ReadSample } from "../read/sample-set.ts";
import { hintedParts } from "./hinted.ts";
import type { WantedMembers } from "./examples.ts";
import { keepParts, type Pruning } from "./prune.ts";
import { weightOf } from "./weight.ts";

/** The samples of one root type that inference sees. A position is an index in the root's input. */
export interface Selection extends RootName {
  /** What is kept of each document, by the position of its first slice. */
  readonly documents: Map<number, Sample>;
  /** The samples that are kept exactly as they are. The model fits these without a check. */
  readonly exact: Map<number, ReadSample>;
  readonly visited: WeakSet<object>;
  readonly hints: readonly Cursor[];
  /** The hints that match nothing in the selection yet. */
  readonly unmatched: Set<Hint>;
  readonly ignoreKeyCase: boolean;
}

/** `unmatched` is shared by all roots. */
export function emptySelection(
  root: RootName,
  unmatched: Set<Hint>,
  ignoreKeyCase: boolean,
): Selection {
  const { name, nameIsGiven, isExcerpt } = root;
  const hints = cursorsAt(root, [...unmatched]);
  return {
    name,
    nameIsGiven,
    isExcerpt,
    documents: new Map(),
    exact: new Map(),
    visited: new WeakSet(),
    hints,
    unmatched,
    ignoreKeyCase,
  };
}

/** Whether a sample is the first that some hint matches. */
export function meetsNewHint(
  { hints, unmatched, ignoreKeyCase }: Selection,
  { value }: Sample,
): boolean {
  if (unmatched.size === 0) return false;
  const left = new Set(unmatched);
  hintedParts(
    value,
    hints.filter(({ hint }) => left.has(hint)),
    left,
    ignoreKeyCase,
  );
  return left.size < unmatched.size;
}

/** Keeps a sample's wanted parts, and up to `allowance` more values. Returns their rough weight. */
export function keep(
  selection: Selection,
  position: number,
  sample: ReadSample,
  wanted: WantedMembers,
  allowance: number,
): number {
  const { value, origin, slice } = sample;
  const { visited, hints, unmatched, ignoreKeyCase } = selection;
  const hinted = hintedParts(value, hints, unmatched, ignoreKeyCase);
  const pruning: Pruning = {
    wanted,
    hinted,
    partial: slice?.partial,
    visited,
    allowance,
    hasCut: false,
  };
  const document = position - (slice?.index ?? 0);
  const kept = keepParts(selection.documents.get(document)?.value, value, pruning);
  if (slice === undefined && !pruning.hasCut) return keepExactly(selection, position, sample);
  selection.documents.set(document, { value: kept, origin });
  return allowance - pruning.allowance;
}

export function keepExactly(selection: Selection, position: number, sample: ReadSample): number {
  if (sample.slice === undefined) selection.documents.delete(position);
  selection.exact.set(position, sample);
  return weightOf(sample.value);
}

/** The kept samples in the order of the input, which decides the order of the fields. */
export function samplesOf({
  name,
  nameIsGiven,
  isExcerpt,
  documents,
  exact,
}: Selection): RootSamples {
  const inOrder = [...documents, ...exact].toSorted(([a], [b]) => a - b);
  return { name, nameIsGiven, isExcerpt, samples: inOrder.map(([, sample]) => sample) };
}

export function countDocuments({ documents, exact }: Selection): number {
  const starts = Array.from(exact, ([position, { slice }]) => position - (slice?.index ?? 0));
  return new Set([...documents.keys(), ...starts]).size;
}
