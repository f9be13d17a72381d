// The named types other than objects and unions: enums, lists, tuples and aliases.
import { distinct } from "../../collections.ts";
import { innerTypes } from "../../model/graph.ts";
import type { AliasDefinition, EnumDefinition, Type } from "../../model/model.ts";
import { codingMethods, type Declared } from "./methods.ts";
import { namesFor } from "./names.ts";
import { type Context, literal, represent } from "./representation.ts";
import { aligned, block, comment, goString } from "./text.ts";
import { declareChoice } from "./unions.ts";

export function declareEnum(
  name: string,
  { members, open }: EnumDefinition,
  { claim }: Context,
): Declared {
  const constants = namesFor(members, claim, name);
  const rows = members.map((member) => [
    constants.get(member) ?? "",
    name,
    `= ${goString(member)}`,
  ]);
  const note = open ? comment(`${name} may also have values that no sample had.`) : "";
  return {
    types: [`${note}type ${name} string`, block("const", aligned(rows), "()")],
    methods: codingMethods(name, [
      `${open ? "jsonString" : literal(members).code}((*string)(v), c)`,
    ]),
  };
}

export function declareAlias(
  name: string,
  { type, isDeprecated }: AliasDefinition,
  context: Context,
): Declared {
  const form = context.model.forms.get(name);
  if (form === "choice") return declareChoice(name, type, context);
  if (form === "tuple") return declareTuple(name, innerTypes(type), context);
  const target = represent(type, context);
  if (form === "defined") {
    const body = `${target.code}((*${target.type})(v), c)`;
    return { types: [`type ${name} ${target.type}`], methods: codingMethods(name, [body]) };
  }
  if (form === "wrapper") {
    const types = [block(`type ${name} struct`, [`Value ${target.type}`])];
    return { types, methods: codingMethods(name, [`${target.code}(&v.Value, c)`]) };
  }
  const note = isDeprecated ? comment(`Deprecated: use ${target.type}.`) : "";
  return { types: [`${note}type ${name} = ${target.type}`] };
}

/** An array where all the items have one type, and otherwise a struct. */
function declareTuple(name: string, types: readonly Type[], context: Context): Declared {
  const items = types.map((type) => represent(type, context));
  const [only, another] = distinct(items.map(({ type }) => type));
  const isArray = only !== undefined && another === undefined;
  const placeOf = (at: number): string => (isArray ? `v[${at}]` : `v.Item${at}`);
  const rows = aligned(items.map(({ type }, at) => [`Item${at}`, type]));
  const struct = only === undefined ? `type ${name} struct{}` : block(`type ${name} struct`, rows);
  return {
    types: [
      isArray
        ? `type ${name} [${items.length}]${only}`
        : comment(`${name} is an array in JSON.`) + struct,
    ],
    methods: codingMethods(name, [
      `a := c.openTuple(${items.length})`,
      ...items.map(({ code }, at) => `jsonItem(&a, &${placeOf(at)}, ${code})`),
      "a.closeArray()",
    ]),
  };
}
