/**
 * The regular expression syntax that JavaScript and Go share. It has no lookaround, back
 * references, named groups or Unicode escapes.
 */
const ESCAPE = String.raw`\\[dDwWsSnrt!-/:-@[-\x60{-~]`;
const COMMON_SYNTAX = new RegExp(
  String.raw`^(?:${ESCAPE}|\\[bB]|\[\^?(?!\^?\])(?:${ESCAPE}|[^\\[\]])+\]|\((?:\?:|(?!\?))|\{\d{1,3}(?:,\d{0,3})?\}|[^\\([{])*$`,
  "u",
);
/** Go multiplies nested counts, as in `(a{50}){50}`, and refuses a product above this. */
const MAX_REPEATS = 1000;

/** Whether Go's `regexp` can check the pattern of a hint. */
export function isGoPattern(pattern: string): boolean {
  const counts = pattern.includes("){") ? (pattern.match(/\d+(?=,?\})/g) ?? []) : [];
  const repeats = counts.reduce((product, count) => product * Math.max(1, Number(count)), 1);
  return COMMON_SYNTAX.test(pattern) && repeats <= MAX_REPEATS;
}
