import { count, remember } from "../../collections.ts";
import { isDataKey } from "../maps/keys.ts";
import { fieldsByKey, type Observation, objectsWithin, withoutCopies } from "../observation.ts";
import { suggestsMap } from "../vocabulary.ts";

/** What some objects look like, for comparing them with others. */
export interface Summary {
  /** How many different objects there are. */
  readonly size: number;
  readonly fields: ReadonlyMap<string, FieldSummary>;
}

export interface FieldSummary {
  /** The share of the objects that have the key. */
  readonly presence: number;
  /** Without null. */
  readonly kinds: ReadonlySet<string>;
  /** The objects below the key, unless there are none or their keys are data. */
  readonly inner: () => Summary | undefined;
}

const summaries = new WeakMap<readonly Observation[], Summary>();

export function summarize(all: readonly Observation[]): Summary {
  return remember(summaries, all, () => {
    const objects = withoutCopies(all);
    const fields = new Map<string, FieldSummary>();
    for (const [key, values] of fieldsByKey(objects)) {
      const kinds = new Set<string>();
      for (const { kind } of values) if (kind !== "null") kinds.add(kind);
      let below: Observation[] | undefined;
      const inner = (): Summary | undefined =>
        suggestsMap(key) ? undefined : asRecord(summarize((below ??= objectsWithin(values))));
      fields.set(key, { presence: values.length / objects.length, kinds, inner });
    }
    return { size: objects.length, fields };
  });
}

function asRecord(summary: Summary): Summary | undefined {
  const { fields } = summary;
  return count(fields.keys(), isDataKey) * 2 < fields.size ? summary : undefined;
}

export function requiredKeys({ fields }: Summary): string[] {
  return [...fields].filter(([, { presence }]) => presence === 1).map(([key]) => key);
}
