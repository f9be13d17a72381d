// Compiles I-Regexp (RFC 9485), the patterns of JSONPath's `match()` and `search()`, to `RegExp`.

const SINGLE = String.raw`\\[(-+\-.?[-^nrt{-}]`;
const CATEGORY = String.raw`\\[pP]\{(?:L[lmotu]?|M[cen]?|N[dlo]?|P[c-fios]?|Z[lps]?|S[ckmo]?|C[cfno]?)\}`;
const IN_CLASS = String.raw`(?:[^\-[-\]\p{Cs}]|${SINGLE})`;
const MEMBER = `(?:${IN_CLASS}(?:-${IN_CLASS})?|${CATEGORY})`;
const CLASS = String.raw`\[(?:\^|(?!\^))(?:-|${MEMBER})${MEMBER}*-?\]`;
const ATOM = String.raw`[^(*+?[-\]{-}\p{Cs}]|${SINGLE}|${CATEGORY}|${CLASS}`;
const QUANTIFIER = String.raw`[*+?]|\{\d+(?:,\d*)?\}`;

/** `)` counts as an atom here. Whether parentheses pair up is left to `RegExp`. */
const PIECE = new RegExp(`[(|]|(${ATOM})(${QUANTIFIER})?`, "guy");

/** Atoms that JavaScript reads differently. `^` and `$` stay anchors, as in the RFC's mapping. */
const RESPELLED: Readonly<Record<string, string>> = { ".": "[^\\n\\r]", "\\-": "-" };

/** Gives `undefined` for a pattern that is no I-Regexp. */
export function compileIRegexp(pattern: string, extent: "whole" | "part"): RegExp | undefined {
  let source = "";
  let length = 0;
  for (const [piece, atom = piece, quantifier = ""] of pattern.matchAll(PIECE)) {
    source += (RESPELLED[atom] ?? atom) + quantifier;
    length += piece.length;
  }
  if (length < pattern.length) return undefined;
  try {
    // Compiled without the wrapper first, since inside `(?:…)` the invalid `a)(b` would be valid.
    const part = new RegExp(source, "u");
    return extent === "part" ? part : new RegExp(`^(?:${source})$`, "u");
  } catch {
    return undefined;
  }
}
