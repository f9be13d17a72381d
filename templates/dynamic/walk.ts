import { fault, formatPath, type KeyPath } from "../runtime/error.ts";
import { failureOf, type Failed } from "./failure.ts";
import { wrongKind } from "./faults.ts";
import { isIndexStep, type Key, type Path } from "../runtime/path.ts";
import { hasOwn } from "../runtime/values.ts";
import { stepsOf } from "./path-cache.ts";

/** Stands for the end of a walk that met a value which cannot hold the next step. */
export const BLOCKED = /* @__PURE__ */ Symbol("blocked");

/** What stands at the end of the steps: a value, `undefined` if it is absent, or `BLOCKED`. */
export function walk(data: unknown, steps: KeyPath): unknown {
  let value = data;
  for (let depth = 0; depth < steps.length; depth++) {
    value = stepInto(value, steps[depth] as Key);
    if (value === undefined) break;
  }
  return value;
}

/** The value at a path, or `undefined` if there is none, for whatever reason. */
export function peek(data: unknown, path: Path): unknown {
  return peekSteps(data, stepsToRead(data, path));
}

export function peekSteps(data: unknown, steps: KeyPath | undefined): unknown {
  const value = steps && walk(data, steps);
  return value === BLOCKED ? undefined : value;
}

/** A leading `$` is a key, which XML turned into JSON often has, and which a change may have to make. */
export function stepsToChange(path: Path): KeyPath | undefined {
  const steps = stepsOf(path);
  const hasDollar = typeof path === "string" && path[0] === "$" && /^\$(?![^.[])/.test(path);
  return steps && hasDollar ? ["$", ...steps] : steps;
}

/** In a read, a `$` before further steps is the root unless it is the data's key, as in a path from a message. */
export function stepsToRead(data: unknown, path: Path): KeyPath | undefined {
  if (typeof path !== "string" || path[0] !== "$") return stepsOf(path);
  const [fromRoot, underKey] = [stepsOf(path), stepsToChange(path)];
  const has = (steps: KeyPath | undefined): boolean => peekSteps(data, steps) !== undefined;
  return path !== "$" && !has(underKey) && (has(fromRoot) || !has(["$"])) ? fromRoot : underKey;
}

export function stepInto(container: unknown, step: Key): unknown {
  if (typeof container !== "object" || container === null) return BLOCKED;
  if (Array.isArray(container) ? !isIndexStep(step) : typeof step !== "string") return BLOCKED;
  try {
    return hasOwn(container, step) ? (container as Record<Key, unknown>)[step] : undefined;
  } catch {
    // A getter that throws.
    return BLOCKED;
  }
}

/** Why a walk found no value. It is worked out only then, so that a good read allocates nothing. */
export function explainWalk(data: unknown, steps: KeyPath, expected: string): Failed {
  let container = data;
  let reached = 0;
  for (const step of steps) {
    const value = stepInto(container, step);
    if (value === BLOCKED) return cannotHold(container, step, steps.slice(0, reached));
    reached++;
    if (value === undefined) break;
    container = value;
  }
  const issue = fault("missing_field", [...steps], expected, "undefined");
  const gap = reached < steps.length ? ` (there is no ${formatPath(steps.slice(0, reached))})` : "";
  return failureOf({ ...issue, message: issue.message + gap });
}

export function cannotHold(container: unknown, step: Key, path: KeyPath): Failed {
  return wrongKind(typeof step === "number" ? "array" : "object", container, path);
}
