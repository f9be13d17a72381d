// Builds each contender of the decoder benchmark from the same documents.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { InputData, jsonInputForTargetLanguage, quicktype } from "quicktype-core";
import ts from "typescript";
import { z } from "zod";
import { emitTypeScript } from "../../dist/src/emit/typescript/index.js";
import { infer } from "../../dist/src/infer/infer.js";
import { camelCase } from "../../dist/src/words/split.js";
import { DEFAULT_EMIT_OPTIONS, DEFAULT_INFER_OPTIONS } from "../../dist/src/options/options.js";
import { anyOf, nullable } from "../../dist/templates/runtime/choices.js";
import { arrayOf, mapOf, tupleOf } from "../../dist/templates/runtime/collections.js";
import { objectOf, optional } from "../../dist/templates/runtime/objects.js";
import * as scalars from "../../dist/templates/runtime/scalars.js";
import { unionByTag } from "../../dist/templates/runtime/unions.js";
import { isObject } from "../../dist/templates/runtime/values.js";
import { BENCH_FOLDER, scratchFolder } from "./harness.js";

function write(folder, name, text) {
  fs.writeFileSync(path.join(folder, name), text);
  return path.join(folder, name);
}

function load(file) {
  const outfile = `${file}.bundle.mjs`;
  buildSync({ entryPoints: [file], outfile, bundle: true, format: "esm", platform: "node" });
  return import(pathToFileURL(outfile).href);
}

export async function shapewrightFor(documents, options = {}) {
  const samples = documents.map((value) => ({ value, origin: { source: "benchmark" } }));
  // An open enum is a plain string to us, but typia would run a pattern on it.
  const { model } = infer([{ name: "Root", nameIsGiven: true, samples }], {
    ...DEFAULT_INFER_OPTIONS,
    enums: "off",
    ...options,
  });
  const output = { layout: "file", sources: [] };
  const [{ text }] = emitTypeScript(model, { ...DEFAULT_EMIT_OPTIONS, ...options }, output);
  return { model, source: text, code: await load(write(scratchFolder(), "root.ts", text)) };
}

/** typia's functions, compiled from the type `Root` of our own output. */
export function typiaFor(source) {
  const folder = scratchFolder();
  fs.symlinkSync(
    path.join(BENCH_FOLDER, "node_modules"),
    path.join(folder, "node_modules"),
    "junction",
  );
  // typia would check each `@format`, which to us only documents.
  write(folder, "root.ts", source.replace(/\/\*\* @format .*\*\//g, ""));
  const entry = write(
    folder,
    "peer.ts",
    `import typia from "typia";
    import type { Root } from "./root";
    export const is = typia.createIs<Root>();
    export const validate = typia.createValidate<Root>();`,
  );
  const program = ts.createProgram([entry], {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
  });
  const transform = createRequire(import.meta.url)("typia/lib/transform").default;
  const before = [
    transform(program, {}, { addDiagnostic: ({ messageText }) => console.error(messageText) }),
  ];
  program.emit(program.getSourceFile(entry), undefined, undefined, false, { before });
  return load(path.join(folder, "peer.js"));
}

/** The converter that quicktype generates, with its own conversions turned off. */
export async function quicktypeFor(documents) {
  const input = jsonInputForTargetLanguage("typescript");
  await input.addSource({ name: "Root", samples: documents.map((one) => JSON.stringify(one)) });
  const inputData = new InputData();
  inputData.addInput(input);
  const { lines } = await quicktype({
    inputData,
    lang: "typescript",
    rendererOptions: { "raw-type": "any" },
    inferDateTimes: false,
    inferEnums: false,
    inferUuids: false,
    inferIntegerStrings: false,
    inferBooleanStrings: false,
  });
  const { Convert } = await load(write(scratchFolder(), "root.ts", lines.join("\n")));
  return (document) => Convert.toRoot(document);
}

/**
 * The guard that the output would have without its generated checks: the runtime's shapes alone,
 * where an object loops over its fields. It knows only the types that the benchmark's data has.
 */
export function shapesFor(model) {
  const shapes = new Map();

  function named(name) {
    if (!shapes.has(name)) shapes.set(name, ofDefinition(model.definitions.get(name)));
    return shapes.get(name);
  }

  function ofDefinition(definition) {
    if (definition.kind === "union") {
      const rows = definition.variants.flatMap(({ name, tags }) =>
        tags.map((tag) => [tag, named(name)]),
      );
      return unionByTag({ key: definition.key, variants: () => rows });
    }
    const fields = definition.fields.map((field) => ({
      key: field.key,
      shape: field.optional ? optional(ofType(field.type)) : ofType(field.type),
    }));
    const hasFields = (value, depth) => {
      if (!isObject(value)) return false;
      for (const { key, shape } of fields) {
        const found = value[key];
        if (found === undefined ? !shape.isOptional : shape.read(found, depth) === undefined)
          return false;
      }
      return true;
    };
    return objectOf(hasFields, () => ({}));
  }

  function ofType(type) {
    switch (type.kind) {
      case "ref":
        return named(type.name);
      case "literal":
        return scalars.literal(...type.values);
      case "array":
        return arrayOf(ofType(type.items));
      case "tuple":
        return tupleOf(...type.items.map(ofType));
      case "map":
        return mapOf(ofType(type.values));
      case "anyOf": {
        const members = type.members.filter(({ kind }) => kind !== "null").map(ofType);
        const shape = members.length === 1 ? members[0] : anyOf(...members);
        return type.members.at(-1).kind === "null" ? nullable(shape) : shape;
      }
      default:
        return scalars[type.kind.toUpperCase()];
    }
  }
  const root = named("Root");
  return (document) => root.read(document, 0) !== undefined;
}

/** A zod schema for the same model. It knows only the types that the benchmark's data has. */
export function zodFor(model, options = {}) {
  const schemas = new Map();
  const objectOf = options.unknownKeys === "strip" ? z.object : z.looseObject;

  function named(name) {
    if (!schemas.has(name)) schemas.set(name, ofDefinition(model.definitions.get(name)));
    return schemas.get(name);
  }

  function ofDefinition(definition) {
    if (definition.kind === "union") {
      return z.discriminatedUnion(
        definition.key,
        definition.variants.map(({ name }) => named(name)),
      );
    }
    const fields = definition.fields.map(({ key, type, optional }) => [
      key,
      optional ? ofType(type).optional() : ofType(type),
    ]);
    const schema = objectOf(Object.fromEntries(fields));
    return options.camelCase ? schema.transform(renamer(definition.fields)) : schema;
  }

  function ofType(type) {
    switch (type.kind) {
      case "ref":
        return named(type.name);
      case "literal":
        return z.literal(type.values);
      case "array":
        return z.array(ofType(type.items));
      case "tuple":
        return z.tuple(type.items.map(ofType));
      case "map":
        return z.record(z.string(), ofType(type.values));
      case "date":
        return z.iso.datetime({ offset: true }).transform((text) => new Date(text));
      case "anyOf": {
        const schema = z.union(type.members.filter(({ kind }) => kind !== "null").map(ofType));
        return type.members.at(-1).kind === "null" ? schema.nullable() : schema;
      }
      default:
        return z[type.kind]();
    }
  }
  return named("Root");
}

function renamer(fields) {
  const renames = fields.map(({ key }) => [key, camelCase(key)]);
  const properties = new Map(renames.filter(([, property]) => /^[a-z]/.test(property)));
  return (object) => {
    const renamed = {};
    for (const key in object) renamed[properties.get(key) ?? key] = object[key];
    return renamed;
  };
}
