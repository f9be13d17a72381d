// Walks a new model beside the locked one from the roots down, to find what now stands where each
// locked name stood. If `Issue.user` was a `User` and is now the type with id 7, that is a match of
// `User` and 7.
import { groupBy } from "../collections.ts";
import { definitionOf, membersOf, wireKinds } from "../model/graph.ts";
import type {
  Definition,
  Literal,
  Model,
  ObjectDefinition,
  Type,
  UnionDefinition,
} from "../model/model.ts";
import { variantsBySelector } from "../model/variants.ts";
import { formatStep } from "../model/path.ts";
import {
  holdsKeysOf,
  objectsOf,
  overlap,
  pairRoots,
  selectAlike,
  variantsLike,
} from "./counterparts.ts";
import type { FormerName, Lock } from "./lock.ts";

export interface Match {
  /** A name in the lock. */
  readonly name: string;
  /** What the new model has in its place. */
  readonly type: Type;
  /** The place, from the nearest named type: `Issue.user`. */
  readonly at: string;
  /** For a variant, what selects it in the union at that place. */
  readonly variant?: string;
}

interface Walk {
  readonly lock: Lock;
  readonly after: Model;
  readonly formerAt: ReadonlyMap<string, readonly [string, FormerName][]>;
  readonly matches: Match[];
  /** The pairs of an old name and a new type that have been entered, or wait in `pending`. */
  readonly opened: Set<string>;
  readonly pending: (() => void)[];
}

/** The place of a root is this prefix followed by the root's label. */
export const ROOT_PLACE = "$ ";

/** `moved` pairs locked names with the new types that they moved to; the walk starts there too. */
export function align(
  lock: Lock,
  after: Model,
  moved: ReadonlyMap<string, string> = new Map(),
): Match[] {
  const formerAt = groupBy(lock.former, ([, { at }]) => at);
  const walk: Walk = { lock, after, formerAt, matches: [], opened: new Set(), pending: [] };
  for (const { label, was, is } of pairRoots(lock.model, after)) {
    meet(walk, undefined, ref(is), ROOT_PLACE + label);
    if (was !== undefined) match(walk, was, ref(is), ROOT_PLACE + label);
  }
  for (const [name, is] of moved) match(walk, name, ref(is), name);
  for (const step of walk.pending) step();
  return walk.matches;
}

/** Pairs the old and the new type of one place, kind by kind. */
function meet(walk: Walk, was: Type | undefined, is: Type, at: string): void {
  const { lock, after } = walk;
  const olds = was === undefined ? [] : membersOf(was);
  for (const member of membersOf(is).filter(({ kind }) => kind !== "null" && kind !== "unknown")) {
    meetFormer(walk, member, at);
    const alike = olds.filter((old) => overlap(lock.model, old, after, member));
    for (const old of alike.length > 0 ? alike : [undefined]) {
      if (old?.kind !== "ref") meetParts(walk, old, member, at);
      else for (const type of successorsOf(walk, old.name, member)) match(walk, old.name, type, at);
    }
  }
}

/**
 * The types that may inherit an old name. If a place held one variant and now holds the whole
 * union, the name goes to that variant.
 */
function successorsOf({ lock, after }: Walk, name: string, is: Type): Type[] {
  const union = definitionAt(after, is);
  const variants =
    union?.kind === "union" ? variantsLike(definitionOf(lock.model, name), union) : undefined;
  return variants?.map(ref) ?? [is];
}

/** Matches the names that no type has any more, where their place has turned up again. */
function meetFormer(walk: Walk, is: Type, at: string): void {
  for (const [name, { kind, variant, isAlias }] of walk.formerAt.get(at) ?? []) {
    if (!wireKinds(walk.after, is).includes(kind)) continue;
    const union = definitionAt(walk.after, is);
    const variants =
      variant !== undefined && union?.kind === "union" ? [...variantsBySelector(union)] : [];
    const [, own] = variants.find(([selector]) => spelled(selector) === variant) ?? [];
    // A variant merged into the type at its place is an alias of that, until it is a variant again.
    if (own !== undefined) match(walk, name, ref(own), at);
    else if (variant === undefined || isAlias) match(walk, name, is, at);
  }
}

function match(walk: Walk, name: string, type: Type, at: string, variant?: string): void {
  walk.matches.push({ name, type, at, ...(variant !== undefined && { variant }) });
  if (isNew(walk, [name, type])) walk.pending.push(() => open(walk, name, type, at));
}

function isNew({ opened }: Walk, pair: readonly unknown[]): boolean {
  return opened.size < opened.add(JSON.stringify(pair)).size;
}

/** Goes into a list, a tuple or a map that had no name. */
function meetParts(walk: Walk, was: Type | undefined, is: Type, at: string): void {
  const old = was?.kind === "json-string" ? was.content : was;
  const items = old?.kind === "array" ? old.items : undefined;
  const values = old?.kind === "map" ? old.values : undefined;
  const positions = old?.kind === "tuple" ? old.items : [];
  if (is.kind === "json-string") meet(walk, old, is.content, at);
  else if (is.kind === "map") meet(walk, values, is.values, `${at}.*`);
  else if (is.kind === "array") {
    const olds = positions.length > 0 ? positions : [items ?? (is.oneOrMany && old)];
    for (const item of olds) meet(walk, item, is.items, `${at}[*]`);
  } else if (is.kind === "tuple") {
    is.items.forEach((item, index) =>
      meet(walk, positions[index] ?? items, item, `${at}[${index}]`),
    );
  } else if (is.kind === "ref" && was !== undefined && isNew(walk, [at, was, is])) {
    const definition = definitionOf(walk.after, is.name);
    if (definition.kind === "alias") meet(walk, was, definition.type, at);
    else if (values) openObjects(walk, at, mapOf(values), is);
  }
}

/**
 * Goes into a named type, which was first met at the place `at`. A former name has no definition in
 * the lock, but other former names may have their places inside it.
 */
function open(walk: Walk, name: string, is: Type, at: string): void {
  const was = walk.lock.model.definitions.get(name);
  const definition = definitionAt(walk.after, is);
  const meant = definition?.kind === "alias" ? definition.type : is;
  if (was?.kind === "alias") return meet(walk, was.type, meant, name);
  if (meant !== is) return meet(walk, was && ref(name), meant, name);

  if (was?.kind === "union") openUnion(walk, name, was, is, at);
  openObjects(walk, name, was?.kind === "object" ? was : undefined, is);
  // A former name may have had its place at this very type, as a variant or an item of it.
  if (definition !== undefined) meetFormer(walk, is, name);
  else if (is.kind !== "map") meetParts(walk, undefined, is, name);
}

function openObjects(walk: Walk, name: string, was: ObjectDefinition | undefined, is: Type): void {
  const objects =
    is.kind === "ref"
      ? objectsOf(walk.after, is.name)
      : is.kind === "map"
        ? [mapOf(is.values)]
        : [];
  for (const { fields, rest } of objects) {
    const olds = new Map(was?.fields.map(({ key, type }) => [key, type]));
    for (const { key, type } of fields) {
      meet(walk, olds.get(key) ?? was?.rest, type, name + formatStep(key));
      olds.delete(key);
    }
    if (rest === undefined) continue;
    for (const old of [was?.rest, ...olds.values()]) meet(walk, old, rest, `${name}.*`);
  }
}

function openUnion(walk: Walk, name: string, was: UnionDefinition, is: Type, at: string): void {
  const definition = definitionAt(walk.after, is);
  const news =
    definition?.kind === "union" && selectAlike(was, definition)
      ? variantsBySelector(definition)
      : undefined;
  const own = definition && variantsLike(definition, was);
  for (const [selector, old] of variantsBySelector(was)) {
    const variant = news?.get(selector);
    if (variant !== undefined) match(walk, old, ref(variant), name, spelled(selector));
    else if (
      news === undefined &&
      (own?.includes(old) ?? holdsKeysOf(walk.lock.model, old, walk.after, is))
    ) {
      match(walk, old, is, at, spelled(selector));
    }
  }
}

function definitionAt(model: Model, type: Type): Definition | undefined {
  return type.kind === "ref" ? definitionOf(model, type.name) : undefined;
}

function mapOf(rest: Type): ObjectDefinition {
  return { kind: "object", fields: [], rest };
}

function ref(name: string): Type {
  return { kind: "ref", name };
}

function spelled(selector: Literal | undefined): string {
  return selector === undefined ? "" : String(selector);
}
