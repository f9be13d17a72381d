import type { Json, JsonKind } from "../model/json.ts";
import { formatKey } from "../model/path.ts";
import { formatOrigin, type Origin } from "../model/samples.ts";
import { type Hint, hintError } from "./hints/hint.ts";

/** One value in one sample. Inference sorts observations into types. */
export interface Observation {
  /** Counts up in reading order. */
  readonly id: number;
  readonly value: Json;
  readonly kind: JsonKind;
  readonly parent: Observation | undefined;
  /** The key or the index in the parent; none for a root, or for the JSON inside a string. */
  readonly step: string | number | undefined;
  readonly origin: Origin;
  readonly hints: readonly Hint[];
  /** The hints that apply here or anywhere below. */
  hintsWithin: readonly Hint[];
  /** A hint whose path goes on from this array by an index. */
  hintForPosition: Hint | undefined;
  fields: ReadonlyMap<string, Observation>;
  items: readonly Observation[];
  /** The JSON inside the string, under a `json-string` hint. */
  content: Observation | undefined;
  /** The value of a `default` hint, observed as if a sample had it here. */
  fallback: Observation | undefined;
  /** How many values it is made of, itself included. */
  size: number;
  /** Equal for values with the same keys and kinds throughout. */
  shapeHash: number;
  /** Equal for equal values. */
  valueHash: number;
}

export function isObject(observation: Observation): boolean {
  return observation.kind === "object";
}

/** The observations under one key, from the objects that have it. */
export function fieldsAt(objects: readonly Observation[], key: string): Observation[] {
  const found: Observation[] = [];
  for (const object of objects) {
    const field = object.fields.get(key);
    if (field !== undefined) found.push(field);
  }
  return found;
}

/** The observations under every key, with the keys in the order in which they are met. */
export function fieldsByKey(objects: readonly Observation[]): Map<string, Observation[]> {
  const byKey = new Map<string, Observation[]>();
  for (const object of objects)
    for (const [key, field] of object.fields) {
      const list = byKey.get(key);
      if (list === undefined) byKey.set(key, [field]);
      else list.push(field);
    }
  return byKey;
}

export function itemsOf(arrays: readonly Observation[]): Observation[] {
  const all: Observation[] = [];
  for (const { items } of arrays) for (const item of items) all.push(item);
  return all;
}

/** The objects among the observations, and those in their arrays at any depth. */
export function objectsWithin(observations: readonly Observation[]): Observation[] {
  const objects: Observation[] = [];
  for (let level = observations; level.length > 0; level = itemsOf(level))
    for (const observation of level) if (isObject(observation)) objects.push(observation);
  return objects;
}

export function withoutCopies(observations: readonly Observation[]): Observation[] {
  const seen = new Set<number>();
  return observations.filter(({ valueHash }) => seen.size < seen.add(valueHash).size);
}

export function hintsOf(observations: readonly Observation[]): Hint[] {
  const hints = new Set<Hint>();
  for (const observation of observations) for (const hint of observation.hints) hints.add(hint);
  return [...hints];
}

export function contradiction(hint: Hint, observation: Observation, problem: string): Error {
  let path = "";
  for (let at: Observation | undefined = observation; at !== undefined; at = at.parent)
    if (at.step !== undefined)
      path = (typeof at.step === "string" ? formatKey(at.step) : `[${at.step}]`) + path;
  return hintError(
    hint,
    `is contradicted by ${formatOrigin(observation.origin)}: $${path} ${problem}.`,
  );
}
