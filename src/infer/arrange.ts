import type { InferOptions } from "../options/options.ts";
import { bind, type Bonds } from "./bonds.ts";
import { buildStructure, type RootInput, type Structure } from "./build.ts";
import { createLayouts } from "./layout.ts";
import { mergeFamilies } from "./sharing/families.ts";
import { createMerger, type Merger, mergeSameNames } from "./sharing/merger.ts";
import { mergeRecursion } from "./sharing/recursion.ts";
import { mergeSameThings } from "./sharing/same-things.ts";
import { createTally } from "./unions/traits.ts";

/** Trees come first: until its nodes are one union, every pair of them looks like a case for sharing. */
const PASSES: readonly (readonly ((merger: Merger) => void)[])[] = [
  [mergeSameNames, mergeFamilies, mergeRecursion],
  [mergeSameThings],
];

/**
 * Builds the structure, finds the groups that are one type, and builds again on the pooled
 * evidence. Bonds only grow, so this ends.
 */
export function arrange(inputs: readonly RootInput[], options: InferOptions): Structure {
  const bonds: Bonds = new Map();
  const tally = createTally();
  const layoutOf = createLayouts(options, tally);
  for (;;) {
    const structure = buildStructure(inputs, { bonds, tally, layoutOf });
    if (!structure.isStale && !PASSES.some((rules) => learn(structure, rules, bonds)))
      return structure;
  }
}

function learn(structure: Structure, rules: (typeof PASSES)[number], bonds: Bonds): boolean {
  const merger = createMerger(structure.groups);
  for (const rule of rules) rule(merger);
  const merged = merger.merged();
  for (const groups of merged)
    bind(
      bonds,
      groups.flatMap(({ objects }) => objects),
    );
  return merged.length > 0;
}
