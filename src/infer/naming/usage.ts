// Lists, for each type, the slots (places in the samples) that use it. Its name comes from their
// keys.
import { remember } from "../../collections.ts";
import { findHint, hintError } from "../../hints/hint.ts";
import type { Shape, Slot } from "../structure.ts";
import type { Draft } from "../typing/drafts.ts";

/** Where the types are used, which is all that their names come from. */
export interface Usage {
  /** A place that takes only some variants of a union counts as a use of the union. */
  readonly slotsByShape: ReadonlyMap<Shape, ReadonlySet<Slot>>;
  /** The shapes that become a named type. */
  readonly drafted: ReadonlySet<Shape>;
  /** The roots that the user has named. */
  readonly givenRoots: ReadonlySet<Slot>;
  /** The base names worked out so far. */
  readonly bases: Map<Shape, string>;
}

export function usageOf(drafts: readonly Draft[], givenRoots: ReadonlySet<Slot>): Usage {
  const slotsByShape = new Map<Shape, Set<Slot>>();
  const drafted = new Set<Shape>();
  for (const { subject, uses } of drafts) {
    if (subject.kind !== "shape" && subject.kind !== "subset") continue;
    const shape = subject.kind === "shape" ? subject.shape : subject.subset.union;
    for (const slot of uses) remember(slotsByShape, shape, () => new Set()).add(slot);
    if (subject.kind === "shape") drafted.add(shape);
  }
  return { slotsByShape, drafted, givenRoots, bases: new Map() };
}

/** The slots that use a shape, in an order that does not depend on that of the samples. */
export function usesOf({ slotsByShape }: Usage, shape: Shape): readonly Slot[] {
  const own = shape.places.filter((slot) => slotsByShape.get(shape)?.has(slot));
  return own.length > 0 || shape.variantOf !== undefined ? own : shape.places;
}

/** The name from a `name:` hint, or of a root that the user has named. */
export function givenName({ givenRoots }: Usage, slots: readonly Slot[]): string | undefined {
  const [first, ...others] = slots.flatMap(({ pool }) => findHint(pool.hints, "name") ?? []);
  const rival = others.find(({ argument }) => argument !== first?.argument);
  if (first !== undefined && rival !== undefined)
    throw hintError(first, `and the hint ${rival.text} name what can only be one type.`);
  return first?.argument ?? slots.find((slot) => givenRoots.has(slot))?.key;
}

/** The variants of a union use their common field at one path, which counts once. */
export function eachPathOnce(uses: readonly Slot[]): Slot[] {
  return [...new Map(uses.map((slot) => [slot.path, slot])).values()];
}
