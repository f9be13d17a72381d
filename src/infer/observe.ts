import { distinct, remember } from "../collections.ts";
import { ShapewrightError } from "../errors.ts";
import { isJsonArray, isJsonObject, type Json, kindOf } from "../model/json.ts";
import { formatOrigin, type Origin, type RootSamples } from "../model/samples.ts";
import { pascalCase, wordSet } from "../name/words.ts";
import { hashText, mix } from "./hash.ts";
import { checkValue } from "./hints/check.ts";
import { parseEmbeddedJson } from "./hints/embedded.ts";
import { advance, arrived, type Cursor } from "./hints/cursor.ts";
import { defaultValueOf, findHint, type Hint } from "./hints/hint.ts";
import type { Observation } from "./observation.ts";

/** Readers refuse deeper documents; this guards the JSON that hints find inside strings. */
const MAX_DEPTH = 1_100;

const KIND_HASHES = { null: 1, boolean: 2, number: 3, string: 4, array: 5, object: 6 };
const FOR_CONTENT = wordSet("map object tuple array tag union no-union name");

const NO_FIELDS: ReadonlyMap<string, Observation> = new Map();
const NO_ITEMS: readonly Observation[] = [];

interface Walk {
  readonly ignoreKeyCase: boolean;
  readonly keyHashes: Map<string, number>;
  readonly defaultsObserved: Set<Hint>;
  origin: Origin;
  nextId: number;
  depth: number;
}

/** Turns each root's samples into observations, and marks them with the hints that match. */
export function observe(
  roots: readonly RootSamples[],
  hints: readonly Hint[],
  ignoreKeyCase: boolean,
): Observation[][] {
  const walk: Walk = {
    ignoreKeyCase,
    keyHashes: new Map(),
    defaultsObserved: new Set(),
    origin: { source: "" },
    nextId: 0,
    depth: 0,
  };
  return roots.map((root) => {
    const cursors = hints.filter((hint) => startsFrom(hint, root)).map((hint) => ({ hint, at: 0 }));
    return root.samples.map(({ value, origin }) => {
      walk.origin = origin;
      return visit(walk, value, undefined, undefined, cursors);
    });
  });
}

/** What a hint path calls this root in place of `$`. */
export function rootLabel({ name, nameIsGiven }: RootSamples): string {
  return nameIsGiven ? name : pascalCase(name);
}

function startsFrom({ path }: Hint, root: RootSamples): boolean {
  return path.root === undefined || path.root === rootLabel(root);
}

function visit(
  walk: Walk,
  written: Json,
  parent: Observation | undefined,
  step: string | number | undefined,
  cursors: readonly Cursor[],
): Observation {
  if (++walk.depth > MAX_DEPTH)
    throw new ShapewrightError(`${formatOrigin(walk.origin)}: the JSON is nested too deeply.`);
  const hints = withoutHintsForContent(arrived(cursors));
  const isLone = written !== null && !isJsonArray(written) && findHint(hints, "one-or-many");
  const value = isLone ? [written] : written;
  const kind = kindOf(value);
  const self: Observation = {
    id: walk.nextId++,
    value,
    kind,
    parent,
    step,
    origin: walk.origin,
    hints,
    hintsWithin: hints,
    hintForPosition: undefined,
    fields: NO_FIELDS,
    items: NO_ITEMS,
    content: undefined,
    fallback: undefined,
    size: 1,
    shapeHash: KIND_HASHES[kind],
    valueHash: KIND_HASHES[kind],
  };
  if (findHint(hints, "unknown", "raw") === undefined) visitInside(walk, self, cursors);
  self.size = walk.nextId - self.id;
  if (hints.length > 0) applyHints(walk, self, cursors);
  if (parent !== undefined && self.hintsWithin.length > 0)
    parent.hintsWithin = distinct([...parent.hintsWithin, ...self.hintsWithin]);
  walk.depth--;
  return self;
}

/** Beside `json-string`, a hint about structure is meant for the JSON in the string. */
function withoutHintsForContent(hints: readonly Hint[]): readonly Hint[] {
  if (findHint(hints, "json-string") === undefined) return hints;
  return hints.filter(({ kind }) => !FOR_CONTENT.has(kind));
}

function visitInside(walk: Walk, self: Observation, cursors: readonly Cursor[]): void {
  const { value } = self;
  let { shapeHash, valueHash } = self;
  if (isJsonObject(value)) {
    const fields = new Map<string, Observation>();
    for (const key of Object.keys(value)) {
      const inner = advance(cursors, key, walk.ignoreKeyCase);
      const field = visit(walk, value[key] ?? null, self, key, inner);
      const keyHash = remember(walk.keyHashes, key, () => hashText(key));
      fields.set(key, field);
      // A sum, since the order of the keys means nothing.
      shapeHash = (shapeHash + mix(keyHash, field.shapeHash)) | 0;
      valueHash = (valueHash + mix(keyHash, field.valueHash)) | 0;
    }
    self.fields = fields;
  } else if (isJsonArray(value)) {
    const items: Observation[] = [];
    for (const element of value) {
      const inner = advance(cursors, items.length, walk.ignoreKeyCase);
      const item = visit(walk, element, self, items.length, inner);
      if (item.shapeHash !== items.at(-1)?.shapeHash) shapeHash = mix(shapeHash, item.shapeHash);
      valueHash = mix(valueHash, item.valueHash);
      items.push(item);
    }
    self.items = items;
    self.hintForPosition = cursors.find(
      ({ hint, at }) => hint.path.steps[at]?.kind === "index",
    )?.hint;
  } else if (typeof value === "number") {
    valueHash = mix(value | 0, ((value % 1) * 2 ** 30 + value / 2 ** 32) | 0);
  } else {
    valueHash = hashText(String(value));
  }
  self.shapeHash = shapeHash;
  self.valueHash = valueHash;
}

function applyHints(walk: Walk, self: Observation, cursors: readonly Cursor[]): void {
  for (const hint of self.hints) checkValue(hint, self);

  const embedded = findHint(self.hints, "json-string");
  if (embedded !== undefined && self.kind === "string") {
    const onward = cursors.filter(({ hint }) => !self.hints.includes(hint));
    self.content = visit(walk, parseEmbeddedJson(embedded, self), self, undefined, onward);
  }

  const fallback = findHint(self.hints, "default");
  if (fallback !== undefined && !walk.defaultsObserved.has(fallback)) {
    const { origin } = walk;
    walk.defaultsObserved.add(fallback);
    walk.origin = { source: `the hint ${fallback.text}` };
    self.fallback = visit(walk, defaultValueOf(fallback), self.parent, self.step, cursors);
    walk.defaultsObserved.delete(fallback);
    walk.origin = origin;
  }
}
