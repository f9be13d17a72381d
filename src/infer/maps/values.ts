import { countBy, sum } from "../../collections.ts";
import { fieldsByKey, isObject, type Observation } from "../observation.ts";

/** A stray value of another kind does not make a map a record. */
const MIN_MAIN_KIND = 0.9;
/** Objects are of one type when keys that nearly all have make up most of what they hold. */
const CORE = { minPresence: 0.8, minShare: 0.5 };

export function haveOneKind(values: readonly Observation[]): boolean {
  const kinds = countBy(values, ({ kind }) => kind);
  kinds.delete("null");
  const counts = [...kinds.values()];
  return Math.max(0, ...counts) >= MIN_MAIN_KIND * sum(counts, (n) => n);
}

export function haveOneType(values: readonly Observation[]): boolean {
  if (!haveOneKind(values)) return false;
  const objects = values.filter((value) => isObject(value) && value.fields.size > 0);
  const sizes = [...fieldsByKey(objects).values()].map((fields) => fields.length);
  const core = sizes.filter((size) => size >= CORE.minPresence * objects.length);
  return sizes.length === 0 || sum(core, (n) => n) > CORE.minShare * sum(sizes, (n) => n);
}
