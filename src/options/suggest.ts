import { distance } from "fastest-levenshtein";

/** ` Did you mean "dates"?` for the nearest candidate, or nothing if none is near. */
export function didYouMean(word: string, candidates: readonly string[]): string {
  const letters = (text: string): string => text.toLowerCase().replace(/[-_]/g, "");
  const given = letters(word);
  const [nearest] = candidates
    .map((candidate) => ({ candidate, edits: distance(given, letters(candidate)) }))
    .filter(({ candidate, edits }) => {
      const isTypo = edits <= Math.min(given.length - 1, Math.max(2, given.length / 3));
      const known = letters(candidate);
      return isTypo || given.startsWith(known) || (given.length > 2 && known.startsWith(given));
    })
    .sort((a, b) => a.edits - b.edits);
  return nearest === undefined ? "" : ` Did you mean ${JSON.stringify(nearest.candidate)}?`;
}
