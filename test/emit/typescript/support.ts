import { readFileSync } from "node:fs";
import { afterAll, expect } from "vitest";
import type { GeneratedFile, Output } from "../../../src/emit/common/target.ts";
import { emitTypeScript } from "../../../src/emit/typescript/index.ts";
import { infer } from "../../../src/infer/infer.ts";
import type { Json } from "../../../src/model/json.ts";
import type { Definition, Model, Type } from "../../../src/model/model.ts";
import {
  DEFAULT_EMIT_OPTIONS,
  DEFAULT_INFER_OPTIONS,
  type EmitOptions,
  type InferOptions,
} from "../../../src/options/options.ts";
import { inFolders, load, typeErrors, type Generated } from "../../support/compile.ts";

export type Options = Partial<EmitOptions & InferOptions & Output>;

export const EVERY_ACCESSOR = ["get", "must", "default", "ptr", "must-ptr", "ptr-default"] as const;

export function caseText(name: string): string {
  return readFileSync(new URL(`../../cases/${name}`, import.meta.url), "utf8");
}

export function inferModel(types: Record<string, readonly Json[]>, options: Options = {}): Model {
  const roots = Object.entries(types).map(([name, values]) => ({
    name,
    nameIsGiven: /^[A-Z]/.test(name),
    samples: values.map((value) => ({ value, origin: { source: name } })),
  }));
  return infer(roots, { ...DEFAULT_INFER_OPTIONS, ...options }).model;
}

export function emit(model: Model, options: Options = {}): GeneratedFile[] {
  const output = { layout: "file", sources: [], ...options } as const;
  return emitTypeScript(model, { ...DEFAULT_EMIT_OPTIONS, ...options }, output);
}

/**
 * Gives a function that emits and loads a model, or the samples of a type `Root`. All that it has
 * emitted is type-checked as one program after the tests, with any `consumer` that imports it.
 */
export function builder() {
  const outputs: Record<string, GeneratedFile[]> = {};
  afterAll(() => expect(typeErrors(inFolders(outputs))).toEqual([]));
  return (source: Model | readonly Json[], options: Options = {}, consumer = ""): Generated => {
    const files = emit("roots" in source ? source : inferModel({ Root: source }, options), options);
    outputs[Object.keys(outputs).length] = [...files, { path: "consumer.ts", text: consumer }];
    return load(files);
  };
}

export const STRING: Type = { kind: "string" };
export const NUMBER: Type = { kind: "number" };
export const NULL: Type = { kind: "null" };
export const UNKNOWN: Type = { kind: "unknown", seen: "null" };
export const DATE_TIME: Type = { kind: "date", wire: "date-time" };

export const ref = (name: string): Type => ({ kind: "ref", name });
export const arrayOf = (items: Type): Type => ({ kind: "array", items });
export const anyOf = (...members: Type[]): Type => ({ kind: "anyOf", members });
export const literal = (...values: (string | number | boolean)[]): Type => ({
  kind: "literal",
  values,
});

/** A key that ends in `?` is optional. */
export function object(fields: Record<string, Type>, rest?: Type): Definition {
  return {
    kind: "object",
    fields: Object.entries(fields).map(([key, type]) => ({
      key: key.replace(/\?$/, ""),
      type,
      optional: key.endsWith("?"),
    })),
    ...(rest && { rest }),
  };
}

/** The first definition is the root. */
export function modelOf(definitions: Record<string, Definition>): Model {
  return {
    roots: Object.keys(definitions).slice(0, 1),
    definitions: new Map(Object.entries(definitions)),
  };
}

/** A model whose root has the one field `x`. */
export const withField = (type: Type): Model => modelOf({ Root: object({ x: type }) });

/** The code and the message of a result's error, or "ok". */
export function outcome(result: Generated): string {
  return result.ok ? "ok" : `${result.error.code} ${result.error.message}`;
}

export function thrownBy(run: () => unknown): Generated | undefined {
  try {
    run();
    return undefined;
  } catch (error) {
    return error as Generated;
  }
}

export function deepFreeze<T>(value: T): T {
  if (typeof value === "object" && value !== null) Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
}

/** A value as text with sorted keys, since the matchers would take an own `constructor` for the class. */
export function comparableText(value: unknown): string {
  return JSON.stringify(value, function (key, each) {
    if (this[key] instanceof Date) return { date: each };
    if (typeof each === "bigint") return { bigint: String(each) };
    if (typeof each !== "object" || each === null || Array.isArray(each)) return each;
    return Object.fromEntries(Object.entries(each).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}
