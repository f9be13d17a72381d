// Sorts the observations into slots and groups (see structure.ts), from the roots down.
import { append, compareText } from "../collections.ts";
import { stemOfTupleTag } from "./naming/from-keys.ts";
import type { InferOptions } from "../options/options.ts";
import { findHint } from "../hints/hint.ts";
import { layoutOf } from "./layout/decide.ts";
import { itemsAtAnyDepth, MAX_NESTING, positionsIn, tupleOf } from "./layout/lists.ts";
import { type TupleUnionLayout, tupleUnionOf } from "./layout/tuple-unions.ts";
import {
  arraysIn,
  itemsIn,
  mergePools,
  objectsIn,
  cachedByPool,
  type Pool,
  poolOf,
} from "./pool.ts";
import { makeShape, makeSlot } from "./make-shape.ts";
import { mergeSameUnions } from "./sharing/same-unions.ts";
import { createMerger, mergeSameNames } from "./sharing/merger.ts";
import { commonAmong } from "./sharing/payloads.ts";
import { mergeRecursion } from "./sharing/recursion.ts";
import { mergeSameThings } from "./sharing/same-things.ts";
import { createShared, objectsOf, type Shared, type SharedType } from "./sharing/shared.ts";
import { mergeWrappers } from "./sharing/wrappers.ts";
import { entriesOf, type Group, recordsOf, type Shape, type Slot } from "./structure.ts";

export interface RootInput {
  readonly key: string;
  readonly path: string;
  readonly pool: Pool;
}

export interface Structure {
  readonly roots: readonly Slot[];
  /** Nearest to a root first, in an order that does not depend on that of the samples. */
  readonly groups: readonly Group[];
}

interface Build {
  readonly options: InferOptions;
  readonly shared: Shared;
  /** The shared types that have been given a group and a shape in this round. */
  readonly laidOut: Set<SharedType | undefined>;
  /**
   * A queue of slots whose arrays and objects are still to be sorted. The objects of the slots in
   * one entry get one type.
   */
  readonly waiting: (readonly Slot[])[];
  readonly groups: Map<Pool, Group>;
  /** Whether a type gained objects after it got its shape, so that the round must start again. */
  isStale: boolean;
}

/**
 * The rules that find groups of one type. The second list runs only when the first merges nothing:
 * until the nodes of a tree are one union, the second would take any two like nodes for a shared
 * type.
 */
const PASSES = [
  [mergeSameNames, mergeSameUnions, mergeRecursion],
  [mergeWrappers, mergeSameThings],
];

/**
 * Each round sorts all the observations, and finds the groups that are one type. The next round
 * treats their objects as one set. Types only ever merge, so the rounds end. `values` is the number
 * of observations.
 */
export function buildStructure(
  inputs: readonly RootInput[],
  observationCount: number,
  options: InferOptions,
): Structure {
  const shared = createShared(observationCount);
  for (;;) {
    const roots = inputs.map(({ key, path, pool }) =>
      makeSlot(pool, {
        key,
        path,
        owner: undefined,
        keyInOwner: undefined,
        nesting: 0,
        role: "root",
      }),
    );
    const waiting = roots.toSorted((a, b) => compareText(a.key, b.key)).map((root) => [root]);
    const build: Build = {
      options,
      shared,
      waiting,
      groups: new Map(),
      laidOut: new Set(),
      isStale: false,
    };
    for (const slots of build.waiting) {
      fillArrays(build, slots);
      fillObjects(build, slots);
    }
    if (build.isStale) continue;

    const groups = [...build.groups.values()];
    const merger = createMerger(groups);
    PASSES.some((rules) => {
      for (const rule of rules) rule(merger);
      return merger.merged().length > 0;
    });
    if (merger.merged().length === 0) return { roots, groups };
    for (const same of merger.merged()) shared.join(same.map(({ objects }) => objects));
  }
}

const contentsIn = cachedByPool(({ observations }) =>
  poolOf(observations.flatMap(({ hinted }) => hinted?.content ?? [])),
);

function fillArrays(build: Build, slots: readonly Slot[]): void {
  const itemSlots: Slot[] = [];
  for (const slot of slots) {
    const { pool, path, nesting } = slot;
    if (findHint(pool.hints, "json-string") !== undefined) {
      slot.content = makeSlot(contentsIn(pool), slot);
      build.waiting.push([slot.content]);
    }
    if (!pool.kinds.has("array") || isOpaque(slot) || slot.holdsItself) continue;
    const arrays = arraysIn(pool);
    const inside = { ...slot, path: `${path}[*]`, nesting: nesting + 1 };
    const tupleUnion = nesting < MAX_NESTING ? tupleUnionOf(arrays, build.options) : undefined;
    if (tupleUnion !== undefined) {
      fillTupleUnion(build, slot, tupleUnion);
      continue;
    }
    const tuple = nesting < MAX_NESTING ? tupleOf(arrays) : undefined;
    if (tuple === undefined) {
      const nested = itemsAtAnyDepth(arrays, nesting);
      slot.items = makeSlot(nested ?? itemsIn(arrays), { ...inside, role: "item" });
      if (nested !== undefined) slot.items.holdsItself = true;
      if (arrays.observations.some(({ hinted }) => hinted?.wasLone)) slot.items.isSingle = true;
      itemSlots.push(slot.items);
    } else {
      const positions = tuple.positions.map((items, position) =>
        makeSlot(items, { ...inside, path: `${path}[${position}]`, role: "position", position }),
      );
      slot.tuple = { positions, reason: tuple.reason };
      for (const position of positions) build.waiting.push([position]);
    }
  }
  if (itemSlots.length > 0) build.waiting.push(itemSlots);
}

/** A tuple's items are named after its tag: the object in `["EVENT", {…}]` is an `EventPayload`. */
function fillTupleUnion(
  build: Build,
  slot: Slot,
  { index, parts, reason }: TupleUnionLayout,
): void {
  const variants = parts.map(([tag, arrays]) => {
    const place = {
      ...slot,
      key: `${stemOfTupleTag(tag)}Payload`,
      nesting: slot.nesting + 1,
      role: "position",
    } as const;
    const positions = positionsIn(arrays)
      .map((items, position): Slot => ({
        ...makeSlot(items, { ...place, path: `${slot.path}[${position}]`, position }),
        isSingle: true,
      }))
      .toSpliced(index, 1);
    for (const position of positions) build.waiting.push([position]);
    return { tag, arrays, positions };
  });
  slot.tupleUnion = { index, variants, reason };
}

function isOpaque({ pool }: Slot): boolean {
  return findHint(pool.hints, "unknown", "raw") !== undefined;
}

function fillObjects(build: Build, slots: readonly Slot[]): void {
  const holders = slots.filter((slot) => slot.pool.kinds.has("object") && !isOpaque(slot));
  if (holders.length === 0) return;
  const objects = withShared(
    build,
    holders.map(({ pool }) => objectsIn(pool)),
  );
  if (objects === undefined) return;

  let group = build.groups.get(objects);
  if (group === undefined) {
    const places = [...holders];
    group = {
      objects,
      places,
      shape: makeShape(layoutOf(objects, build.options), objects, places),
    };
    enqueueSlots(build, group.shape);
    build.groups.set(objects, group);
  } else {
    for (const slot of holders) group.places.push(slot);
  }
  for (const slot of holders) slot.group = group;
}

/**
 * The objects of `pools`, and all others that are known to have their type. Gives nothing, and
 * marks the round as stale, if that adds objects to a type that already has its shape.
 */
function withShared(build: Build, pools: readonly Pool[]): Pool | undefined {
  const types = build.shared.typesOf(pools);
  const [first] = types;
  // Objects that share no type stay out of `shared`, and are grouped anew each round.
  if (types.size === 1 && first === undefined) return mergePools(pools);
  const type = types.size === 1 && first !== undefined ? first : build.shared.join(pools);
  const isUndone =
    [...types].some((each) => build.laidOut.has(each)) && (types.size > 1 || type.parts.length > 1);
  build.laidOut.add(type);
  build.isStale ||= isUndone;
  return isUndone ? undefined : objectsOf(type);
}

/**
 * Queues the slots of a shape. A field like `sender`, which several variants have, is queued as one
 * entry and so gets one type. A field like `params`, which differs by variant, gets a type for each
 * variant.
 */
function enqueueSlots(build: Build, shape: Shape): void {
  const byKey = new Map<string, Slot[]>();
  for (const { fields } of recordsOf(shape))
    for (const [key, slot] of fields) append(byKey, key, slot);
  for (const [, slots] of [...byKey].toSorted(([a], [b]) => compareText(a, b))) {
    if (slots.length > 1) for (const slot of slots) slot.peers = slots;
    if (
      slots.every(
        ({ pool }) =>
          pool.hints.length === 0 && !pool.kinds.has("object") && !pool.kinds.has("array"),
      )
    )
      continue;
    const common = slots.length > 1 ? commonAmong(slots) : slots;
    if (common.length > 0) build.waiting.push(common);
    if (common.length < slots.length)
      for (const slot of slots) if (!common.includes(slot)) build.waiting.push([slot]);
  }
  const entries = entriesOf(shape);
  if (entries !== undefined) build.waiting.push([entries]);
}
