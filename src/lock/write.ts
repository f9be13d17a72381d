// The lock as text. docs/lock.md describes the format, and parse.ts reads it.
import { compareText } from "../collections.ts";
import { isJsonArray, isJsonObject, type Json, type JsonObject } from "../model/json.ts";
import type { Definition, Type, UnionDefinition } from "../model/model.ts";
import { selectorsByVariant } from "../model/variants.ts";
import { type Lock, rootsByLabel } from "./lock.ts";

export const LOCK_VERSION = 1;

/** The levels down to a type's fields get a line for each member, so git merges field by field. */
const OPEN_LEVELS = 4;

export function lockText({ model, former, prefix, suffix }: Lock): string {
  const data = {
    former: objectOf(former, ({ at, variant, kind, isAlias }) => ({
      alias: isAlias,
      at,
      kind,
      ...(variant !== undefined && { variant }),
    })),
    ...(prefix !== "" && { prefix }),
    roots: Object.fromEntries(rootsByLabel(model)),
    ...(suffix !== "" && { suffix }),
    types: objectOf(model.definitions, definitionJson),
    version: LOCK_VERSION,
  };
  return `${print(data, 0)}\n`;
}

function objectOf<T>(
  entries: Iterable<readonly [string, T]>,
  json: (value: T) => Json,
): JsonObject {
  return Object.fromEntries([...entries].map(([key, value]) => [key, json(value)]));
}

function definitionJson(definition: Definition): JsonObject {
  switch (definition.kind) {
    case "object": {
      const fields = objectOf(
        definition.fields.map((field) => [field.key, field] as const),
        ({ type, optional }) => (optional ? { optional: typeJson(type) } : typeJson(type)),
      );
      return { fields, ...(definition.rest && { rest: typeJson(definition.rest) }) };
    }
    case "union":
      return unionJson(definition);
    case "enum":
      return { enum: definition.members.toSorted(compareText), open: definition.open };
    case "alias":
      return { alias: typeJson(definition.type) };
  }
}

function unionJson(union: UnionDefinition): JsonObject {
  const variants = Object.fromEntries(selectorsByVariant(union));
  if (union.by === "key") return { by: "key", variants };
  return { by: union.by, key: union.by === "position" ? union.index : union.key, variants };
}

/** A format, a pattern or a default is left out: none is part of the type that code sees. */
export function typeJson(type: Type): Json {
  switch (type.kind) {
    case "literal":
      return { literal: type.values };
    case "array":
      return { [type.oneOrMany ? "oneOrMany" : "array"]: typeJson(type.items) };
    case "tuple":
      return { tuple: type.items.map(typeJson) };
    case "map":
      return { map: typeJson(type.values) };
    case "ref":
      return { type: type.name };
    case "anyOf":
      return { anyOf: type.members.map(typeJson) };
    case "json-string":
      return { jsonString: typeJson(type.content) };
    case "number":
      return type.isInteger ? "integer" : "number";
    case "date":
      return type.wire;
    case "bigint":
      return `${type.decoded}-from-${type.wire}`;
    default:
      return type.kind;
  }
}

/** Prints JSON with all keys sorted as text, numeric ones too, and with deep levels on one line. */
function print(json: Json, level: number): string {
  if (!isJsonArray(json) && !isJsonObject(json)) return JSON.stringify(json);
  const parts = isJsonArray(json)
    ? json.map((item) => print(item, level + 1))
    : Object.entries(json)
        .toSorted(([a], [b]) => compareText(a, b))
        .map(([key, value]) => `${JSON.stringify(key)}: ${print(value, level + 1)}`);
  const [open, close] = isJsonArray(json) ? "[]" : "{}";
  if (level >= OPEN_LEVELS || parts.length === 0) return `${open}${parts.join(", ")}${close}`;
  const indent = "  ".repeat(level);
  return `${open}\n${parts.map((part) => `${indent}  ${part}`).join(",\n")}\n${indent}${close}`;
}
