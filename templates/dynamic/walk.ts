import { fault, formatPath, type KeyPath } from "../runtime/error.ts";
import { isIndexStep, type Key, parsePath, type Path, rememberPath } from "../runtime/path.ts";
import { failed, type Result } from "../runtime/result.ts";
import { ownValue } from "../runtime/values.ts";
import { type Failed, wrongKind } from "./faults.ts";

/** What a walk gives where a step does not suit the value, as `a.b` does not suit `{ "a": 1 }`. */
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

const parsedPaths = /* @__PURE__ */ new Map<string, KeyPath | undefined>();

/** The steps of a path, or `undefined` if it is malformed. */
export function stepsOf(path: Path): KeyPath | undefined {
  if (typeof path !== "string") return parsePath(path);
  return parsedPaths.get(path) ?? rememberPath(parsedPaths, path, parsePath(path));
}

/** In a change, a leading `$` is a key and not the root, since XML turned into JSON often has it. */
export function stepsToChange(path: Path): KeyPath | undefined {
  const steps = stepsOf(path);
  const hasDollar = typeof path === "string" && path[0] === "$" && /^\$(?![^.[])/.test(path);
  return steps && hasDollar ? ["$", ...steps] : steps;
}

/** In a read, the `$` of `$.a` is the root, as in an error's message, unless the data has that key. */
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
    return ownValue(container, step);
  } catch {
    // A getter that throws.
    return BLOCKED;
  }
}

/** Why a walk found no value. It is a second pass, so that a good read allocates nothing. */
export function explainWalk(data: unknown, steps: KeyPath, expected: string): Result<never> {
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
  return failed([{ ...issue, message: issue.message + gap }]);
}

export function cannotHold(container: unknown, step: Key, path: KeyPath): Failed {
  return wrongKind(typeof step === "number" ? "array" : "object", container, path);
}
