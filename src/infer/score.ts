// The score by which inference judges its guesses. Each is weighed against the plainer type, which
// accepts more: a record and not a union or a map, a list and not a tuple, a string and not an
// enum, two types and not one.
//
// A guess wins if it makes the samples shorter to describe (minimum description length), by more
// than its prior counts against it.

/** All in bits: each doubles the odds. */
export interface Score {
  /** What names and values suggest, before anything is counted. */
  readonly prior: number;
  /** How much shorter the guess makes the samples to describe. */
  readonly evidence: number;
  /**
   * A bound that no number of samples lifts, since another cause may explain them as well. If each
   * account posts in its own way, `account` predicts the keys as a tag would, but is no tag.
   */
  readonly ceiling?: number;
}

/** A guess wins if its margin is above 0. Rounding keeps the order of additions from tipping it. */
export function marginOf({ prior, evidence, ceiling = Infinity }: Score): number {
  return Math.round(Math.min(prior + evidence, ceiling) * 1e6) / 1e6;
}

/** A losing guess with a margin above this is close, so `explain` offers the hint to force it. */
export const DOUBT = -2;

/** Under `--tolerant`, a guess that rejects what is new, as a tuple does, must win by this much. */
export const TOLERANT_MARGIN = 1.3;

/** The evidence for a rule that `n` values in a row have kept to. */
export function bitsOfRun(n: number): number {
  return Math.log2(n + 1);
}

/** The bits to say how many of `total` things are chosen, and which. Counts may be fractions. */
export function bitsToChoose(chosen: number, total: number): number {
  return (
    bitsOfRun(total) + logFactorial(total) - logFactorial(chosen) - logFactorial(total - chosen)
  );
}

/** By Gosper's form of Stirling's formula. */
function logFactorial(n: number): number {
  return n <= 1 ? 0 : n * Math.log2(n / Math.E) + Math.log2(Math.PI * (2 * n + 1 / 3)) / 2;
}
