/**
 * Streams every document past the model, keeps those that show something new, and infers again.
 * It ends when every document has been checked against the model that it returns.
 */
import { ShapewrightError } from "../errors.ts";
import type { Model } from "../model/model.ts";
import type { RootSamples } from "../model/samples.ts";
import { type ReadSample, startsDocument } from "../read/sample-set.ts";
import { formatCount } from "../numbers.ts";
import { compileModel } from "./compile.ts";
import { shareWeight, createTracker, type Tracker } from "./examples.ts";
import { keep, keepExactly, meetsNewHint, samplesOf, type Selection } from "./selection.ts";
import { check, type Checker } from "./checker.ts";
import type { Stream } from "./stream.ts";
import { weightOf, type Budget } from "./weight.ts";

export interface Refinement<T> {
  readonly streams: readonly Stream[];
  readonly selections: readonly Selection[];
  readonly inferFrom: (roots: RootSamples[]) => T;
  readonly budget: Budget;
  readonly ignoreKeyCase: boolean;
  readonly onPass: (pass: number) => void;
}

/** One model, and what has been gathered since it was inferred. */
interface Round<T> {
  readonly result: T;
  readonly checkers: readonly Checker[];
  readonly tracker: Tracker;
  /** The weight of the selection that the model came from. */
  readonly weight: number;
  /** Whether to keep mismatches unpruned, since the last pruned ones did not change the model. */
  readonly keepsExactly: boolean;
  keptWeight: number;
  hasMismatch: boolean;
  /** The bytes read since this round first kept a document. A new model must check them again. */
  staleBytes: number;
}

interface State<T> extends Refinement<T> {
  round: Round<T>;
  /** The weight of the documents that fit, and were kept only for something rare. */
  rareWeight: number;
  /** How many stale bytes there may be before the model is brought up to date. */
  patience: number;
  /** How many samples have been checked over all passes, now and when the model last changed. */
  checked: number;
  changedAt: number;
}

/** Inferring from one value takes about as long as checking this many bytes. */
const FIRST_PATIENCE_BYTES_PER_WEIGHT = 400;
const PATIENCE_GROWTH = 4;

export async function refine<T extends { readonly model: Model }>(
  refinement: Refinement<T>,
): Promise<T> {
  const state: State<T> = {
    ...refinement,
    round: beginRound(refinement, undefined),
    rareWeight: 0,
    patience: refinement.budget.seed * FIRST_PATIENCE_BYTES_PER_WEIGHT,
    checked: 0,
    changedAt: 0,
  };
  let total = Infinity;
  for (let pass = 1; state.checked - state.changedAt < total; pass++) {
    state.onPass(pass);
    await checkPass(state, total);
    if (pass === 1) total = state.checked;
    if (state.round.keptWeight > 0) inferAgain(state);
  }
  return state.round.result;
}

/** Stops early once all `total` samples in a row have shown nothing new to the present model. */
async function checkPass<T extends { readonly model: Model }>(
  state: State<T>,
  total: number,
): Promise<void> {
  for (const [root, stream] of state.streams.entries()) {
    let position = 0;
    for await (const batch of stream.pass()) {
      for (const sample of batch) {
        checkSample(state, root, position++, sample);
        state.checked++;
        if (state.round.keptWeight > 0) state.round.staleBytes += sample.bytes;
        if (isDue(state)) inferAgain(state);
      }
      if (state.checked - state.changedAt >= total && state.round.keptWeight === 0) return;
    }
  }
}

/** Whether to infer again. Both bounds grow by a factor, so the number of runs is logarithmic. */
function isDue<T>({ round, budget, patience }: State<T>): boolean {
  return (
    (round.hasMismatch && round.keptWeight > Math.max(round.weight, budget.seed)) ||
    round.staleBytes > patience
  );
}

function checkSample<T>(state: State<T>, root: number, position: number, sample: ReadSample): void {
  const { round, budget } = state;
  const { tracker } = round;
  const checker = round.checkers[root];
  const selection = state.selections[root];
  if (checker === undefined || selection === undefined)
    throw new Error("The model lacks a root type.");

  tracker.worst = undefined;
  tracker.partial = sample.slice?.partial;
  tracker.isFirstSlice = startsDocument(sample);
  const meetsHint = meetsNewHint(selection, sample);
  const isWanted = check(checker, sample.value) || meetsHint;
  const worst = meetsHint ? "mismatch" : (tracker.worst as Tracker["worst"]);
  if (worst === undefined || selection.exact.has(position)) return;
  if (worst === "mismatch") round.hasMismatch = true;
  if (!isWanted || (worst === "rare" && state.rareWeight > budget.rare)) return;

  const firstUnit = ++tracker.unit;
  tracker.mode = "keep";
  tracker.wanted = new Map();
  check(checker, sample.value);
  tracker.mode = "probe";
  const weight =
    round.keepsExactly && worst === "mismatch" && !meetsHint
      ? keepExactly(selection, position, sample)
      : keep(selection, position, sample, tracker.wanted, budget.seed);
  shareWeight(tracker, weight, firstUnit);
  round.keptWeight += weight;
  if (worst === "rare") state.rareWeight += weight;
}

function inferAgain<T extends { readonly model: Model }>(state: State<T>): void {
  const before = state.round;
  state.round = beginRound(state, before);
  if (before.staleBytes > state.patience) state.patience *= PATIENCE_GROWTH;
  if (before.hasMismatch || !isSameModel(before.result.model, state.round.result.model)) {
    state.changedAt = state.checked;
  }
}

function beginRound<T extends { readonly model: Model }>(
  { selections, inferFrom, budget, ignoreKeyCase }: Refinement<T>,
  before: Round<T> | undefined,
): Round<T> {
  const roots = selections.map(samplesOf);
  const weight = weightOf(roots.map(({ samples }) => samples.map(({ value }) => value)));
  if (weight > budget.limit) throw tooVaried(roots, budget);

  const result = inferFrom(roots);
  const tracker = createTracker();
  const checkers = compileModel(result.model, tracker, ignoreKeyCase);
  for (const [root, checker] of checkers.entries()) {
    for (const { value } of roots[root]?.samples ?? []) {
      const firstUnit = ++tracker.unit;
      check(checker, value);
      shareWeight(tracker, weightOf(value), firstUnit);
    }
  }
  tracker.mode = "probe";
  const keepsExactly =
    before?.hasMismatch === true && isSameModel(before.result.model, result.model);
  return {
    result,
    checkers,
    tracker,
    weight,
    keepsExactly,
    keptWeight: 0,
    hasMismatch: false,
    staleBytes: 0,
  };
}

function tooVaried(roots: readonly RootSamples[], { limit }: Budget): ShapewrightError {
  const [largest] = roots.toSorted((a, b) => b.samples.length - a.samples.length);
  return new ShapewrightError(
    `${largest?.samples.at(-1)?.origin.source}: the samples are too varied. Those that differ hold more ` +
      `than ${formatCount(limit)} values, which is the limit. Where keys are data, say so ` +
      "with a hint such as --hint '$.items=map', or leave that part out with the hint unknown.",
  );
}

function isSameModel(a: Model, b: Model): boolean {
  return (
    JSON.stringify([a.roots, ...a.definitions]) === JSON.stringify([b.roots, ...b.definitions])
  );
}
