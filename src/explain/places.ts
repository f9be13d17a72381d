// Finds the types that a path such as `$.pets[*].name` leads to.
import type { PathStep } from "../hints/path.ts";
import { definitionOf, innerTypes } from "../model/graph.ts";
import type { Model, Type } from "../model/model.ts";

/** A type where it stands: `$.pets[*]` is a `Pet`, under the key `pets` of `Root`. */
export interface Place {
  readonly type: Type;
  readonly owner: string;
  readonly key?: string;
}

/** A step down from a place: by the key or index `only`, or by any if that is absent. */
interface Edge {
  readonly by: "key" | "index";
  readonly only?: string | number;
  readonly to: Place;
}

export function placeOf(name: string): Place {
  return { type: { kind: "ref", name }, owner: name };
}

export function follow(model: Model, places: readonly Place[], step: PathStep): Place[] {
  const isDeep = step.kind === "descendant" || step.kind === "any-descendant";
  const by = step.kind === "index" || step.kind === "any-item" ? "index" : "key";
  const wanted = "key" in step ? step.key : "index" in step ? step.index : undefined;
  const edges = edgesFrom(model, places, isDeep).filter((edge) => edge.by === by);
  const named = edges.filter(({ only }) => wanted === undefined || only === wanted);
  // If `stock` is a map, `$.stock.apples` means its values, but `$..apples` matches only fields.
  const taken = named.length > 0 || isDeep ? named : edges.filter(({ only }) => only === undefined);
  return taken.map(({ to }) => to);
}

export function keysAt(model: Model, places: readonly Place[]): string[] {
  return edgesFrom(model, places, false).flatMap(({ only }) =>
    typeof only === "string" ? only : [],
  );
}

/**
 * The steps down from these places, through every variant of a union. With `isDeep`, also all the
 * steps below those.
 */
function edgesFrom(model: Model, starts: readonly Place[], isDeep: boolean): Edge[] {
  const edges: Edge[] = [];
  const pending = [...starts];
  const opened = new Set<string>();
  const add = (edge: Edge): void => {
    edges.push(edge);
    if (isDeep) pending.push(edge.to);
  };
  for (const place of pending) {
    const { type } = place;
    if (type.kind !== "ref") {
      for (const [at, inner] of innerTypes(type).entries()) {
        const to = { ...place, type: inner };
        if (type.kind === "tuple") add({ by: "index", only: at, to });
        else if (type.kind === "array") add({ by: "index", to });
        else if (type.kind === "map") add({ by: "key", to });
        else pending.push(to);
      }
      continue;
    }
    const owner = type.name;
    if (opened.has(owner)) continue;
    opened.add(owner);
    const definition = definitionOf(model, owner);
    if (definition.kind === "alias") pending.push({ type: definition.type, owner });
    if (definition.kind === "union")
      pending.push(...definition.variants.map(({ name }) => placeOf(name)));
    if (definition.kind !== "object") continue;
    for (const { key, type: held } of definition.fields)
      add({ by: "key", only: key, to: { type: held, owner, key } });
    if (definition.rest) add({ by: "key", to: { type: definition.rest, owner } });
  }
  return edges;
}
