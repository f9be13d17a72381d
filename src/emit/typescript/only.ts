// `--only`: picks the exports that an output keeps.
import { ShapewrightError } from "../../errors.ts";
import { didYouMean } from "../../options/suggest.ts";

const ACCESSOR = /^(?:get|mustGet)/;
const PATH_ACCESSOR = /^(?:get|mustGet)From(?![a-z])/;

/** The exports whose names match one of the patterns, in which `*` stands for any text. */
export function selectExports<Item>(
  exports: ReadonlyMap<string, Item>,
  patterns: readonly string[],
): Set<Item> {
  const selected = patterns.flatMap((pattern) => {
    const matching = [...exports].filter(([name]) => matches(name, pattern.split("*")));
    if (matching.length > 0) return matching.map(([, item]) => item);
    const advice = adviceFor(pattern, [...exports.keys()]);
    throw new ShapewrightError(`--only: no export matches ${JSON.stringify(pattern)}.${advice}`);
  });
  return new Set(selected);
}

function adviceFor(pattern: string, names: readonly string[]): string {
  if (PATH_ACCESSOR.test(pattern) && !names.some((name) => PATH_ACCESSOR.test(name))) {
    return " Accessors by path need --accessor-style paths or both.";
  }
  const advice = didYouMean(pattern, names) || " Run without it to see them all.";
  if (!ACCESSOR.test(pattern)) return advice;
  return `${advice} Which accessors there are depends on --accessor-style and --accessors.`;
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
