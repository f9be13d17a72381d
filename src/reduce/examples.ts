// Counts the examples of each thing, such as a field, a tag or a null, in the selection: the
// samples that inference sees. A thing is wanted until there are ample examples of it.
import { increment } from "../collections.ts";
import { AMPLE_EXAMPLES } from "../model/limits.ts";

/**
 * Why a value is wanted:
 * - `mismatch`: the model does not describe it.
 * - `unseen`: it fits, but may change the model, as a new member of an open enum does.
 * - `rare`: the selection has too few like it for inference to judge as it would on all the input.
 */
export type Severity = "mismatch" | "unseen" | "rare";

/**
 * What a check of a document is for:
 * - `count`: the document is one of those that the model came from, so its examples are counted.
 * - `probe`: asks whether it has anything that is still wanted, and changes nothing.
 * - `keep`: counts its examples, and notes where in it the wanted things are.
 */
export type Mode = "count" | "probe" | "keep";

/** For each list and map that was checked, the indexes or keys that hold something wanted. */
export type WantedMembers = Map<object, Set<string | number>>;

/** The examples of one thing. */
export interface Examples {
  /** This many examples are needed, however much they weigh (see weight.ts). */
  readonly least: number;
  count: number;
  weight: number;
  isAmple: boolean;
  lastUnit: number;
  /**
   * Whether `count` came from the selection. If so, it restarts when the input is read, since the
   * input has those examples again.
   */
  isOfSelection: boolean;
}

/** The state that all the checks of one model share. */
export interface Tracker {
  mode: Mode;
  /** Counts up with each document and each member of a long list or map. A unit is one example. */
  unit: number;
  /** The highest severity since this was last cleared, whether the value was wanted or not. */
  worst: Severity | undefined;
  wanted: WantedMembers;
  /** If the document is read in slices, the lists and maps that this slice has only a part of. */
  partial: WeakSet<object> | undefined;
  isFirstSlice: boolean;
  /** How many examples of each thing the present document has. */
  readonly taken: Map<Examples, number>;
}

/** Reports something at one place in the model. Returns whether that is still wanted. */
export type Report = (what: string, severity: Severity) => boolean;

const RANK: Readonly<Record<Severity, number>> = { rare: 0, unseen: 1, mismatch: 2 };

/** Examples are ample at this count, or sooner at this weight, so that heavy ones stay few. */
const AMPLE = { count: AMPLE_EXAMPLES, weight: 2000 };
/** It takes ten objects of a type to show which keys it requires. Other things need fewer. */
export const LEAST_EXAMPLES = { ofType: 10, ofDetail: 4 };

export function createTracker(): Tracker {
  return {
    mode: "count",
    unit: 0,
    worst: undefined,
    wanted: new Map(),
    partial: undefined,
    isFirstSlice: false,
    taken: new Map(),
  };
}

export function noExamples(least = LEAST_EXAMPLES.ofDetail): Examples {
  return { least, count: 0, weight: 0, isAmple: false, lastUnit: -1, isOfSelection: false };
}

/** Notes one more example. Returns whether it is wanted. */
export function noteExample(
  tracker: Tracker,
  examples: Examples,
  severity: Severity = "rare",
): boolean {
  if (tracker.worst === undefined || RANK[severity] > RANK[tracker.worst]) tracker.worst = severity;
  if (examples.isAmple) return false;
  if (tracker.mode !== "probe" && examples.lastUnit !== tracker.unit) {
    if (examples.isOfSelection && tracker.mode === "keep") examples.count = 0;
    examples.isOfSelection = tracker.mode === "count";
    examples.lastUnit = tracker.unit;
    examples.isAmple = ++examples.count >= AMPLE.count;
    increment(tracker.taken, examples);
  }
  return true;
}

export function reporter(tracker: Tracker): Report {
  let examplesByValue: Map<string, Examples & { readonly isKnown: boolean }> | undefined;
  return (what, severity) => {
    examplesByValue ??= new Map();
    let examples = examplesByValue.get(what);
    if (examples === undefined)
      examplesByValue.set(
        what,
        (examples = { ...noExamples(), isKnown: tracker.mode === "count" }),
      );
    const isRare = severity === "rare" || (severity === "unseen" && examples.isKnown);
    return isRare
      ? !examples.isAmple && noteExample(tracker, examples)
      : noteExample(tracker, examples, severity);
  };
}

/** Shares the weight of a kept document among the things that it has examples of. */
export function shareWeight(tracker: Tracker, weight: number, firstUnit: number): void {
  for (const [examples, count] of tracker.taken) {
    examples.weight += (count * weight) / (tracker.unit - firstUnit + 1);
    examples.isAmple ||= examples.count >= examples.least && examples.weight >= AMPLE.weight;
  }
  tracker.taken.clear();
}
