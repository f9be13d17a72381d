import type { Literal } from "../model/model.ts";
import type { Reason, Selector } from "./layout/layout.ts";
import type { Pool } from "./pool.ts";

/** A place that gets one type: a root, a field, the items of an array, the values of a map. */
export interface Slot {
  readonly pool: Pool;
  /** A hint path that leads here. */
  readonly path: string;
  /** The object type that has this slot, directly or inside arrays; none at a root. */
  readonly owner: Shape | undefined;
  /** The nearest key on the path, or the name of the root. */
  readonly key: string;
  /** The key in the owner; none at a root and for the values of a map. */
  readonly link: string | undefined;
  readonly role: "root" | "field" | "item" | "entry" | "position";
  /** How many arrays and maps lie between the slot and the nearest record. */
  readonly nesting: number;
  /** Which position of a tuple this is. */
  readonly position?: number;
  /** Whether the items of its arrays are the slot itself, as in `[1, [2, [3]]]`. */
  holdsItself?: true;
  items?: Slot;
  tuple?: { readonly positions: readonly Slot[]; readonly reason: Reason };
  messages?: {
    readonly index: number;
    readonly variants: readonly Message[];
    readonly reason: Reason;
  };
  /** Whether the key names this one value, though it stands in an array. */
  isSingle?: true;
  content?: Slot;
  /** Where the objects of this slot went. */
  group?: Group;
  /** The same field in the other variants of a union. */
  peers: readonly Slot[];
}

/** One tuple of a union of tuples. */
export interface Message {
  readonly tag: Literal;
  readonly arrays: Pool;
  /** All but the position of the tag. */
  readonly positions: readonly Slot[];
}

/** Objects that get one type, from one slot or from many. */
export interface Group {
  readonly objects: Pool;
  /** The first is the nearest to a root. */
  readonly places: Slot[];
  readonly shape: Shape;
}

export type Shape = RecordShape | MapShape | UnionShape;

interface ShapeBase {
  readonly objects: Pool;
  /** The slots that lead to the group which this shape is, or is a variant of. */
  readonly places: readonly Slot[];
  /** Why the shape is no plain record. */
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
  rest?: Slot;
  /** The guess that came nearest, and the hint that would make it. */
  readonly rival?: (Reason & { readonly hint: string }) | undefined;
}

export interface MapShape extends ShapeBase {
  readonly kind: "map";
  values?: Slot;
}

export interface UnionShape extends ShapeBase {
  readonly kind: "union";
  readonly variants: (RecordShape | UnionShape)[];
  readonly nullMarks: readonly string[];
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
  for (const { items, content, tuple, messages } of all) {
    for (const { positions } of messages?.variants ?? []) all.push(...positions);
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

/** A `tag:` hint makes a union even of one variant, which then stands for it. */
export function withoutLoneUnions(shape: RecordShape | UnionShape): RecordShape | UnionShape {
  const [only, ...others] = shape.kind === "union" ? shape.variants : [];
  return only === undefined || others.length > 0 ? shape : withoutLoneUnions(only);
}

/** Where a slot's first path starts. */
export function rootOf(start: Slot): Slot {
  let slot = start;
  while (slot.owner?.places[0] !== undefined) slot = slot.owner.places[0];
  return slot;
}
