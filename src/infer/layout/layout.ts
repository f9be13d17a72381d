import type { JsonKind } from "../../model/json.ts";
import type { Literal } from "../../model/model.ts";
import type { Pool } from "../pool.ts";

/** What is decided about a set of objects, before their fields are typed. */
export type Layout = RecordLayout | MapLayout | UnionLayout;

/** Why a guess was made, or nearly. */
export interface Reason {
  readonly text: string;
  /** In bits; none where a hint decided. */
  readonly margin?: number;
}

export interface RecordLayout {
  readonly kind: "record";
  /** The guess that came nearest, and the hint that would make it. */
  readonly rival?: Reason & { readonly hint: string };
}

export interface MapLayout {
  readonly kind: "map";
  /** Keys that are fields of their own beside the entries. */
  readonly fixedKeys: readonly string[];
  readonly reason: Reason;
}

export interface UnionLayout {
  readonly kind: "union";
  readonly parts: readonly Part[];
  /** The keys whose being null or not is among what tells the variants apart. */
  readonly nullMarks?: readonly string[];
  readonly reason: Reason;
}

export interface Part {
  readonly selector: Selector;
  readonly objects: Pool;
  /** A union within this variant. */
  readonly inner?: UnionLayout | undefined;
}

/** What marks an object as one variant. The variants of a union all select in the same way. */
export type Selector =
  | { readonly by: "tag"; readonly key: string; readonly tags: readonly Literal[] }
  | { readonly by: "key"; readonly key: string }
  | { readonly by: "kind"; readonly key: string; readonly kind: JsonKind };
