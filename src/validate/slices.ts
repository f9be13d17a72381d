// Reports each finding once for a document that is so large that it is read in slices. Every slice
// repeats what surrounds the long lists and maps, and has only some keys of a long map. So a fault
// may show in each slice, and a key that one slice lacks may be in the next.
import { remember } from "../collections.ts";
import { type Json, memberOf, isJsonArray } from "../model/json.ts";
import { type ReadSample, startsDocument } from "../read/sample-set.ts";

export type Steps = readonly (string | number)[];

/** `report` is called once for each finding, at the latest when the next document begins. */
export interface Deduplicator {
  begin(sample: ReadSample): void;
  add(finding: { kind: string; code?: string; steps: Steps }, report: () => void): void;
  end(): void;
}

export function createDeduplicator(): Deduplicator {
  const reported = new WeakMap<object, Set<string>>();
  /** Required keys that no slice of their map has had so far; `undefined` once a slice has one. */
  const missing = new Map<string, { steps: Steps; report: () => void } | undefined>();
  let previous: ReadSample | undefined;
  let current: ReadSample | undefined;

  function end(): void {
    for (const pending of missing.values()) pending?.report();
    missing.clear();
    current = undefined;
  }

  return {
    end,
    begin(sample) {
      if (startsDocument(sample)) end();
      [previous, current] = [current, sample];
      for (const [id, pending] of missing)
        if (pending && valuesOn(sample.value, pending.steps).at(-1) !== undefined)
          missing.set(id, undefined);
    },
    add({ kind, code, steps }, report) {
      const partial = current?.slice?.partial;
      if (current === undefined || partial === undefined) return report();
      const isPartial = (value: Json | undefined): value is Json & object =>
        typeof value === "object" && value !== null && partial.has(value);
      const isMissing = code === "missing_field";
      const id = JSON.stringify([kind, isMissing, steps]);
      const holders = valuesOn(current.value, steps).slice(0, -1);
      if (isMissing && isPartial(holders.at(-1))) {
        const wasThere =
          previous !== undefined && valuesOn(previous.value, steps).at(-1) !== undefined;
        if (!missing.has(id)) missing.set(id, wasThere ? undefined : { steps, report });
        return;
      }
      const known = remember(reported, holders.findLast(isPartial) ?? partial, () => new Set());
      if (known.size < known.add(id).size) report();
    },
  };
}

/** The value itself, and what each step leads to. */
function valuesOn(root: Json, steps: Steps): (Json | undefined)[] {
  const values: (Json | undefined)[] = [root];
  for (const step of steps) {
    const value = values.at(-1);
    values.push(isJsonArray(value) ? value[Number(step)] : memberOf(value, String(step)));
  }
  return values;
}
