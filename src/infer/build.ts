import { compareText, concat, countBy, groupBy } from "../collections.ts";
import { formatKey } from "../model/path.ts";
import { bind, type Bond, type Bonds } from "./bonds.ts";
import { checkAgreement, findHint } from "./hints/hint.ts";
import { itemsAtAnyDepth, MAX_NESTING } from "./nested-lists.ts";
import { fieldsByKey, hintsOf, isObject, itemsOf, type Observation } from "./observation.ts";
import {
  type Group,
  type Layout,
  type Membership,
  type RecordShape,
  recordsOf,
  type Shape,
  type Slot,
  type UnionLayout,
  type UnionShape,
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

type Place = Pick<Slot, "key" | "path" | "owner" | "link" | "nesting" | "role" | "position">;

function makeSlot(observations: readonly Observation[], place: Place): Slot {
  const hints = hintsOf(observations);
  checkAgreement(hints);
  // A default must fit the type just as a sample does.
  const fallback = observations.find((each) => each.fallback !== undefined)?.fallback;
  const all = fallback === undefined ? observations : [...observations, fallback];
  const { key, path, owner, link, nesting, role, position = 0 } = place;
  const kinds = countBy(all, ({ kind }) => kind);
  return {
    key,
    path,
    owner,
    link,
    nesting,
    role,
    position,
    observations: all,
    kinds,
    hints,
    peers: [],
  };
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
        return makeSlot(items, { ...inside, role: "position", position });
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
    group = { objects: bond, places, shape: makeShape(build, bond, places) };
    build.groups.set(bond, group);
  } else {
    group.places.push(...holders);
  }
  for (const slot of holders) slot.group = group;
}

function makeShape(build: Build, objects: readonly Observation[], places: Slot[]): Shape {
  const layout = build.layoutOf(objects);
  if (layout.kind === "union") {
    const union = makeUnion(layout, objects, places, undefined);
    enqueueFields(build, recordsOf(union));
    return union;
  }
  if (layout.kind === "record") {
    const record = makeRecord(objects, places, undefined);
    enqueueFields(build, [record]);
    return record;
  }

  const { fixedKeys, reason } = layout;
  const isFixed = (key: string): boolean => fixedKeys.includes(key);
  const shape: Shape =
    fixedKeys.length === 0
      ? { kind: "map", objects, places, reason, variantOf: undefined }
      : makeRecord(objects, places, undefined, { reason, isFixed });
  const entries = objects.flatMap((object) =>
    [...object.fields].filter(([key]) => !isFixed(key)).map(([, entry]) => entry),
  );
  const { key = "", path = "$", nesting = 0 } = places[0] ?? {};
  const values = makeSlot(entries, {
    key,
    path: `${path}.*`,
    owner: shape,
    link: undefined,
    nesting: nesting + 1,
    role: "entry",
  });
  if (shape.kind === "map") shape.values = values;
  else shape.rest = values;
  enqueueFields(build, recordsOf(shape));
  build.waiting.push([values]);
  return shape;
}

function makeUnion(
  { parts, reason }: UnionLayout,
  objects: readonly Observation[],
  places: readonly Slot[],
  variantOf: Membership | undefined,
): UnionShape {
  const union: UnionShape = { kind: "union", objects, places, reason, variantOf, variants: [] };
  for (const { selector, inner, objects: members } of parts)
    union.variants.push(
      inner === undefined
        ? makeRecord(members, places, { union, selector })
        : makeUnion(inner, members, places, { union, selector }),
    );
  return union;
}

function makeRecord(
  objects: readonly Observation[],
  places: readonly Slot[],
  variantOf: Membership | undefined,
  map?: { reason: string; isFixed: (key: string) => boolean },
): RecordShape {
  const fields = new Map<string, Slot>();
  const owner: RecordShape = {
    kind: "record",
    objects,
    places,
    reason: map?.reason,
    variantOf,
    fields,
  };
  for (const [key, observations] of fieldsByKey(objects)) {
    if (map?.isFixed(key) === false) continue;
    const path = `${places[0]?.path ?? "$"}${formatKey(key)}`;
    fields.set(
      key,
      makeSlot(observations, { key, path, owner, link: key, nesting: 0, role: "field" }),
    );
  }
  return owner;
}

/** Variants pool the evidence for a field that they have in common, unless it is their payload. */
function enqueueFields(build: Build, records: readonly RecordShape[]): void {
  const byKey = groupBy(
    records.flatMap((record) => [...record.fields.values()]),
    (slot) => slot.key,
  );
  for (const [, slots] of [...byKey].toSorted(([a], [b]) => compareText(a, b))) {
    if (slots.length > 1) for (const slot of slots) slot.peers = slots;
    if (slots.length > 1 && isPayload(slots, build.tally))
      for (const slot of slots) build.waiting.push([slot]);
    else build.waiting.push(slots);
  }
}
