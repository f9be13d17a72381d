// Paths are written and read by the code that users receive, so that the two cannot disagree.
import { formatPath, type KeyPath } from "../../templates/runtime/error.ts";
import { type Key, parsePath, PATH_STEP } from "../../templates/runtime/path.ts";

export { formatPath };

/** One step of a path: `.key`, `["odd key"]` or `[0]`. */
export function formatStep(step: Key): string {
  return formatPath([step]).slice("$".length);
}

/** A path without its leading `$`: `pets[1]["odd key"]`. */
export function formatRelativePath(path: KeyPath): string {
  return formatPath(path).replace(/^\$\.?/, "");
}

/** The step that the text starts with, and what follows it. A key without quotes ends at `stop`. */
export function readStep(text: string, stop: RegExp): { step: Key; rest: string } | undefined {
  PATH_STEP.lastIndex = 0;
  const [whole = ""] = PATH_STEP.exec(text) ?? [];
  const [spelling = ""] = whole.startsWith(".") ? whole.split(stop, 1) : [whole];
  const step = parsePath(`$${spelling}`)?.[0];
  return step === undefined ? undefined : { step, rest: text.slice(spelling.length) };
}
