import { compareText, concat, groupBy } from "../collections.ts";
import { bind, type Bond, type Bonds } from "./bonds.ts";
import { findHint } from "./hints/hint.ts";
import { itemsAtAnyDepth, MAX_NESTING } from "./nested-lists.ts";
import { isObject, itemsOf, type Observation } from "./observation.ts";
import { makeShape } from "./shape.ts";
import { makeSlot } from "./slot.ts";
import {
  entriesOf,
  type Group,
  type Layout,
  recordsOf,
  type Shape,
  type Slot,
} from "./structure.ts";
import { tupleLength } from "./tuples.ts";
import { isPayload } from "./unions/payloads.ts";
import type { Tally } from "./unions/traits.ts";

export interface RootInput {
  readonly key: string;
  readonly path: string;
  readonly observations: readonly Observation[];
}

export interface Structure {
  readonly roots: readonly Slot[];
  /** Nearest to a root first, in an order that does not depend on that of the samples. */
  readonly groups: readonly Group[];
  /** A bond grew after its group was laid out, so the structure must be built again. */
  readonly isStale: boolean;
}

/** What lasts from one round to the next. */
interface Knowledge {
  readonly bonds: Bonds;
  readonly tally: Tally;
  readonly layoutOf: (objects: readonly Observation[]) => Layout;
}

interface Build extends Knowledge {
  /** Slots still to be filled. The objects of slots that wait together get one type. */
  readonly waiting: (readonly Slot[])[];
  readonly groups: Map<Bond, Group>;
  readonly laidOut: Set<Observation>;
  isStale: boolean;
}

/** Sorts the observations into slots and groups, from the roots down. */
export function buildStructure(inputs: readonly RootInput[], knowledge: Knowledge): Structure {
  const roots = inputs.map(({ key, path, observations }) =>
    makeSlot(observations, {
      key,
      path,
      owner: undefined,
      link: undefined,
      nesting: 0,
      role: "root",
    }),
  );
  const waiting = roots.toSorted((a, b) => compareText(a.key, b.key)).map((root) => [root]);
  const build: Build = {
    ...knowledge,
    waiting,
    groups: new Map(),
    laidOut: new Set(),
    isStale: false,
  };
  for (const slots of build.waiting) {
    fillArrays(build, slots);
    fillObjects(build, slots);
  }
  return { roots, groups: [...build.groups.values()], isStale: build.isStale };
}

function fillArrays(build: Build, slots: readonly Slot[]): void {
  const itemSlots: Slot[] = [];
  for (const slot of slots) {
    const { observations } = slot;
    if (findHint(slot.hints, "json-string") !== undefined) {
      const contents = observations.flatMap(({ content }) => content ?? []);
      slot.content = makeSlot(contents, slot);
      build.waiting.push([slot.content]);
    }
    if (!slot.kinds.has("array") || isOpaque(slot) || slot.holdsItself) continue;
    const arrays = observations.filter(({ kind }) => kind === "array");
    const inside = { ...slot, path: `${slot.path}[*]`, nesting: slot.nesting + 1 };
    const length = slot.nesting < MAX_NESTING ? tupleLength(arrays, slot.hints) : undefined;
    if (length === undefined) {
      const nested = itemsAtAnyDepth(arrays, slot.nesting);
      slot.items = makeSlot(nested ?? itemsOf(arrays), { ...inside, role: "item" });
      if (nested !== undefined) slot.items.holdsItself = true;
      itemSlots.push(slot.items);
    } else {
      slot.positions = Array.from({ length }, (_, position) => {
        const items = arrays.flatMap((array) => array.items[position] ?? []);
        return makeSlot(items, {
          ...inside,
          path: `${slot.path}[${position}]`,
          role: "position",
          position,
        });
      });
      for (const position of slot.positions) build.waiting.push([position]);
    }
  }
  if (itemSlots.length > 0) build.waiting.push(itemSlots);
}

function isOpaque(slot: Slot): boolean {
  return findHint(slot.hints, "unknown", "raw") !== undefined;
}

function fillObjects(build: Build, slots: readonly Slot[]): void {
  const holders = slots.filter((slot) => slot.kinds.has("object") && !isOpaque(slot));
  if (holders.length === 0) return;
  const objects = concat(holders.map((slot) => slot.observations.filter(isObject)));
  // Only what is already known to be shared is remembered; the rest is worked out anew each round.
  const bond = objects.some((object) => build.bonds.has(object))
    ? bind(build.bonds, objects)
    : objects.toSorted((a, b) => a.id - b.id);

  let group = build.groups.get(bond);
  if (group === undefined) {
    if (bond.some((object) => build.laidOut.has(object))) {
      build.isStale = true;
      return;
    }
    for (const object of bond) build.laidOut.add(object);
    const places = [...holders];
    group = { objects: bond, places, shape: makeShape(build.layoutOf(bond), bond, places) };
    enqueueSlots(build, group.shape);
    build.groups.set(bond, group);
  } else {
    group.places.push(...holders);
  }
  for (const slot of holders) slot.group = group;
}

/** Variants pool the evidence for a field that they have in common, unless it is their payload. */
function enqueueSlots(build: Build, shape: Shape): void {
  const byKey = groupBy(
    recordsOf(shape).flatMap((record) => [...record.fields.values()]),
    (slot) => slot.key,
  );
  for (const [, slots] of [...byKey].toSorted(([a], [b]) => compareText(a, b))) {
    if (slots.length > 1) for (const slot of slots) slot.peers = slots;
    if (slots.length > 1 && isPayload(slots, build.tally))
      for (const slot of slots) build.waiting.push([slot]);
    else build.waiting.push(slots);
  }
  const entries = entriesOf(shape);
  if (entries !== undefined) build.waiting.push([entries]);
}
