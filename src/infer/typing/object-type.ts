import type { Type } from "../../model/model.ts";
import { isObject, withoutCopies } from "../observation.ts";
import {
  belongsTo,
  discriminatorOf,
  type MapShape,
  outermost,
  type RecordShape,
  type Slot,
  type UnionShape,
  valuesOf,
  withInnerSlots,
  withoutLoneUnions,
} from "../structure.ts";
import { literalAt } from "../unions/tag-values.ts";
import type { Context } from "./context.ts";

/** How many different objects of one variant show that a place takes no other: in a tree, and elsewhere. */
const ONE_VARIANT = { inTree: 20, elsewhere: 5 };

export function objectType(slot: Slot, context: Context, typeOf: (values: Slot) => Type): Type {
  const { group, path } = slot;
  if (group === undefined) throw new Error(`The objects at ${path} were not laid out.`);
  const { shape } = group;
  if (shape.kind === "map") {
    const isHinted = slot.hints.some(({ kind }) => kind === "map");
    const evidence = shape.reason ?? "";
    context.decide({
      kind: "map",
      path,
      evidence,
      ...(isHinted ? {} : { overrule: `${path}=object` }),
    });
    // Only a name can stand for a map that holds itself.
    if (holdsItself(shape)) return context.refer({ kind: "shape", shape }, slot);
    return { kind: "map", values: typeOf(valuesOf(shape)) };
  }
  if (shape.kind === "record" && shape.fields.size === 0) {
    context.warn("empty-object", path);
    context.decide({ kind: "thin", path, evidence: "seen only as {}" });
    return { kind: "map", values: { kind: "unknown", seen: "nothing" } };
  }
  return context.refer({ kind: "shape", shape: narrowest(withoutLoneUnions(shape), slot) }, slot);
}

/** A shared union is one of its variants where a place shows only that one, and often. */
function narrowest(shape: RecordShape | UnionShape, slot: Slot): RecordShape | UnionShape {
  if (shape.kind === "record") return shape;
  const selector = discriminatorOf(shape);
  if (selector?.by !== "tag") return shape;
  const objects = slot.observations.filter(isObject);
  const tags = new Set(objects.map((object) => literalAt(object, selector.key)));
  const variant = shape.variants.find(({ variantOf }) => {
    const own = variantOf?.selector;
    return tags.size === 1 && own?.by === "tag" && own.tags.some((tag) => tags.has(tag));
  });
  const isTree = shape.places.some((place) => belongsTo(place, outermost(shape)));
  const needed = isTree ? ONE_VARIANT.inTree : ONE_VARIANT.elsewhere;
  // The items of one array are often alike, so they count once.
  const holders = objects.map((object) =>
    object.parent?.kind === "array" ? object.parent : object,
  );
  return variant !== undefined && withoutCopies(holders).length >= needed ? variant : shape;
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
