// Collects all that a type's name may be made from, for `settleNames` to choose among. For the
// objects at `$.customer.address`, the base is `Address` and the qualifier `Customer`, which gives
// `CustomerAddress` in a clash. A draft is a type without a name yet, and a slot is a place in the
// samples that uses it.
import { distinct } from "../../collections.ts";
import { join, nameFromUse, nameFromUses, stemOfTupleTag } from "./from-keys.ts";
import { nameFromText } from "../../words/identifiers.ts";
import type { NameRequest } from "./settle.ts";
import { excerptOf } from "../pool.ts";
import { rootOf, type Slot } from "../structure.ts";
import type { Draft } from "../typing/drafts.ts";
import { baseOf, baseOfSubset, keepsItsTag, longBaseOf } from "./bases.ts";
import { qualifiersOf, spellingOf } from "./qualifiers.ts";
import { eachPathOnce, givenName, type Usage, usesOf } from "./usage.ts";

export function requestForRoot(usage: Usage, draft: Draft, root: Slot): NameRequest {
  return {
    given: givenName(usage, [root, ...nestedUses(usage, draft)]),
    base: nameFromText(root.key),
    longBase: undefined,
    qualifiers: [],
    spelling: root.key,
    isRoot: true,
    isTag: false,
    rootCount: 1,
    root: root.key,
    path: root.path,
  };
}

/** What a type below a root could be called, from where it stands. */
export function requestFor(usage: Usage, draft: Draft): NameRequest {
  const { subject } = draft;
  const shape = subject.kind === "shape" ? subject.shape : undefined;
  const uses = nestedUses(usage, draft);
  if (subject.kind === "tuple-union" && subject.variant !== undefined) {
    const { slot, variant } = subject;
    const stem = stemOfTupleTag(variant.tag);
    const union = requestFor(usage, { ...draft, subject: { kind: "tuple-union", slot } });
    const whole = givenName(usage, [slot]) ?? nameFromUse(slot);
    const qualifiers = qualifiersOf(usage, [slot], undefined);
    return {
      ...union,
      given: undefined,
      base: join(stem, whole),
      longBase: undefined,
      qualifiers,
      spelling: String(variant.tag),
      root: rootOf(slot).key,
    };
  }
  const base = shape
    ? baseOf(usage, shape)
    : subject.kind === "subset"
      ? baseOfSubset(usage, subject.subset)
      : nameFromUses(eachPathOnce(uses));
  const places = shape?.variantOf ? shape.places : namesakes(uses, base);
  const roots = distinct(places.map(rootOf));
  // A root that only repeats some samples of another, as a GraphQL operation does, comes last.
  const root = roots.find(({ pool }) => excerptOf(pool) === undefined) ?? roots[0];
  return {
    given: givenName(usage, uses),
    base,
    longBase: shape ? longBaseOf(usage, shape, places[0]) : besideObjects(draft, base, uses),
    qualifiers: qualifiersOf(usage, places, shape),
    spelling: spellingOf(shape, places[0]),
    isRoot: false,
    isTag: shape !== undefined && keepsItsTag(shape),
    rootCount: roots.length,
    root: root?.key ?? "",
    path: places[0]?.path ?? "$",
  };
}

/**
 * Where a slot also holds objects, those take the name of its key. An enum there then ends in
 * `String`, and lists that nest in themselves end in `Tree`.
 */
function besideObjects(
  { subject }: Draft,
  base: string,
  uses: readonly Slot[],
): string | undefined {
  if (subject.kind === "subset" || uses.every(({ group }) => group === undefined)) return undefined;
  return base + (subject.kind === "enum" ? "String" : "Tree");
}

function nestedUses(usage: Usage, { subject }: Draft): Slot[] {
  const isNested = ({ role }: Slot): boolean => role !== "root";
  if (subject.kind === "shape") return usesOf(usage, subject.shape).filter(isNested);
  if (subject.kind === "alias" || subject.kind === "tuple-union")
    return [subject.slot].filter(isNested);
  return (subject.kind === "enum" ? subject.found : subject.subset).slots.filter(isNested);
}

/** The slots whose key gave the name, for a type that stands under several keys. */
function namesakes(uses: readonly Slot[], base: string): readonly Slot[] {
  const same = uses.filter((slot) => nameFromUse(slot) === base);
  return same.length > 0 ? same : uses;
}
