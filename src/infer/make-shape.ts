// Makes the slots and shapes of structure.ts, once the layout of some objects has been decided.
import { formatStep } from "../model/path.ts";
import { checkAgreement } from "../hints/hint.ts";
import type { Layout, MapLayout, RecordLayout, UnionLayout } from "./layout/layout.ts";
import { childrenOf } from "./observation.ts";
import { fieldsIn, mergePools, cachedByPool, type Pool, poolOf } from "./pool.ts";
import type { Membership, RecordShape, Shape, Slot, UnionShape } from "./structure.ts";

type Place = Pick<Slot, "key" | "path" | "owner" | "keyInOwner" | "nesting" | "role" | "position">;

export function makeSlot(values: Pool, place: Place): Slot {
  const { key, path, owner, keyInOwner, nesting, role, position = 0 } = place;
  const pool = values.hints.length === 0 ? values : withDefault(values);
  return { key, path, owner, keyInOwner, nesting, role, position, pool, peers: [] };
}

/** Adds the value of a `default` hint to the pool, since it must fit the type as a sample does. */
const withDefault = cachedByPool((pool) => {
  checkAgreement(pool.hints);
  const fallback = pool.observations.find(({ hinted }) => hinted?.fallback)?.hinted?.fallback;
  return fallback === undefined ? pool : poolOf([...pool.observations, fallback]);
});

/** Each field, or the values of a map, becomes a new slot, whose own objects are sorted later. */
export function makeShape(layout: Layout, objects: Pool, places: readonly Slot[]): Shape {
  switch (layout.kind) {
    case "record":
      return makeRecord(layout, objects, places, undefined);
    case "union":
      return makeUnion(layout, objects, places, undefined);
    case "map":
      return makeMap(layout, objects, places);
  }
}

const allValuesIn = cachedByPool((objects) => poolOf(childrenOf(objects.observations)));

function makeMap(layout: MapLayout, objects: Pool, places: readonly Slot[]): Shape {
  const { fixedKeys, reason } = layout;
  const shape: Shape =
    fixedKeys.length === 0
      ? { kind: "map", objects, places, reason, variantOf: undefined }
      : makeRecord(layout, objects, places, undefined);
  const entries =
    shape.kind === "map"
      ? allValuesIn(objects)
      : mergePools(
          [...fieldsIn(objects)].flatMap(([key, pool]) => (shape.fields.has(key) ? [] : [pool])),
        );
  const { key = "", path = "$", nesting = 0 } = places[0] ?? {};
  const values = makeSlot(entries, {
    key,
    path: `${path}.*`,
    owner: shape,
    keyInOwner: undefined,
    nesting: nesting + 1,
    role: "entry",
  });
  if (shape.kind === "map") shape.values = values;
  else shape.rest = values;
  return shape;
}

function makeUnion(
  { parts, reason, tellingNulls = [] }: UnionLayout,
  objects: Pool,
  places: readonly Slot[],
  variantOf: Membership | undefined,
): UnionShape {
  const union: UnionShape = {
    kind: "union",
    objects,
    places,
    reason,
    variantOf,
    tellingNulls,
    variants: [],
  };
  for (const { selector, inner, objects: members } of parts)
    union.variants.push(
      inner === undefined
        ? makeRecord({ kind: "record" }, members, places, { union, selector })
        : makeUnion(inner, members, places, { union, selector }),
    );
  return union;
}

function makeRecord(
  layout: RecordLayout | MapLayout,
  objects: Pool,
  places: readonly Slot[],
  variantOf: Membership | undefined,
): RecordShape {
  const fields = new Map<string, Slot>();
  const [reason, runnerUp] = layout.kind === "map" ? [layout.reason] : [undefined, layout.runnerUp];
  const owner: RecordShape = {
    kind: "record",
    objects,
    places,
    reason,
    runnerUp,
    variantOf,
    fields,
  };
  for (const [key, values] of fieldsIn(objects)) {
    if (layout.kind === "map" && !layout.fixedKeys.includes(key)) continue;
    const path = (places[0]?.path ?? "$") + formatStep(key);
    fields.set(
      key,
      makeSlot(values, { key, path, owner, keyInOwner: key, nesting: 0, role: "field" }),
    );
  }
  return owner;
}
