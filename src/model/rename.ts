import type { Definition, Type } from "./model.ts";

type Rename = (name: string) => string;

/** The same definition, with every name that it refers to replaced. */
export function renameReferences(definition: Definition, rename: Rename): Definition {
  switch (definition.kind) {
    case "object": {
      const fields = definition.fields.map((field) => ({
        ...field,
        type: inType(field.type, rename),
      }));
      return {
        ...definition,
        fields,
        ...(definition.rest && { rest: inType(definition.rest, rename) }),
      };
    }
    case "union":
      return inVariants(definition, rename);
    case "enum":
      return definition;
    case "alias":
      return { ...definition, type: inType(definition.type, rename) };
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

function inType(type: Type, rename: Rename): Type {
  const inner = (part: Type): Type => inType(part, rename);
  if (type.kind === "ref") return { ...type, name: rename(type.name) };
  if (type.kind === "array") return { ...type, items: inner(type.items) };
  if (type.kind === "tuple") return { ...type, items: type.items.map(inner) };
  if (type.kind === "map") return { ...type, values: inner(type.values) };
  if (type.kind === "anyOf") return { ...type, members: type.members.map(inner) };
  if (type.kind === "json-string") return { ...type, content: inner(type.content) };
  return type;
}
