// The constant that describes each named type to the runtime, its shape:
//
//   const userShape: Shape = objectOf(checkUser, () => ({ id: NUMBER, name: optional(STRING) }));
import { ref, typeKey } from "../common/types.ts";
import { selectingValues, wireKinds } from "../../model/graph.ts";
import type {
  Definition,
  Field,
  Model,
  ObjectDefinition,
  Type,
  UnionDefinition,
} from "../../model/model.ts";
import { lowerFirst } from "../../words/identifiers.ts";
import { type Base, basesOf, isInherited } from "./bases.ts";
import type { Declaration, CodeSyntax } from "./declaration.ts";
import { selectorKinds } from "./decoded.ts";
import { generated, global, library, type Doc } from "./doc.ts";
import { asFallback, collectProperty, fallbackOf, originalProperty, type Plan } from "./plan.ts";
import { fieldValueShape, shapeOf } from "./shapes.ts";
import {
  arrow,
  call,
  list,
  objectLiteral,
  PURE,
  returns,
  multilineCall,
  multilineList,
} from "./syntax.ts";
import { entryName, literalText, stringLiteral } from "./text.ts";
import { commonFields } from "../common/variants.ts";

export function declareShape(
  plan: Plan,
  decoded: Model,
  name: string,
  definition: Definition,
): Declaration {
  return {
    name: plan.privateName("shape", name),
    section: "shapes",
    owner: name,
    ...shapeSyntax(plan, basesOf(plan, decoded), name, definition),
  };
}

const UNIONS = {
  tag: "unionByTag",
  position: "unionByTag",
  key: "unionByKey",
  kind: "unionByKind",
};

function shapeSyntax(
  plan: Plan,
  bases: ReadonlyMap<string, Base>,
  name: string,
  definition: Definition,
): CodeSyntax {
  switch (definition.kind) {
    case "object":
      return objectSyntax(plan, name, definition, bases.get(name));
    case "union":
      return shapeConstant(withSpec(UNIONS[definition.by], unionSpec(plan, name, definition)));
    case "enum":
      return shapeConstant(shapeOf(plan, { kind: "literal", values: definition.members }));
    case "alias":
      return aliasSyntax(plan, definition.type);
  }
}

export function aliasSyntax(plan: Plan, type: Type): CodeSyntax {
  const expected = [...new Set(wireKinds(plan.model, type))].join(" | ");
  return shapeConstant(call(library("aliasOf"), `"${expected}"`, arrow(shapeOf(plan, type))));
}

/** A shape names other shapes only inside functions, so the order of the constants is free. */
function shapeConstant(value: Doc, type = "Shape"): CodeSyntax {
  return { kind: "const", type: library(type), value: [PURE, value] };
}

function withSpec(combinator: string, spec: readonly Doc[]): Doc {
  return [library(combinator), "(", multilineList("{", spec, "}"), ")"];
}

function objectSyntax(plan: Plan, name: string, object: ObjectDefinition, base?: Base): CodeSyntax {
  const rules = [...keyCaseEntry(plan), ...otherKeysEntries(plan, name, object)];
  const check = generated(plan.privateName("check", name));
  const converts = plan.converts(ref(name));
  // `objectOf` would mistake the `constructor` that every object inherits for a field's value.
  const isSimple = rules.length === 0 && !object.fields.some(({ key }) => key in Object.prototype);
  if (!converts && isSimple) {
    const combinator = library(plan.recurses(ref(name)) ? "nodeOf" : "objectOf");
    const fields = ["() => (", objectLiteral(entriesOverBase(plan, name, object, base)), ")"];
    return shapeConstant(multilineCall(combinator, check, fields));
  }
  const entries = object.fields.map((field) => fieldEntry(plan, name, field));
  const fields = lazyObject([...newTagEntry(plan, name), ...entries]);
  const reading = converts
    ? ["read: ", generated(plan.privateName("convert", name))]
    : ["check: ", check];
  const spec = [reading, ["fields: ", fields], ...rules];
  return shapeConstant(withSpec("recordOf", spec), "RecordShape");
}

/** A variant's fields. Those that it shares with its union become one `...eventBaseFields()`. */
function entriesOverBase(
  plan: Plan,
  name: string,
  { fields }: ObjectDefinition,
  base?: Base,
): Doc[] {
  const inherited = fields.filter(({ key }) => isInherited(base, key));
  const declare = ({ name: baseName }: Base): Doc =>
    plan.helper(`fields ${baseName}`, `${lowerFirst(baseName)}Fields`, "shapes", () => ({
      kind: "function",
      parameters: [],
      returns: [global("Record"), "<string, ", library("Shape"), ">"],
      body: [
        returns(
          multilineList(
            "{",
            inherited.map((field) => fieldEntry(plan, name, field)),
            "}",
          ),
        ),
      ],
    }));
  return fields.flatMap((field) => {
    if (base && field === inherited[0]) return [["...", call(declare(base))]];
    return inherited.includes(field) ? [] : [fieldEntry(plan, name, field)];
  });
}

function lazyObject(entries: readonly Doc[]): Doc {
  return ["() => (", multilineList("{", entries, "}"), ")"];
}

function fieldEntry(plan: Plan, owner: string, field: Field): Doc {
  const property = plan.propertyName(owner, field.key);
  let shape = fieldValueShape(plan, field);
  if (field.optional && field.default === undefined) shape = call(library("optional"), shape);
  if (property !== field.key) shape = call(library("renamed"), stringLiteral(property), shape);
  return [entryName(field.key), ": ", shape];
}

/** In the variant for a tag that no sample had, a path to the tag gives `"$unknown"`. */
function newTagEntry(plan: Plan, name: string): Doc[] {
  const fallback = asFallback(plan, name);
  if (fallback?.tagKey === undefined || !hasPaths(plan)) return [];
  const shape = call(library("newTag"), stringLiteral(fallback.marker));
  return [[entryName(fallback.tagKey), ": ", shape]];
}

function hasPaths({ options }: Plan): boolean {
  return options.accessorStyle !== "fields" && options.accessors.length > 0;
}

/** The `others` and `write` entries, which say how undeclared keys are read and encoded. */
function otherKeysEntries(plan: Plan, name: string, object: ObjectDefinition): Doc[] {
  const writeBy = (factory: string, property: string): Doc[] => [
    ["write: ", PURE, call(library(factory), stringLiteral(property))],
  ];
  const fallback = asFallback(plan, name);
  if (fallback) return writeBy("writeOriginal", originalProperty(plan, fallback, object));
  const collected = collectProperty(plan, name, object);
  if (collected !== undefined) return writeBy("writeCollected", collected);

  const { unknownKeys } = plan.options;
  if (object.rest === undefined && unknownKeys !== "keep") {
    const rejects = unknownKeys === "reject" ? [["others: ", arrow(library("REJECTED"))]] : [];
    return [...rejects, ["write: ", library("writeFields")]];
  }
  return [
    ...(object.rest ? [["others: ", arrow(shapeOf(plan, object.rest))]] : []),
    ...(plan.converts(ref(name)) ? [["write: ", library("writeRecord")]] : []),
  ];
}

function unionSpec(plan: Plan, name: string, union: UnionDefinition): Doc[] {
  const check = ["check: ", generated(plan.privateName("check", name))];
  const spec: Doc[] = plan.converts(ref(name)) ? [] : [check];
  if (union.by === "position") spec.push(`key: ${union.index}`);
  else if (union.by !== "key") {
    const property = plan.propertyName(name, union.key);
    spec.push(`key: ${stringLiteral(union.key)}`);
    if (property !== union.key) spec.push(`decodedKey: ${stringLiteral(property)}`);
  }
  const rows = variantRows(plan, name, union).map((row) => list("[", row, "]"));
  if (union.by !== "position") spec.push(...keyCaseEntry(plan));
  spec.push(["variants: () => ", multilineList("[", rows, "]")]);
  const fallback = fallbackOf(plan, name);
  if (fallback) spec.push(["otherwise: ", arrow(shapeOf(plan, ref(fallback.name)))]);
  const shared = hasPaths(plan) ? sharedEntries(plan, name) : [];
  return shared.length > 0 ? [...spec, ["shared: ", lazyObject(shared)]] : spec;
}

/** The fields that every variant decodes in the same way. */
function sharedEntries(plan: Plan, union: string): Doc[] {
  const readingOf = (field: Field): string => typeKey(field.type) + JSON.stringify(field.default);
  return commonFields(plan.model, union).flatMap(({ key, fields }) => {
    const [first] = fields;
    if (!first || fields.some((field) => readingOf(field) !== readingOf(first))) return [];
    return [[entryName(key), ": ", fieldValueShape(plan, first)]];
  });
}

/** Rows such as `["cat", catShape]`. If decoding changes the selector, its new forms follow. */
function variantRows(plan: Plan, name: string, union: UnionDefinition): Doc[][] {
  const row = (
    selector: string,
    variant: string,
    decoded: readonly string[] = [selector],
  ): Doc[] => {
    const isSame = decoded.length === 1 && decoded[0] === selector;
    return [selector, shapeOf(plan, ref(variant)), ...(isSame ? [] : decoded)];
  };
  switch (union.by) {
    case "tag":
    case "position":
      return union.variants.flatMap(({ name, tags }) =>
        selectingValues(tags).map((tag) => row(literalText(tag), name)),
      );
    case "key":
      return union.variants.map(({ name: variant, key }) =>
        row(stringLiteral(key), variant, [stringLiteral(plan.propertyName(name, key))]),
      );
    case "kind":
      return union.variants.flatMap(({ name: variant, kinds }) => {
        const decoded = selectorKinds(plan.model, union, variant);
        const isSame = decoded.every((kind) => kinds.some((wire) => wire === kind));
        return kinds.map((kind) =>
          row(stringLiteral(kind), variant, isSame ? undefined : decoded.map(stringLiteral)),
        );
      });
  }
}

function keyCaseEntry(plan: Plan): Doc[] {
  return plan.options.ignoreKeyCase ? [["keyIn: ", library("keyInAnyCase")]] : [];
}
