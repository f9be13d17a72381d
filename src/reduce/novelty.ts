/** Counts the examples that the selection has of each thing, so that each is kept a few times. */
import { increment } from "../collections.ts";
import { AMPLE_EXAMPLES } from "../model/wire.ts";

/**
 * - `misfit`: the model does not describe the value.
 * - `news`: it does, but inference might do better with the value, as with a new enum member.
 * - `thin`: the selection has too few like it for inference to judge as it would on all the input.
 */
export type Severity = "misfit" | "news" | "thin";

/**
 * - `learn`: the documents are those that the model came from, so they only count.
 * - `glance`: says whether a document has something that is still wanted, and changes nothing.
 * - `take`: counts the document as evidence, and marks where in it the wanted things are.
 */
export type Mode = "learn" | "glance" | "take";

/** The members of each list and map that was looked into which hold something wanted. */
export type Marks = Map<object, Set<string | number>>;

/** The examples of one thing. */
export interface Tally {
  readonly least: number;
  count: number;
  weight: number;
  isAmple: boolean;
  lastUnit: number;
  /** Whether the count is of the selection, whose examples will come by again in the input. */
  isLearned: boolean;
}

export interface Watch {
  mode: Mode;
  /** Counts up with each document, and each member of a long list or map. Each is one example. */
  unit: number;
  /** The worst that has been seen since this was last cleared, whether it was wanted or not. */
  worst: Severity | undefined;
  marks: Marks;
  /** The lists and maps of the present slice that hold only some of their members. */
  partial: WeakSet<object> | undefined;
  isFirstSlice: boolean;
  /** How many examples of each thing the present document has. */
  readonly taken: Map<Tally, number>;
}

/** Reports something at one place in the model. Returns whether that is still wanted. */
export type Report = (what: string, severity: Severity) => boolean;

const RANK: Readonly<Record<Severity, number>> = { thin: 0, news: 1, misfit: 2 };

/** Of heavy documents, fewer examples must do; but ten objects of each type show what it requires. */
const AMPLE = { count: AMPLE_EXAMPLES, weight: 2000 };
export const LEAST_EXAMPLES = { ofType: 10, ofDetail: 4 };

export function createWatch(): Watch {
  return {
    mode: "learn",
    unit: 0,
    worst: undefined,
    marks: new Map(),
    partial: undefined,
    isFirstSlice: false,
    taken: new Map(),
  };
}

export function createTally(least = LEAST_EXAMPLES.ofDetail): Tally {
  return { least, count: 0, weight: 0, isAmple: false, lastUnit: -1, isLearned: false };
}

/** Notes one more example. Returns whether it is wanted. */
export function sight(watch: Watch, tally: Tally, severity: Severity = "thin"): boolean {
  if (watch.worst === undefined || RANK[severity] > RANK[watch.worst]) watch.worst = severity;
  if (tally.isAmple) return false;
  if (watch.mode !== "glance" && tally.lastUnit !== watch.unit) {
    if (tally.isLearned && watch.mode === "take") tally.count = 0;
    tally.isLearned = watch.mode === "learn";
    tally.lastUnit = watch.unit;
    tally.isAmple = ++tally.count >= AMPLE.count;
    increment(watch.taken, tally);
  }
  return true;
}

export function reporter(watch: Watch): Report {
  let tallies: Map<string, Tally & { readonly isKnown: boolean }> | undefined;
  return (what, severity) => {
    tallies ??= new Map();
    let tally = tallies.get(what);
    if (tally === undefined)
      tallies.set(what, (tally = { ...createTally(), isKnown: watch.mode === "learn" }));
    const isThin = severity === "thin" || (severity === "news" && tally.isKnown);
    return isThin ? !tally.isAmple && sight(watch, tally) : sight(watch, tally, severity);
  };
}

/** Books the weight of a document that was kept on each thing that it has examples of. */
export function charge(watch: Watch, weight: number, firstUnit: number): void {
  for (const [tally, examples] of watch.taken) {
    tally.weight += (examples * weight) / (watch.unit - firstUnit + 1);
    tally.isAmple ||= tally.count >= tally.least && tally.weight >= AMPLE.weight;
  }
  watch.taken.clear();
}
