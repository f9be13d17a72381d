// What the files of this folder share while they give each slot its type.
import type { Literal, Type } from "../../model/model.ts";
import type { InferOptions } from "../../options/options.ts";
import type { Decision } from "../evidence.ts";
import type { TupleVariant, Shape, Slot } from "../structure.ts";
import type { Enum } from "./enums.ts";
import type { Subset } from "./narrowing.ts";
import type { GapRates } from "./tolerance.ts";

/** What a named type is made from. */
export type Subject =
  | { readonly kind: "shape"; readonly shape: Shape }
  | { readonly kind: "subset"; readonly subset: Subset }
  | { readonly kind: "enum"; readonly found: Enum }
  /** A union of tuples, or one variant of it. */
  | { readonly kind: "tuple-union"; readonly slot: Slot; readonly variant?: TupleVariant }
  | { readonly kind: "alias"; readonly slot: Slot };

export interface InferSettings extends InferOptions {
  /** Whether the language has a type for whole numbers. */
  readonly marksIntegers?: boolean;
}

/** The decisions that need all the slots at once, and so are made before any is typed. */
export interface Analysis {
  readonly options: InferOptions;
  readonly marksIntegers: boolean;
  readonly enums: ReadonlyMap<Slot, Enum>;
  readonly subsets: ReadonlyMap<Slot, Subset>;
  /** Fields that say which record an object is, with their one value (see payload-tags.ts). */
  readonly payloadTags: ReadonlyMap<Slot, Literal>;
  readonly gapRates: GapRates;
  /** Whether most keys in these samples are optional. */
  readonly isSparse: boolean;
}

/** What typing a slot needs, and where it leaves what it has found. */
export interface Context extends Analysis {
  /** A reference from a slot to a named type, which is then defined in its turn. */
  refer(subject: Subject, from: Slot): Type;
  /** Keeps a decision, for `explain`. */
  record(decision: Decision): void;
  warn(about: Concern, path: string): void;
}

/** What a warning can be about. */
export type Concern =
  | "null"
  | "empty-array"
  | "empty-object"
  | "big-integer"
  | "rounded-integer"
  | "many-tags"
  | "json-in-string";
