import type { Definition, Type } from "./model.ts";

type Rename = (name: string) => string;

/** The same definition, with every name that it refers to replaced. */
export function renameReferences(definition: Definition, rename: Rename): Definition {
  if (definition.kind === "union") return inVariants(definition, rename);
  return changeTypes(definition, (type) => (type.kind === "ref" ? renameIn(type, rename) : type));
}

export function renameIn(type: Type, rename: Rename): Type {
  if (type.kind === "ref") return { ...type, name: rename(type.name) };
  return withParts(type, (part) => renameIn(part, rename));
}

/** The same definition, with each type in it changed, from the inside out. */
export function changeTypes(definition: Definition, change: (type: Type) => Type): Definition {
  const changed = (type: Type): Type => change(withParts(type, changed));
  switch (definition.kind) {
    case "object": {
      const fields = definition.fields.map((field) => ({ ...field, type: changed(field.type) }));
      return { ...definition, fields, ...(definition.rest && { rest: changed(definition.rest) }) };
    }
    case "alias":
      return { ...definition, type: changed(definition.type) };
    default:
      return definition;
  }
}

function inVariants<Union extends { readonly variants: readonly { readonly name: string }[] }>(
  union: Union,
  rename: Rename,
): Union {
  return {
    ...union,
    variants: union.variants.map((each) => ({ ...each, name: rename(each.name) })),
  };
}

export function withParts(type: Type, change: (part: Type) => Type): Type {
  if (type.kind === "array") return { ...type, items: change(type.items) };
  if (type.kind === "tuple") return { ...type, items: type.items.map(change) };
  if (type.kind === "map") return { ...type, values: change(type.values) };
  if (type.kind === "anyOf") return { ...type, members: type.members.map(change) };
  if (type.kind === "json-string") return { ...type, content: change(type.content) };
  return type;
}
