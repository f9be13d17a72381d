import { definitionOf } from "../../model/graph.ts";
import type { Definition, Field, KeyUnion, Model, UnionDefinition } from "../../model/model.ts";
import { upperFirst } from "../../words/identifiers.ts";
import { firstFree, type Scope } from "./scope.ts";
import { commonFields, mergedType } from "./variants.ts";

/** The variant that a union decodes a new tag to, under `unknownVariants: "keep"`. */
export interface Fallback {
  readonly name: string;
  readonly union: string;
  /** Its tag, or its key in a union by key. */
  readonly marker: string;
  /** The key of the tag, if the union has one. */
  readonly tagKey?: string;
}

/**
 * Adds an object definition for each fallback. Its fields are those that the unions around its own
 * select on, without which those would no longer narrow.
 */
export function addFallbacks(model: Model, scope: Scope): { model: Model; fallbacks: Fallback[] } {
  const marker = freeMarker(model);
  const definitions = new Map<string, Definition>();
  const fallbacks: Fallback[] = [];
  for (const [union, definition] of model.definitions) {
    definitions.set(union, definition);
    if (definition.kind !== "union" || !hasTag(model, union, definition)) continue;

    const tagKey = definition.by === "tag" ? definition.key : undefined;
    const outerKeys = selectorsAround(model, union);
    const fields = commonFields(model, union)
      .filter(({ key }) => outerKeys.has(key) && key !== tagKey)
      .map(({ key, fields }): Field => ({
        key,
        type: mergedType(fields),
        optional: fields.some(({ optional }) => optional),
      }));
    const name = scope.claim(`Unknown${upperFirst(union)}`);
    definitions.set(name, { kind: "object", fields });
    fallbacks.push({ name, union, marker, ...(tagKey !== undefined && { tagKey }) });
  }
  return { model: { ...model, definitions }, fallbacks };
}

function hasTag(model: Model, name: string, union: UnionDefinition): boolean {
  return union.by === "tag" || (union.by === "key" && isKeyTheTag(model, name, union));
}

/** True of `{findBook}` or `{findShelf}`, but not of `{host, port}` or `{socketPath, mode}`. */
function isKeyTheTag(model: Model, name: string, union: KeyUnion): boolean {
  const shared = commonFields(model, name).length;
  return union.variants.every((variant) => {
    const definition = definitionOf(model, variant.name);
    return definition.kind === "object" && definition.fields.length === shared + 1;
  });
}

function selectorsAround(model: Model, name: string): Set<string> {
  const keys = [...model.definitions].flatMap(([outer, definition]) => {
    if (definition.kind !== "union" || definition.by === "position") return [];
    const variant = definition.variants.find((candidate) => candidate.name === name);
    if (variant === undefined) return [];
    const key =
      definition.by === "key" ? ("key" in variant ? [variant.key] : []) : [definition.key];
    return [...key, ...selectorsAround(model, outer)];
  });
  return new Set(keys);
}

function freeMarker(model: Model): string {
  const words = [...model.definitions.values()].flatMap((definition) => {
    if (definition.kind === "object") return definition.fields.map((field) => field.key);
    if (definition.kind !== "union" || definition.by !== "tag") return [];
    return definition.variants.flatMap((variant) => variant.tags.map(String));
  });
  return firstFree("$unknown", (marker) => words.includes(marker));
}
