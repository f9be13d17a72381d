// Which part of a new model stands where a part of an old one stood.
import {
  definitionOf,
  membersOf,
  objectNamesOf,
  selectingValues,
  wireKinds,
} from "../model/graph.ts";
import type { Definition, Model, ObjectDefinition, Type, UnionDefinition } from "../model/model.ts";
import { selectorOf, variantsBySelector } from "../model/variants.ts";
import { rootsByLabel } from "./lock.ts";

/**
 * Pairs each new root with the old root that has its label. If just one is left over on each side,
 * those two are paired, as a rename.
 */
export function pairRoots(
  before: Model,
  after: Model,
): { label: string; was: string | undefined; is: string }[] {
  const [old, now] = [rootsByLabel(before), rootsByLabel(after)];
  const gone = [...old].filter(([label]) => !now.has(label)).map(([, name]) => name);
  const isRenamed = gone.length === 1 && old.size === now.size;
  return [...now].map(([label, is]) => ({
    label,
    is,
    was: old.get(label) ?? (isRenamed ? gone[0] : undefined),
  }));
}

/** Whether two types take a JSON kind in common. */
export function overlap(before: Model, was: Type, after: Model, is: Type): boolean {
  const kinds = wireKinds(after, is);
  return wireKinds(before, was).some((kind) => kinds.includes(kind));
}

/** The members of a type, with each alias replaced by what it stands for. */
export function plainMembers(model: Model, type: Type): Type[] {
  return membersOf(type).flatMap((member) => {
    const definition = member.kind === "ref" ? definitionOf(model, member.name) : undefined;
    return definition?.kind === "alias" ? plainMembers(model, definition.type) : [member];
  });
}

export function selectAlike(a: UnionDefinition, b: UnionDefinition): boolean {
  return a.by === b.by && selectorOf(a) === selectorOf(b);
}

/** The variants of a union that an object's own tag selects, if it has the union's tag field. */
export function variantsLike(object: Definition, union: UnionDefinition): string[] | undefined {
  if (object.kind !== "object" || union.by !== "tag") return undefined;
  const type = object.fields.find(({ key }) => key === union.key)?.type;
  if (type?.kind !== "literal") return undefined;
  const variants = variantsBySelector(union);
  return selectingValues(type.values).flatMap((tag) => variants.get(tag) ?? []);
}

export function objectsOf(model: Model, name: string): ObjectDefinition[] {
  const definitions = objectNamesOf(model, name).map((each) => definitionOf(model, each));
  return definitions.filter((definition) => definition.kind === "object");
}

/** Whether a new type has each key that an old one required, as it must to hold the old samples. */
export function holdsKeysOf(before: Model, name: string, after: Model, is: Type): boolean {
  if (is.kind !== "ref") return true;
  const keys = new Set(
    objectsOf(after, is.name).flatMap(({ fields }) => fields.map(({ key }) => key)),
  );
  const fields = objectsOf(before, name).flatMap((object) => object.fields);
  return fields.every(({ key, optional }) => optional || keys.has(key));
}
