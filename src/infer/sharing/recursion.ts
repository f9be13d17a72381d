import { count } from "../../collections.ts";
import { type Observation, objectsWithin } from "../observation.ts";
import type { Group, Slot } from "../structure.ts";
import { kindsClash } from "./likeness.ts";
import type { Merger } from "./merger.ts";
import { requiredKeys, summarize, type Summary } from "./summary.ts";

/** The longest way round from a type back to itself that is looked for. */
const MAX_CYCLE = 5;
/** The share of each level's required keys that the other level must have. */
const MIN_KEPT = 0.7;

/** A key, or any key of a map. */
type Link = string | undefined;

/** A level is the type above it again when it looks like it and has the key that led down to it. */
export function mergeRecursion(merger: Merger): void {
  for (const group of merger.groups) {
    if (group.shape.kind === "map") continue;
    for (const place of group.places) {
      const links: Link[] = [];
      let slot: Slot | undefined = place;
      while (slot !== undefined && links.length < MAX_CYCLE) {
        const ancestor = merger.ownerOf(slot);
        if (ancestor === undefined || ancestor === group) break;
        links.unshift(slot.owner?.kind === "map" ? undefined : slot.key);
        if (repeats(ancestor, group, links) && merger.merge(ancestor, group)) break;
        slot = ancestor.places[0];
      }
    }
  }
}

function repeats(ancestor: Group, group: Group, links: readonly Link[]): boolean {
  const [link] = links;
  const [above, here] = [summarize(ancestor.objects), summarize(group.objects)];
  if (link === undefined || !here.fields.has(link)) return false;
  if (!keeps(above, here) || !keeps(here, above)) return false;
  if ([...here.fields].some(([key, field]) => kindsClash(field, above.fields.get(key))))
    return false;

  // Whatever hangs below would join the type too, so `data.data.id` must not pass for a tree.
  const below = summarize(follow(group.objects, links));
  if (below.fields.size === 0 || below.fields.has(link)) return true;
  const others = [...here.fields.keys()].filter((key) => key !== link);
  const isKnown = (key: string): boolean => others.includes(key);
  const required = requiredKeys(here).filter(isKnown);
  return (
    [...below.fields.keys()].every(isKnown) ||
    (required.length > 0 && required.every((key) => below.fields.has(key)))
  );
}

function keeps(from: Summary, to: Summary): boolean {
  const required = requiredKeys(from);
  return count(required, (key) => to.fields.has(key)) >= MIN_KEPT * required.length;
}

function follow(start: readonly Observation[], links: readonly Link[]): readonly Observation[] {
  const step = (objects: readonly Observation[], link: Link): Observation[] =>
    objectsWithin(
      objects.flatMap(({ fields }) =>
        link === undefined ? [...fields.values()] : (fields.get(link) ?? []),
      ),
    );
  return links.reduce(step, start);
}
