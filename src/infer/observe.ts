import { distinct, remember } from "../collections.ts";
import { ShapewrightError } from "../errors.ts";
import { isJsonArray, type Json, type JsonArray, type JsonObject, kindOf } from "../model/json.ts";
import { formatOrigin, type RootSamples } from "../model/samples.ts";
import { wordSet } from "../words/split.ts";
import { checkValue } from "./hint-checks.ts";
import { advance, matchedHints, type Cursor, cursorsAt } from "../hints/cursor.ts";
import { parseStrict } from "../json/strict.ts";
import { defaultValueOf, findHint, type Hint, NO_HINTS } from "../hints/hint.ts";
import {
  contradiction,
  type Document,
  type Hinted,
  type Observation,
  evidenceIdOf,
} from "./observation.ts";

/** Readers refuse deeper documents; this guards the JSON that hints find inside strings. */
const MAX_DEPTH = 1_100;
/** Hashes only weigh evidence, so a collision costs nothing and long texts are only sampled. */
const MAX_HASHED_CHARACTERS = 64;

/** Where a path also has a `json-string` hint, these hints apply to the JSON in the string. */
const FOR_CONTENT = wordSet("map object tuple array tag tags union no-union name");
const SKELETONS = { null: 1, boolean: 2, number: 3, string: 4, array: 5, object: 6 };
const NO_CHILDREN: readonly Observation[] = [];

interface Walk {
  readonly keyHashes: Map<string, number>;
  readonly defaultsObserved: Set<Hint>;
  document: Document;
  nextId: number;
  depth: number;
}

/** Turns each root's samples into observations, and notes on each the hints that match it. */
export function observe(
  roots: readonly RootSamples[],
  hints: readonly Hint[],
  ignoreKeyCase: boolean,
): Observation[][] {
  const walk: Walk = {
    keyHashes: new Map(),
    defaultsObserved: new Set(),
    document: { root: 0, isExcerpt: false, origin: { source: "" }, ignoreKeyCase, evidenceId: 0 },
    nextId: 0,
    depth: 0,
  };
  return roots.map((name, root) => {
    const cursors = cursorsAt(name, hints);
    return name.samples.map(({ value, origin }) => {
      walk.document = {
        root,
        isExcerpt: name.isExcerpt === true,
        origin,
        ignoreKeyCase,
        evidenceId: 0,
      };
      const sample = visit(walk, value, undefined, undefined, cursors);
      sample.document.evidenceId = evidenceIdOf(sample);
      return sample;
    });
  });
}

function visit(
  walk: Walk,
  written: Json,
  parent: Observation | undefined,
  step: string | number | undefined,
  cursors: readonly Cursor[],
): Observation {
  const { document } = walk;
  if (++walk.depth > MAX_DEPTH)
    throw new ShapewrightError(`${formatOrigin(document.origin)}: the JSON is nested too deeply.`);
  const hinted = cursors.length === 0 ? undefined : hintedAt(cursors);
  const hints = hinted?.here ?? NO_HINTS;
  const isLone = findHint(hints, "one-or-many") && written !== null && !isJsonArray(written);
  if (isLone && hinted) hinted.wasLone = true;
  const value = isLone ? [written] : written;
  const kind = kindOf(value);
  const self: Observation = {
    id: walk.nextId++,
    value,
    kind,
    parent,
    step,
    document,
    children: NO_CHILDREN,
    hinted,
    size: 1,
    hash: 0,
    skeleton: SKELETONS[kind],
    pools: undefined,
  };
  if (typeof value !== "object" || value === null) self.hash = hashScalar(value);
  else if (!findHint(hints, "unknown", "raw")) visitInside(walk, self, cursors);
  self.size = walk.nextId - self.id;
  if (hinted !== undefined) applyHints(walk, self, hinted, cursors);
  walk.depth--;
  return self;
}

function hintedAt(cursors: readonly Cursor[]): Hinted {
  const all = matchedHints(cursors);
  const here = findHint(all, "json-string")
    ? all.filter(({ kind }) => !FOR_CONTENT.has(kind))
    : all;
  const forPosition = cursors.find(({ hint, at }) => hint.path.steps[at]?.kind === "index")?.hint;
  return { here, within: here, forPosition };
}

function visitInside(walk: Walk, self: Observation, cursors: readonly Cursor[]): void {
  const { value, document } = self;
  const keys = isJsonArray(value) ? undefined : Object.keys(value as JsonObject);
  const length = (keys ?? (value as JsonArray)).length;
  const children = (keys ?? (value as JsonArray)).slice() as unknown as Observation[];
  let { hash, skeleton } = self;
  for (let index = 0; index < length; index++) {
    const step = keys?.[index] ?? index;
    const inner = advance(cursors, step, document.ignoreKeyCase);
    const child = visit(walk, (value as JsonObject)[step] ?? null, self, step, inner);
    children[index] = child;
    if (typeof step === "number") {
      hash = mix(hash + 1, child.hash);
      if (index === 0 || child.skeleton !== children[index - 1]?.skeleton)
        skeleton = mix(skeleton, child.skeleton);
    } else {
      // Sums, since the order of the keys means nothing.
      const ofKey = walk.keyHashes.get(step) ?? hashKey(walk, step);
      hash = (hash + mix(ofKey, child.hash)) | 0;
      skeleton = (skeleton + mix(ofKey, child.skeleton)) | 0;
    }
  }
  self.children = children;
  self.hash = hash;
  self.skeleton = skeleton;
}

function applyHints(
  walk: Walk,
  self: Observation,
  hinted: Hinted,
  cursors: readonly Cursor[],
): void {
  for (const hint of hinted.here) checkValue(hint, self);

  const embedded = findHint(hinted.here, "json-string");
  if (embedded !== undefined && self.kind === "string") {
    const onward = cursors.filter(({ hint }) => !hinted.here.includes(hint));
    const content = parseStrict(self.value as string);
    if (content === undefined) throw contradiction(embedded, self, "does not hold JSON");
    hinted.content = visit(walk, content, self, undefined, onward);
  }

  const fallback = findHint(hinted.here, "default");
  if (fallback !== undefined && !walk.defaultsObserved.has(fallback)) {
    const { document } = walk;
    walk.defaultsObserved.add(fallback);
    walk.document = { ...document, origin: { source: `the hint ${fallback.text}` } };
    hinted.fallback = visit(walk, defaultValueOf(fallback), self.parent, self.step, cursors);
    walk.defaultsObserved.delete(fallback);
    walk.document = document;
  }

  const above = self.parent?.hinted;
  if (above !== undefined && hinted.within.length > 0)
    above.within = distinct([...above.within, ...hinted.within]);
}

function hashKey({ keyHashes }: Walk, key: string): number {
  return remember(keyHashes, key, () => hashScalar(key));
}

function hashScalar(value: string | number | bigint | boolean | null): number {
  if (typeof value === "number")
    return mix(value | 0, ((value % 1) * 2 ** 30 + value / 2 ** 32) | 0);
  const text = String(value);
  const stride = Math.ceil(text.length / MAX_HASHED_CHARACTERS);
  let hash = text.length;
  for (let index = text.length - 1; index >= 0; index -= stride)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash;
}

function mix(a: number, b: number): number {
  const hash = Math.imul(Math.imul(a, 0x2c1b3c6d) + b, 0x297a2d39);
  return Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) ^ (hash >>> 13);
}
