import { formatKey } from "../model/path.ts";
import { fieldsByKey, type Observation } from "./observation.ts";
import { makeSlot } from "./slot.ts";
import type {
  Layout,
  MapLayout,
  Membership,
  RecordShape,
  Shape,
  Slot,
  UnionLayout,
  UnionShape,
} from "./structure.ts";

/** Carries out a layout: hands what the objects hold to new slots, which are still to be filled. */
export function makeShape(
  layout: Layout,
  objects: readonly Observation[],
  places: readonly Slot[],
): Shape {
  switch (layout.kind) {
    case "record":
      return makeRecord(objects, places, undefined);
    case "union":
      return makeUnion(layout, objects, places, undefined);
    case "map":
      return makeMap(layout, objects, places);
  }
}

function makeMap(
  layout: MapLayout,
  objects: readonly Observation[],
  places: readonly Slot[],
): Shape {
  const { fixedKeys, reason } = layout;
  const shape: Shape =
    fixedKeys.length === 0
      ? { kind: "map", objects, places, reason, variantOf: undefined }
      : makeRecord(objects, places, undefined, layout);
  const entries = objects.flatMap(({ fields }) =>
    [...fields].filter(([key]) => !fixedKeys.includes(key)).map(([, entry]) => entry),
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
  return shape;
}

function makeUnion(
  { parts, reason, nullMarks = [] }: UnionLayout,
  objects: readonly Observation[],
  places: readonly Slot[],
  variantOf: Membership | undefined,
): UnionShape {
  const union: UnionShape = {
    kind: "union",
    objects,
    places,
    reason,
    variantOf,
    nullMarks,
    variants: [],
  };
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
  map?: MapLayout,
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
    if (map?.fixedKeys.includes(key) === false) continue;
    const path = `${places[0]?.path ?? "$"}${formatKey(key)}`;
    fields.set(
      key,
      makeSlot(observations, { key, path, owner, link: key, nesting: 0, role: "field" }),
    );
  }
  return owner;
}
