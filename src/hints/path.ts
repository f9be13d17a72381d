// Parses the path of a hint, such as `$.items[*].id`, `Order.*` or `$..created_at`.
import { readStep } from "../model/path.ts";

export type PathStep =
  | { readonly kind: "key" | "descendant"; readonly key: string }
  | { readonly kind: "index"; readonly index: number }
  | { readonly kind: "any-key" | "any-item" | "any-descendant" };

export interface HintPath {
  /** The one root type that the path starts from; `$` starts from every root. */
  readonly root: string | undefined;
  readonly steps: readonly PathStep[];
}

const ROOT = /^(?:\$(?![\p{ID_Continue}$])|[\p{ID_Start}_$][\p{ID_Continue}$]*)/u;

const WILDCARDS = [
  ["[*]", "any-item"],
  [".*", "any-key"],
  ["..*", "any-descendant"],
] as const;

/** `=` ends the path. A space or a `*` in a key is likely a slip, so such a key needs quotes. */
const END_OF_KEY = /[=*\s]/;

/** Reads as much of a path as the text starts with, and returns what follows it. */
export function readPath(text: string): { path: HintPath; rest: string } | undefined {
  const root = ROOT.exec(text)?.[0];
  if (root === undefined) return undefined;
  const steps: PathStep[] = [];
  let rest = text.slice(root.length);
  for (let read = readPattern(rest); read !== undefined; read = readPattern(rest)) {
    steps.push(read.step);
    rest = read.rest;
  }
  return { path: { root: root === "$" ? undefined : root, steps }, rest };
}

/** Reads one step: a key, an index, or a pattern like `[*]` or `..key`. */
function readPattern(text: string): { step: PathStep; rest: string } | undefined {
  for (const [spelling, kind] of WILDCARDS)
    if (text.startsWith(spelling)) return { step: { kind }, rest: text.slice(spelling.length) };
  const isDeep = text.startsWith("..");
  const read = readStep(text.replace(/^\.\.(?=\[)|^\.(?=\.)/, ""), END_OF_KEY);
  if (read === undefined) return undefined;
  const { step, rest } = read;
  if (typeof step === "number")
    return isDeep ? undefined : { step: { kind: "index", index: step }, rest };
  return { step: { kind: isDeep ? "descendant" : "key", key: step }, rest };
}

export const PATH_SYNTAX =
  'A path starts with $ and goes on with .key, ["odd key"], [*], [0], .*, ..key or ..*';
