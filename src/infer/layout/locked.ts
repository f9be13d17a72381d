// Keeps a union, a map or a tuple that the lock has, even where the present samples are too few to
// find it again. It is dropped if a sample or a hint contradicts it, or only one variant is left.
import { compareText, distinct } from "../../collections.ts";
import { isSweeping } from "../../hints/hint.ts";
import { pairRoots } from "../../lock/counterparts.ts";
import type { Lock } from "../../lock/lock.ts";
import { fieldType, type Fit, fitOf, type Matching } from "../../model/fit.ts";
import { wireKinds } from "../../model/graph.ts";
import type { Type, UnionDefinition } from "../../model/model.ts";
import type { RootName } from "../../model/samples.ts";
import { selectorOf, variantsBySelector } from "../../model/variants.ts";
import type { LockedLayout, Observation } from "../observation.ts";
import { fieldsIn, cachedByPool, type Pool, sizeOf } from "../pool.ts";
import { unionOnTag } from "./by-tag.ts";
import { contrast } from "./contrast.ts";
import type { Layout, MapLayout, Reason, UnionLayout } from "./layout.ts";
import { splitWithAbsent, tagsIn } from "./tag-values.ts";
import { unionsByKey, unionsByKind } from "./untagged.ts";

export const BY_THE_LOCK: Reason = { text: "the lock" };

/** Walks each sample beside the locked types, and notes the old layout on each object and array. */
export function noteLockedLayouts(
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
      noteLockedLayout({ model, ignoreKeyCase }, { kind: "ref", name: was }, sample);
  });
}

function noteLockedLayout(types: Matching, type: Type, value: Observation): void {
  const holder = value.hinted?.content ?? value;
  if (holder.kind !== "object" && holder.kind !== "array") return;
  const fit = fitOf(types, type, value.value);
  if (fit === undefined) return;
  let isContradicted = fit.kind === "tuple" && fit.items.length !== holder.children.length;
  for (const child of holder.children) {
    const part = partOf(types, fit, child.step ?? "");
    if (part === undefined) continue;
    noteLockedLayout(types, part.type, child);
    const fits = child.kind === "null" || wireKinds(types.model, part.type).includes(child.kind);
    if (!fits && !part.isField) isContradicted = true;
  }
  holder.locked = lockedLayoutOf(fit, isContradicted);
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

function lockedLayoutOf(fit: Fit, isContradicted: boolean): LockedLayout {
  const { rest, fields = [] } = fit.kind === "object" ? fit.definition : {};
  // `{}` is typed as a map of unknown values, which does not mean that it was found to be a map.
  const isMap = rest !== undefined && rest.kind !== "unknown";
  return {
    unions: fit.unions ?? [],
    fixedKeys: isMap ? fields.map(({ key }) => key) : undefined,
    isTuple: fit.kind === "tuple" && fit.unions === undefined,
    isContradicted,
  };
}

const lockedLayoutsIn = cachedByPool(({ observations }) =>
  observations.flatMap(({ locked }) => locked ?? []),
);

/** Whether arrays that all have one length were a tuple in the lock, and still fit it. */
export function isLockedTuple(arrays: Pool): boolean {
  const layouts = lockedLayoutsIn(arrays);
  return (
    layouts.some(({ isTuple }) => isTuple) && !layouts.some(({ isContradicted }) => isContradicted)
  );
}

export function lockedMap(objects: Pool): MapLayout | undefined {
  const layouts = lockedLayoutsIn(objects).filter(({ fixedKeys }) => fixedKeys !== undefined);
  if (layouts.length === 0 || layouts.some(({ isContradicted }) => isContradicted))
    return undefined;
  const fixedKeys = distinct(layouts.flatMap((layout) => layout.fixedKeys ?? [])).filter((key) =>
    fieldsIn(objects).has(key),
  );
  return fixedKeys.length < fieldsIn(objects).size
    ? { kind: "map", fixedKeys, reason: BY_THE_LOCK }
    : undefined;
}

/**
 * The locked union of some values. `level` 0 is the outermost, and 1 a union inside one of its
 * variants.
 */
export function lockedUnion(values: Pool, level: number): UnionDefinition | undefined {
  const unions = distinct(lockedLayoutsIn(values).flatMap((layout) => layout.unions[level] ?? []));
  return unions.toSorted((a, b) => compareText(JSON.stringify(a), JSON.stringify(b)))[0];
}

interface Search {
  /** Whether a union without a tag is possible under the options. */
  readonly mayBeUntagged: boolean;
  readonly findInner: (variant: Pool) => UnionLayout | undefined;
}

/** The locked union if it can still tell the objects apart, or else the layout `found`. */
export function withLockedUnion(objects: Pool, found: Layout, search: Search, level = 0): Layout {
  const locked = lockedUnion(objects, level);
  if (locked === undefined) return found;
  const union =
    found.kind === "union" && selectsAs(found, locked) ? found : restored(objects, locked, search);
  if (union === undefined) return found;
  const parts = union.parts.map((part) => {
    const isOfOneTag = part.selector.by !== "tag" || part.selector.tags.length < 2;
    const inner = isOfOneTag
      ? withLockedUnion(part.objects, part.inner ?? { kind: "record" }, search, level + 1)
      : undefined;
    return inner?.kind === "union" ? { ...part, inner } : part;
  });
  return { ...union, parts };
}

function selectsAs({ parts }: UnionLayout, locked: UnionDefinition): boolean {
  const keys = locked.by === "key" ? [...variantsBySelector(locked).keys()] : [selectorOf(locked)];
  return parts.some(({ selector }) => selector.by === locked.by && keys.includes(selector.key));
}

function restored(objects: Pool, locked: UnionDefinition, search: Search): UnionLayout | undefined {
  if (locked.by !== "tag") {
    const candidates = search.mayBeUntagged
      ? [...unionsByKind(objects), ...unionsByKey(objects)]
      : [];
    const union = candidates.find((candidate) => selectsAs(candidate, locked));
    return union && { ...union, reason: BY_THE_LOCK };
  }
  const { key } = locked;
  const values = fieldsIn(objects).get(key);
  const isOverruled = values?.hints.some((hint) => hint.kind !== "required" && !isSweeping(hint));
  if (values === undefined || isOverruled || tagsIn(values) === undefined) return undefined;
  if (sizeOf(values) < sizeOf(objects) && !variantsBySelector(locked).has(undefined))
    return undefined;
  const parts = splitWithAbsent(objects, key);
  if (parts.size < 2) return undefined;
  const candidate = { key, parts, contrast: contrast([...parts.values()], key), margin: 0 };
  return { ...unionOnTag(objects, candidate, search.findInner), reason: BY_THE_LOCK };
}
