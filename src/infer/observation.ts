import type { Json, JsonKind } from "../model/json.ts";
import type { UnionDefinition } from "../model/model.ts";
import { formatPath } from "../model/path.ts";
import { formatOrigin, type Origin } from "../model/samples.ts";
import { type Hint, hintError } from "../hints/hint.ts";

/** One sample. */
export interface Document {
  /** The position of its root type in the input. */
  readonly root: number;
  readonly isExcerpt: boolean;
  readonly origin: Origin;
  readonly ignoreKeyCase: boolean;
  /** Equal for samples that are copies of each other. */
  source: number;
}

/** One value in one sample. Inference sorts observations into types. */
export interface Observation {
  /** Counts up in reading order. */
  readonly id: number;
  readonly value: Json;
  readonly kind: JsonKind;
  readonly parent: Observation | undefined;
  /** The key or the index in the parent; none for a root, or for the JSON inside a string. */
  readonly step: string | number | undefined;
  readonly document: Document;
  /** The members of an object, or the items of an array. */
  children: readonly Observation[];
  hinted: Hinted | undefined;
  /** How many values it is made of, itself included. */
  size: number;
  /** Equal for equal values. */
  hash: number;
  /** Equal for values with the same keys and kinds throughout. */
  skeleton: number;
  /** The pools that start with it, which `pool.ts` keeps here since a map of them would be slow. */
  pools: unknown[] | undefined;
  held?: Held;
}

/** What the lock has in the place of an object or an array. */
export interface Held {
  /** The unions that it stood in, from the outermost. */
  readonly unions: readonly UnionDefinition[];
  /** For a map, the keys that are fields beside its entries. */
  readonly fixedKeys: readonly string[] | undefined;
  readonly isTuple: boolean;
  /** Whether it has an entry or an item that the map or the tuple has no room for. */
  readonly isContradicted: boolean;
}

/** What hints say of a value, or of something inside it. */
export interface Hinted {
  readonly here: readonly Hint[];
  /** The hints that apply here or anywhere below. */
  within: readonly Hint[];
  /** A hint whose path goes on from this array by an index. */
  forPosition?: Hint | undefined;
  /** Whether `one-or-many` has made this array of a lone value. */
  wasLone?: true;
  /** The JSON inside the string, under a `json-string` hint. */
  content?: Observation;
  /** The value of a `default` hint, observed as if a sample had it here. */
  fallback?: Observation;
}

/** Whether a value is one that APIs send in place of none. */
export function isStandIn({ kind, value, children }: Observation): boolean {
  return value === false || value === "" || (kind === "array" && children.length === 0);
}

export function isObject(observation: Observation): boolean {
  return observation.kind === "object";
}

export function childrenOf(containers: readonly Observation[]): Observation[] {
  const all: Observation[] = [];
  for (const { children } of containers) for (const child of children) all.push(child);
  return all;
}

export function parentsOf(observations: readonly Observation[]): Observation[] {
  return observations.map((observation) => observation.parent ?? observation);
}

/** A value of at most this size can come out the same by itself, like `{"type": "ping"}`. */
const MAX_SMALL_SIZE = 4;

/**
 * Equal for observations that are one piece of evidence. The same user in a hundred payloads is
 * one, and so is each small value inside it.
 */
export function sourceOf({ id, parent, size, hash }: Observation): number {
  if (size > MAX_SMALL_SIZE) return hash;
  let around = parent;
  while (around !== undefined && around.size <= MAX_SMALL_SIZE) around = around.parent;
  return around === undefined ? id : (around.hash + Math.imul(id - around.id, 0x2c1b3c6d)) | 0;
}

export function contradiction(hint: Hint, observation: Observation, problem: string): Error {
  const path: (string | number)[] = [];
  for (let at: Observation | undefined = observation; at !== undefined; at = at.parent)
    if (at.step !== undefined) path.unshift(at.step);
  const sample = formatOrigin(observation.document.origin);
  return hintError(hint, `is contradicted by ${sample}: ${formatPath(path)} ${problem}.`);
}
