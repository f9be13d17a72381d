import { count, sum } from "../../collections.ts";
import { isCommonplace } from "../vocabulary.ts";
import { type FieldSummary, requiredKeys, type Summary } from "./summary.ts";

/** A key in this many different objects, without exception, is required beyond doubt. */
const AMPLE_OBJECTS = 10;
/** The keys in common must make up this much of what each side holds. */
const MIN_COVERAGE = 0.6;
/** Differences allowed per key in common: when each side lacks something, and when only one does. */
const TOLERANCE = { mutual: 0.25, oneSided: 0.5 };
/** Under different keys: identical from this weight on, or nearly so from this many keys on. */
const LARGE = { identicalWeight: 4, nearKeys: 8, nearTolerance: 0.2, nearCoverage: 0.8 };
/** How far below two objects their children must also agree. */
const CHILD_DEPTH = 3;

export interface Comparison {
  readonly common: readonly string[];
  /** The smaller share, of either side's content, that lies under the common keys. */
  readonly coverage: number;
  /** Required keys that a merge would make optional, and fields whose kinds it would mix. */
  readonly differences: number;
  /** Whether the differences are only extra keys that a thinly seen side has. */
  readonly isOneSided: boolean;
  readonly hasSameKeys: boolean;
}

export function compare(a: Summary, b: Summary): Comparison {
  const common = [...a.fields.keys()].filter((key) => b.fields.has(key));
  const coverageOf = ({ fields }: Summary): number =>
    sum(common, (key) => fields.get(key)?.presence ?? 0) /
    sum(fields.values(), ({ presence }) => presence);
  const [lostByA, lostByB] = [lostKeys(a, b), lostKeys(b, a)];
  const mixed = count(common, (key) => kindsClash(a.fields.get(key), b.fields.get(key)));
  const loser = lostByA > 0 ? a : b;
  return {
    common,
    // Rounded, so that the order of the additions cannot tip a threshold.
    coverage: common.length === 0 ? 0 : Number(Math.min(coverageOf(a), coverageOf(b)).toFixed(6)),
    differences: lostByA + lostByB + mixed,
    isOneSided: mixed === 0 && lostByA * lostByB === 0 && loser.size < AMPLE_OBJECTS,
    hasSameKeys: common.length === a.fields.size && common.length === b.fields.size,
  };
}

function lostKeys(from: Summary, to: Summary): number {
  const leastPresence = from.size >= AMPLE_OBJECTS ? 0.5 : Number.MIN_VALUE;
  return count(requiredKeys(from), (key) => (to.fields.get(key)?.presence ?? 0) < leastPresence);
}

export function kindsClash(a: FieldSummary | undefined, b: FieldSummary | undefined): boolean {
  if (a === undefined || b === undefined || a.kinds.size === 0 || b.kinds.size === 0) return false;
  return ![...a.kinds].some((kind) => b.kinds.has(kind));
}

/** Alike enough, given another reason to think them the same: one key, or one tag. */
export function areAlike({ common, coverage, differences, isOneSided }: Comparison): boolean {
  const tolerance = isOneSided ? TOLERANCE.oneSided : TOLERANCE.mutual;
  return coverage >= MIN_COVERAGE && differences <= tolerance * common.length;
}

export function areIdentical({ hasSameKeys, differences }: Comparison): boolean {
  return hasSameKeys && differences === 0;
}

/** So alike, in so many keys, that it cannot be chance. */
export function areAlikeBeyondChance(comparison: Comparison): boolean {
  const { common, coverage, differences } = comparison;
  if (coverage < LARGE.nearCoverage) return false;
  if (common.length >= LARGE.nearKeys) return differences <= LARGE.nearTolerance * common.length;
  const weight = sum(common, (key) => (isCommonplace(key) ? 0.5 : 1));
  return differences === 0 && weight >= LARGE.identicalWeight;
}

/** Merging two types merges their children, so those must not be different things. */
export function childrenAgree(a: Summary, b: Summary, depth = CHILD_DEPTH): boolean {
  if (depth === 0) return true;
  return [...a.fields].every(([key, field]) => {
    const other = b.fields.get(key)?.inner();
    const own = other === undefined ? undefined : field.inner();
    if (own === undefined || other === undefined) return true;
    const { common, differences } = compare(own, other);
    return (
      differences <= TOLERANCE.oneSided * common.length && childrenAgree(own, other, depth - 1)
    );
  });
}
