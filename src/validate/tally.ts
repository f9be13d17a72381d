// Counts equal findings, so that the report says each once.
import type { Occurrences } from "../api.ts";
import type { Origin } from "../model/samples.ts";

/** Beyond this many different findings, further ones are only counted, so memory stays bounded. */
export const MAX_GROUPS = 1000;

export interface Tally<Finding> {
  /** `payload` is the running number of the payload in which it was found. */
  add(finding: Finding, origin: Origin, payload: number): void;
  /** The most frequent first. */
  groups(): (Finding & Occurrences)[];
  /** How many findings fell into no group. */
  omitted(): number;
}

interface Group<Finding> {
  readonly finding: Finding;
  readonly first: Origin;
  count: number;
  payloads: number;
  lastPayload: number;
}

/** Groups findings that are equal as plain data. */
export function createTally<Finding extends object>(): Tally<Finding> {
  const groups = new Map<string, Group<Finding>>();
  let omitted = 0;
  return {
    add(finding, first, payload) {
      const key = JSON.stringify(finding);
      const group = groups.get(key);
      if (group !== undefined) {
        group.count += 1;
        if (group.lastPayload !== payload) group.payloads += 1;
        group.lastPayload = payload;
      } else if (groups.size < MAX_GROUPS) {
        groups.set(key, { finding, first, count: 1, payloads: 1, lastPayload: payload });
      } else {
        omitted += 1;
      }
    },
    groups: () =>
      [...groups.values()]
        .map(({ finding, count, payloads, first }) => ({ ...finding, count, payloads, first }))
        .sort((a, b) => b.count - a.count),
    omitted: () => omitted,
  };
}
