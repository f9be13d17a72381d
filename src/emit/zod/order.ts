// A constant must follow those that it reads as the module loads.
import { definitionOf, namesIn, referencesOf } from "../../model/graph.ts";
import type { Definition, Model } from "../../model/model.ts";

/** A strongly connected component: the types of one cycle in the order to declare them, or a lone type. */
export type Component = readonly string[];

/** Each component follows those that it uses. This is Tarjan's algorithm. */
export function componentsOf(model: Model): Component[] {
  const components: Component[] = [];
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
    components.push(inLoadOrder(model, members));
    return Infinity;
  };
  for (const name of model.definitions.keys()) visit(name);
  return components;
}

/** The types whose schemas must exist when this one's is built. A field can wait, behind a getter. */
export function neededAtLoad(definition: Definition): string[] {
  if (definition.kind !== "object") return referencesOf(definition);
  return definition.rest === undefined ? [] : namesIn(definition.rest);
}

function inLoadOrder(model: Model, members: readonly string[]): Component {
  const waiting = new Set(members);
  const visit = (name: string): string[] =>
    waiting.delete(name) ? [...neededAtLoad(definitionOf(model, name)).flatMap(visit), name] : [];
  return members.flatMap(visit);
}
