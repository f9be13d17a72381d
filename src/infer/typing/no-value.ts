// Types the two ways in which APIs say "no value". One is a stand-in for null, as in
// `"avatar": false` beside `"avatar": "a.png"`. The other is a field that is always null, which
// takes the type of a similar field beside it.
import { compareText } from "../../collections.ts";
import { findHint } from "../../hints/hint.ts";
import type { JsonKind } from "../../model/json.ts";
import type { Type } from "../../model/model.ts";
import { counterpartOf, nounOf } from "../../words/nouns.ts";
import { isNamedLikeTag } from "../../priors/keys.ts";
import { isStandIn } from "../observation.ts";
import { nonNullKindsIn, cachedByPool, sizeOf } from "../pool.ts";
import type { Slot } from "../structure.ts";
import { formatOf, holdsUrls } from "./formats.ts";

const STAND_INS = new Map<JsonKind, Type>([
  ["string", { kind: "literal", values: [""] }],
  ["boolean", { kind: "literal", values: [false] }],
  ["array", { kind: "tuple", items: [] }],
]);

/** The kinds that occur with something other than `false`, `""` and `[]`. */
const realKindsIn = cachedByPool(({ observations }) => {
  const kinds = new Set<JsonKind>();
  for (const value of observations)
    if (value.kind !== "null" && !isStandIn(value)) kinds.add(value.kind);
  return kinds;
});

/**
 * For each kind that is only a stand-in here, its exact type: `false`, so that the field is
 * `string | false`.
 */
export function standInsOf({ pool, role }: Slot, peers: readonly Slot[]): Map<JsonKind, Type> {
  // At a root, `[]` beside an object is more likely an empty page of results beside an error.
  if (nonNullKindsIn(pool).length < 2 || role === "root" || findHint(pool.hints, "mixed"))
    return new Map();
  const [real, ...others] = realKindsIn(pool);
  // A list or a map of scalars may simply be mixed, as settings are.
  const isBag = (role === "item" || role === "entry") && real !== "object" && real !== "array";
  const onlyStandsIn = (kind: JsonKind): boolean =>
    kind !== real &&
    pool.kinds.has(kind) &&
    !peers.some((peer) => realKindsIn(peer.pool).has(kind));
  const mayHaveAny = real !== undefined && others.length === 0 && !isBag;
  return new Map([...STAND_INS].filter(([kind]) => mayHaveAny && onlyStandsIn(kind)));
}

/**
 * The field whose type an always-null field borrows: `prev` for `next`, or the time `created_at`
 * for `closed_at`.
 */
export function likeFieldOf({ owner, role, key }: Slot): Slot | undefined {
  if (role !== "field" || owner?.kind !== "record") return undefined;
  const fieldsWith = (labelOf: (key: string) => string): Slot[] =>
    [...owner.fields.values()]
      .filter(
        (other) => nonNullKindsIn(other.pool).length > 0 && labelOf(other.key) === labelOf(key),
      )
      .toSorted((a, b) => sizeOf(b.pool) - sizeOf(a.pool) || compareText(a.key, b.key));
  // Booleans and lists are left out: `last` may be a flag beside the link `next`, and `to` a list
  // beside one `from`.
  const ends = fieldsWith(counterpartOf).filter(
    ({ pool }) => !pool.kinds.has("boolean") && !pool.kinds.has("array"),
  );
  const like = ends.length > 0 ? ends : fieldsWith(nounOf);
  const kinds = new Set(like.flatMap(({ pool }) => nonNullKindsIn(pool)));
  const pools = like.map(({ pool }) => pool);
  const isTelling =
    ends.length > 0 ||
    (kinds.has("string") && (formatOf(pools) !== undefined || pools.every(holdsUrls)));
  return kinds.size === 1 && isTelling ? like.find(isPlain) : undefined;
}

/** Whether a field can lend its type. A tag cannot, nor can a field with a hint like `enum`. */
function isPlain({ pool, key }: Slot): boolean {
  return (
    !isNamedLikeTag(key) &&
    !findHint(pool.hints, "enum", "pattern", "unknown", "raw", "json-string")
  );
}
