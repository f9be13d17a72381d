import type { Literal, Type } from "../../model/model.ts";
import type { InferOptions } from "../../options/options.ts";
import type { Decision } from "../evidence.ts";
import type { Message, Shape, Slot } from "../structure.ts";
import type { Enum } from "./enums.ts";
import type { Subset } from "./narrowing.ts";
import type { Habits } from "./tolerance.ts";

/** Something that becomes a named type. */
export type Subject =
  | { readonly kind: "shape"; readonly shape: Shape }
  | { readonly kind: "subset"; readonly subset: Subset }
  | { readonly kind: "enum"; readonly found: Enum }
  /** A union of tuples, or one variant of it. */
  | { readonly kind: "messages"; readonly slot: Slot; readonly variant?: Message }
  | { readonly kind: "alias"; readonly slot: Slot };

export interface InferSettings extends InferOptions {
  /** Whether the language has a type for whole numbers. */
  readonly marksIntegers?: boolean;
}

/** What is decided over all slots together. */
export interface Findings {
  readonly options: InferOptions;
  readonly marksIntegers: boolean;
  readonly enums: ReadonlyMap<Slot, Enum>;
  readonly subsets: ReadonlyMap<Slot, Subset>;
  readonly payloadTags: ReadonlyMap<Slot, Literal>;
  readonly habits: Habits;
  /** Whether most keys in these samples are optional. */
  readonly isSparse: boolean;
}

/** What typing a slot needs, and where it leaves what it has found. */
export interface Context extends Findings {
  /** A reference from a slot to a named type, which is then defined in its turn. */
  refer(subject: Subject, from: Slot): Type;
  decide(decision: Decision): void;
  warn(about: Concern, path: string): void;
}

export type Concern =
  | "null"
  | "empty-array"
  | "empty-object"
  | "big-integer"
  | "rounded-integer"
  | "many-tags"
  | "json-in-string";
