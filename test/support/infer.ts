import fs from "node:fs";
import { emitTypeScript } from "../../src/emit/typescript/index.ts";
import { describeDefinition, describeType } from "../../src/model/describe.ts";
import { infer } from "../../src/infer/infer.ts";
import { DEFAULT_EMIT_OPTIONS, DEFAULT_INFER_OPTIONS } from "../../src/options/options.ts";
import { load } from "./compile.ts";

export function rootSamples(name, values, nameIsGiven = true) {
  const samples = values.map((value, index) => ({
    value,
    origin: { source: "samples.jsonl", line: index + 1 },
  }));
  return { name, nameIsGiven, samples };
}

/** A list is the samples of `Root`; an object has the samples of several roots. */
export function inferFrom(samples, options = {}) {
  const roots = Object.entries(Array.isArray(samples) ? { Root: samples } : samples);
  return infer(
    roots.map(([name, values]) => rootSamples(name, values)),
    { ...DEFAULT_INFER_OPTIONS, ...options },
  );
}

/** Each type on one line, much as TypeScript writes it. */
export function typesOf(samples, options = {}): Record<string, string> {
  return linesOf(inferFrom(samples, options).model);
}

export function linesOf(model): Record<string, string> {
  return Object.fromEntries([...model.definitions].map(([name, each]) => [name, lineOf(each)]));
}

function lineOf(definition) {
  if (definition.kind !== "object") return describeDefinition(definition);
  const fields = definition.fields.map(
    ({ key, optional, type }) => `${key}${optional ? "?" : ""}: ${describeType(type)}`,
  );
  const rest = definition.rest ? [`[key]: ${describeType(definition.rest)}`] : [];
  return `{ ${[...fields, ...rest].join("; ")} }`;
}

export function times(length, make) {
  return Array.from({ length }, (_, index) => make(index));
}

/** The documents of a file in `test/cases`. */
export function caseSamples(name) {
  const text = fs.readFileSync(new URL(`../cases/${name}`, import.meta.url), "utf8");
  return (name.endsWith(".jsonl") ? text.trim().split("\n") : [text]).map((each) =>
    JSON.parse(each),
  );
}

export function filesOf(samples, options = {}) {
  const { model } = inferFrom(samples, options);
  const emitOptions = { ...DEFAULT_EMIT_OPTIONS, accessors: [], ...options };
  return emitTypeScript(model, emitOptions, { layout: "file", fileName: "types.ts", sources: [] });
}

/** Whether the generated decoder of `Root` takes a value. */
export function acceptorOf(samples, options = {}) {
  const { decodeRoot } = load(filesOf(samples, options));
  return (value) => decodeRoot(value).ok;
}
