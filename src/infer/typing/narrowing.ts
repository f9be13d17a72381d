// Narrows a shared union at the places that take only some of its variants. In a syntax tree all
// nodes are one union, but `body` holds only statements, and `id` only an identifier.
import { count, groupBy, remember } from "../../collections.ts";
import type { Literal } from "../../model/model.ts";
import { AMPLE_EXAMPLES } from "../../model/limits.ts";
import { tagsAt } from "../layout/tag-values.ts";
import { objectsIn, cachedByPool, poolOf, independentCount } from "../pool.ts";
import { bitsOfRun, marginOf, TOLERANT_MARGIN } from "../score.ts";
import { discriminatorOf, type Group, type Slot, type UnionShape } from "../structure.ts";

/** A place may lack a variant by chance, so it takes 24 independent objects to rule one out. */
const PRIOR = -4.6;

type Variant = UnionShape["variants"][number];

/** Some of the variants of a shared union, which are all that some of its places take. */
export interface Subset {
  readonly union: UnionShape;
  readonly variants: readonly Variant[];
  readonly slots: readonly Slot[];
  readonly margin: number;
}

/** Variants that stand at the same places, as the statements of a syntax tree do. */
interface Cluster {
  readonly variants: Set<Variant>;
  readonly slots: Slot[];
  seen: number;
}

/** The subset of each place that was seen often enough to have one. */
export function findSubsets(groups: readonly Group[], isTolerant: boolean): Map<Slot, Subset> {
  const subsets = new Map<Slot, Subset>();
  const marginAt = (slot: Slot): number =>
    marginOf({ prior: PRIOR, evidence: bitsOfRun(timesSeen(slot.pool)) });
  for (const { shape: union, places } of groups) {
    const selector = discriminatorOf(union);
    if (union.kind !== "union" || selector?.by !== "tag" || places.length < 2) continue;
    const byTag = new Map<Literal, Variant>();
    for (const variant of union.variants) {
      const own = variant.variantOf?.selector;
      for (const tag of own?.by === "tag" ? own.tags : []) byTag.set(tag, variant);
    }
    const shown = new Map(
      places.map((slot) => {
        const tags = tagsAt(objectsIn(slot.pool), selector.key);
        return [slot, new Set(tags?.flatMap((tag) => byTag.get(tag) ?? []) ?? union.variants)];
      }),
    );

    const ample = new Set(
      places.filter((slot) => marginAt(slot) > (isTolerant ? TOLERANT_MARGIN : 0)),
    );
    const lone = groupBy(
      [...ample].filter((slot) => shown.get(slot)?.size === 1),
      (slot) => [...(shown.get(slot) ?? [])][0],
    );
    for (const slots of lone.values())
      for (const slot of slots)
        remember(subsets, slot, () => ({
          union,
          variants: [...(shown.get(slot) ?? [])],
          slots,
          margin: marginAt(slot),
        }));
    for (const cluster of clustersOf([...shown].filter(([slot]) => !subsets.has(slot)))) {
      const slots = cluster.slots.filter((slot) => ample.has(slot));
      const variants = union.variants.filter((variant) => cluster.variants.has(variant));
      if (variants.length === union.variants.length) continue;
      const subset = { union, variants, slots, margin: Math.min(...slots.map(marginAt)) };
      for (const slot of slots) subsets.set(slot, subset);
    }
  }
  return subsets;
}

/** The items of one array are often alike, so they count once. */
const timesSeen = cachedByPool((pool) => {
  const holders = objectsIn(pool).observations.map((object) =>
    object.parent?.kind === "array" ? object.parent : object,
  );
  return Math.min(AMPLE_EXAMPLES, independentCount(poolOf([...new Set(holders)])));
});

/**
 * A place joins the cluster that has at least half of its variants, unless it was seen more often
 * than that whole cluster. A place that mixes two clusters is in neither.
 */
function clustersOf(shown: readonly (readonly [Slot, ReadonlySet<Variant>])[]): Cluster[] {
  const clusters: Cluster[] = [];
  for (const [slot, variants] of shown.toSorted(
    ([x, a], [y, b]) => b.size - a.size || timesSeen(y.pool) - timesSeen(x.pool),
  )) {
    const overlap = (cluster: Cluster): number =>
      count(variants, (variant) => cluster.variants.has(variant));
    const [nearest] = clusters.toSorted((a, b) => overlap(b) - overlap(a));
    if (
      nearest === undefined ||
      overlap(nearest) * 2 < variants.size ||
      nearest.seen < timesSeen(slot.pool)
    ) {
      clusters.push({ variants: new Set(variants), slots: [slot], seen: timesSeen(slot.pool) });
      continue;
    }
    const others = [...variants].filter((variant) => !nearest.variants.has(variant));
    const unclaimed = others.filter(
      (variant) => !clusters.some((cluster) => cluster.variants.has(variant)),
    );
    for (const variant of unclaimed) nearest.variants.add(variant);
    if (unclaimed.length < others.length) continue;
    nearest.slots.push(slot);
    nearest.seen += timesSeen(slot.pool);
  }
  return clusters;
}
