// The type beside each schema: a `z.infer`, or written out in a cycle of types that TypeScript
// cannot infer.
import { isConversion } from "../common/types.ts";
import { definitionOf, innerTypes, membersOf, namesIn, partsOf } from "../../model/graph.ts";
import type { Definition, Field, ObjectDefinition, Type } from "../../model/model.ts";
import { type Doc, group, indent, library, line } from "../typescript/doc.ts";
import { block } from "../typescript/syntax.ts";
import { propertyKey } from "../typescript/text.ts";
import { generic, hangingUnion, typeMembers, union } from "../typescript/types.ts";
import { Z } from "./chain.ts";
import { formatComment } from "./objects.ts";
import { type Component, neededAtLoad } from "./order.ts";
import { isInheritedKey, isOptional, otherKeysOf, type Context, type Plan } from "./plan.ts";
import { schemaName } from "./schemas.ts";

/** The kinds whose type Zod works out lazily, so that they can be in a cycle. `map` is not one. */
const DEFERS: readonly Type["kind"][] = ["ref", "array", "anyOf"];

/**
 * TypeScript infers a cycle only if every path around it passes a getter (`get next() { … }`), and
 * nothing on it needs a schema's type at once, as `readonly`, `default` and a generic helper do.
 */
export function canInfer(plan: Plan, cycle: Component): boolean {
  const isInCycle = (type: Type): boolean => namesIn(type).some((name) => cycle.includes(name));
  const isPlain = (type: Type): boolean =>
    !isInCycle(type) ||
    (DEFERS.includes(type.kind) && !isConversion(type) && innerTypes(type).every(isPlain));
  const isPlainField = ({ key, type, default: json }: Field): boolean =>
    !isInCycle(type) || (json === undefined && !isInheritedKey(key));
  return (
    plan.options.langOptions["recursive-types"] !== "written" &&
    !plan.options.readonly &&
    cycle.every((name, index) => {
      const definition = definitionOf(plan.model, name);
      return (
        neededAtLoad(definition).every((used) => !cycle.includes(used, index)) &&
        partsOf(definition).every(isPlain) &&
        (definition.kind !== "object" || definition.fields.every(isPlainField)) &&
        (definition.kind !== "union" || (definition.by === "tag" && !plan.fallbacks.has(name)))
      );
    })
  );
}

export function typeDeclaration(context: Context, name: string, definition: Definition): Doc {
  const alias = (type: Doc): Doc => [`export type ${name} =`, type, ";"];
  const anyOf = (members: readonly Doc[]): Doc => alias(group(indent(line, union(members))));
  if (!context.hasWrittenTypes || definition.kind === "enum")
    return alias([" ", generic([Z, ".infer"], [`typeof ${schemaName(name)}`])]);
  if (definition.kind === "object")
    return [`export interface ${name} `, block(membersOfInterface(context, name, definition))];
  if (definition.kind === "alias") {
    const members = decodedMembers(context, definition.type);
    return members.length === 1 ? alias([" ", members]) : anyOf(members);
  }
  if (definition.by !== "key") return anyOf(definition.variants.map((variant) => variant.name));
  const variants = definition.variants.map((one) => `${propertyKey(one.key)}: ${one.name};`);
  return alias([" ", library("OneKeyOf"), "<", block(variants), ">"]);
}

function membersOfInterface(
  context: Context,
  name: string,
  { fields, rest }: ObjectDefinition,
): Doc[] {
  const signature = (head: string, members: readonly Doc[]): Doc => [
    context.options.readonly ? "readonly " : "",
    `${head}: `,
    hangingUnion(members),
    ";",
  ];
  const mayLack = (field: Field): boolean =>
    isOptional(field) && (field.default === undefined || field.key === "__proto__");
  const typeOf = (type: Type, isAbsent: boolean): Doc[] => {
    const members = decodedMembers(context, type);
    const isCovered = members.includes("unknown") || members.includes("undefined");
    return isAbsent && !isCovered ? [...members, "undefined"] : members;
  };
  const properties = fields.map((field) => [
    formatComment(field),
    signature(
      propertyKey(field.key) + (mayLack(field) ? "?" : ""),
      typeOf(field.type, mayLack(field)),
    ),
  ]);
  if (rest === undefined && otherKeysOf(context, name) !== "keep") return properties;

  // TypeScript wants an index signature to cover the declared fields too.
  const members = rest && [rest, ...fields.map(({ type }) => type)].flatMap(membersOf);
  const others = members ? typeOf({ kind: "anyOf", members }, fields.some(mayLack)) : ["unknown"];
  return [...properties, signature("[key: string]", others)];
}

function decodedMembers({ options }: Context, type: Type): Doc[] {
  return typeMembers(type, { isReadonly: options.readonly, avoidsRecord: true, raw: "unknown" });
}
