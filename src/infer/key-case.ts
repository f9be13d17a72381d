import { commonest, distinct, groupBy } from "../collections.ts";
import type { Observation } from "./observation.ts";

/** Gives keys that differ only in case their commonest spelling, unless one object has both. */
export function foldKeyCase(objects: readonly Observation[]): void {
  const fields = objects.flatMap((object) => [...object.fields.values()]);
  const spellings = new Map<string, string>();
  for (const [lowerCase, same] of groupBy(fields, (field) => written(field).toLowerCase())) {
    const areApart = distinct(same.map(({ parent }) => parent)).length === same.length;
    if (areApart) spellings.set(lowerCase, commonest(same.map(written)) ?? lowerCase);
  }
  const folded = (key: string): string => spellings.get(key.toLowerCase()) ?? key;
  for (const object of objects)
    object.fields = new Map(
      [...object.fields.values()].map((field) => [folded(written(field)), field]),
    );
}

function written({ step }: Observation): string {
  return String(step);
}
