import { distinct } from "../../collections.ts";
import { join, nameFromUse, nameFromUses, stemOfMessage } from "./from-keys.ts";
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
    reach: 1,
    home: root.key,
    path: root.path,
  };
}

/** What a type below a root could be called, from where it stands. */
export function requestFor(usage: Usage, draft: Draft): NameRequest {
  const { subject } = draft;
  const shape = subject.kind === "shape" ? subject.shape : undefined;
  const uses = nestedUses(usage, draft);
  if (subject.kind === "messages" && subject.variant !== undefined) {
    const { slot, variant } = subject;
    const stem = stemOfMessage(variant.tag);
    const union = requestFor(usage, { ...draft, subject: { kind: "messages", slot } });
    const whole = givenName(usage, [slot]) ?? nameFromUse(slot);
    const qualifiers = qualifiersOf(usage, [slot], undefined);
    return {
      ...union,
      given: undefined,
      base: join(stem, whole),
      longBase: undefined,
      qualifiers,
      spelling: String(variant.tag),
      home: rootOf(slot).key,
    };
  }
  const base = shape
    ? baseOf(usage, shape)
    : subject.kind === "subset"
      ? baseOfSubset(usage, subject.subset)
      : nameFromUses(eachPathOnce(uses));
  const places = shape?.variantOf ? shape.places : namesakes(uses, base);
  const homes = distinct(places.map(rootOf));
  const home = homes.find(({ pool }) => excerptOf(pool) === undefined) ?? homes[0];
  return {
    given: givenName(usage, uses),
    base,
    longBase: shape ? longBaseOf(usage, shape, places[0]) : besideObjects(draft, base, uses),
    qualifiers: qualifiersOf(usage, places, shape),
    spelling: spellingOf(shape, places[0]),
    isRoot: false,
    isTag: shape !== undefined && keepsItsTag(shape),
    reach: homes.length,
    home: home?.key ?? "",
    path: places[0]?.path ?? "$",
  };
}

/** The objects of a slot take its key, so its enum or its nested lists need a word more. */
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
  if (subject.kind === "alias" || subject.kind === "messages")
    return [subject.slot].filter(isNested);
  return (subject.kind === "enum" ? subject.found : subject.subset).slots.filter(isNested);
}

/** The slots that explain a type's name, where it is used under several. */
function namesakes(uses: readonly Slot[], base: string): readonly Slot[] {
  const same = uses.filter((slot) => nameFromUse(slot) === base);
  return same.length > 0 ? same : uses;
}
