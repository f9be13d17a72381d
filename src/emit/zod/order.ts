// A constant must follow those that it reads as the module loads.
import { definitionOf, namesIn, referencesOf } from "../../model/graph.ts";
import type { Definition, Model } from "../../model/model.ts";

/** Types that all reach each other, or one type that is in no cycle, in the order to declare them. */
export type Cluster = readonly string[];

/** Each cluster follows those that it uses. This is Tarjan's algorithm. */
export function clustersOf(model: Model): Cluster[] {
  const clusters: Cluster[] = [];
  const open: string[] = [];
  const depths = new Map<string, number>();
  const visit = (name: string): number => {
    const known = depths.get(name);
    if (known !== undefined) return known;
    const depth = open.push(name) - 1;
    depths.set(name, depth);
    let lowest = depth;
    for (const used of referencesOf(definitionOf(model, name)))
      lowest = Math.min(lowest, visit(used));
    if (lowest < depth) return lowest;
    const members = open.splice(depth);
    for (const member of members) depths.set(member, Infinity);
    clusters.push(inLoadOrder(model, members));
    return Infinity;
  };
  for (const name of model.definitions.keys()) visit(name);
  return clusters;
}

/** The names that no getter can put off: all but those in the fields of an object. */
export function neededAtLoad(definition: Definition): string[] {
  if (definition.kind !== "object") return referencesOf(definition);
  return definition.rest === undefined ? [] : namesIn(definition.rest);
}

function inLoadOrder(model: Model, members: readonly string[]): Cluster {
  const waiting = new Set(members);
  const visit = (name: string): string[] =>
    waiting.delete(name) ? [...neededAtLoad(definitionOf(model, name)).flatMap(visit), name] : [];
  return members.flatMap(visit);
}
