// Matches the paths of hints while a sample is walked. Each step into it moves the cursors on.
import { distinct } from "../collections.ts";
import type { RootName } from "../model/samples.ts";
import { pascalCase } from "../words/split.ts";
import { type Hint, NO_HINTS } from "./hint.ts";

/** A hint whose path has matched up to, but not including, the step `at`. */
export interface Cursor {
  readonly hint: Hint;
  readonly at: number;
}

/** What a hint path calls this root in place of `$`. */
export function rootLabel({ name, nameIsGiven }: RootName): string {
  return nameIsGiven ? name : pascalCase(name);
}

/** The hints that start from a root. */
export function cursorsAt(root: RootName, hints: readonly Hint[]): Cursor[] {
  return hints
    .filter(({ path }) => path.root === undefined || path.root === rootLabel(root))
    .map((hint) => ({ hint, at: 0 }));
}

/** Moves the cursors into a member of an object (by its key) or an item of an array. */
export function advance(
  cursors: readonly Cursor[],
  into: string | number,
  ignoreKeyCase: boolean,
): readonly Cursor[] {
  if (cursors.length === 0) return cursors;
  const isKey = (key: string): boolean =>
    typeof into === "string" &&
    (key === into || (ignoreKeyCase && key.toLowerCase() === into.toLowerCase()));

  const moved: Cursor[] = [];
  const keep = (hint: Hint, at: number): void => {
    if (!moved.some((other) => other.hint === hint && other.at === at)) moved.push({ hint, at });
  };
  for (const { hint, at } of cursors) {
    const step = hint.path.steps[at];
    if (step === undefined) continue;
    if (step.kind === "descendant" || step.kind === "any-descendant") keep(hint, at);
    if (step.kind === "any-descendant" && typeof into === "string") keep(hint, at + 1);
    const wildcard = typeof into === "string" ? "any-key" : "any-item";
    const isNamed = "key" in step ? isKey(step.key) : "index" in step && step.index === into;
    if (isNamed || step.kind === wildcard) keep(hint, at + 1);
  }
  return moved;
}

/** The hints whose whole path has matched. */
export function matchedHints(cursors: readonly Cursor[]): readonly Hint[] {
  if (cursors.length === 0) return NO_HINTS;
  const done = cursors.filter(({ hint, at }) => at === hint.path.steps.length);
  return done.length === 0 ? NO_HINTS : distinct(done.map(({ hint }) => hint));
}
