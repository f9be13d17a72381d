// The base of a name is what a type is called unless that clashes. It comes from the keys that the
// type stands under, or from its tag: `Label` for `labels[*]`, `OpenedEvent` for a variant of
// `Event`.
import { commonest, count, distinct, remember } from "../../collections.ts";
import { isTypeNameTag, join, nameFromUse, nameFromUses, stemFromTags } from "./from-keys.ts";
import { nameFromText } from "../../words/identifiers.ts";
import { isRole, isVague, nounOf } from "../../words/nouns.ts";
import { wordsOf } from "../../words/split.ts";
import { isUniform } from "../sharing/same-things.ts";
import { wrappedIn } from "../sharing/wrappers.ts";
import type { Selector } from "../layout/layout.ts";
import { belongsTo, outermost, selectorsOf, type Shape, type Slot } from "../structure.ts";
import type { Subset } from "../typing/narrowing.ts";
import { eachPathOnce, givenName, type Usage, usesOf } from "./usage.ts";

/** A union that holds itself under more keys than this is called `Node`, as no one key fits. */
const MAX_TREE_LINKS = 5;
/** The share of the variants whose names must end in one word for it to name their union. */
const MIN_COMMON_ENDING = 0.75;

export function baseOf(usage: Usage, shape: Shape): string {
  return remember(usage.bases, shape, () => {
    const uses = usesOf(usage, shape);
    const named = givenName(usage, uses) ?? uses.find(({ role }) => role === "root")?.key;
    if (named !== undefined) return nameFromText(named);
    const wrapped = wrappedIn(shape);
    if (wrapped !== undefined) return `${nameFromText(wrapped.key).replace(/Value$/, "")}Value`;
    if (shape.variantOf === undefined)
      return treeName(shape, uses) ?? memberName(uses) ?? nameFromUses(eachPathOnce(uses));
    const stem = stemOf(shape.variantOf.selector);
    return keepsItsTag(shape) ? stem : join(stem, baseOf(usage, shape.variantOf.union));
  });
}

/** A fuller name for a clash, which is tried before the name of a parent is put in front. */
export function longBaseOf(
  usage: Usage,
  shape: Shape,
  place: Slot | undefined,
): string | undefined {
  const base = baseOf(usage, shape);
  // `TextNode`, for a tag `Text`.
  if (shape.variantOf !== undefined) {
    const union = baseOf(usage, shape.variantOf.union);
    // The tags `call` and `call_output` both give `CallOutput` in a union named `Output`.
    const whole = stemOf(shape.variantOf.selector) + union;
    return keepsItsTag(shape)
      ? join(base, union)
      : whole === base || !isTwin(usage, shape)
        ? undefined
        : whole;
  }

  // `AnyBlock`, where the root `Block` takes only some of its variants.
  if (shape.kind === "union" && usesOf(usage, shape).some(({ role }) => role === "root"))
    return `Any${base}`;

  // The items of `lines` are `LinesItem` where a field `line` also wants `Line`.
  if (place?.owner?.kind !== "record" || place.role === "field") return undefined;
  const isNamesake = (slot: Slot): boolean =>
    slot.group !== undefined && slot.group.shape !== shape && nameFromUse(slot) === base;
  return [...place.owner.fields.values()].some(isNamesake)
    ? `${nameFromText(place.key)}Item`
    : undefined;
}

function isTwin(usage: Usage, variant: Shape): boolean {
  const others = variant.variantOf?.union.variants.filter((other) => other !== variant) ?? [];
  return others.some((other) => baseOf(usage, other) === baseOf(usage, variant));
}

/** Whether the tag is already a type name, like `IfStatement`, and so is the whole base. */
export function keepsItsTag({ variantOf }: Shape): boolean {
  const selector = variantOf?.selector;
  return selector?.by === "tag" && selector.tags.length === 1 && isTypeNameTag(selector.tags[0]);
}

/** A variant's name without that of its union: `BookInsert`. */
export function variantStem(variant: Shape): string {
  return selectorsOf(variant).map(stemOf).join("");
}

function stemOf(selector: Selector): string {
  if (selector.by === "tag") return stemFromTags(selector.key, selector.tags);
  return (selector.by === "kind" ? nameFromText(selector.kind) : "") + nameFromText(selector.key);
}

/** The one type under all the keys of `links` is a `Link`. */
function memberName(uses: readonly Slot[]): string | undefined {
  const owner = uses[0]?.owner;
  const key = owner?.places[0]?.key;
  const links = distinct(
    uses.filter((slot) => slot.owner === owner).map(({ keyInOwner }) => keyInOwner),
  );
  const isMostOfIt = isUniform(owner) && links.length * 2 > owner.fields.size;
  return isMostOfIt && key !== undefined ? nameFromUse({ key, role: "entry" }) : undefined;
}

/** A recursive type is named by the last word of its variants, as `Block`, or by its top key. */
function treeName(shape: Shape, uses: readonly Slot[]): string | undefined {
  const links = distinct(uses.filter((slot) => belongsTo(slot, shape)).map(({ key }) => key));
  if (links.length === 0) return undefined;
  const starts = uses.filter((slot) => !belongsTo(slot, shape));
  const name = nameFromUses(eachPathOnce(starts.length > 0 ? starts : uses));
  if (shape.kind !== "union") return name;

  const ending = commonEndingOf(shape.variants, MIN_COMMON_ENDING);
  if (ending !== undefined) return ending;

  const noun = nounOf(name);
  return links.length > MAX_TREE_LINKS || isRole(noun) || isVague(noun) ? "Node" : name;
}

/**
 * A subset of a union is named by the last word of most of its variants, as `Statement`, or by its
 * keys.
 */
export function baseOfSubset(usage: Usage, { union, variants, slots }: Subset): string {
  const ending = variants.every(keepsItsTag) ? commonEndingOf(variants, 0.5) : undefined;
  const name = ending ?? nameFromUses(eachPathOnce(slots));
  const owner = slots[0]?.owner;
  const isTaken = usage.drafted.has(union) && name === baseOf(usage, union);
  return isTaken && owner !== undefined ? join(baseOf(usage, outermost(owner)), name) : name;
}

function commonEndingOf(variants: readonly Shape[], share: number): string | undefined {
  const endings = variants.map((variant) => wordsOf(variantStem(variant)).at(-1) ?? "");
  const ending = commonest(endings);
  return count(endings, (each) => each === ending) >= Math.max(2, share * endings.length)
    ? ending
    : undefined;
}
