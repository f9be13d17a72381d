// Variants may each hold another record at one path, with a tag that says which it is:
// `data.object` has `"object": "charge"` in one event and `"object": "invoice"` in the next.
import { append, count, distinct } from "../../collections.ts";
import type { Literal } from "../../model/model.ts";
import { tagKeysIn, tagsAt } from "../layout/tag-values.ts";
import { type Group, recordsOf, type Shape, type Slot } from "../structure.ts";

/** The share of the payloads that must have the key. */
const MIN_TAGGED = 0.75;
/** If more different records than this share each value, the key does not tell them apart. */
const MAX_PAYLOADS_PER_TAG = 3;

/** Each such tag field, with its one value, which becomes its literal type. */
export function findPayloadTags(groups: readonly Group[]): Map<Slot, Literal> {
  const byPath = new Map<string, Shape[]>();
  for (const { shape, places } of groups)
    for (const path of shape.kind === "map" ? [] : distinct(places.map((slot) => slot.path)))
      append(byPath, path, shape);

  const found = new Map<Slot, Literal>();
  for (const shapes of byPath.values()) {
    const records = shapes.length > 1 ? shapes.flatMap(recordsOf) : [];
    for (const key of distinct(records.flatMap(({ objects }) => tagKeysIn(objects)))) {
      const tagged = records.flatMap(({ objects, fields }) => {
        const [tag, ...others] = tagsAt(objects, key) ?? [];
        const slot = fields.get(key);
        return slot && typeof tag === "string" && others.length === 0 ? [{ slot, tag }] : [];
      });
      const tags = distinct(tagged.map(({ tag }) => tag)).length;
      const isTag =
        tags > 1 &&
        tags * MAX_PAYLOADS_PER_TAG >= tagged.length &&
        tagged.length >= MIN_TAGGED * count(records, ({ fields }) => fields.size > 1);
      for (const { slot, tag } of isTag ? tagged : [])
        if (slot.pool.hints.length === 0) found.set(slot, tag);
    }
  }
  return found;
}
