// The type of the objects at one place in the samples (a slot). Whether they are a map, a record or
// a union has been decided already. A map is written inline, and the others get a reference to a
// named type.
import type { Type } from "../../model/model.ts";
import { decisionOn } from "../evidence.ts";
import {
  type MapShape,
  type Slot,
  valuesOf,
  withInnerSlots,
  withoutLoneUnions,
} from "../structure.ts";
import type { Context } from "./context.ts";

export function objectType(slot: Slot, context: Context, typeOf: (values: Slot) => Type): Type {
  const { group, path } = slot;
  if (group === undefined) throw new Error(`The objects at ${path} were not laid out.`);
  const { shape } = group;
  if (shape.kind === "map") {
    if (shape.reason) context.record(decisionOn("map", path, shape.reason, "object"));
    // A map that holds itself cannot be written inline, so it gets a name.
    if (holdsItself(shape)) return context.refer({ kind: "shape", shape }, slot);
    return { kind: "map", values: typeOf(valuesOf(shape)) };
  }
  if (shape.kind === "record" && shape.fields.size === 0) {
    context.warn("empty-object", path);
    context.record({ kind: "thin", path, evidence: "seen only as {}" });
    return { kind: "map", values: { kind: "unknown", seen: "nothing" } };
  }
  // Of a union that several places share, this place may take only some variants, or only one.
  const subset = context.subsets.get(slot);
  if (subset === undefined)
    return context.refer({ kind: "shape", shape: withoutLoneUnions(shape) }, slot);
  const [only, ...others] = subset.variants;
  const isLone = only !== undefined && others.length === 0;
  return context.refer(
    isLone ? { kind: "shape", shape: withoutLoneUnions(only) } : { kind: "subset", subset },
    slot,
  );
}

function holdsItself(map: MapShape): boolean {
  const mapsIn = (outer: MapShape): MapShape[] =>
    withInnerSlots(valuesOf(outer)).flatMap(({ group }) =>
      group?.shape.kind === "map" ? [group.shape] : [],
    );
  const reached = new Set(mapsIn(map));
  for (const outer of reached) for (const inner of mapsIn(outer)) reached.add(inner);
  return reached.has(map);
}
