// Finds recursive types. In `{"text": "a", "replies": [{"text": "b", "replies": []}]}`, a reply has
// the keys of the object above it, `replies` among them, so the two are one type.
import { MAX_NESTING } from "../layout/lists.ts";
import { fieldsIn, nonNullKindsIn } from "../pool.ts";
import { type Group, type MapShape, type Slot, valuesOf } from "../structure.ts";
import { likenessOf, marginOfSharing } from "./likeness.ts";
import type { Merger } from "./merger.ts";

/** A group is compared with its ancestors up to this many levels above it. */
const MAX_CYCLE = 5;
const PRIOR = 0;
/** Scales the cost of a lost key. The top of a tree often has a few more keys than its branches. */
const STRICTNESS = 0.75;

export function mergeRecursion(merger: Merger): void {
  for (const group of merger.groups)
    for (const place of group.places) {
      let slot: Slot | undefined = place;
      for (let steps = 1; slot !== undefined && steps <= MAX_CYCLE; steps++) {
        const ancestor = merger.ownerOf(slot);
        if (ancestor === undefined || ancestor === group) break;
        const isRepeat =
          slot.keyInOwner === undefined
            ? steps === 1 && entriesRepeat(ancestor, group)
            : repeats(ancestor, group, slot.keyInOwner);
        if (isRepeat && merger.merge(ancestor, group)) break;
        slot = ancestor.places[0];
      }
    }
}

function repeats(ancestor: Group, { shape, objects }: Group, keyInOwner: string): boolean {
  if (shape.kind === "map" || !fieldsIn(objects).has(keyInOwner)) return false;
  return marginOfSharing(likenessOf(ancestor.objects, objects, keyInOwner), PRIOR, STRICTNESS) > 0;
}

/**
 * Whether the values of a map are that map again: they have its fields, or both hold strings beside
 * objects, as a tree of translations does.
 */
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
        : nonNullKindsIn(values).every((kind) => above.kinds.has(kind));
    })
  );
}
