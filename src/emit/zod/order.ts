// Orders the Zod schemas in the output. Each is a `const`, and so must stand after those that it
// reads while the module loads.
import { definitionOf, namesIn, referencesOf } from "../../model/graph.ts";
import type { Definition, Model } from "../../model/model.ts";

/** A strongly connected component: a lone type, or a cycle's types in the order to declare them. */
export type Component = readonly string[];

/** Each component follows those that it uses. This is Tarjan's algorithm. */
export function componentsOf(model: Model): Component[] {
  const components: Component[] = [];
  const open: string[] = [];
  // The position of each type in `open`, the stack of the algorithm; `Infinity` once it is in a
  // component.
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

/**
 * The types whose schemas must exist before that of a definition is built. A field can wait behind
 * a getter, but the type of an object's other keys cannot.
 */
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
