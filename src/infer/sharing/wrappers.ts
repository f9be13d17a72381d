// Finds wrappers, whose one key says what kind of value they hold: `{"$oid": "…"}`, `{"N": "3"}`.
import { groupBy } from "../../collections.ts";
import { nonNullKindsIn, objectsWithin, sizeOf } from "../pool.ts";
import type { Shape, Slot } from "../structure.ts";
import { haveSameHints, type Merger } from "./merger.ts";

/** `$oid`, `N`, and `stringValue`. */
const NAMES_A_KIND = [
  /^(?:\$\p{L}+|[A-Z])$/u,
  /^(?:string|int|integer|long|double|float|bool|boolean|null)(?:_?value)?$/i,
];

/** The one field of a wrapper around a scalar, or around a list of them. */
export function wrappedIn(shape: Shape): Slot | undefined {
  if (shape.kind !== "record" || shape.variantOf || shape.rest || shape.fields.size !== 1)
    return undefined;
  const [slot] = shape.fields.values();
  const isWrapped =
    slot !== undefined &&
    NAMES_A_KIND.some((form) => form.test(slot.key)) &&
    sizeOf(slot.pool) === sizeOf(shape.objects) &&
    sizeOf(objectsWithin(slot.pool)) === 0;
  return isWrapped ? slot : undefined;
}

/** Wrappers with one key and one kind of value are one type, wherever they stand. */
export function mergeWrappers(merger: Merger): void {
  const wrappers = merger.groups.flatMap((group) => {
    const slot = wrappedIn(group.shape);
    return slot ? [{ group, label: `${slot.key} ${nonNullKindsIn(slot.pool).join()}` }] : [];
  });
  for (const same of groupBy(wrappers, ({ label }) => label).values()) {
    const groups = same.map(({ group }) => group);
    const leader = groups.find(({ objects }) => objects.hintsWithin.length === 0) ?? groups[0];
    for (const group of groups)
      if (leader && haveSameHints(leader, group)) merger.merge(leader, group);
  }
}
