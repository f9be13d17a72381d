import { commonest, compareText, count, distinct, remember } from "../collections.ts";
import {
  commonWords,
  isTypeNameTag,
  join,
  nameFromText,
  nameFromUse,
  nameFromUses,
  spellOut,
  stemFromTags,
} from "../name/base-names.ts";
import { isRole, isVague, nounOf } from "../name/nouns.ts";
import type { NameRequest } from "../name/settle.ts";
import { wordsOf } from "../name/words.ts";
import { findHint, hintError } from "./hints/hint.ts";
import {
  outermost,
  recordsOf,
  type Selector,
  selectorsOf,
  type Shape,
  type Slot,
} from "./structure.ts";
import { isUniform } from "./sharing/siblings.ts";
import type { Draft } from "./typing/drafts.ts";

/** A tree that holds itself under more keys than this is more than any one key says. */
const MAX_TREE_LINKS = 5;
/** The share of the variants whose names must end in one word for it to name their union. */
const MIN_COMMON_ENDING = 0.75;
/** Further up the path, names no longer tell anything apart that nearer ones do not. */
const MAX_QUALIFIERS = 12;

/** Works out what each type could be called, from where it stands. */
export function createNamer(
  drafts: Iterable<Draft>,
  givenRoots: ReadonlySet<Slot>,
): (draft: Draft, root: Slot | undefined) => NameRequest {
  const usesByShape = new Map<Shape, readonly Slot[]>();
  for (const { subject, uses } of drafts)
    if (subject.kind === "shape") usesByShape.set(subject.shape, [...uses]);
  const bases = new Map<Shape, string>();

  /** In the order of the structure, which does not depend on that of the samples. */
  const usesOf = (shape: Shape): readonly Slot[] => {
    const uses = new Set(usesByShape.get(shape));
    const own = shape.places.filter((slot) => uses.has(slot));
    return own.length > 0 || shape.variantOf !== undefined ? own : shape.places;
  };
  const givenName = (slots: readonly Slot[]): string | undefined =>
    hintedName(slots) ?? slots.find((slot) => givenRoots.has(slot))?.key;

  const baseOf = (shape: Shape): string =>
    remember(bases, shape, () => {
      const uses = usesOf(shape);
      const root = uses.find(({ role }) => role === "root");
      const named = givenName(uses) ?? root?.key;
      if (named !== undefined) return nameFromText(named);
      if (shape.variantOf === undefined)
        return treeName(shape, uses) ?? memberName(uses) ?? nameFromUses(eachOnce(uses));
      const { selector, union } = shape.variantOf;
      return keepsItsTag(selector) ? stemOf(selector) : join(stemOf(selector), baseOf(union));
    });

  /** The slots that explain a type's name, where it is used under several. */
  const namesakes = (uses: readonly Slot[], base: string): readonly Slot[] => {
    const same = uses.filter((slot) => nameFromUse(slot) === base);
    return same.length > 0 ? same : uses;
  };

  /** The variant that a root always is, as `Program` is for the nodes below it. */
  const topOfTree = (shape: Shape | undefined): string[] =>
    (shape?.kind === "union" ? shape.variants : [])
      .filter((variant) => usesOf(variant).some(({ role }) => role === "root"))
      .flatMap((variant) => selectorsOf(variant).map(stemOf));

  const qualifiersOf = (uses: readonly Slot[], self: Shape | undefined): string[] => {
    const names: string[] = [];
    const passed = new Set<Shape>();
    const outside = uses.filter(({ owner }) => owner === undefined || outermost(owner) !== self);
    for (
      let slots: readonly Slot[] = outside;
      slots[0] !== undefined && names.length < MAX_QUALIFIERS;
    ) {
      const { owner, role, key } = slots[0];
      if (owner === undefined) {
        if (role !== "root") names.push(nameFromText(key));
        break;
      }
      const whole = outermost(owner);
      if (passed.has(whole)) break;
      passed.add(whole);
      // A shared type is better served by what its owners have in common than by the first of them.
      const owners = distinct(
        slots.flatMap((slot) => (slot.owner?.kind === "record" ? [outermost(slot.owner)] : [])),
      );
      const stems = variantStems(whole, slots);
      names.push(
        owners.length > 1 ? commonWords(owners.map(baseOf)) : "",
        commonWords(stems),
        owner.kind === "map" ? "" : baseOf(whole),
        stems[0] ?? "",
      );
      slots = distinct([whole, ...owners]).flatMap(({ places }) => places);
    }
    return distinct(names.filter((name) => name !== ""));
  };

  return ({ subject, uses: unordered }, root) => {
    const shape = subject.kind === "shape" ? subject.shape : undefined;
    const uses = shape
      ? usesOf(shape)
      : subject.kind === "enum"
        ? subject.found.slots
        : [...unordered].slice(0, 1);
    const naming = root === undefined ? uses.filter(({ role }) => role !== "root") : [root];
    const base = root
      ? nameFromText(root.key)
      : shape
        ? baseOf(shape)
        : nameFromUses(eachOnce(naming));
    const places = shape?.variantOf ? outermost(shape).places : namesakes(naming, base);
    const homes = distinct(places.map(rootOf));
    const longBase = root ? undefined : longBaseOf(shape, places, base, baseOf);
    return {
      given: givenName(
        root === undefined ? naming : [root, ...uses.filter(({ role }) => role !== "root")],
      ),
      base,
      ...(longBase !== undefined && { longBase }),
      qualifiers: root ? [] : [...topOfTree(shape), ...qualifiersOf(places, shape)],
      exact: exactParts(shape, root ?? places[0]),
      isRoot: root !== undefined,
      reach: homes.length,
      isTag: shape?.variantOf !== undefined && keepsItsTag(shape.variantOf.selector),
      home: homes[0]?.key ?? "",
    };
  };
}

function hintedName(slots: readonly Slot[]): string | undefined {
  const [first, ...others] = slots.flatMap(({ hints }) => findHint(hints, "name") ?? []);
  const rival = others.find(({ argument }) => argument !== first?.argument);
  if (first !== undefined && rival !== undefined)
    throw hintError(first, `and the hint ${rival.text} name what can only be one type.`);
  return first?.argument;
}

/** The variants of a union use their common field at one path, which counts once. */
function eachOnce(uses: readonly Slot[]): Slot[] {
  return [...new Map(uses.map((slot) => [`${slot.path} ${slot.position}`, slot])).values()];
}

function stemOf(selector: Selector): string {
  if (selector.by === "tag") return stemFromTags(selector.key, selector.tags);
  return (selector.by === "kind" ? nameFromText(selector.kind) : "") + nameFromText(selector.key);
}

function keepsItsTag(selector: Selector): boolean {
  return selector.by === "tag" && selector.tags.length === 1 && isTypeNameTag(selector.tags[0]);
}

/** What a name falls back on before it takes its parent's: `TextNode` for a tag `Text`. */
function longBaseOf(
  shape: Shape | undefined,
  [place]: readonly Slot[],
  base: string,
  baseOf: (shape: Shape) => string,
): string | undefined {
  if (shape?.variantOf !== undefined) {
    const { selector, union } = shape.variantOf;
    return keepsItsTag(selector) ? join(base, baseOf(union)) : undefined;
  }
  // The items of `lines` beside a field `line`.
  const siblings = place?.owner?.kind === "record" ? [...place.owner.fields.values()] : [];
  const hasTwin =
    place?.role !== "field" &&
    siblings.some(
      (slot) =>
        slot.group !== undefined && nameFromUse(slot) === base && slot.group.shape !== shape,
    );
  return hasTwin && place !== undefined ? `${nameFromText(place.key)}Item` : undefined;
}

/** The one type under all the keys of `links` is a `Link`. */
function memberName(uses: readonly Slot[]): string | undefined {
  const owner = uses[0]?.owner;
  const key = owner?.places[0]?.key;
  const links = distinct(uses.filter((slot) => slot.owner === owner).map(({ link }) => link));
  const isMostOfIt = isUniform(owner) && links.length * 2 > owner.fields.size;
  return isMostOfIt && key !== undefined ? nameFromUse({ key, role: "entry" }) : undefined;
}

/** A type that holds itself is named by what its variants are, or by where the tree starts. */
function treeName(shape: Shape, uses: readonly Slot[]): string | undefined {
  const isInside = ({ owner }: Slot): boolean => owner !== undefined && outermost(owner) === shape;
  const links = distinct(uses.filter(isInside).map(({ key }) => key));
  const starts = eachOnce(uses.filter((slot) => !isInside(slot)));
  const name = nameFromUses(starts.length > 0 ? starts : eachOnce(uses));
  if (links.length === 0) return undefined;
  if (shape.kind !== "union") return name;

  const endings = shape.variants.map(
    (variant) => wordsOf(selectorsOf(variant).map(stemOf).join("")).at(-1) ?? "",
  );
  const ending = commonest(endings) ?? "";
  if (count(endings, (each) => each === ending) >= MIN_COMMON_ENDING * endings.length)
    return ending;

  const saysLittle = links.length > MAX_TREE_LINKS || isRole(nounOf(name)) || isVague(nounOf(name));
  return saysLittle ? "Node" : name;
}

/** Names the variants that have the slots, unless all have them. */
function variantStems(whole: Shape, slots: readonly Slot[]): string[] {
  const owners = distinct(
    slots.flatMap(({ owner }) => (owner && outermost(owner) === whole ? [owner] : [])),
  );
  if (owners.length === recordsOf(whole).length) return [];
  return owners.map((owner) => selectorsOf(owner).map(stemOf).join("")).toSorted(compareText);
}

function rootOf(start: Slot): Slot {
  let slot = start;
  while (slot.owner?.places[0] !== undefined) slot = slot.owner.places[0];
  return slot;
}

/** The steps to a type as they are written, the nearest first. */
function exactParts(shape: Shape | undefined, start: Slot | undefined): string[] {
  const selectorParts = (of: Shape | undefined): string[] =>
    (of === undefined ? [] : selectorsOf(of)).map((selector) =>
      selector.by === "tag"
        ? selector.tags.join()
        : selector.by === "kind"
          ? selector.kind
          : selector.key,
    );
  const parts = selectorParts(shape);
  for (let slot = start; slot !== undefined; slot = slot.owner?.places[0])
    parts.push(slot.key, ...selectorParts(slot.owner));
  return [...parts, start?.path ?? "", String(start?.position ?? ""), shape?.kind ?? "value"].map(
    spellOut,
  );
}
