import { type DecodeError, failure, type KeyPath } from "../runtime/error.ts";

export type Key = string | number;

/** `"a.b[0].c"`, `'a["odd.key"]'`, or the keys and indexes themselves. `""` and `[]` are the root. */
export type Path = string | KeyPath;

/** One step of a path: `.key`, `[0]` or `["key"]`. */
const PATH_STEP = /\.([^.[\]]+)|\[(\d+)\]|\[("(?:[^"\\]|\\.)*")\]/y;

/** Paths may come from requests, so what is remembered of them is bounded. */
const MAX_CACHED_PATHS = 1000;
const MAX_CACHED_LENGTH = 250;

/** No real path is longer, and the limit keeps a hostile one from exhausting the stack. */
const MAX_PATH_LENGTH = 100_000;

const parsedPaths = /* @__PURE__ */ new Map<string, KeyPath>();

/** The steps of a path, or `undefined` if it is malformed. */
export function stepsOf(path: Path): KeyPath | undefined {
  if (typeof path === "string") return parsedPaths.get(path) ?? parseAndRemember(path);
  return Array.isArray(path) ? path : undefined;
}

export function malformedPath(): { ok: false; error: DecodeError } {
  return failure("invalid_type", [], 'a path such as a.b[0]["odd.key"]', "a malformed path");
}

function parseAndRemember(path: string): KeyPath | undefined {
  const steps = path.length <= MAX_PATH_LENGTH ? parseSteps(path) : undefined;
  if (steps !== undefined && path.length <= MAX_CACHED_LENGTH) {
    if (parsedPaths.size >= MAX_CACHED_PATHS) parsedPaths.clear();
    parsedPaths.set(path, steps);
  }
  return steps;
}

function parseSteps(path: string): KeyPath | undefined {
  const text = path === "" || path.startsWith("[") ? path : `.${path}`;
  const steps: Key[] = [];
  PATH_STEP.lastIndex = 0;
  while (PATH_STEP.lastIndex < text.length) {
    const [, name, index, quoted] = PATH_STEP.exec(text) ?? [];
    const step = name ?? (index === undefined ? unquoteKey(quoted) : Number(index));
    if (step === undefined) return undefined;
    steps.push(step);
  }
  return steps;
}

function unquoteKey(quoted: string | undefined): string | undefined {
  try {
    return quoted === undefined ? undefined : (JSON.parse(quoted) as string);
  } catch {
    return undefined;
  }
}
