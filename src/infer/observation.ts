// An observation is one value of a sample, with where it stood. `{"id": 7}` makes two: the object
// and the 7.
import type { Json, JsonKind } from "../model/json.ts";
import type { UnionDefinition } from "../model/model.ts";
import { formatPath } from "../model/path.ts";
import { formatOrigin, type Origin } from "../model/samples.ts";
import { type Hint, hintError } from "../hints/hint.ts";

/** What the observations of one sample have in common. */
export interface Document {
  /** The position of its root type in the input. */
  readonly root: number;
  /** Whether the sample is also in another root type, as that of a GraphQL operation is. */
  readonly isExcerpt: boolean;
  readonly origin: Origin;
  readonly ignoreKeyCase: boolean;
  /** Equal for samples that are copies of each other. */
  evidenceId: number;
}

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
  /**
   * A hash that is equal for values with the same keys and kinds throughout, like `{"a": 1}` and
   * `{"a": 2}`.
   */
  skeleton: number;
  /** The pools that start with this observation. `pool.ts` keeps them here, as a map is slow. */
  pools: unknown[] | undefined;
  locked?: LockedLayout;
}

/** How an earlier run typed an object or an array, according to the lock. */
export interface LockedLayout {
  /** The unions that it stood in, from the outermost. */
  readonly unions: readonly UnionDefinition[];
  /** For a map, the keys that are fields beside its entries. */
  readonly fixedKeys: readonly string[] | undefined;
  readonly isTuple: boolean;
  /** Whether it no longer fits that map or tuple, by its length or by the kind of a member. */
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

/** Whether a value is one that APIs send in place of null: `false`, `""` or `[]`. */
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

/** Values this small, like `{"type": "ping"}`, may be equal without being copies of each other. */
const MAX_SMALL_SIZE = 4;

/**
 * Equal for observations that are copies, and so one piece of evidence. The same user object in a
 * hundred payloads counts once, and so does each small value inside it.
 */
export function evidenceIdOf({ id, parent, size, hash }: Observation): number {
  if (size > MAX_SMALL_SIZE) return hash;
  let around = parent;
  while (around !== undefined && around.size <= MAX_SMALL_SIZE) around = around.parent;
  return around === undefined ? id : (around.hash + Math.imul(id - around.id, 0x2c1b3c6d)) | 0;
}

/** The error for a sample that a hint is untrue of. */
export function contradiction(hint: Hint, observation: Observation, problem: string): Error {
  const path: (string | number)[] = [];
  for (let at: Observation | undefined = observation; at !== undefined; at = at.parent)
    if (at.step !== undefined) path.unshift(at.step);
  const sample = formatOrigin(observation.document.origin);
  return hintError(hint, `is contradicted by ${sample}: ${formatPath(path)} ${problem}.`);
}
