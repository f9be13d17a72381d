import { ref } from "../common/types.ts";
import { definitionOf, isTupleUnion, reachableFrom, referencesOf } from "../../model/graph.ts";
import type { Definition, Model, Type } from "../../model/model.ts";
import { changeTypes } from "../../model/rename.ts";
import { lowerFirst } from "../../words/identifiers.ts";
import { definitionSchema } from "../json-schema/definitions.ts";
import type { SchemaContext } from "../json-schema/context.ts";
import type { Declaration } from "./declaration.ts";
import { generated, global, library, type Doc } from "./doc.ts";
import type { Inputs } from "./inputs.ts";
import type { Plan } from "./plan.ts";
import { call, hanging, jsonDoc, list, objectLiteral, PURE } from "./syntax.ts";
import { entryName } from "./text.ts";
import { traitOf } from "../common/traits.ts";

/** Declares for each root a Standard Schema (standardschema.dev), such as `OrderSchema`. */
export function declareSchemas(plan: Plan, decoded: Model, inputs: Inputs): Declaration[] {
  const jsonSchemasOf = plan.options.standardJsonSchema && jsonSchemas(plan, decoded);
  return plan.model.roots.map((root) => {
    const input = inputs.nameOf(root);
    const types = [generated(root), ...(input === root ? [] : [generated(input)])];
    const schema = [PURE, call(library("schemaOf"), generated(plan.exportName("decode", root)))];
    return {
      name: plan.exportName("schema", root),
      section: "decoders",
      owner: root,
      comment: "A Standard Schema, for routers, form libraries and the like.",
      kind: "const",
      type: [
        library(jsonSchemasOf ? "StandardJsonSchema" : "StandardSchema"),
        list("<", types, ">"),
      ],
      value: jsonSchemasOf
        ? [PURE, call(library("withJsonSchema"), schema, ...jsonSchemasOf(root))]
        : hanging(schema),
    };
  });
}

/** For a root, the JSON Schema of what its decoder takes and, if that is JSON, of what it gives. */
function jsonSchemas(plan: Plan, decoded: Model): (root: string) => Doc[] {
  const openUnions = new Set(plan.fallbacks.map(({ union }) => union));
  const sent: SchemaContext = { ...plan.options, model: plan.model, openUnions };
  const definitions = [...decoded.definitions].map(
    ([name, definition]) => [name, withoutDefaults(changeTypes(definition, outputType))] as const,
  );
  const produced: SchemaContext = {
    ...plan.options,
    ignoreKeyCase: false,
    model: { ...decoded, definitions: new Map(definitions) },
    openUnions: new Set(),
  };
  const isNoJson = traitOf(plan.model, {
    ofType: (type) =>
      type.kind === "date" ||
      type.kind === "raw" ||
      (type.kind === "bigint" && type.decoded === "bigint"),
  });

  const input = (name: string): Doc => schemaConstant(plan, name, "Json", sent);
  const output = (name: string): Doc =>
    plan.converts(ref(name)) ? schemaConstant(plan, name, "Output", produced) : input(name);
  return (root) => [
    rootSchema(sent.model, root, input),
    ...(isNoJson(ref(root)) ? [] : [rootSchema(produced.model, root, output)]),
  ];
}

/** The root stands at the top, and not behind a `$ref`, which tool-calling libraries refuse. */
function rootSchema(model: Model, root: string, constantOf: (name: string) => Doc): Doc {
  const used = [...reachableFrom(model, referencesOf(definitionOf(model, root)))];
  if (used.length === 0) return ["() => ", constantOf(root)];
  const definitions = objectLiteral(used.map((name) => [entryName(name), ": ", constantOf(name)]));
  return [
    "() => (",
    objectLiteral([
      ["...", constantOf(root)],
      ["$defs: ", definitions],
    ]),
    ")",
  ];
}

function schemaConstant(plan: Plan, name: string, side: string, context: SchemaContext): Doc {
  const wanted = `${lowerFirst(name)}${side}Schema`;
  return plan.helper(`${side} schema ${name}`, wanted, "shapes", () => {
    const definition = definitionOf(context.model, name);
    const isObjectUnion = definition.kind === "union" && !isTupleUnion(definition);
    const schema = definitionSchema(name, definition, context);
    return {
      kind: "const",
      owner: name,
      type: [global("Record"), "<string, unknown>"],
      value: jsonDoc(isObjectUnion ? { type: "object", ...schema } : schema),
    };
  });
}

/** The decoder's output needs no defaults: they are filled in, and are in the form that is sent. */
function withoutDefaults(definition: Definition): Definition {
  if (definition.kind !== "object") return definition;
  return {
    ...definition,
    fields: definition.fields.map(({ key, type, optional }) => ({ key, type, optional })),
  };
}

/** A type whose JSON is what this one decodes to: for a number in a string, a number. */
function outputType(type: Type): Type {
  switch (type.kind) {
    case "bigint":
      return { ...type, wire: "string" };
    case "number-string":
      return { kind: "number" };
    case "boolean-string":
      return { kind: "boolean" };
    case "json-string":
      return type.content;
    case "array":
      return { kind: "array", items: type.items };
    default:
      return type;
  }
}
