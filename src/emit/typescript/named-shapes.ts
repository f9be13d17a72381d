import { selectingValues, wireKinds } from "../../model/graph.ts";
import type { Definition, ObjectDefinition, Type, UnionDefinition } from "../../model/model.ts";
import type { Declaration, Syntax } from "./declaration.ts";
import { selectorKinds } from "./decoded.ts";
import { generated, library, type Doc } from "./doc.ts";
import {
  asFallback,
  collectProperty,
  fallbackOf,
  originalProperty,
  ref,
  type Plan,
} from "./plan.ts";
import { fieldValueShape, shapeOf } from "./shapes.ts";
import { arrow, call, list, PURE, tallList } from "./syntax.ts";
import { entryName, literalText, stringLiteral } from "./text.ts";

export function declareShape(plan: Plan, name: string, definition: Definition): Declaration {
  return {
    name: plan.privateName("shape", name),
    section: "shapes",
    owner: name,
    ...shapeSyntax(plan, name, definition),
  };
}

function shapeSyntax(plan: Plan, name: string, definition: Definition): Syntax {
  switch (definition.kind) {
    case "object":
      return shapeConstant("ObjectShape", "objectOf", objectSpec(plan, name, definition));
    case "union": {
      const combinator = {
        tag: "unionByTag",
        key: "unionByKey",
        kind: "unionByKind",
        position: "unionByPosition",
      };
      return shapeConstant("Shape", combinator[definition.by], unionSpec(plan, name, definition));
    }
    case "enum": {
      const value = [PURE, shapeOf(plan, { kind: "literal", values: definition.members })];
      return { kind: "const", type: library("Shape"), value };
    }
    case "alias":
      return aliasSyntax(plan, definition.type);
  }
}

export function aliasSyntax(plan: Plan, type: Type): Syntax {
  const expected = [...new Set(wireKinds(plan.model, type))].join(" | ");
  const spec = [`expected: "${expected}"`, ["type: ", arrow(shapeOf(plan, type))]];
  return shapeConstant("Shape", "aliasOf", spec);
}

/** A spec names other shapes only inside functions, so the order of the constants is free. */
function shapeConstant(type: string, combinator: string, spec: readonly Doc[]): Syntax {
  const value = [PURE, library(combinator), "(", tallList("{", spec, "}"), ")"];
  return { kind: "const", type: library(type), value };
}

function objectSpec(plan: Plan, name: string, object: ObjectDefinition): Doc[] {
  const fields = object.fields.map((field) => {
    const property = plan.propertyName(name, field.key);
    let shape = fieldValueShape(plan, field);
    if (field.optional && field.default === undefined) shape = call(library("optional"), shape);
    if (property !== field.key) shape = call(library("renamed"), stringLiteral(property), shape);
    return [entryName(field.key), ": ", shape];
  });
  const spec: Doc[] = [
    plan.converts(ref(name))
      ? ["read: ", generated(plan.privateName("convert", name))]
      : checkEntry(plan, name),
    ...keyCaseEntry(plan),
    ["fields: () => (", tallList("{", fields, "}"), ")"],
  ];

  return [...spec, ...otherKeysEntries(plan, name, object)];
}

/** What becomes of the keys that no field has, where they are not simply kept. */
function otherKeysEntries(plan: Plan, name: string, object: ObjectDefinition): Doc[] {
  const writeBy = (factory: string, property: string): Doc[] => [
    ["write: ", PURE, call(library(factory), stringLiteral(property))],
  ];
  const fallback = asFallback(plan, name);
  if (fallback) return writeBy("writeOriginal", originalProperty(plan, fallback, object));
  const collected = collectProperty(plan, name, object);
  if (collected !== undefined) return writeBy("writeCollected", collected);
  if (object.rest) return [["others: ", arrow(shapeOf(plan, object.rest))]];

  const { unknownKeys } = plan.options;
  const rejects = unknownKeys === "reject" ? [["others: ", arrow(library("REJECTED"))]] : [];
  return unknownKeys === "keep" ? [] : [...rejects, ["write: ", library("writeFields")]];
}

function unionSpec(plan: Plan, name: string, union: UnionDefinition): Doc[] {
  const spec: Doc[] = plan.converts(ref(name)) ? [] : [checkEntry(plan, name)];
  if (union.by === "position") spec.push(`index: ${union.index}`);
  else if (union.by !== "key") {
    const property = plan.propertyName(name, union.key);
    spec.push(`key: ${stringLiteral(union.key)}`);
    if (property !== union.key) spec.push(`property: ${stringLiteral(property)}`);
  }
  const rows = variantRows(plan, name, union).map((row) => list("[", row, "]"));
  if (union.by !== "position") spec.push(...keyCaseEntry(plan));
  spec.push(["variants: () => ", tallList("[", rows, "]")]);
  const fallback = fallbackOf(plan, name);
  if (fallback) spec.push(["otherwise: ", arrow(shapeOf(plan, ref(fallback.name)))]);
  return spec;
}

/** A row has what selects the variant, its shape, and what selects it once decoded if that differs. */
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

function checkEntry(plan: Plan, name: string): Doc {
  return ["check: ", generated(plan.privateName("check", name))];
}

function keyCaseEntry(plan: Plan): Doc[] {
  return plan.options.ignoreKeyCase ? [["keyIn: ", library("keyInAnyCase")]] : [];
}
