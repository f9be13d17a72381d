// Inference's decisions as text: the lines for one decision, the list of close calls, and a summary
// of the rest.
import { distinct, groupBy, listSome } from "../collections.ts";
import { DOUBT } from "../infer/score.ts";
import { hintFlag } from "./forecast.ts";
import type { Decision, Explanation } from "./report.ts";
import { indented, type Line } from "./wrap.ts";

const MAX_PATHS = 3;

const LEADS: Partial<Record<Decision["kind"], string>> = {
  thin: "! thin evidence",
  doubt: "? in doubt",
};

/** The lines under a type or a field in the tree. `paths` say where that type occurs. */
export function decisionLines(decision: Decision, paths: readonly string[]): Line[] {
  const { kind } = decision;
  const isShared = kind === "shared" || kind === "recursive";
  return [
    indented(0, `${LEADS[kind] ?? `* ${kind}`}: ${verdict(decision)}`),
    ...(isShared ? [indented(2, `at ${listSome(paths, MAX_PATHS)}`)] : []),
    ...overruleLines(decision, 2),
  ];
}

export interface Doubt extends Pick<Decision, "path" | "overrule"> {
  readonly reason: string;
}

/** The guesses that nearly won or nearly failed, the closest first. */
export function doubtsIn(explanation: Explanation): Doubt[] {
  const distance = ({ margin = Infinity }: Decision): number => Math.abs(margin);
  const close = decisionsIn(explanation)
    .filter((decision) => decision.kind === "doubt" || distance(decision) < -DOUBT)
    .toSorted((a, b) => distance(a) - distance(b));
  // Each variant of a union repeats the decision on a field that they all have.
  return [...groupBy(close, (each) => `${each.kind} ${pathOf(each)}`).values()]
    .flatMap(([first]) => first ?? [])
    .map((decision) => {
      const { kind, overrule } = decision;
      const made = kind === "doubt" ? "" : `${kind}, since `;
      return {
        path: pathOf(decision),
        reason: made + verdict(decision),
        ...(overrule !== undefined && { overrule }),
      };
    });
}

export function doubtLines(explanation: Explanation, most: number): Line[] {
  const doubts = doubtsIn(explanation);
  if (doubts.length === 0) return [indented(0, "No decision is in doubt.")];
  return [
    indented(0, "In doubt:"),
    ...doubts
      .slice(0, most)
      .flatMap((doubt) => [
        indented(2, `? ${doubt.path}: ${doubt.reason}`),
        ...overruleLines(doubt, 4),
      ]),
    ...(doubts.length > most ? [indented(2, `and ${doubts.length - most} more`)] : []),
  ];
}

/** A line for each kind of guess, with its shortest paths. */
export function guessLines(explanation: Explanation): Line[] {
  const decisions = decisionsIn(explanation);
  return (["union", "map", "tuple", "enum"] as const).flatMap((kind) => {
    const paths = distinct(decisions.filter((each) => each.kind === kind).map(pathOf));
    const shown = listSome(
      paths.toSorted((a, b) => a.length - b.length),
      MAX_PATHS,
    );
    return paths.length === 0 ? [] : [indented(0, `* ${kind} at ${shown}`)];
  });
}

function decisionsIn({ types }: Explanation): Decision[] {
  return types.flatMap((type) => [type, ...type.fields].flatMap(({ decisions }) => decisions));
}

/**
 * The path to show. A shared type's own path is where it first occurs, and an optional key may be
 * absent there. The path in the hint, `$.a.b` of `$.a.b=map`, is one where the key does occur.
 */
function pathOf({ path, overrule }: Decision): string {
  return overrule?.slice(0, overrule.lastIndexOf("=")) ?? path;
}

function verdict({ evidence, margin }: Decision): string {
  if (margin === undefined) return evidence;
  return `${evidence} (${margin > 0 ? "wins" : "fails"} by ${Math.abs(margin).toFixed(1)} bits)`;
}

function overruleLines({ overrule }: Pick<Decision, "overrule">, columns: number): Line[] {
  return overrule === undefined ? [] : [indented(columns, `overrule with ${hintFlag(overrule)}`)];
}
