// The report as text: first the doubts and the risks, then as much of the tree as is asked for.
import { nounFor } from "../numbers.ts";
import { doubtLines, guessLines } from "./decisions.ts";
import { forecastLines } from "./forecast.ts";
import { type Place, placeOf } from "./places.ts";
import type { Explanation, TypeExplanation } from "./report.ts";
import { type Forest, forestOf } from "./tree.ts";
import { indented, type Line, wrap } from "./wrap.ts";

/** Together, these keep the report to about two screens. */
const MAX_DOUBTS = 5;
const MAX_RISKS = 5;
const MAX_TREE_LINES = 40;
const OVERVIEW = { branches: 20, members: 4 };

const NO_LIMITS = { branches: Infinity, members: Infinity };
/** A level indents by six columns. Counting it double keeps half of the width for the text. */
const COLUMNS_FOR_A_LEVEL = 12;

export interface View {
  readonly width: number;
  /** Whether to leave nothing out. */
  readonly all?: boolean;
  /** Where the tree starts, if not at the roots. */
  readonly places?: readonly Place[] | undefined;
}

export function formatExplanation(explanation: Explanation, view: View): string {
  const { width, all = false, places = explanation.roots.map(placeOf) } = view;
  const { types, forecast } = explanation;
  const deepest = Math.max(1, Math.floor(width / COLUMNS_FOR_A_LEVEL));
  const blocks = [
    doubtLines(explanation, all ? Infinity : MAX_DOUBTS),
    forecastLines(forecast, all ? Infinity : MAX_RISKS),
  ];
  if (all) blocks.push(...everyTree(types, places, deepest));
  else {
    // What was asked for by name is shown with all its fields or variants.
    const { branches } = view.places === undefined ? OVERVIEW : NO_LIMITS;
    const { lines, isWhole } = fittingForest(types, places, deepest, branches, width);
    blocks.push([...lines]);
    if (!isWhole) blocks.push(guessLines(explanation), [indented(0, advice(types.length))]);
  }
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.flatMap((line) => wrap(line, width)).join("\n")}\n`)
    .join("\n");
}

function advice(types: number): string {
  const total = `${types} ${nounFor(types, "type")}`;
  return `This is an outline of ${total}. Look closer with --type Name or --path '$.key', or pass --all.`;
}

/** The deepest tree that fits in `MAX_TREE_LINES`, or else only its first level. */
function fittingForest(
  types: readonly TypeExplanation[],
  places: readonly Place[],
  deepest: number,
  branches: number,
  width: number,
): Forest {
  const fits = ({ lines }: Forest): boolean =>
    lines.length <= MAX_TREE_LINES &&
    lines.flatMap((line) => wrap(line, width)).length <= MAX_TREE_LINES;
  const whole = forestOf(types, places, { ...NO_LIMITS, depth: deepest });
  if (fits(whole)) return whole;
  for (let depth = deepest; depth > 1; depth--) {
    const forest = forestOf(types, places, { ...OVERVIEW, branches: Infinity, depth });
    if (fits(forest)) return forest;
  }
  const first = forestOf(types, places, { ...OVERVIEW, branches, depth: 1 });
  return places.length === 1 || fits(first)
    ? first
    : forestOf(types, places, { ...OVERVIEW, depth: 0 });
}

/** A type that would stand too far to the right starts a tree of its own. */
function everyTree(
  types: readonly TypeExplanation[],
  places: readonly Place[],
  depth: number,
): Line[][] {
  const { lines, closed, unopened } = forestOf(types, places, { ...NO_LIMITS, depth });
  const rest = closed.map(placeOf);
  return [[...lines], ...(rest.length > 0 ? everyTree(unopened, rest, depth) : [])];
}
