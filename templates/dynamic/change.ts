import type { KeyPath } from "../runtime/error.ts";
import { type Key, malformedPath, type Path } from "../runtime/path.ts";
import type { Result } from "../runtime/result.ts";
import { hasOwn } from "../runtime/values.ts";
import { asArray, asArrayOf, asObject } from "./collections.ts";
import type { Decoder } from "./decoder.ts";
import { type Failed, failure, mapResult, under, wrongKind } from "./faults.ts";
import { isList, isRecord, kindOfValue } from "./kind.ts";
import {
  BLOCKED,
  cannotHold,
  explainWalk,
  peekSteps,
  stepInto,
  stepsToChange,
  walk,
} from "./walk.ts";

export interface SetOptions {
  /** Replace a scalar or `null` that stands where an object or an array is needed. */
  readonly replaceScalars?: boolean;
}

export interface AppendOptions extends SetOptions {
  /** `"kind"`: the value must be of the items' kind. A decoder: the value and the items must pass it. */
  readonly check?: "kind" | Decoder<unknown>;
}

/** The most `null` items that `set` puts before an index, so that `a[999999999]` cannot fill the memory. */
const MAX_PADDING = 100;

/** Puts a value at a path, in place, and makes the parents. On a fault, nothing has changed. */
export function set<Data>(
  data: Data,
  path: Path,
  value: unknown,
  options: SetOptions = {},
): Result<Data> {
  const steps = stepsToChange(path);
  if (steps === undefined) return malformedPath();
  if (steps.length === 0) return emptyPath();

  let parent: unknown = data;
  let depth = 0;
  for (const step of steps) {
    const child = isContainer(parent) ? stepInto(parent, step) : BLOCKED;
    if (child === BLOCKED) return cannotHold(parent, step, steps.slice(0, depth));
    if (depth === steps.length - 1 || isVacant(child, options)) break;
    parent = child;
    depth++;
  }

  // Missing parents are built from the value outwards, so only the last step changes the data.
  let branch = value;
  for (let at = steps.length - 1; at >= depth; at--) {
    const container = at === depth ? parent : typeof steps[at] === "number" ? [] : {};
    const fault = putChild(container as object, steps, at, branch);
    if (fault !== undefined) return fault;
    branch = container;
  }
  return { ok: true, value: data };
}

/** Removes what is at a path, in place, and gives it: `undefined` if there was nothing. */
export function remove(data: unknown, path: Path): Result<unknown> {
  const steps = stepsToChange(path);
  if (steps === undefined) return malformedPath();
  const step = steps[steps.length - 1];
  if (step === undefined) return emptyPath();
  const value = walk(data, steps);
  if (value === BLOCKED) return explainWalk(data, steps, "a value");
  if (value === undefined) return { ok: true, value };

  const parentPath = steps.slice(0, -1);
  const parent = walk(data, parentPath);
  if (!isContainer(parent)) return cannotHold(parent, step, parentPath);
  if (isList(parent) && !Object.isSealed(parent)) parent.splice(Number(step), 1);
  else if (!Reflect.deleteProperty(parent, step)) return readOnly(parent, parentPath);
  return { ok: true, value };
}

/** Adds a value to the array at a path, which is made if it is missing, and gives that array. */
export function append(
  data: unknown,
  path: Path,
  value: unknown,
  options: AppendOptions = {},
): Result<unknown[]> {
  const steps = stepsToChange(path);
  if (steps === undefined) return malformedPath();
  const present = peekSteps(data, steps);
  const list = isVacant(present, options) ? asArray([]) : under(steps, asArray(present));
  if (list.ok === false) return list;

  const items = list.value;
  const checked = under(steps, checkItem(items, value, options.check));
  if (checked.ok === false) return checked;
  const fault = putChild(items, [...steps, items.length], steps.length, value);
  if (fault !== undefined) return fault;
  return items === present ? list : mapResult(set(data, steps, items, options), () => items);
}

/** The object at a path, made if it is missing. Changes to it are changes to the data. */
export function digMapping(
  data: unknown,
  path: Path,
  options: SetOptions = {},
): Result<Record<string, unknown>> {
  const steps = stepsToChange(path);
  if (steps === undefined) return malformedPath();
  const present = peekSteps(data, steps);
  if (!isVacant(present, options)) return under(steps, asObject(present));
  const mapping = {};
  return mapResult(set(data, steps, mapping, options), () => mapping);
}

function checkItem(
  items: readonly unknown[],
  value: unknown,
  check: AppendOptions["check"],
): Result<unknown> {
  if (typeof check === "function") return asArrayOf(check)([...items, value]);
  const kind = kindOfValue(value);
  if (
    check === undefined ||
    items.length === 0 ||
    items.some((item) => kindOfValue(item) === kind)
  ) {
    return { ok: true, value };
  }
  return wrongKind([...new Set(items.map(kindOfValue))].join(" or "), value, [items.length]);
}

/** Writes under `steps[depth]`. A new key is defined, since assigning `__proto__` sets a prototype. */
function putChild(
  container: object,
  steps: KeyPath,
  depth: number,
  value: unknown,
): Failed | undefined {
  const step = steps[depth] as Key;
  const end = isList(container) ? container.length : undefined;
  const index = Number(step);
  if (end !== undefined && !(Number.isInteger(index) && index >= 0 && index <= end + MAX_PADDING)) {
    const expected = `an index from 0 to ${end + MAX_PADDING}`;
    return failure("invalid_type", steps.slice(0, depth + 1), expected, "one out of range");
  }
  if (typeof step !== "string" && end === undefined) return malformedPath() as Failed;

  const isWritten = hasOwn(container, step)
    ? Reflect.set(container, step, value)
    : Reflect.defineProperty(container, step, {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      });
  if (!isWritten) return readOnly(container, steps.slice(0, depth));
  if (isList(container)) container.fill(null, end, index);
  return undefined;
}

function isContainer(value: unknown): value is object {
  return isList(value) || isRecord(value);
}

/** Whether a new object or array may take the place of this value. */
function isVacant(value: unknown, { replaceScalars = false }: SetOptions): boolean {
  return value === undefined || (replaceScalars && !isContainer(value));
}

function emptyPath(): Failed {
  return failure("invalid_type", [], "a path below the root", "an empty path");
}

function readOnly(container: object, path: KeyPath): Failed {
  const kind = kindOfValue(container);
  return failure("invalid_type", path, `writable ${kind}`, `read-only ${kind}`);
}
