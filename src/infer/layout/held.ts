// A union, map or tuple in the lock holds until a sample contradicts it.
import { compareText, distinct } from "../../collections.ts";
import { isSweeping } from "../../hints/hint.ts";
import { pairRoots } from "../../lock/counterparts.ts";
import type { Lock } from "../../lock/lock.ts";
import { fieldType, type Fit, fitOf, type Matching } from "../../model/fit.ts";
import { wireKinds } from "../../model/graph.ts";
import type { Type, UnionDefinition } from "../../model/model.ts";
import type { RootName } from "../../model/samples.ts";
import { selectorOf, variantsBySelector } from "../../model/variants.ts";
import type { Held, Observation } from "../observation.ts";
import { fieldsIn, ofPool, type Pool, sizeOf } from "../pool.ts";
import { unionOnTag } from "./by-tag.ts";
import { contrast } from "./contrast.ts";
import type { Layout, MapLayout, Reason, UnionLayout } from "./layout.ts";
import { splitWithAbsent, tagsIn } from "./tag-values.ts";
import { unionsByKey, unionsByKind } from "./untagged.ts";

export const BY_THE_LOCK: Reason = { text: "the lock" };

/** Notes on the values of each root's samples what the locked types have in their places. */
export function markRoots(
  { model }: Lock,
  roots: readonly RootName[],
  samples: readonly (readonly Observation[])[],
  ignoreKeyCase: boolean,
): void {
  pairRoots(model, {
    ...model,
    roots: roots.map(({ name }) => name),
    rootLabels: new Map(),
  }).forEach(({ was }, root) => {
    if (was === undefined) return;
    for (const sample of samples[root] ?? [])
      markHeld({ model, ignoreKeyCase }, { kind: "ref", name: was }, sample);
  });
}

function markHeld(types: Matching, type: Type, value: Observation): void {
  const holder = value.hinted?.content ?? value;
  if (holder.kind !== "object" && holder.kind !== "array") return;
  const fit = fitOf(types, type, value.value);
  if (fit === undefined) return;
  let isContradicted = fit.kind === "tuple" && fit.items.length !== holder.children.length;
  for (const child of holder.children) {
    const part = partOf(types, fit, child.step ?? "");
    if (part === undefined) continue;
    markHeld(types, part.type, child);
    const fits = child.kind === "null" || wireKinds(types.model, part.type).includes(child.kind);
    if (!fits && !part.isField) isContradicted = true;
  }
  holder.held = heldBy(fit, isContradicted);
}

function partOf(
  types: Matching,
  fit: Fit,
  step: string | number,
): { type: Type; isField: boolean } | undefined {
  if (fit.kind === "new-variant") return undefined;
  const field = fit.kind === "object" ? fieldType(types, fit.definition, String(step)) : undefined;
  const other =
    fit.kind === "object"
      ? fit.definition.rest
      : fit.kind === "list"
        ? fit.items
        : fit.items[Number(step)];
  const type = field ?? other;
  return type && { type, isField: field !== undefined };
}

function heldBy(fit: Fit, isContradicted: boolean): Held {
  const { rest, fields = [] } = fit.kind === "object" ? fit.definition : {};
  // A map of unknown values was found in `{}`, which shows nothing.
  const isMap = rest !== undefined && rest.kind !== "unknown";
  return {
    unions: fit.unions ?? [],
    fixedKeys: isMap ? fields.map(({ key }) => key) : undefined,
    isTuple: fit.kind === "tuple" && fit.unions === undefined,
    isContradicted,
  };
}

const marksIn = ofPool(({ observations }) => observations.flatMap(({ held }) => held ?? []));

/** For arrays of one length. */
export function isHeldTuple(arrays: Pool): boolean {
  const marks = marksIn(arrays);
  return (
    marks.some(({ isTuple }) => isTuple) && !marks.some(({ isContradicted }) => isContradicted)
  );
}

export function heldMap(objects: Pool): MapLayout | undefined {
  const marks = marksIn(objects).filter(({ fixedKeys }) => fixedKeys !== undefined);
  if (marks.length === 0 || marks.some(({ isContradicted }) => isContradicted)) return undefined;
  const fixedKeys = distinct(marks.flatMap((mark) => mark.fixedKeys ?? [])).filter((key) =>
    fieldsIn(objects).has(key),
  );
  return fixedKeys.length < fieldsIn(objects).size
    ? { kind: "map", fixedKeys, reason: BY_THE_LOCK }
    : undefined;
}

/** The union that some values stood in, inside `level` others. */
export function heldUnion(values: Pool, level: number): UnionDefinition | undefined {
  const unions = distinct(marksIn(values).flatMap((mark) => mark.unions[level] ?? []));
  return unions.toSorted((a, b) => compareText(JSON.stringify(a), JSON.stringify(b)))[0];
}

interface Search {
  /** Whether a union without a tag is possible under the options. */
  readonly mayBeUntagged: boolean;
  readonly findInner: (variant: Pool) => UnionLayout | undefined;
}

/** The layout that was found, or else the locked union where the objects still bear it out. */
export function withHeldUnion(objects: Pool, found: Layout, search: Search, level = 0): Layout {
  const held = heldUnion(objects, level);
  if (held === undefined) return found;
  const union =
    found.kind === "union" && selectsAs(found, held) ? found : restored(objects, held, search);
  if (union === undefined) return found;
  const parts = union.parts.map((part) => {
    const isOfOneTag = part.selector.by !== "tag" || part.selector.tags.length < 2;
    const inner = isOfOneTag
      ? withHeldUnion(part.objects, part.inner ?? { kind: "record" }, search, level + 1)
      : undefined;
    return inner?.kind === "union" ? { ...part, inner } : part;
  });
  return { ...union, parts };
}

function selectsAs({ parts }: UnionLayout, held: UnionDefinition): boolean {
  const keys = held.by === "key" ? [...variantsBySelector(held).keys()] : [selectorOf(held)];
  return parts.some(({ selector }) => selector.by === held.by && keys.includes(selector.key));
}

function restored(objects: Pool, held: UnionDefinition, search: Search): UnionLayout | undefined {
  if (held.by !== "tag") {
    const candidates = search.mayBeUntagged
      ? [...unionsByKind(objects), ...unionsByKey(objects)]
      : [];
    const union = candidates.find((candidate) => selectsAs(candidate, held));
    return union && { ...union, reason: BY_THE_LOCK };
  }
  const { key } = held;
  const values = fieldsIn(objects).get(key);
  const isOverruled = values?.hints.some((hint) => hint.kind !== "required" && !isSweeping(hint));
  if (values === undefined || isOverruled || tagsIn(values) === undefined) return undefined;
  if (sizeOf(values) < sizeOf(objects) && !variantsBySelector(held).has(undefined))
    return undefined;
  const parts = splitWithAbsent(objects, key);
  if (parts.size < 2) return undefined;
  const candidate = { key, parts, contrast: contrast([...parts.values()], key), margin: 0 };
  return { ...unionOnTag(objects, candidate, search.findInner), reason: BY_THE_LOCK };
}
