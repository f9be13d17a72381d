import { MAX_NESTING } from "../layout/lists.ts";
import { fieldsIn, filledKindsIn } from "../pool.ts";
import { type Group, type MapShape, type Slot, valuesOf } from "../structure.ts";
import { likenessOf, marginOfSharing } from "./likeness.ts";
import type { Merger } from "./merger.ts";

/** The longest way round from a type back to itself that is looked for. */
const MAX_CYCLE = 5;
/** For a level that has the key which led down to it. */
const PRIOR = 0;
/** The top of a tree often has a little more than its branches. */
const STRICTNESS = 0.75;

/** A level is the type above it again when it looks like it and has the key that led down to it. */
export function mergeRecursion(merger: Merger): void {
  for (const group of merger.groups)
    for (const place of group.places) {
      let slot: Slot | undefined = place;
      for (let steps = 1; slot !== undefined && steps <= MAX_CYCLE; steps++) {
        const ancestor = merger.ownerOf(slot);
        if (ancestor === undefined || ancestor === group) break;
        const isRepeat =
          slot.link === undefined
            ? steps === 1 && entriesRepeat(ancestor, group)
            : repeats(ancestor, group, slot.link);
        if (isRepeat && merger.merge(ancestor, group)) break;
        slot = ancestor.places[0];
      }
    }
}

function repeats(ancestor: Group, { shape, objects }: Group, link: string): boolean {
  if (shape.kind === "map" || !fieldsIn(objects).has(link)) return false;
  return marginOfSharing(likenessOf(ancestor.objects, objects, link), PRIOR, STRICTNESS) > 0;
}

/** The entries of a map are the map again: they have its fixed keys, or branch as it does. */
function entriesRepeat({ shape }: Group, entries: Group): boolean {
  if (shape.kind === "map") {
    const branches = (map: MapShape): boolean =>
      valuesOf(map).pool.kinds.has("object") && valuesOf(map).pool.kinds.has("string");
    const isDeep = valuesOf(shape).nesting >= MAX_NESTING;
    return entries.shape.kind === "map" && (isDeep || (branches(shape) && branches(entries.shape)));
  }
  if (shape.kind !== "record") return false;
  const here = [...fieldsIn(entries.objects)];
  return (
    here.some(([key]) => shape.fields.has(key)) &&
    here.every(([key, values]) => {
      const above = shape.fields.get(key)?.pool;
      return above === undefined
        ? values.kinds.has("object")
        : filledKindsIn(values).every((kind) => above.kinds.has(kind));
    })
  );
}
