import { count, countBy, sum } from "../../collections.ts";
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
  const byKey = [...fieldsByKey(objects)];
  const core = byKey.filter(([, { length }]) => length >= CORE.minPresence * objects.length);
  // In a tree keyed by names, what is not the core is more objects with that core.
  const isBranch = ({ fields }: Observation): boolean =>
    core.length > 0 && core.every(([key]) => fields.has(key));
  const inCore = sum(core, ([, { length }]) => length);
  const others = sum(byKey, (entry) =>
    core.includes(entry) ? 0 : count(entry[1], (field) => !isBranch(field)),
  );
  return byKey.length === 0 || inCore > CORE.minShare * (inCore + others);
}
