// The one score. Every guess is weighed against the plain reading, which accepts more: a record
// and not a union or a map, a list and not a tuple, a string and not an enum, two types and not one.

/** All in bits: each doubles the odds. */
export interface Score {
  /** What names and values suggest, before anything is counted. */
  readonly prior: number;
  /** How much shorter the guess makes the samples to describe. */
  readonly evidence: number;
  /**
   * The odds against the rival that explains the samples just as well, which more samples cannot
   * raise. Each account posts in its own way, so `account` predicts the shape as a tag would.
   */
  readonly ceiling?: number;
}

/** The guess holds where this is above 0. Rounded, so that the order of additions cannot tip it. */
export function marginOf({ prior, evidence, ceiling = Infinity }: Score): number {
  return Math.round(Math.min(prior + evidence, ceiling) * 1e6) / 1e6;
}

/** A guess that fails by less than this is a doubt, which `explain` offers as a hint. */
export const DOUBT = -2;

/** Under `tolerant`, what a guess must win by that rejects whatever is new, as a tuple does. */
export const TOLERANT_MARGIN = 1.3;

/** What `n` values in a row say for a rule that none of them broke. */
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
