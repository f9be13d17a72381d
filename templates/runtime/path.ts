import { fault, type KeyPath } from "./error.ts";
import { failed, type Result } from "./result.ts";

export type Key = string | number;

/** `"a.b[0].c"`, `'$.a["odd.key"]'`, or the keys and indexes themselves. `""` and `[]` are the root. */
export type Path = string | KeyPath;

/** One step of a path: `.key`, `['key']`, `[0]` or `["key"]`, where the last is a JSON string. */
export const PATH_STEP =
  /\.([^.[\]]+)|\['([^']*)'\]|\[(\d+|"(?:[ !#-[\]-\uffff]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")\]/y;

/** The steps of a path, or `undefined` if it is malformed. */
export function parsePath(path: unknown): KeyPath | undefined {
  if (Array.isArray(path)) return path as KeyPath;
  // No real path is longer, and the limit keeps a hostile one from exhausting the stack.
  if (typeof path !== "string" || path.length > 100_000) return undefined;
  const text = /^(?:\$?\[|\$\.|\$?$)/.test(path) ? path : `.${path}`;
  const steps: Key[] = [];
  PATH_STEP.lastIndex = text.startsWith("$") ? 1 : 0;
  while (PATH_STEP.lastIndex < text.length) {
    const [step, name, plain, inner = ""] = PATH_STEP.exec(text) ?? [];
    if (step === undefined) return undefined;
    steps.push(name ?? plain ?? (inner[0] === '"' ? (JSON.parse(inner) as Key) : Number(inner)));
  }
  return steps;
}

/** An array also takes its index as a key, as in `items.0.name`. */
export function isIndexStep(step: Key): boolean {
  return typeof step === "number" || (typeof step === "string" && /^(?:0|[1-9]\d*)$/.test(step));
}

export function malformedPath(): Result<never> {
  const expected = 'a path such as a.b[0]["odd.key"]';
  return failed([fault("invalid_type", [], expected, "a malformed path")]);
}

/** Paths may come from requests, so only a thousand short ones are remembered. */
export function rememberPath<T>(memory: Map<string, T>, path: unknown, found: T): T {
  if (typeof path !== "string" || path.length > 250) return found;
  if (memory.size >= 1000) memory.clear();
  memory.set(path, found);
  return found;
}
