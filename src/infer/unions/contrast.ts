import { compareText, count, distinct, listSome, sum } from "../../collections.ts";
import type { Observation } from "../observation.ts";
import { bitsToChoose } from "./bits.ts";
import type { Tally, Trait } from "./traits.ts";
import { witnessesAmong } from "./witnesses.ts";

/** A detail of a child that few of the objects have cannot mark a variant. */
const MIN_MARK_REACH = 0.5;
/** How many objects of each part must show a null, or its absence, for it to count. */
const MIN_NULL_WITNESSES = 2;
const MIN_RIVAL_WITNESSES = 5;
const MAX_MARKS_NAMED = 4;

/** How the parts of a proposed union differ from each other. */
export interface Contrast {
  /** How much shorter the objects are to describe once the part is known, less what luck gives. */
  readonly bits: number;
  /** The share of all variation among the objects that the parts account for. */
  readonly explained: number;
  /** Traits that each part has always or never, and in which the parts differ. */
  readonly marks: readonly Trait[];
  /** Whether such traits are at least as many as those that vary within a part. */
  readonly isClean: boolean;
  /** Whether two marks exclude each other, so that no part is just another with extras. */
  readonly isExclusive: boolean;
  /** The same, where the second is a key that other parts have often, if not always. */
  readonly hasRivalKeys: boolean;
  /** For each part, which of the marks it has, by number. */
  readonly marksOfPart: readonly (readonly number[])[];
}

interface Share {
  readonly part: number;
  readonly have: number;
  readonly of: number;
}

/** A trait that some objects have and others lack, counted in each part where it can occur. */
interface Spread {
  readonly trait: Trait;
  readonly shares: readonly Share[];
}

const always = ({ have, of }: Share): boolean => have === of;
const never = ({ have }: Share): boolean => have === 0;
const isMixed = (share: Share): boolean => !always(share) && !never(share);
const isPure = ({ shares }: Spread): boolean => !shares.some(isMixed);

const isOftenOwn = ({ trait, shares }: Spread): boolean =>
  trait.depth === 1 &&
  trait.role === "key" &&
  sum(shares, ({ have }) => have) >= MIN_RIVAL_WITNESSES;

export function contrast(
  parts: readonly (readonly Observation[])[],
  tally: Tally,
  ignore: (trait: Trait) => boolean,
): Contrast {
  const samples = parts.map(witnessesAmong);
  const spreads = withTellingNulls(spreadsOf(samples, tally).filter(({ trait }) => !ignore(trait)));
  const total = sum(samples, ({ length }) => length);
  const isWidespread = ({ shares }: Spread): boolean =>
    sum(shares, ({ of }) => of) >= MIN_MARK_REACH * total;
  const marks = spreads.filter((spread) => isPure(spread) && isWidespread(spread));
  // Keys that come and go together are one fact, however many they are.
  const facts = [...new Map(spreads.map((spread) => [signatureOf(spread), spread])).values()];
  const noise = count(facts, (fact) => !isPure(fact));
  const gains = facts
    .filter(({ shares }) => shares.some(never) || shares.some(always))
    .map((fact) => ({ fact, gain: Math.max(0, pooledBits(fact) - splitBits(fact)) }));
  const luck = Math.log2(noise + 1);
  const isTelling = ({ shares }: Spread): boolean => shares.some(never) && shares.some(always);

  const holdersOf = ({ shares }: Spread): string =>
    shares
      .filter(always)
      .map(({ part }) => part)
      .join();
  const distinctMarks = [...new Map(marks.map((mark) => [holdersOf(mark), mark])).values()];
  const marksOfPart = parts.map((): number[] => []);
  for (const [index, { shares }] of marks.entries())
    for (const share of shares) if (always(share)) marksOfPart[share.part]?.push(index);
  return {
    bits: sum(gains, ({ fact, gain }) => (isTelling(fact) ? Math.max(0, gain - luck) : 0)),
    explained: sum(gains, ({ gain }) => gain) / Math.max(1, sum(facts, pooledBits)),
    marks: marks
      .map(({ trait }) => trait)
      .toSorted((a, b) => a.depth - b.depth || compareText(a.label, b.label)),
    isClean: count(facts, (fact) => isPure(fact) && isWidespread(fact)) >= noise,
    isExclusive: distinctMarks.some((a) => distinctMarks.some((b) => areApart(a, b))),
    hasRivalKeys: distinctMarks.some((a) => spreads.some((b) => isOftenOwn(b) && areApart(a, b))),
    marksOfPart,
  };
}

function spreadsOf(samples: readonly (readonly Observation[])[], tally: Tally): Spread[] {
  const tallies = samples.map(tally);
  const traits = distinct(tallies.flatMap((counts) => [...counts.keys()]));
  return traits.flatMap((trait) => {
    if (trait.role === "condition") return [];
    const shares: Share[] = [];
    for (const [part, counts] of tallies.entries()) {
      const of = trait.condition ? counts.get(trait.condition) : samples[part]?.length;
      if (of !== undefined) shares.push({ part, have: counts.get(trait) ?? 0, of });
    }
    return shares.every(always) || shares.every(never) ? [] : [{ trait, shares }];
  });
}

/** The same for a trait and for its opposite. */
function signatureOf({ shares }: Spread): string {
  const having = shares.map(({ part, have, of }) => `${part}:${have}/${of}`).join();
  const lacking = shares.map(({ part, have, of }) => `${part}:${of - have}/${of}`).join();
  return having < lacking ? having : lacking;
}

function pooledBits({ shares }: Spread): number {
  return bitsToChoose(
    sum(shares, ({ have }) => have),
    sum(shares, ({ of }) => of),
  );
}

/** Says which parts are mixed, which of the others have the trait, and who has it in the mixed. */
function splitBits({ shares }: Spread): number {
  const mixed = shares.filter(isMixed);
  const whichAreMixed = mixed.length === 0 ? 0 : bitsToChoose(mixed.length, shares.length);
  return (
    whichAreMixed +
    bitsToChoose(count(shares, always), shares.length - mixed.length) +
    sum(mixed, ({ have, of }) => bitsToChoose(have, of))
  );
}

/** Whether no part has any of both. */
function areApart(a: Spread, b: Spread): boolean {
  const holders = new Set(a.shares.filter((share) => !never(share)).map(({ part }) => part));
  return b.shares.every((share) => never(share) || !holders.has(share.part));
}

/**
 * Null is no sign of a variant, unless it goes both ways and often enough: one part has `data`
 * and a null `error`, and another the reverse.
 */
function withTellingNulls(spreads: readonly Spread[]): Spread[] {
  const isNullMark = (spread: Spread): boolean =>
    isPure(spread) &&
    spread.shares.some(always) &&
    spread.shares.every(({ of }) => of >= MIN_NULL_WITNESSES);
  const filled = spreads.filter((spread) => spread.trait.role === "filled" && isNullMark(spread));
  return spreads.filter(
    (spread) =>
      spread.trait.role !== "filled" ||
      (filled.includes(spread) && filled.some((other) => areApart(spread, other))),
  );
}

export function describeMarks({ marks }: Contrast): string {
  const labels = distinct(marks.map(({ label }) => label.replace(/^\./, "")));
  return listSome(labels, MAX_MARKS_NAMED);
}
