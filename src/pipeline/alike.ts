// Notices a folder of payloads of one kind, which got a type each because no name was given.
import { append, count, distinct } from "../collections.ts";
import { definitionOf, innerTypes } from "../model/graph.ts";
import type { Field, Model, Type } from "../model/model.ts";
import { isNamedLikeTag } from "../priors/keys.ts";
import type { SampleSet } from "../read/sample-set.ts";

/**
 * The share of their keys that two roots must have in common: `{id, name}` is like
 * `{id, name, note}`.
 */
const LEAST_OVERLAP = 0.6;
/** The same where both have a key like `type`, and so may be variants of one union. */
const LEAST_OVERLAP_OF_VARIANTS = 0.3;
/** `--name` makes one type of all the files, so it is suggested only if this share are alike. */
const LEAST_SHARE = 0.75;
/** Each root is compared with only this many, as comparing all pairs is slow in a large folder. */
const MAX_COMPARED = 5;

/** The roots that look like one type, if each is named after one file. Otherwise none. */
export function alikeRoots(model: Model, sets: readonly SampleSet[]): string[] {
  const isOneFile = ({ nameIsGiven, sources }: SampleSet): boolean =>
    !nameIsGiven && sources.length === 1;
  // The roots from one capture of traffic share their source file, and `--name` does not pool them.
  const files = distinct(sets.map(({ sources }) => sources[0]?.label));
  if (sets.length < 2 || files.length < sets.length || !sets.every(isOneFile)) return [];

  const roots = model.roots.map((name) => ({ name, keys: keysOf(model, name) }));
  for (const { keys } of roots.slice(0, MAX_COMPARED)) {
    const alike = roots.filter((other) => areAlike(keys, other.keys));
    if (alike.length >= LEAST_SHARE * roots.length) return alike.map(({ name }) => name);
  }
  return [];
}

/** Each key of a root, with its own path and those of the keys under it. */
type Keys = ReadonlyMap<string, readonly string[]>;

function keysOf(model: Model, name: string): Keys {
  const keys = new Map<string, string[]>();
  for (const { key, type } of fieldsIn(model, { kind: "ref", name })) {
    append(keys, key, key);
    for (const field of fieldsIn(model, type)) append(keys, key, `${key}.${field.key}`);
  }
  return keys;
}

/** What the common keys hold counts too, so that `{"data": user}` is unlike `{"data": order}`. */
function areAlike(a: Keys, b: Keys): boolean {
  const common = [...a.keys()].filter((key) => b.has(key));
  const under = (keys: Keys): Set<string> => new Set(common.flatMap((key) => keys.get(key) ?? []));
  const overlap = overlapOf(new Set(a.keys()), new Set(b.keys()));
  if (common.some(isNamedLikeTag)) return overlap >= LEAST_OVERLAP_OF_VARIANTS;
  return overlap >= LEAST_OVERLAP && overlapOf(under(a), under(b)) >= LEAST_OVERLAP;
}

/** The fields of the nearest objects, through lists, maps and unions. `aliases` stops cycles. */
function fieldsIn(model: Model, type: Type, aliases: readonly string[] = []): readonly Field[] {
  if (type.kind !== "ref")
    return innerTypes(type).flatMap((inner) => fieldsIn(model, inner, aliases));
  const definition = definitionOf(model, type.name);
  switch (definition.kind) {
    case "object":
      return definition.fields;
    case "union":
      return definition.variants.flatMap(({ name }) =>
        fieldsIn(model, { kind: "ref", name }, aliases),
      );
    case "alias":
      return aliases.includes(type.name)
        ? []
        : fieldsIn(model, definition.type, [...aliases, type.name]);
    case "enum":
      return [];
  }
}

function overlapOf(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  const common = count(a, (key) => b.has(key));
  return common / Math.max(1, a.size + b.size - common);
}
