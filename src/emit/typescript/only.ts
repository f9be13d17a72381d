import { ShapewrightError } from "../../errors.ts";
import { didYouMean } from "../../options/suggest.ts";

/** The exports whose names match one of the patterns, in which `*` stands for any text. */
export function selectExports<Item>(
  exports: ReadonlyMap<string, Item>,
  patterns: readonly string[],
): Set<Item> {
  const selected = patterns.flatMap((pattern) => {
    const matching = [...exports].filter(([name]) => matches(name, pattern.split("*")));
    if (matching.length > 0) return matching.map(([, item]) => item);
    const advice = didYouMean(pattern, [...exports.keys()]) || " Run without it to see them all.";
    throw new ShapewrightError(`--only: no export matches ${JSON.stringify(pattern)}.${advice}`);
  });
  return new Set(selected);
}

/** `pieces` are the texts between the stars. */
function matches(name: string, [first = "", ...pieces]: readonly string[]): boolean {
  const last = pieces.pop();
  if (last === undefined) return name === first;
  let position = first.length;
  for (const piece of pieces) {
    position = name.indexOf(piece, position);
    if (position === -1) return false;
    position += piece.length;
  }
  return name.startsWith(first) && name.slice(position).endsWith(last);
}
