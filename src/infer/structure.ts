// What inference has decided about the samples, before anything has a type or a name.
//
// In `{"author": {…}, "labels": [{…}]}`, the root, `author`, `labels` and the items of `labels` are
// each a slot. The objects in a slot form a group, which several slots may share. A group has a
// shape: it is a record, a map or a union, and has slots of its own.
import type { Literal } from "../model/model.ts";
import type { Reason, Selector } from "./layout/layout.ts";
import type { Pool } from "./pool.ts";

/** A place that gets one type: a root, a field, the items of an array, the values of a map. */
export interface Slot {
  /** The values that stand here. */
  readonly pool: Pool;
  /** A path that leads here, as a hint would write it: `$.labels[*]`. */
  readonly path: string;
  /** The object type that has this slot, directly or inside arrays; none at a root. */
  readonly owner: Shape | undefined;
  /** The nearest key on the path, or the name of the root. */
  readonly key: string;
  /** The owner's key that leads here, through any arrays; none at a root and in a map. */
  readonly keyInOwner: string | undefined;
  /** An `item` is in a list, an `entry` in a map, and a `position` in a tuple. */
  readonly role: "root" | "field" | "item" | "entry" | "position";
  /** How many arrays and maps lie between the slot and the nearest record. */
  readonly nesting: number;
  /** Which position of a tuple this is. */
  readonly position?: number;
  /** Whether the items of its arrays are the slot itself, as in `[1, [2, [3]]]`. */
  holdsItself?: true;
  /** Its arrays are lists with these `items`, or else a `tuple` or a `tupleUnion`. */
  items?: Slot;
  tuple?: { readonly positions: readonly Slot[]; readonly reason: Reason };
  tupleUnion?: {
    readonly index: number;
    readonly variants: readonly TupleVariant[];
    readonly reason: Reason;
  };
  /** Whether the key names this very value and not the array around it, as under `one-or-many`. */
  isSingle?: true;
  /** The JSON inside its strings, under a `json-string` hint. */
  content?: Slot;
  /** The group that the objects of this slot belong to. */
  group?: Group;
  /** The same field in each variant that has it, this slot included; empty if no other has. */
  peers: readonly Slot[];
}

/** One tuple of a union of tuples, like `["EVENT", "id", {…}]`. */
export interface TupleVariant {
  readonly tag: Literal;
  readonly arrays: Pool;
  /** All but the position of the tag. */
  readonly positions: readonly Slot[];
}

/** Objects that get one type, from one slot or from many. */
export interface Group {
  readonly objects: Pool;
  /** The slots that hold these objects. The first is the nearest to a root. */
  readonly places: Slot[];
  readonly shape: Shape;
}

export type Shape = RecordShape | MapShape | UnionShape;

interface ShapeBase {
  readonly objects: Pool;
  /** The slots that lead to the group which this shape is, or is a variant of. */
  readonly places: readonly Slot[];
  /** Why it is a map or a union. */
  readonly reason: Reason | undefined;
  readonly variantOf: Membership | undefined;
}

export interface Membership {
  readonly union: UnionShape;
  readonly selector: Selector;
}

export interface RecordShape extends ShapeBase {
  readonly kind: "record";
  readonly fields: Map<string, Slot>;
  /** The values under all other keys, for a map that also has a few fields. */
  rest?: Slot;
  /** The map or union that came nearest to winning, and the hint that would force it. */
  readonly runnerUp?: (Reason & { readonly hint: string }) | undefined;
}

export interface MapShape extends ShapeBase {
  readonly kind: "map";
  values?: Slot;
}

export interface UnionShape extends ShapeBase {
  readonly kind: "union";
  readonly variants: (RecordShape | UnionShape)[];
  /** The keys that are null in some variants and never in others, like `data` and `error`. */
  readonly tellingNulls: readonly string[];
}

/** Whether a type stands at several paths. */
export function isShared({ places }: Group): boolean {
  return places.some(({ path }) => path !== places[0]?.path);
}

/** The records at the ends of a shape: itself, or all the variants of a union. */
export function recordsOf(shape: Shape): RecordShape[] {
  if (shape.kind === "union") return shape.variants.flatMap(recordsOf);
  return shape.kind === "record" ? [shape] : [];
}

/** What selects a variant, from the innermost union outwards. */
export function selectorsOf({ variantOf }: Shape): Selector[] {
  return variantOf === undefined ? [] : [variantOf.selector, ...selectorsOf(variantOf.union)];
}

export function outermost(shape: Shape): Shape {
  return shape.variantOf === undefined ? shape : outermost(shape.variantOf.union);
}

/** How a union selects its variants. */
export function discriminatorOf(shape: Shape): Selector | undefined {
  return shape.kind === "union" ? shape.variants[0]?.variantOf?.selector : undefined;
}

/** A slot and those inside its arrays and strings. */
export function withInnerSlots(slot: Slot): Slot[] {
  const all = [slot];
  for (const { items, content, tuple, tupleUnion } of all) {
    for (const { positions } of tupleUnion?.variants ?? []) all.push(...positions);
    if (items !== undefined) all.push(items);
    if (content !== undefined) all.push(content);
    if (tuple !== undefined) all.push(...tuple.positions);
  }
  return all;
}

export function valuesOf({ values }: MapShape): Slot {
  if (values === undefined) throw new Error("A map was laid out without its values.");
  return values;
}

/** Whether a slot is a field of a shape, or of any of its variants. */
export function belongsTo({ owner }: Slot, whole: Shape): boolean {
  return owner !== undefined && outermost(owner) === whole;
}

/** The values of a map, with or without fixed keys. */
export function entriesOf(shape: Shape): Slot | undefined {
  if (shape.kind === "union") return undefined;
  return shape.kind === "map" ? shape.values : shape.rest;
}

/** Replaces a union of one variant, which a `tag:` hint can make, with that variant. */
export function withoutLoneUnions(shape: RecordShape | UnionShape): RecordShape | UnionShape {
  const [only, ...others] = shape.kind === "union" ? shape.variants : [];
  return only === undefined || others.length > 0 ? shape : withoutLoneUnions(only);
}

/** The root that a slot is under, by the first place of each type on the way. */
export function rootOf(start: Slot): Slot {
  let slot = start;
  while (slot.owner?.places[0] !== undefined) slot = slot.owner.places[0];
  return slot;
}
