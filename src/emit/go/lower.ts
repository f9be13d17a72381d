// Go needs a name for what TypeScript writes in place, such as `string | number` or a tuple. To
// lower a model is to give it a definition, under a Go name, for each type that Go must declare.
import { remember } from "../../collections.ts";
import { definitionOf, namesIn, partsOf } from "../../model/graph.ts";
import type { AliasDefinition, Definition, Model, Type } from "../../model/model.ts";
import { renameReferences, withParts } from "../../model/rename.ts";
import { nameUnder } from "../common/names.ts";
import { isConversion, isNullable, nonNullMembers, typeKey } from "../common/types.ts";
import { goName } from "./names.ts";

/** How an alias is declared. All but `synonym` have methods. */
export type AliasForm =
  /** `type ID = string` */
  | "synonym"
  /** `type Orders []Order` */
  | "defined"
  /**
   * `type Day struct { Value time.Time }`, since a pointer type can have no methods, and
   * `type Day time.Time` would lose those of a time.
   */
  | "wrapper"
  /** `type Point [2]float64`, or a struct if the items differ. */
  | "tuple"
  /** A union on the JSON kind of the value itself, such as `string | number`. */
  | "choice";

/** A root, and the names of the functions that read it. */
export interface Entry {
  readonly root: string;
  readonly parse: string;
  readonly mustParse: string;
}

export interface Lowered extends Model {
  readonly entries: readonly Entry[];
  readonly forms: ReadonlyMap<string, AliasForm>;
  /** The Go name of each type of the model. */
  readonly nameOf: (name: string) => string;
}

/** A name such as `StringOrNumber` may be this long. Beyond that, the field names the type. */
const MAX_SPELLED_NAME = 40;

export function lower(model: Model, claim: (wanted: string) => string): Lowered {
  const names = new Map<string, string>();
  const nameOf = (name: string): string => remember(names, name, () => claim(goName(name)));
  // Where names clash, the roots and their functions come first.
  const roots = model.roots.map(nameOf);
  const entries = roots.map((root) => ({
    root,
    parse: claim(`Parse${root}`),
    mustParse: claim(`MustParse${root}`),
  }));
  [...model.definitions.keys()].sort().forEach(nameOf);
  const named = new Map(
    [...model.definitions].map(([name, each]) => [nameOf(name), renameReferences(each, nameOf)]),
  );
  const forms = new Map<string, AliasForm>();
  for (const [name, each] of named)
    if (each.kind === "alias") forms.set(name, formOf(each, roots.includes(name)));

  const definitions = new Map<string, Definition>();
  const hoisted = new Map<string, Type>();

  function define(name: string, definition: Definition): void {
    // Set twice, so that the type stands before those that `lowerDefinition` adds for it.
    definitions.set(name, definition);
    definitions.set(name, lowerDefinition(name, definition));
  }

  /** Declares a type that had no name, and gives a reference to it. */
  function hoist(wanted: string, type: Type, form: AliasForm): Type {
    const name = claim(goName(wanted));
    forms.set(name, form);
    define(name, { kind: "alias", type });
    return { kind: "ref", name };
  }

  function lowerDefinition(name: string, definition: Definition): Definition {
    if (definition.kind === "object") {
      const fields = definition.fields.map((field) => ({
        ...field,
        type: lowerType(field.type, nameUnder(name, field.key)),
      }));
      const { rest } = definition;
      return { kind: "object", fields, ...(rest && { rest: lowerType(rest, `${name}Entry`) }) };
    }
    if (definition.kind !== "alias") return definition;
    const { type } = definition;
    if (forms.get(name) === "choice")
      return { kind: "alias", type: withParts(type, (member) => variantFor(member, name)) };
    const isOwnTuple = forms.get(name) === "tuple";
    return { ...definition, type: isOwnTuple ? lowerParts(type, name) : lowerType(type, name) };
  }

  /** Go 1.19 refuses a synonym in a recursive type, so a synonym that uses a name is inlined. */
  function inlined(type: Type, always = false): Type {
    if (type.kind !== "ref" || forms.get(type.name) !== "synonym") return type;
    const [target = type] = partsOf(definitionOf({ roots, definitions: named }, type.name));
    return always || namesIn(target).length > 0 ? inlined(target, always) : type;
  }

  function lowerType(given: Type, place: string): Type {
    const type = inlined(given);
    if (type.kind === "tuple") return hoist(place, type, "tuple");
    const members = nonNullMembers(type);
    if (members.length < 2) return lowerParts(type, place);
    const choice: Type = { kind: "anyOf", members };
    const spelled = labelOf(choice);
    const name = spelled.length > MAX_SPELLED_NAME ? place : spelled;
    const reference = remember(hoisted, typeKey(choice), () => hoist(name, choice, "choice"));
    return isNullable(type) ? { kind: "anyOf", members: [reference, { kind: "null" }] } : reference;
  }

  function lowerParts(type: Type, place: string): Type {
    const step =
      type.kind === "map" ? "Value" : type.kind === "array" || type.kind === "tuple" ? "Item" : "";
    return withParts(type, (part) => lowerType(part, place + step));
  }

  /** A variant needs methods, which `string` cannot have. */
  function variantFor(member: Type, union: string): Type {
    const type = inlined(member, true);
    if (type.kind === "ref" || type.kind === "null") return type;
    if (type.kind === "tuple")
      return remember(hoisted, typeKey(type), () =>
        hoist(type.items.length === 0 ? "EmptyList" : `${union}Tuple`, type, "tuple"),
      );
    const form = isBasic(type) || isCollection(type) ? "defined" : "wrapper";
    return remember(hoisted, `variant ${typeKey(type)}`, () =>
      hoist(`${labelOf(type)}Value`, type, form),
    );
  }

  for (const [name, definition] of named) define(name, definition);
  return { roots, definitions, forms, nameOf, entries };
}

function formOf({ type, isDeprecated }: AliasDefinition, isRoot: boolean): AliasForm {
  if (isDeprecated) return "synonym";
  const [value = type, another] = nonNullMembers(type);
  if (another !== undefined) return "choice";
  if (type.kind === "tuple") return "tuple";
  if (isCollection(value)) return "defined";
  // A root that is converted needs methods, or `json.Marshal` would not give its JSON back.
  const isPlain = value.kind !== "tuple" && (!isConversion(value) || value.kind === "raw");
  const isLeaf = !isRoot && namesIn(type).length === 0 && value.kind !== "tuple";
  return (isPlain && value.kind !== "null") || isLeaf ? "synonym" : "wrapper";
}

function isCollection({ kind }: Type): boolean {
  return kind === "array" || kind === "map";
}

function isBasic(type: Type): boolean {
  if (type.kind === "literal") return new Set(type.values.map((value) => typeof value)).size === 1;
  return /^(?:string|number|boolean)(?:-string)?$/.test(type.kind);
}

/** A name like `StringOrAddressList`. It depends only on the type, so more samples keep it. */
function labelOf(type: Type): string {
  switch (type.kind) {
    case "ref":
      return type.name;
    case "anyOf":
      return nonNullMembers(type).map(labelOf).join("Or");
    case "array":
      return `${labelOf(type.items)}List`;
    case "map":
      return `${labelOf(type.values)}Map`;
    case "tuple":
      return type.items.length === 0 ? "EmptyList" : "Tuple";
    case "literal":
      return type.values[0] === false
        ? "False"
        : type.values[0] === ""
          ? "EmptyString"
          : "Constant";
    case "number":
      return type.isInteger ? "Int" : "Number";
    case "boolean":
      return "Bool";
    case "date":
      return "Time";
    case "unknown":
    case "raw":
      return "Any";
    default:
      return goName(type.kind);
  }
}
