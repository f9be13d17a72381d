import type { JsonKind } from "../model/json.ts";
import type { Model } from "../model/model.ts";

/**
 * What one run hands to the next, so that names, unions, maps and tuples outlast a change of the
 * samples.
 */
export interface Lock {
  /** The types of that run. */
  readonly model: Model;
  /** The names that types once had. No other type may take them. */
  readonly former: ReadonlyMap<string, FormerName>;
  readonly prefix: string;
  readonly suffix: string;
}

export interface FormerName {
  /** Where its type stood, from the nearest named type: `Issue.labels[*]`. */
  readonly at: string;
  /** For a variant, what selected it in the union at that place. */
  readonly variant?: string | undefined;
  readonly kind: JsonKind;
  /** Whether the name still stands, deprecated, for what is there now. */
  readonly isAlias: boolean;
}

export const EMPTY_LOCK: Lock = {
  model: { roots: [], definitions: new Map() },
  former: new Map(),
  prefix: "",
  suffix: "",
};

/** The type name of each root, by what the user calls it. */
export function rootsByLabel({ roots, rootLabels }: Model): Map<string, string> {
  return new Map(roots.map((name) => [rootLabels?.get(name) ?? name, name]));
}
