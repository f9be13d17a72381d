// Keeps a hint like `$.billing=only:name:Billing` from renaming any other type. If `billing` and
// `shipping` were one `Address`, `shipping` is to stay `Address`. So inference runs first without
// the `only:` hints, and each type of the second run takes the name of the earlier type that held
// the same values.
import { compareText, count, distinct, increment, remember } from "../../collections.ts";
import type { Hint } from "../../hints/hint.ts";
import type { Json } from "../../model/json.ts";
import type { Observation } from "../observation.ts";
import { arraysIn, objectsIn, type Pool } from "../pool.ts";
import type { Subject } from "../typing/context.ts";
import type { Draft } from "../typing/drafts.ts";

/** Gives a draft the name of the earlier type that held all or most of the draft's values. */
export function inheritedNames(
  earlier: ReadonlyMap<string, Draft>,
  drafts: readonly Draft[],
): Map<Draft, string> {
  const namesAt = listsByPlace<string>();
  const sizes = new Map<string, number>();
  for (const [name, { subject }] of earlier) {
    const values = valuesOf(subject);
    sizes.set(name, values.length);
    for (const names of new Set(values.map(namesAt))) names.push(name);
  }

  const claims = drafts.flatMap((draft) => {
    const values = valuesOf(draft.subject);
    const overlaps = new Map<string, number>();
    for (const value of values) for (const name of namesAt(value)) increment(overlaps, name);
    // Of the two parts of a type that a hint has split, the one without the hint keeps the name.
    const untouched = count(values, (value) => !isBelowHint(value));
    return [...overlaps].flatMap(([name, overlap]) => {
      const before = earlier.get(name)?.subject;
      const isWhole = overlap === values.length && overlap === sizes.get(name);
      const isAlike = before !== undefined && categoryOf(before) === categoryOf(draft.subject);
      const isMostlyIn = 2 * overlap > values.length;
      const fits = isAlike ? isMostlyIn : isWhole && before?.kind === draft.subject.kind;
      return fits
        ? [
            {
              draft,
              name,
              rank: [Number(isWhole), Number(isAlike), untouched, overlap / (sizes.get(name) ?? 1)],
            },
          ]
        : [];
    });
  });

  const names = new Map<Draft, string>();
  const taken = new Set<string>();
  const byRank = (a: readonly number[], b: readonly number[]): number =>
    a.map((value, at) => (b[at] ?? 0) - value).find((difference) => difference !== 0) ?? 0;
  for (const { draft, name } of claims.toSorted(
    (a, b) => byRank(a.rank, b.rank) || compareText(a.name, b.name),
  )) {
    if (names.has(draft) || taken.has(name)) continue;
    names.set(draft, name);
    taken.add(name);
  }
  return names;
}

/**
 * Unless two types hold exactly the same values, a name passes only within one category: from a
 * union to a union, or from a variant to one with its tag.
 */
function categoryOf(subject: Subject): string {
  if (subject.kind === "tuple-union") return JSON.stringify([subject.kind, subject.variant?.tag]);
  if (subject.kind !== "shape") return subject.kind;
  return JSON.stringify([subject.shape.kind, subject.shape.variantOf?.selector]);
}

function valuesOf(subject: Subject): readonly Observation[] {
  switch (subject.kind) {
    case "shape":
      return subject.shape.objects.observations;
    case "subset":
      return subject.subset.slots.flatMap(({ pool }) => objectsIn(pool).observations);
    case "enum":
      return subject.found.slots.flatMap(({ pool }) => pool.observations);
    case "tuple-union":
      return (subject.variant?.arrays ?? arraysIn(subject.slot.pool)).observations;
    case "alias":
      return subject.slot.pool.observations;
  }
}

/**
 * Makes a table with one list for each place in a sample, which works across runs: each run has its
 * own observations, but they refer to the very same JSON objects and arrays.
 */
function listsByPlace<T>(): (value: Observation) => T[] {
  const byParent = new Map<Json, Map<Observation["step"], T[]>>();
  return ({ parent, step, document }) => {
    const identity = parent?.value ?? JSON.stringify([document.root, document.origin]);
    return remember(
      remember(byParent, identity, () => new Map<Observation["step"], T[]>()),
      step,
      () => [],
    );
  };
}

/**
 * Extends an `only:name` hint to all the values that had one slot with those that it matched.
 * Otherwise those others would stay in the old type, and the named values would be merged back into
 * it.
 */
export function spreadNameHints(
  earlier: ReadonlyMap<string, Draft>,
  samples: readonly Observation[],
): void {
  const all = [...samples];
  for (const { children } of all) for (const child of children) all.push(child);
  const hintsAt = listsByPlace<Hint>();
  for (const value of all)
    for (const hint of value.hinted?.here ?? [])
      if (hint.isOnly && hint.kind === "name") hintsAt(value).push(hint);

  const spreadAt = listsByPlace<Hint>();
  for (const { pool } of [...earlier.values()].flatMap(({ uses }) => [...uses])) {
    const hints = distinct(pool.observations.flatMap(hintsAt));
    for (const value of hints.length > 0 && !nestsInItself(pool) ? pool.observations : [])
      spreadAt(value).push(...hints);
  }
  for (const value of all.filter((each) => spreadAt(each).length > 0)) {
    const { here = [], within = [] } = value.hinted ?? {};
    const withSpread = (hints: readonly Hint[]): Hint[] => distinct([...hints, ...spreadAt(value)]);
    value.hinted = { ...value.hinted, here: withSpread(here), within: withSpread(within) };
  }
}

/**
 * Whether a value lies inside another of the pool. A name for one level of a tree must not spread
 * to all.
 */
function nestsInItself({ observations }: Pool): boolean {
  const values = new Set(observations);
  const isWithin = ({ parent }: Observation): boolean =>
    parent !== undefined && (values.has(parent) || isWithin(parent));
  return observations.some(isWithin);
}

function isBelowHint(value: Observation | undefined): boolean {
  return (
    value !== undefined &&
    (value.hinted?.here.some(({ isOnly }) => isOnly) === true || isBelowHint(value.parent))
  );
}
