import { ref } from "../common/types.ts";
import { membersOf, selectingValues } from "../../model/graph.ts";
import type { Definition, Field, Model, ObjectDefinition, Type } from "../../model/model.ts";
import { type Base, basesOf } from "./bases.ts";
import type { InterfaceSyntax, Property, TypeDeclaration, TypeSyntax } from "./declaration.ts";
import {
  flatText,
  generated,
  global,
  group,
  ifBroken,
  indent,
  join,
  library,
  line,
  softLine,
  type Doc,
} from "./doc.ts";
import type { Plan } from "./plan.ts";
import { hanging, list } from "./syntax.ts";
import { commentText, jsonExpression, literalText, propertyKey, stringLiteral } from "./text.ts";

export const DEPRECATED =
  "@deprecated The types no longer use this name. The lock keeps it for your code.";

/** The members that TypeScript gives every object. */
const INHERITED = new Set([
  "constructor",
  "hasOwnProperty",
  "isPrototypeOf",
  "propertyIsEnumerable",
  "toLocaleString",
  "toString",
  "valueOf",
]);

interface TypeStyle {
  readonly isReadonly: boolean;
  /** Whether to describe `RawJson` in place, for an output that has no runtime. */
  readonly isTypesOnly?: boolean;
  /** The type to write for JSON under a `raw` hint, in an output without `RawJson` (Zod's). */
  readonly raw?: string;
  /** Writes a map as an index signature, since an alias cannot refer to itself in a `Record`. */
  readonly avoidsRecord?: boolean;
}

/** Each decoded type, and after a union the interface with the fields that its variants share. */
export function declareTypes(plan: Plan, decoded: Model): TypeDeclaration[] {
  const byVariant = basesOf(plan, decoded);
  const byUnion = new Map([...byVariant.values()].map((base) => [base.union, base]));
  return [...decoded.definitions].flatMap(([name, definition]) => {
    const type = declareType(plan, name, definition);
    const base = byUnion.get(name);
    if (base) {
      const object = { kind: "object", fields: base.fields } as const;
      return [type, { ...declareType(plan, name, object), name: base.name }];
    }
    return [type.kind === "interface" ? extending(type, byVariant.get(name)) : type];
  });
}

function extending<T extends InterfaceSyntax>(type: T, base: Base | undefined): T {
  if (base === undefined) return type;
  const inherited = new Set(base.fields.map(({ key }) => propertyKey(key)));
  const properties = type.properties.filter(({ name }) => !inherited.has(name));
  return { ...type, base: base.name, properties };
}

export function declareType(plan: Plan, name: string, definition: Definition): TypeDeclaration {
  return { name, section: "types", owner: name, ...typeSyntax(plan, name, definition) };
}

function typeSyntax(plan: Plan, name: string, definition: Definition): TypeSyntax {
  const style = { isReadonly: plan.options.readonly, isTypesOnly: plan.options.typesOnly };
  const alias = (members: readonly Doc[]): TypeSyntax => ({ kind: "alias", type: union(members) });
  switch (definition.kind) {
    case "object": {
      if (definition.fields.length > 0) return interfaceSyntax(definition, style);
      const values = definition.rest ?? { kind: "unknown", seen: "nothing" };
      return typeSyntax(plan, name, { kind: "alias", type: { kind: "map", values } });
    }
    case "union":
      return alias(definition.variants.map((variant) => generated(variant.name)));
    case "enum": {
      const members = definition.members.map(stringLiteral);
      return alias(definition.open ? [...members, "(string & {})"] : members);
    }
    case "alias":
      return alias(
        typeMembers(definition.type, { ...style, avoidsRecord: plan.recurses(ref(name)) }),
      );
  }
}

function interfaceSyntax({ fields, rest }: ObjectDefinition, style: TypeStyle): TypeSyntax {
  const properties = fields.map((field): Property => ({
    name: propertyKey(field.key),
    type: union(withInherited(typeMembers(field.type, style), [field])),
    isOptional: field.optional,
    isReadonly: style.isReadonly,
    comment: docTagsOf(field),
  }));
  if (rest === undefined) return { kind: "interface", properties };

  // TypeScript wants an index signature to cover the declared fields too.
  const all = typeMembers(
    { kind: "anyOf", members: [rest, ...fields.map(({ type }) => type)] },
    style,
  );
  const covered = withInherited(all, fields);
  const mayBeAbsent = fields.some((field) => field.optional) && covered[0] !== "unknown";
  const type = union(mayBeAbsent ? [...covered, "undefined"] : covered);
  return { kind: "interface", properties, index: { type, isReadonly: style.isReadonly } };
}

/** To TypeScript, `{}` has a `constructor`, so an optional field so named must allow its type. */
function withInherited(members: readonly Doc[], fields: readonly Field[]): readonly Doc[] {
  const inherited = fields
    .filter(({ key, optional }) => optional && INHERITED.has(key) && members[0] !== "unknown")
    .map(({ key }) => [global("Object"), `[${stringLiteral(key)}]`]);
  return [...members, ...inherited];
}

/** The JSDoc tags of a field, such as `@format uuid`. */
export function docTagsOf(field: Field): string[] {
  const tags = membersOf(field.type)
    .flatMap((type) => (type.kind === "array" ? membersOf(type.items) : [type]))
    .flatMap((type) => {
      if (type.kind !== "string") return [];
      const format = type.format === undefined ? [] : [`@format ${type.format}`];
      return type.pattern === undefined ? format : [`@pattern ${commentText(type.pattern)}`];
    });
  if (field.default !== undefined)
    tags.push(`@default ${commentText(jsonExpression(field.default))}`);
  return [...new Set(tags)];
}

/** The alternatives of a decoded type, less those that another covers. */
export function typeMembers(type: Type, style: TypeStyle): Doc[] {
  const members = alternatives(type, style);
  if (members.length === 1) return members;
  if (members.includes("unknown")) return ["unknown"];

  const byText = new Map(members.map((member) => [flatText(member), member]));
  const isCovered = (text = ""): boolean =>
    (/^["']/.test(text) && byText.has("string")) ||
    (/^-?\d/.test(text) && byText.has("number")) ||
    (/^(true|false)$/.test(text) && byText.has("boolean"));
  const kept = [...byText].filter(([text]) => !isCovered(text)).map(([, member]) => member);
  return [...kept.filter((member) => member !== "null"), ...(byText.has("null") ? ["null"] : [])];
}

function alternatives(type: Type, style: TypeStyle): Doc[] {
  const modifier = style.isReadonly ? "readonly " : "";
  switch (type.kind) {
    case "unknown":
    case "null":
    case "boolean":
    case "number":
    case "string":
      return [type.kind];
    case "literal":
      return selectingValues(type.values).map(literalText);
    case "array":
      return [[modifier, arrayItem(type.items, style), "[]"]];
    case "tuple": {
      const items = type.items.map((item) => union(typeMembers(item, style)));
      return [[modifier, list("[", items, "]")]];
    }
    case "map":
      return [mapType(typeMembers(type.values, style), style)];
    case "ref":
      return [generated(type.name)];
    case "anyOf":
      return type.members.flatMap((member) => alternatives(member, style));
    case "date":
      return [global("Date")];
    case "bigint":
      return [type.decoded];
    case "number-string":
      return ["number"];
    case "boolean-string":
      return ["boolean"];
    case "json-string":
      return alternatives(type.content, style);
    case "raw":
      return [style.raw ?? (style.isTypesOnly ? "{ readonly text: string }" : library("RawJson"))];
  }
}

function arrayItem(item: Type, style: TypeStyle): Doc {
  const members = typeMembers(item, style);
  const isReadonlyList = flatText(members)?.startsWith("readonly ");
  if (members.length === 1) return isReadonlyList ? ["(", members, ")"] : members;
  return group("(", indent(softLine, union(members)), softLine, ")");
}

function mapType(values: readonly Doc[], { isReadonly, avoidsRecord }: TypeStyle): Doc {
  if (avoidsRecord) {
    const signature = [isReadonly ? "readonly " : "", "[key: string]: ", hangingUnion(values)];
    return group("{", indent(line, signature, ifBroken(";")), line, "}");
  }
  const typeArguments = indent(softLine, "string,", line, union(values));
  const record = [global("Record"), group("<", typeArguments, softLine, ">")];
  return isReadonly ? generic(global("Readonly"), [record]) : record;
}

/** A union after the `:` of a signature. */
export function hangingUnion(members: readonly Doc[]): Doc {
  return members.length === 1 ? members : hanging(union(members));
}

/** `A | B`. If it breaks, each member takes a line that starts with `|`. */
export function union(members: readonly Doc[]): Doc {
  return members.length === 1 ? members : group(ifBroken("| "), join([line, "| "], members));
}

/** A generic type with one argument, given as the members of a union. */
export function generic(name: Doc, members: readonly Doc[]): Doc {
  return [name, group("<", indent(softLine, union(members)), softLine, ">")];
}
