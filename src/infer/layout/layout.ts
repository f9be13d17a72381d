// What is decided about a set of objects before their fields are typed: record, map or union.
import type { JsonKind } from "../../model/json.ts";
import type { Literal } from "../../model/model.ts";
import type { Pool } from "../pool.ts";

export type Layout = RecordLayout | MapLayout | UnionLayout;

/** Why a guess won, or nearly won. */
export interface Reason {
  readonly text: string;
  /** By how many bits it won (see score.ts); none where a hint or the lock decided. */
  readonly margin?: number;
}

export interface RecordLayout {
  readonly kind: "record";
  /** The map or union that came nearest to winning, and the hint that would force it. */
  readonly runnerUp?: Reason & { readonly hint: string };
}

export interface MapLayout {
  readonly kind: "map";
  /** Keys that are fields beside the entries, like `total` in `{"2031": 4, "total": 4}`. */
  readonly fixedKeys: readonly string[];
  readonly reason: Reason;
}

export interface UnionLayout {
  readonly kind: "union";
  readonly parts: readonly Part[];
  /** The keys that are null in some variants and never in others, like `data` and `error`. */
  readonly tellingNulls?: readonly string[];
  readonly reason: Reason;
}

/** The objects of one variant. */
export interface Part {
  readonly selector: Selector;
  readonly objects: Pool;
  /** A union within this variant. */
  readonly inner?: UnionLayout | undefined;
}

/**
 * What makes an object one variant: the value of a tag, having a key, or the JSON kind under a key.
 * All the variants of a union select in the same way.
 */
export type Selector =
  | { readonly by: "tag"; readonly key: string; readonly tags: readonly Literal[] }
  | { readonly by: "key"; readonly key: string }
  | { readonly by: "kind"; readonly key: string; readonly kind: JsonKind };
