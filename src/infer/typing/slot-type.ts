// Gives a slot its type. A slot is one place in the samples, and its pool holds the values seen
// there: `1`, `"a"` and `null` under one key give `string | number | null`. Each choice that is a
// guess is recorded for `explain`, with the hint that overrules it. A `thin` one had little to go
// on.
import { membersOf } from "../../model/graph.ts";
import type { JsonKind } from "../../model/json.ts";
import type { ArrayType, Type } from "../../model/model.ts";
import { decisionOn } from "../evidence.ts";
import { checkSlot } from "../hint-checks.ts";
import { promisedType } from "../../hints/demands.ts";
import { findHint } from "../../hints/hint.ts";
import { lengthOfNumbers } from "../layout/lists.ts";
import { arraysIn, nonNullKindsIn, sizeOf } from "../pool.ts";
import { TOLERANT_MARGIN } from "../score.ts";
import type { Slot } from "../structure.ts";
import type { Context } from "./context.ts";
import { likeFieldOf, standInsOf } from "./no-value.ts";
import { objectType } from "./object-type.ts";
import { holdTheSame, isNullByVariant, mayBeNull } from "./presence.ts";
import { numberType, stringType } from "./scalars.ts";

const KIND_ORDER: readonly JsonKind[] = ["string", "number", "boolean", "array", "object"];
/**
 * A map whose values are of this many kinds, strings and numbers among them, is typed as holding
 * anything. Under `tolerant`, two kinds are enough.
 */
const ANYTHING_KINDS = 3;

/** The type of a slot as its owner refers to it. `peers` hold the same field in other variants. */
export function slotType(slot: Slot, peers: readonly Slot[], context: Context): Type {
  if (slot.holdsItself) return context.refer({ kind: "alias", slot }, slot);
  const type = valueType(slot, peers, context);
  const needsAlias = findHint(slot.pool.hints, "name") !== undefined && !isNamed(type);
  return needsAlias ? context.refer({ kind: "alias", slot }, slot) : type;
}

/** Whether a type is one named type, with or without null. */
function isNamed(type: Type): boolean {
  const [first, ...others] = membersOf(type);
  return first?.kind === "ref" && others.every(({ kind }) => kind === "null");
}

/** The type of what a slot holds, without the alias that may stand for it. */
export function valueType(slot: Slot, peers: readonly Slot[], context: Context): Type {
  const { pool, path } = slot;
  const { hints, kinds: seen } = pool;
  if (findHint(hints, "raw")) return { kind: "raw" };
  if (findHint(hints, "unknown")) return { kind: "unknown", seen: "anything" };
  checkSlot(slot);

  const kinds = KIND_ORDER.filter((kind) => seen.has(kind));
  if (kinds.length === 0)
    return isNullByVariant(slot) && seen.has("null") && hints.length === 0
      ? { kind: "null" }
      : borrowedType(slot, peers, context);
  const isBag = context.options.tolerant
    ? kinds.length > 1
    : kinds.length >= ANYTHING_KINDS && seen.has("string") && seen.has("number");
  if (slot.role === "entry" && isBag && pool.hintsWithin.length === 0) {
    context.record({
      kind: "thin",
      path,
      evidence: `the values are of ${kinds.length} kinds, so any is accepted`,
    });
    return { kind: "unknown", seen: "anything" };
  }
  // `false` beside strings stands in for null, and makes the type `string | false`.
  const standIns = context.options.tolerant ? undefined : standInsOf(slot, peers);
  const members = [
    ...kinds.flatMap((kind) =>
      standIns?.has(kind) ? [] : [memberType(kind, slot, peers, context)],
    ),
    ...(standIns?.values() ?? []),
  ];
  if (standIns?.size) {
    const evidence = "a second kind occurs only as an empty value, which stands for none";
    context.record({ kind: "stand-in", path, evidence, overrule: `${path}=mixed` });
  }
  return anyOf(
    members,
    seen.has("null") || findHint(hints, "nullable") !== undefined || mayBeNull(slot, context),
  );
}

function anyOf(members: readonly Type[], isNullable: boolean): Type {
  const all: readonly Type[] = isNullable ? [...members, { kind: "null" }] : members;
  return all.length === 1 && all[0] !== undefined ? all[0] : { kind: "anyOf", members: all };
}

function memberType(kind: JsonKind, slot: Slot, peers: readonly Slot[], context: Context): Type {
  switch (kind) {
    case "string":
      return slot.content === undefined
        ? stringType(slot, peers, context)
        : { kind: "json-string", content: slotType(slot.content, [], context) };
    case "number":
      return numberType(slot, peers, context);
    case "array":
      return arrayType(slot, peers, context);
    case "object":
      return objectType(slot, context, (values) => slotType(values, [], context));
    case "boolean":
    case "null":
      return { kind };
  }
}

/**
 * The type of a slot that held only null, or nothing. It comes from the same field in other
 * variants, from a hint, or from a similar field beside it. Failing those, it is `unknown`.
 */
function borrowedType(slot: Slot, peers: readonly Slot[], context: Context): Type {
  const { pool, path } = slot;
  // A slot with no value at all is the items of arrays, or the values of maps, that were all empty.
  const isNull = sizeOf(pool) > 0;
  const [donor] = peers
    .filter((peer) => nonNullKindsIn(peer.pool).length > 0)
    .toSorted((a, b) => sizeOf(b.pool) - sizeOf(a.pool));
  const typeOf = (other: Slot, itsPeers: readonly Slot[]): Type => {
    const type = slotType(other, itsPeers, context);
    const acceptsNull = type.kind === "ref" && other.pool.kinds.has("null");
    if (!isNull || acceptsNull || type.kind === "unknown" || type.kind === "raw") return type;
    return anyOf(
      membersOf(type).filter(({ kind }) => kind !== "null"),
      true,
    );
  };
  if (donor !== undefined && holdTheSame(peers)) return typeOf(donor, peers);
  const promised = context.enums.has(slot)
    ? stringType(slot, [], context)
    : hintedType(slot, context);
  if (promised !== undefined) return anyOf([promised], isNull);

  const like = isNull && !context.options.tolerant ? likeFieldOf(slot) : undefined;
  if (like !== undefined) {
    const evidence = `seen only as null, so typed like ${JSON.stringify(like.key)}`;
    context.record({ kind: "thin", path, evidence, overrule: `${path}=unknown` });
    return typeOf(like, []);
  }

  if (slot.role !== "entry")
    context.warn(isNull ? "null" : "empty-array", isNull ? path : path.slice(0, -"[*]".length));
  const evidence = isNull ? "seen only as null" : "never seen with anything in it";
  if (pool.hints.length === 0) context.record({ kind: "thin", path, evidence });
  return { kind: "unknown", seen: isNull ? "null" : "nothing" };
}

/** The type that a slot's hints give. `integer` gives a number in a language without integers. */
function hintedType({ pool }: Slot, { marksIntegers }: Context): Type | undefined {
  const type = promisedType(pool.hints);
  return type?.kind === "number" && !marksIntegers ? { kind: "number" } : type;
}

function arrayType(slot: Slot, peers: readonly Slot[], context: Context): Type {
  const { pool, path, tuple } = slot;
  const { hints } = pool;
  if (slot.tupleUnion !== undefined) return context.refer({ kind: "tuple-union", slot }, slot);
  const items = slot.holdsItself ? slot : slot.items;
  if (tuple !== undefined) context.record(decisionOn("tuple", path, tuple.reason, "array"));
  if (items === undefined)
    return {
      kind: "tuple",
      items: (tuple?.positions ?? []).map((each) => slotType(each, [], context)),
    };

  const itemPeers = peers.flatMap((peer) => peer.items ?? []);
  const itemType = slotType(items, itemPeers, context);
  const mayBeTuple =
    itemType.kind === "number" && !findHint(hints, "array", "unique", "one-or-many");
  const numbers = mayBeTuple
    ? lengthOfNumbers(withLikeArrays(slot).map((each) => arraysIn(each.pool)))
    : undefined;
  if (numbers !== undefined && numbers.margin > (context.options.tolerant ? TOLERANT_MARGIN : 0)) {
    const { length, margin } = numbers;
    context.record(
      decisionOn("tuple", path, { text: `every array has ${length} numbers`, margin }, "array"),
    );
    return { kind: "tuple", items: Array.from({ length }, () => itemType) };
  }

  const array: ArrayType = { kind: "array", items: itemType };
  return {
    ...array,
    ...(findHint(hints, "one-or-many") && { oneOrMany: true }),
    ...(findHint(hints, "unique") && { unique: true }),
  };
}

/**
 * The slot, and the innermost arrays of numbers in the same field of the other variants, to be
 * judged together. So the many points of GeoJSON lines show that a rare `Point` is a pair too.
 */
function withLikeArrays(slot: Slot): Slot[] {
  const { owner, keyInOwner = "" } = slot;
  const innermost = (each: Slot): Slot =>
    each.items?.items === undefined ? each : innermost(each.items);
  const peers = owner?.kind === "record" ? (owner.fields.get(keyInOwner)?.peers ?? []) : [];
  return [slot, ...peers.map(innermost).filter(({ items }) => items?.pool.kinds.has("number"))];
}
