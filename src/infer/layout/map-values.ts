// Judges whether the values under different keys are of one type, as those of a map are.
import { compareText, count, countBy, sum } from "../../collections.ts";
import { isNamedLikeTag } from "../../priors/keys.ts";
import { isDataKey } from "../../priors/texts.ts";
import { fieldsIn, nonNullKindsIn, objectsIn, type Pool, requiredKeysIn, sizeOf } from "../pool.ts";

/** When one value in this many is of another kind, the values count as fully mixed. */
const STRAYS = 5;
/** The core keys are those that this share of the records have. */
const CORE_PRESENCE = 0.8;

export interface Uniformity {
  /** How mixed the values are, from 0 (all of one type) to 1. */
  readonly mixed: number;
  /** Whether the values are objects that share two keys, or one key that holds an object. */
  readonly areRecords: boolean;
}

export function uniformityOf(values: readonly Pool[]): Uniformity {
  const kinds = [...countBy(values.flatMap(nonNullKindsIn), (kind) => kind)];
  const [main, most = 0] = kinds.toSorted(([a, m], [b, n]) => n - m || compareText(a, b))[0] ?? [];
  const filled = count(values, (pool) => nonNullKindsIn(pool).length > 0);
  const mixed = Math.min(1, (STRAYS * (filled - most)) / Math.max(1, filled));
  if (main !== "object") return { mixed, areRecords: false };

  const records = values.map(objectsIn).filter((pool) => fieldsIn(pool).size > 0);
  const holders = countBy(
    records.flatMap((pool) => [...fieldsIn(pool).keys()]),
    (key) => key,
  );
  const core = [...holders.keys()].filter(
    (key) => (holders.get(key) ?? 0) >= CORE_PRESENCE * records.length,
  );
  // In `{"size": 3, "docs": {"size": 1}}`, `docs` is a child with the same core and not a stray
  // field.
  const isBranch = (pool: Pool): boolean =>
    core.length > 0 && core.every((key) => requiredKeysIn(objectsIn(pool)).includes(key));
  const inCore = sum(core, (key) => holders.get(key) ?? 0);
  const others = sum(records, (record) =>
    sum(fieldsIn(record), ([key, pool]) =>
      core.includes(key) || isDataKey(key) || isBranch(pool) ? 0 : sizeOf(pool) / sizeOf(record),
    ),
  );
  const nests = (key: string): boolean =>
    records.some((pool) => fieldsIn(pool).get(key)?.kinds.has("object"));
  return {
    // The variants of a union may have nothing in common but their tag.
    mixed: others > 0 && others >= inCore && !core.some(isNamedLikeTag) ? 1 : mixed,
    areRecords: core.length > 1 || core.some(nests),
  };
}
