import { isJsonArray, isJsonObject, type Json } from "../../model/json.ts";
import type { Literal } from "../../model/model.ts";
import { isIdentifier } from "../../words/identifiers.ts";

// Text from a sample reaches the output only through this file, so it never becomes code.

/** What is invisible, ends a line, or turns the direction of the text around it. */
const HIDDEN = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu;

/** Uses the kind of quotes that needs fewer escapes, as Prettier does. */
export function stringLiteral(text: string): string {
  const quoted = escapeHidden(JSON.stringify(text));
  if (!text.includes('"') || text.split('"').length <= text.split("'").length) return quoted;
  const swap = (found: string): string => (found === '\\"' ? '"' : found === "'" ? "\\'" : found);
  return `'${quoted.slice(1, -1).replace(/\\.|'/g, swap)}'`;
}

export function literalText(value: Literal | undefined): string {
  return typeof value === "string" ? stringLiteral(value) : String(value).replace("e+", "e");
}

/** A key in an interface. */
export function propertyKey(key: string): string {
  return isIdentifier(key) ? key : stringLiteral(key);
}

/** A key in an object literal, where a plain `__proto__` would set the prototype. */
export function entryName(key: string): string {
  return key === "__proto__" ? '["__proto__"]' : propertyKey(key);
}

/** Reads a declared property. */
export function member(object: string, key: string): string {
  return isIdentifier(key) ? `${object}.${key}` : element(object, key);
}

/** Reads through an index signature. */
export function element(object: string, key: string): string {
  return `${object}[${stringLiteral(key)}]`;
}

/** An expression that makes a new copy of the value. */
export function jsonExpression(json: Json): string {
  if (isJsonArray(json)) return `[${json.map(jsonExpression).join(", ")}]`;
  if (!isJsonObject(json)) {
    return json === null ? "null" : typeof json === "bigint" ? `${json}n` : literalText(json);
  }
  const entries = Object.entries(json).map(
    ([key, value]) => `${entryName(key)}: ${jsonExpression(value)}`,
  );
  return entries.length === 0 ? "{}" : `{ ${entries.join(", ")} }`;
}

/** Text for one line of a doc comment, where an `@` could start a tag or a compiler directive. */
export function commentText(text: string): string {
  return escapeHidden(text)
    .replaceAll("*/", "*\\/")
    .replace(/@(?=[a-z_])/gi, "\\u0040");
}

function escapeHidden(text: string): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return text.replace(HIDDEN, (character) => character.split("").map(escape).join(""));
}
