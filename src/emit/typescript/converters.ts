// A converter is a generated function for an object whose decoded form differs from its JSON, as
// when it holds a `Date`. It checks and builds in one pass, and gives `undefined` for a misfit. A
// shape is a constant that describes a type to the runtime, which can read by it, but more slowly.
import { ref, withoutNull } from "../common/types.ts";
import { definitionOf } from "../../model/graph.ts";
import type { Field, ObjectDefinition, Type } from "../../model/model.ts";
import { DEPTH, isObject } from "./checks.ts";
import { all, conditionDoc, equals, isPresent, not, some } from "./condition.ts";
import { VALUE, type Declaration, type Parameter } from "./declaration.ts";
import { generated, global, library, type Doc } from "./doc.ts";
import { checkFields, fieldValue, MAX_FIELDS_PER_CHECK } from "./field-checks.ts";
import { asFallback, collectProperty, originalProperty, type Plan } from "./plan.ts";
import { fieldValueShape, leafConversion, shapeOf } from "./shapes.ts";
import { call, ifBlock, ifThen, returns, multilineList } from "./syntax.ts";
import { element, entryName, stringLiteral } from "./text.ts";

const GIVE_UP = "return undefined;";

/** One field of the decoded object, with the expression for its value. */
interface DecodedField {
  readonly field: Field;
  readonly property: string;
  readonly converts: boolean;
  readonly value: Doc;
}

export function declareConverter(plan: Plan, name: string, object: ObjectDefinition): Declaration {
  const recurses = plan.recurses(ref(name));
  const folds = plan.options.ignoreKeyCase;
  const input: Parameter = folds ? ["input", "unknown"] : VALUE;
  const isHuge = object.fields.length > MAX_FIELDS_PER_CHECK;
  const folded = call(library("foldKeys"), "input", shapeOf(plan, ref(name)));
  return {
    name: plan.privateName("convert", name),
    section: "converters",
    owner: name,
    kind: "function",
    parameters: recurses ? [input, DEPTH] : [input],
    returns: "unknown",
    body: [
      ...(recurses ? [["depth = ", call(library("deeper"), "depth"), ";"]] : []),
      ...(folds ? [["const value = ", folded, ";"]] : []),
      ...(isHuge ? bodyByShape(plan, name, object) : compiledBody(plan, name, object, input[0])),
    ],
  };
}

function compiledBody(plan: Plan, name: string, object: ObjectDefinition, input: string): Doc[] {
  const fields = object.fields.map((field) => decodedField(plan, name, field));
  const plainFields = fields.filter((one) => !one.converts).map((one) => one.field);
  const fits = all([isObject("value"), ...checkFields(plan, name, plainFields, "depth")]);
  return [
    ifThen(conditionDoc(not(fits)), GIVE_UP),
    ...construction(plan, name, object, fields, input),
  ];
}

/** Reads by the shape an object with more fields than TypeScript can follow in one function. */
function bodyByShape(plan: Plan, name: string, object: ObjectDefinition): Doc[] {
  const args = ["value", shapeOf(plan, ref(name)), ...depthArgument(plan, ref(name))];
  return [
    ifThen(conditionDoc(not(isObject("value"))), GIVE_UP),
    ["const decoded = ", call(library("readFields"), ...args), ";"],
    ifThen("decoded === undefined", GIVE_UP),
    returns(withOtherKeys(plan, name, object)),
  ];
}

function decodedField(plan: Plan, name: string, field: Field): DecodedField {
  const property = plan.propertyName(name, field.key);
  const found = fieldValue(field.key);
  if (field.default !== undefined) {
    const value = readByShape(plan, field.type, fieldValueShape(plan, field), found);
    return { field: { ...field, optional: false }, property, converts: true, value };
  }
  const converts = plan.converts(field.type);
  return { field, property, converts, value: converts ? read(plan, field.type, found) : found };
}

function construction(
  plan: Plan,
  name: string,
  object: ObjectDefinition,
  fields: readonly DecodedField[],
  input: string,
): Doc[] {
  // If no key is renamed or dropped, it is fastest to start from `{ ...value }`.
  const copiesAll =
    plan.options.unknownKeys === "keep" &&
    object.rest === undefined &&
    !asFallback(plan, name) &&
    fields.every((one) => one.property === one.field.key);
  const filled = copiesAll ? fields.filter((one) => one.converts) : fields;
  const required = filled.filter((one) => !one.field.optional);

  const entries = [
    ...(copiesAll ? ["...value"] : []),
    ...required.map((one) => [entryName(one.property), ": ", one.value]),
    ...fallbackEntries(plan, name, object, input),
  ];
  const failures = required
    .filter((one) => one.converts)
    .map((one) => equals(element("decoded", one.property), "undefined"));
  return [
    [
      "const decoded: ",
      global("Record"),
      "<string, unknown> = ",
      multilineList("{", entries, "}"),
      ";",
    ],
    ...(failures.length > 0 ? [ifThen(conditionDoc(some(failures)), GIVE_UP)] : []),
    ...filled.filter((one) => one.field.optional).map(fillIfPresent),
    returns(copiesAll ? "decoded" : withOtherKeys(plan, name, object)),
  ];
}

function fillIfPresent({ field, property, converts, value }: DecodedField): Doc {
  const isGiven = conditionDoc(isPresent(fieldValue(field.key)));
  const target = element("decoded", property);
  const assignment =
    property === "__proto__"
      ? [call(library("setOwn"), "decoded", '"__proto__"', value), ";"]
      : [target, " = ", value, ";"];
  if (!converts) return ifThen(isGiven, assignment);
  return ifBlock(isGiven, [assignment, ifThen(conditionDoc(equals(target, "undefined")), GIVE_UP)]);
}

/** For the variant that takes tags which no sample had: `type: "$unknown", original: value`. */
function fallbackEntries(plan: Plan, name: string, object: ObjectDefinition, input: string): Doc[] {
  const fallback = asFallback(plan, name);
  if (fallback === undefined) return [];
  const original = `${entryName(originalProperty(plan, fallback, object))}: ${input}`;
  if (fallback.tagKey === undefined) return [original];
  const tagProperty = entryName(plan.propertyName(name, fallback.tagKey));
  return [`${tagProperty}: ${stringLiteral(fallback.marker)}`, original];
}

function withOtherKeys(plan: Plan, name: string, object: ObjectDefinition): Doc {
  const args = ["value", "decoded", shapeOf(plan, ref(name))];
  const collected = collectProperty(plan, name, object);
  if (collected !== undefined) {
    return call(library("collectOthers"), ...args, stringLiteral(collected));
  }
  const strips = plan.options.unknownKeys === "strip" && object.rest === undefined;
  if (strips || asFallback(plan, name)) return "decoded";
  return call(library("readOthers"), ...args, ...depthArgument(plan, object.rest));
}

/** An expression for the decoded form of `found`. Common types get a direct call, for speed. */
function read(plan: Plan, type: Type, found: Doc): Doc {
  const depth = depthArgument(plan, type);
  const direct = readerOf(plan, type);
  if (direct) return call(direct, found, ...depth);

  const [combinator, inner] = wrappedType(type) ?? [];
  const innerReader = inner && (readerOf(plan, inner) ?? namedReader(plan, inner));
  if (combinator && innerReader) return call(library(combinator), found, innerReader, ...depth);
  return readByShape(plan, type, shapeOf(plan, type), found);
}

function wrappedType(type: Type): [combinator: string, inner: Type] | undefined {
  if (type.kind === "array" && !type.oneOrMany && !type.unique) return ["readArray", type.items];
  if (type.kind === "map") return ["readMap", type.values];
  return withoutNull(type) === type ? undefined : ["readNullable", withoutNull(type)];
}

/** The function that decodes the type, if there is one for that type alone. */
function readerOf(plan: Plan, type: Type): Doc | undefined {
  switch (type.kind) {
    case "ref": {
      const isObjectType = definitionOf(plan.model, type.name).kind === "object";
      return isObjectType ? generated(plan.privateName("convert", type.name)) : undefined;
    }
    case "date":
    case "bigint":
    case "number-string":
    case "boolean-string":
    case "raw":
      return library(leafConversion(type).reader);
    default:
      return undefined;
  }
}

function namedReader(plan: Plan, type: Type): Doc | undefined {
  return type.kind === "ref" ? [shapeOf(plan, type), ".read"] : undefined;
}

function readByShape(plan: Plan, type: Type, shape: Doc, found: Doc): Doc {
  return call([shape, ".read"], found, plan.recurses(type) ? "depth" : "0");
}

function depthArgument(plan: Plan, type: Type | undefined): Doc[] {
  return type && plan.recurses(type) ? ["depth"] : [];
}
