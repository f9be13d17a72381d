import { append } from "../collections.ts";
import type { InferOptions } from "../options/options.ts";
import { findHint } from "./hints/hint.ts";
import { foldKeyCase } from "./key-case.ts";
import { evidentMap, likelyMap, takeCensus } from "./maps/maps.ts";
import { hintsOf, type Observation } from "./observation.ts";
import type { Layout } from "./structure.ts";
import type { Tally } from "./unions/traits.ts";
import { findUnion } from "./unions/union.ts";

/** Decides between record, map and union. Later rounds meet most sets of objects again unchanged. */
export function createLayouts(
  options: InferOptions,
  tally: Tally,
): (objects: readonly Observation[]) => Layout {
  const decided = new Map<Observation | undefined, [readonly Observation[], Layout][]>();
  return (objects) => {
    if (options.ignoreKeyCase) foldKeyCase(objects);
    const isSame = (others: readonly Observation[]): boolean =>
      others.length === objects.length && others.every((other, at) => other === objects[at]);
    const known = decided.get(objects[0])?.find(([others]) => isSame(others))?.[1];
    if (known !== undefined) return known;
    const layout = decide(objects, options, tally);
    append(decided, objects[0], [objects, layout]);
    return layout;
  };
}

function decide(objects: readonly Observation[], options: InferOptions, tally: Tally): Layout {
  const hints = hintsOf(objects);
  const mapHint = findHint(hints, "map");
  if (mapHint !== undefined)
    return { kind: "map", fixedKeys: [], reason: `the hint ${mapHint.text}` };

  const mayBeMap = findHint(hints, "object", "tag", "union") === undefined;
  const census = takeCensus(mayBeMap ? objects : []);
  return (
    evidentMap(census) ??
    findUnion(objects, hints, options, tally) ??
    likelyMap(census) ?? { kind: "record" }
  );
}
