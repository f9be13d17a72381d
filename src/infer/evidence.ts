// The reasons behind each type, as `explain` shows them.
import type { Reason } from "./layout/layout.ts";

/** Why a named type is as it is. */
export interface TypeEvidence {
  /** How many values in the samples have the type. */
  readonly seen: number;
  /** Hint paths to the places that use it. */
  readonly paths: readonly string[];
  readonly decisions: readonly Decision[];
  readonly fields: ReadonlyMap<string, FieldEvidence>;
}

export interface FieldEvidence {
  readonly present: number;
  readonly decisions: readonly Decision[];
}

export interface Decision {
  readonly kind:
    | "union"
    | "map"
    | "tuple"
    | "enum"
    | "integer"
    | "stand-in"
    | "shared"
    | "recursive"
    | "thin"
    | "doubt";
  readonly path: string;
  readonly evidence: string;
  /** By how many bits the guess won. A `doubt` is a guess that narrowly failed. */
  readonly margin?: number;
  /** The hint that decides otherwise, as `--hint` takes it. */
  readonly overrule?: string;
}

/** A decision by a hint or by the lock has no margin, and no hint is offered to overrule it. */
export function decisionOn(
  kind: Decision["kind"],
  path: string,
  { text, margin }: Reason,
  hint: string,
): Decision {
  if (margin === undefined) return { kind, path, evidence: text };
  return {
    kind,
    path,
    evidence: text,
    margin: Math.ceil(margin * 10) / 10 + 0,
    overrule: `${path}=${hint}`,
  };
}
