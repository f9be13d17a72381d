import { definitionOf } from "../../model/graph.ts";
import type { Definition, Field, KeyUnion, Model, UnionDefinition } from "../../model/model.ts";
import type { EmitOptions } from "../../options/options.ts";
import { upperFirst } from "../../words/identifiers.ts";
import { firstFree, Scope } from "./names.ts";
import { ANY_OBJECT } from "./types.ts";
import { commonFields, mergedType } from "./variants.ts";

/**
 * The variant that a union decodes a new tag to, under `unknownVariants: "keep"`. Where no sample
 * had a bird, `{ "type": "bird" }` decodes to `{ type: "$unknown", original: { type: "bird" } }`.
 */
export interface FallbackVariant {
  readonly name: string;
  readonly union: string;
  /** Usually `$unknown`. It is the fallback's tag or, in a union by key, the fallback's key. */
  readonly marker: string;
  /** The key of the tag, if the union has one. */
  readonly tagKey?: string;
}

/** Adds the fallbacks that the options ask for. `scope` has the names of all the types. */
export function withFallbacks(
  model: Model,
  { unknownVariants }: Pick<EmitOptions, "unknownVariants">,
): { model: Model; fallbacks: readonly FallbackVariant[]; scope: Scope } {
  const scope = new Scope(model.definitions.keys());
  return unknownVariants === "keep"
    ? { ...addFallbacks(model, scope), scope }
    : { model, fallbacks: [], scope };
}

/**
 * Adds an object definition for each fallback. If the union is a variant of an outer union, the
 * fallback has the field that the outer union selects on, which would otherwise no longer narrow.
 */
function addFallbacks(model: Model, scope: Scope): { model: Model; fallbacks: FallbackVariant[] } {
  const marker = freeMarker(model);
  const definitions = new Map<string, Definition>();
  const fallbacks: FallbackVariant[] = [];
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

/** The model of the decoded values, where each fallback is an ordinary last variant. */
export function withFallbacksAsVariants(
  model: Model,
  fallbacks: readonly FallbackVariant[],
): Model {
  const definitions = new Map(model.definitions);
  for (const fallback of fallbacks) {
    const { name, marker, tagKey } = fallback;
    const [object, union] = [definitionOf(model, name), definitionOf(model, fallback.union)];
    if (object.kind !== "object" || union.kind !== "union")
      throw new Error(`${name} is no fallback.`);

    const original = originalKey(
      fallback,
      object.fields.map(({ key }) => key),
    );
    const fields = [...object.fields];
    if (tagKey !== undefined)
      fields.push({ key: tagKey, type: { kind: "literal", values: [marker] }, optional: false });
    fields.push({ key: original, type: ANY_OBJECT, optional: false });
    definitions.set(name, { ...object, fields });

    if (union.by === "tag") {
      const variants = [...union.variants, { name, tags: [marker] }];
      definitions.set(fallback.union, { ...union, variants });
    } else if (union.by === "key") {
      const variants = [...union.variants, { name, key: marker }];
      definitions.set(fallback.union, { ...union, variants });
    }
  }
  return { ...model, definitions };
}

/** The key under which a fallback holds the object as it was sent. It must not be in `keys`. */
export function originalKey({ marker, tagKey }: FallbackVariant, keys: readonly string[]): string {
  if (tagKey === undefined) return marker;
  return firstFree("original", (key) => key === tagKey || keys.includes(key));
}

function hasTag(model: Model, name: string, union: UnionDefinition): boolean {
  return union.by === "tag" || (union.by === "key" && isKeyTheTag(model, name, union));
}

/**
 * Whether one key is all that sets each variant apart: true of `{findBook} | {findShelf}`, but not
 * of `{host, port} | {socketPath, mode}`.
 */
function isKeyTheTag(model: Model, name: string, union: KeyUnion): boolean {
  const shared = commonFields(model, name).length;
  return union.variants.every((variant) => {
    const definition = definitionOf(model, variant.name);
    return definition.kind === "object" && definition.fields.length === shared + 1;
  });
}

/** The keys that select this type in the unions that have it as a variant, at any depth. */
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
