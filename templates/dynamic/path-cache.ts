import type { KeyPath } from "../runtime/error.ts";
import { parsePath, rememberPath, type Path } from "../runtime/path.ts";

const parsedPaths = /* @__PURE__ */ new Map<string, KeyPath | undefined>();

/** The steps of a path, or `undefined` if it is malformed. */
export function stepsOf(path: Path): KeyPath | undefined {
  if (typeof path !== "string") return parsePath(path);
  return parsedPaths.get(path) ?? rememberPath(parsedPaths, path, parsePath(path));
}
