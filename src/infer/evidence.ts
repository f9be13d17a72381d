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
  readonly kind: "union" | "map" | "tuple" | "enum" | "shared" | "recursive" | "thin";
  readonly path: string;
  readonly evidence: string;
  /** The hint that decides otherwise, as `--hint` takes it. */
  readonly overrule?: string;
}
