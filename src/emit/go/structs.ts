// Declares the Go struct for an object, with its accessors and the methods that read and write it.
import { jsonText } from "../../model/json.ts";
import type { Field, ObjectDefinition } from "../../model/model.ts";
import { nonNullMembers } from "../common/types.ts";
import { accessorsFor, type Member } from "./accessors.ts";
import { codingMethods, type Declared, METHOD_NAMES } from "./methods.ts";
import { createScope, namesFor } from "./names.ts";
import { type Context, represent } from "./representation.ts";
import { aligned, block, comment, fitsJsonTag, goString } from "./text.ts";

interface StructField extends Member {
  readonly cells: readonly [name: string, type: string, tag: string];
  readonly statement: string;
}

/** `mayBeNil` says that an accessor of another type can give a nil pointer to this one. */
export function declareStruct(
  name: string,
  { fields: all, rest }: ObjectDefinition,
  mayBeNil: boolean,
  context: Context,
): Declared {
  const isAbsentTag = ({ type }: Field): boolean =>
    type.kind === "literal" && type.values.length === 0;
  const own = all.filter((field) => !isAbsentTag(field));
  const claim = createScope(METHOD_NAMES);
  const names = namesFor(
    own.map(({ key }) => key),
    claim,
  );
  const fields = own.map((field) => structField(field, names.get(field.key) ?? "", context));

  const union = [...context.fallbacks].find(([, fallback]) => fallback === name)?.[0];
  const unknownKeys = union === undefined ? context.options.unknownKeys : "keep";
  const keepsOthers = rest !== undefined || unknownKeys === "keep" || unknownKeys === "collect";
  const others = represent(rest ?? { kind: "raw" }, context);
  const othersName = claim(rest === undefined ? "Extra" : "Entries");
  const closing = keepsOthers
    ? `jsonOthers(o, &v.${othersName}, ${others.code})`
    : `o.${unknownKeys === "reject" ? "closeStrictly" : "closeObject"}()`;

  // The map of other keys stands after a blank line, or gofmt would widen every column to fit it.
  const paragraphs = [
    aligned(fields.map(({ cells }) => cells)),
    keepsOthers
      ? [`${othersName} map[string]${others.type} \`json:"-"\` // the keys that no field has`]
      : [],
  ].filter((lines) => lines.length > 0);
  const body = paragraphs.flatMap((lines, at) => (at === 0 ? lines : ["", ...lines]));
  const note =
    union === undefined ? "" : comment(`${name} is a variant of ${union} that no sample had.`);
  return {
    types: [
      note + (body.length === 0 ? `type ${name} struct{}` : block(`type ${name} struct`, body)),
    ],
    accessors: fields
      .filter((field) => field.mayLackValue || mayBeNil)
      .flatMap((field) => accessorsFor(name, field, claim, context.options)),
    methods: codingMethods(name, [
      "o := c.openObject()",
      ...fields.map(({ statement }) => statement),
      ...all.filter(isAbsentTag).map(({ key }) => `o.forbid(${goString(key)})`),
      closing,
    ]),
  };
}

function structField(field: Field, name: string, context: Context): StructField {
  const { key, type } = field;
  const isOptional = field.optional && field.default === undefined;
  const isNullable = type.kind === "anyOf";
  const whole = represent(type, context);
  const value = isNullable ? represent(nonNullMembers(type)[0] ?? type, context) : whole;
  const call = (helper: string, ...rest: string[]): string =>
    `${helper}(${["o", goString(key), `&v.${name}`, ...rest].join(", ")})`;
  const structTag =
    fitsJsonTag(key) && !key.includes(" ")
      ? `\`json:"${key}${isOptional ? ",omitempty" : ""}"\``
      : `\`key:${goString(key)}\``;
  const made = (goType: string, statement: string, holder: Member["holder"]): StructField => ({
    name,
    valueType: value.type,
    holder,
    mayLackValue: isOptional || isNullable,
    cells: [name, goType, structTag],
    statement,
  });

  const nilOrPointer = value.hasFreeNil ? "nilable" : "pointer";
  if (isOptional && isNullable)
    return made(`Optional[${value.type}]`, call("jsonOptionalOrNull", value.code), "optional");
  if (isOptional)
    return value.hasFreeNil
      ? made(value.type, call("jsonOptional", value.code), nilOrPointer)
      : made(`*${value.type}`, call("jsonOptional", `jsonPointer(${value.code})`), nilOrPointer);
  const [tag, another] = type.kind === "literal" ? type.values : [];
  if (typeof tag === "string" && another === undefined && field.default === undefined)
    return made("string", `o.codeTag(${goString(key)}, &v.${name}, ${goString(tag)})`, "value");
  const statement =
    field.default === undefined
      ? call("jsonRequired", whole.code)
      : call("jsonDefaulted", whole.code, goString(jsonText(field.default)));
  return made(whole.type, statement, isNullable ? nilOrPointer : "value");
}
