import { count, sum } from "../../collections.ts";
import { MAX_NESTING } from "../nested-lists.ts";
import { type Observation, objectsWithin } from "../observation.ts";
import { type Group, type MapShape, type Slot, valuesOf } from "../structure.ts";
import { kindsClash } from "./likeness.ts";
import type { Merger } from "./merger.ts";
import { type FieldSummary, requiredKeys, summarize, type Summary } from "./summary.ts";

/** The longest way round from a type back to itself that is looked for. */
const MAX_CYCLE = 5;
/** The share of each level's required keys that the other level must have. */
const MIN_KEPT = 0.7;
/** A record with no required key lends its type to what, below it, mostly uses its keys. */
const VOCABULARY = { minObjects: 10, minKeys: 8, minShare: 0.8 };

/** A key, or any key of a map. */
type Link = string | undefined;
type Objects = readonly Observation[];

/** A level is the type above it again when it looks like it and has the key that led down to it. */
export function mergeRecursion(merger: Merger): void {
  for (const group of merger.groups) {
    for (const place of group.places) {
      const links: Link[] = [];
      let slot: Slot | undefined = place;
      while (slot !== undefined && links.length < MAX_CYCLE) {
        const ancestor = merger.ownerOf(slot);
        if (ancestor === undefined || ancestor === group) break;
        links.unshift(slot.link);
        if (repeats(ancestor, group, links) && merger.merge(ancestor, group)) break;
        slot = ancestor.places[0];
      }
    }
  }
}

function repeats(ancestor: Group, group: Group, links: readonly Link[]): boolean {
  const [link] = links;
  const [above, here] = [summarize(ancestor.objects), summarize(group.objects)];
  if (link === undefined) return links.length === 1 && entriesRepeat(ancestor, group);
  if (group.shape.kind === "map") return false;
  if (isVocabulary(above) && ancestor.shape.kind === "record" && drawsOn(here, above)) return true;
  if (!here.fields.has(link)) return false;
  if (!keeps(above, here) || !keeps(here, above)) return false;
  if ([...here.fields].some(([key, field]) => kindsClash(field, above.fields.get(key))))
    return false;

  if (!waysAgree(ancestor.objects, group.objects, links)) return false;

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

/** The entries of a map are the map again: they have its fixed keys, or branch as it does. */
function entriesRepeat({ shape }: Group, entries: Group): boolean {
  if (shape.kind === "map") {
    const branches = ({ values }: MapShape): boolean =>
      values?.kinds.has("object") === true && values.kinds.has("string");
    const isDeep = valuesOf(shape).nesting >= MAX_NESTING;
    return entries.shape.kind === "map" && (isDeep || (branches(shape) && branches(entries.shape)));
  }
  if (shape.kind !== "record") return false;
  const [above, here] = [summarize(shape.objects), summarize(entries.objects)];
  const isLikeAbove = ([key, field]: [string, FieldSummary]): boolean =>
    shape.fields.has(key) ? !kindsClash(field, above.fields.get(key)) : field.kinds.has("object");
  return (
    [...shape.fields.keys()].some((key) => here.fields.has(key)) &&
    [...here.fields].every(isLikeAbove)
  );
}

/** Like a schema or a query: many keys, of which each object picks a few. */
function isVocabulary(summary: Summary): boolean {
  const { size, fields } = summary;
  return (
    size >= VOCABULARY.minObjects &&
    fields.size >= VOCABULARY.minKeys &&
    requiredKeys(summary).length === 0
  );
}

function drawsOn({ fields }: Summary, vocabulary: Summary): boolean {
  const known = [...fields].filter(
    ([key, field]) => vocabulary.fields.has(key) && !kindsClash(field, vocabulary.fields.get(key)),
  );
  const weight = (entries: Iterable<[string, FieldSummary]>): number =>
    sum(entries, ([, { presence }]) => presence);
  return known.length > 0 && weight(known) >= VOCABULARY.minShare * weight(fields);
}

/** Two list wrappers look alike whatever they list, so each level on the way round must match. */
function waysAgree(upper: Objects, lower: Objects, links: readonly Link[]): boolean {
  return links.slice(1).every((next, at) => {
    const [a, b] = [upper, lower].map((start) => summarize(follow(start, links.slice(0, at + 1))));
    if (a === undefined || b === undefined || next === undefined || b.fields.size === 0)
      return true;
    return keeps(a, b, next) && keeps(b, a, next);
  });
}

function keeps(from: Summary, to: Summary, except?: string): boolean {
  const required = requiredKeys(from).filter((key) => key !== except);
  return count(required, (key) => to.fields.has(key)) >= MIN_KEPT * required.length;
}

function follow(start: Objects, links: readonly Link[]): Objects {
  const step = (objects: Objects, link: Link): Observation[] =>
    objectsWithin(
      objects.flatMap(({ fields }) =>
        link === undefined ? [...fields.values()] : (fields.get(link) ?? []),
      ),
    );
  return links.reduce(step, start);
}
