// The words that may be put before a name that clashes: `Address` becomes `UserAddress`.
import { compareText, distinct } from "../../collections.ts";
import { commonWords } from "./from-keys.ts";
import { nameFromText } from "../../words/identifiers.ts";
import type { Selector } from "../layout/layout.ts";
import { belongsTo, outermost, recordsOf, type Shape, type Slot } from "../structure.ts";
import { baseOf, variantStem } from "./bases.ts";
import { type Usage, usesOf } from "./usage.ts";

/** Ancestors further up than this seldom tell types apart where nearer ones do not. */
const MAX_LEVELS = 6;

/** The names on the way from a type's places up to a root, the nearest first. */
export function qualifiersOf(
  usage: Usage,
  places: readonly Slot[],
  self: Shape | undefined,
): string[] {
  const names = self === undefined ? [] : topOfTree(usage, self);
  const passed = new Set<Shape>();
  let slots = places.filter((slot) => self === undefined || !belongsTo(slot, self));
  for (let first = slots[0]; first !== undefined && passed.size < MAX_LEVELS; first = slots[0]) {
    if (first.owner === undefined) {
      if (first.role !== "root") names.push(nameFromText(first.key));
      break;
    }
    const parent = outermost(first.owner);
    if (passed.has(parent)) break;
    passed.add(parent);
    const owners = distinct(
      slots.flatMap(({ owner }) => (owner?.kind === "record" ? [outermost(owner)] : [])),
    );
    names.push(...namesOfLevel(usage, parent, owners, slots));
    slots = distinct([parent, ...owners]).flatMap((shape) => shape.places);
  }
  return distinct(names.filter((name) => name !== ""));
}

/**
 * The qualifiers from one level, the best first. For a field of `ChargeFailed` and
 * `ChargeSucceeded`, that is `Charge`.
 */
function namesOfLevel(
  usage: Usage,
  parent: Shape,
  owners: readonly Shape[],
  slots: readonly Slot[],
): string[] {
  const variants = distinct(
    slots.flatMap((slot) => (belongsTo(slot, parent) ? (slot.owner ?? []) : [])),
  );
  const isInAll = variants.length === recordsOf(parent).length;
  const stems = isInAll ? [] : variants.map(variantStem).toSorted(compareText);
  return [
    owners.length > 1 ? commonWords(owners.map((owner) => baseOf(usage, owner))) : "",
    commonWords(stems),
    parent.kind === "map" ? "" : baseOf(usage, parent),
    stems[0] ?? "",
  ];
}

/** The variant that a root always is, as `Program` is for the nodes below it. */
function topOfTree(usage: Usage, shape: Shape): string[] {
  const isRoot = (variant: Shape): boolean =>
    usesOf(usage, variant).some(({ role }) => role === "root");
  return shape.kind === "union" ? shape.variants.filter(isRoot).map(variantStem) : [];
}

/** The tag or the key that a type is named after, as it is written. */
export function spellingOf(shape: Shape | undefined, place: Slot | undefined): string {
  return shape?.variantOf === undefined ? (place?.key ?? "") : asWritten(shape.variantOf.selector);
}

function asWritten(selector: Selector): string {
  if (selector.by === "tag") return selector.tags.join();
  return selector.by === "kind" ? selector.kind : selector.key;
}
