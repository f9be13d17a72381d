import { compareText, groupBy } from "../../collections.ts";
import { fieldsAt, hintsOf, type Observation } from "../observation.ts";
import type { UnionLayout } from "../structure.ts";
import { contrast, describeMarks } from "./contrast.ts";
import type { Tally } from "./traits.ts";

/** Two objects of each kind, with nothing against them. */
const MIN_BITS = 2;

/** Variants without a tag, where the kind of one field goes with different keys beside it. */
export function unionByKind(
  objects: readonly Observation[],
  tally: Tally,
  isForced: boolean,
): UnionLayout | undefined {
  for (const key of [...(objects[0]?.fields.keys() ?? [])].toSorted(compareText)) {
    const fields = fieldsAt(objects, key);
    if (fields.length < objects.length || fields.every(({ kind }) => kind === fields[0]?.kind))
      continue;
    if (fields.some(({ kind }) => kind === "null") || hintsOf(fields).length > 0) continue;

    const parts = [...groupBy(fields, ({ kind }) => kind)]
      .toSorted(([a], [b]) => compareText(a, b))
      .map(([kind, ofKind]) => ({
        selector: { by: "kind" as const, key, kind },
        objects: ofKind.flatMap(({ parent }) => parent ?? []),
      }));
    // Only keys of the objects themselves count, since `in` is how TypeScript narrows these.
    const found = contrast(
      parts.map((part) => part.objects),
      tally,
      ({ topKey, depth, role }) => topKey === key || depth > 1 || role !== "key",
    );
    if (isForced || (found.isExclusive && found.bits >= MIN_BITS)) {
      const marks = found.marks.length > 0 ? ` and goes with ${describeMarks(found)}` : "";
      return { kind: "union", parts, reason: `the kind of ${key} varies${marks}` };
    }
  }
  return undefined;
}
