// Decides which strings are enums: a few values that recur, read like constants, and stand under a
// key like `status`.
import { append, compareText, count, countBy, distinct, groupBy } from "../../collections.ts";
import { nameFromUse } from "../naming/from-keys.ts";
import type { InferOptions } from "../../options/options.ts";
import { holdsSecrets, priorOfKey } from "../../priors/keys.ts";
import { constantBits, isData } from "../../priors/texts.ts";
import { findHint, valuesGivenBy } from "../../hints/hint.ts";
import type { Reason } from "../layout/layout.ts";
import { type Observation, evidenceIdOf } from "../observation.ts";
import { cachedByPool } from "../pool.ts";
import { marginOf } from "../score.ts";
import type { Slot } from "../structure.ts";

const MAX_MEMBERS = 36;
/** Weights for an enum, in bits (see score.ts). */
const BITS = {
  /** Even under a key like `status`, it takes 8 values to outweigh this for two members. */
  prior: -3.8,
  /** Multiplies the odds against a key that seldom holds an enum. */
  unlikelyKey: 1.5,
  /**
   * For each value that was seen only once, except the first. Such values suggest an open set, like
   * names.
   */
  seenOnce: -1,
};
const MEMBER = /^[A-Za-z][\w./+-]{0,47}(?: [A-Za-z]{1,15}){0,2}$/;
/** A version, a host or a numbered thing. */
const NOT_A_MEMBER = /\d{3}|\d[.-]\d|^[a-z]+[-_]\d+$|^[a-z]{6,}\d+$|\.(?:com|org|net|io)\b/;
const HARMLESS_HINTS = new Set(["name", "optional", "required", "nullable", "default", "mixed"]);

export interface Enum {
  readonly slots: readonly Slot[];
  readonly members: readonly string[];
  readonly open: boolean;
  readonly reason: Reason;
}

/** The enum of each slot that has one. Slots with one key and mostly the same values share it. */
export function findEnums(slots: readonly Slot[], options: InferOptions): Map<Slot, Enum> {
  const withText = slots.filter(({ pool }) => pool.kinds.has("string"));
  const enums: Enum[] = [];
  const hintOf = ({ pool }: Slot): string | undefined => findHint(pool.hints, "enum")?.text;
  // A field that was only ever null has just the members that its hint gives.
  const hinted = slots.filter(({ pool }) => {
    const hint = findHint(pool.hints, "enum");
    return hint !== undefined && (pool.kinds.has("string") || valuesGivenBy(hint).length > 0);
  });
  const hintedLabel = (slot: Slot): string =>
    findHint(slot.pool.hints, "name")?.argument ?? `${hintOf(slot)} ${nameFromUse(slot)}`;
  for (const same of groupBy(hinted, hintedLabel).values()) {
    const reason = { text: `the hint ${distinct(same.map(hintOf)).join(" and ")}` };
    const given = same.flatMap(({ pool }) => pool.hints.filter(({ kind }) => kind === "enum"));
    const members = distinct([...membersOf(same), ...given.flatMap(valuesGivenBy)]).toSorted(
      compareText,
    );
    enums.push({ slots: same, members, open: false, reason });
  }

  const candidates = options.enums === "off" ? [] : withText.filter(mayBeEnum);
  for (const same of [...groupBy(candidates, labelOf).values()].flatMap(byMembers)) {
    const members = membersOf(same);
    const reason = reasonForEnum(same, members);
    if (reason !== undefined)
      enums.push({ slots: same, members, open: options.enums === "open", reason });
  }
  return new Map(enums.flatMap((found) => found.slots.map((slot) => [slot, found] as const)));
}

function labelOf(slot: Slot): string {
  return findHint(slot.pool.hints, "name")?.argument ?? nameFromUse(slot);
}

function textsOf(slots: readonly Slot[]): Observation[] {
  return slots.flatMap(({ pool }) => pool.observations.filter(({ kind }) => kind === "string"));
}

function membersOf(slots: readonly Slot[]): string[] {
  return distinct(textsOf(slots).map(({ value }) => value as string)).toSorted(compareText);
}

function mayBeEnum({ role, key, path, owner, pool }: Slot): boolean {
  if (role === "entry" || owner?.kind === "map" || priorOfKey(key).isPrivate) return false;
  return (
    pool.hints.every(({ kind }) => HARMLESS_HINTS.has(kind)) &&
    holdsConstants(pool) &&
    !holdsSecrets(path)
  );
}

const holdsConstants = cachedByPool(({ observations }) => {
  const seen = new Set<string>();
  return observations.every(
    ({ value }) =>
      typeof value !== "string" ||
      seen.has(value) ||
      (MEMBER.test(value) &&
        !NOT_A_MEMBER.test(value) &&
        !isData(value) &&
        seen.add(value).size <= MAX_MEMBERS),
  );
});

/** Separates slots with one key but different values, like `status` in an order and in a user. */
function byMembers(slots: readonly Slot[]): Slot[][] {
  const groups = new Map<Set<string>, Slot[]>();
  const sets = slots.map((slot) => ({ slot, members: membersOf([slot]) }));
  const holders = new Map<string, Set<string>[]>();
  for (const { slot, members } of sets.toSorted((a, b) => b.members.length - a.members.length)) {
    const isMostlyIn = (known: Set<string>): boolean =>
      count(members, (member) => known.has(member)) * 2 > members.length;
    const known =
      members.flatMap((member) => holders.get(member) ?? []).find(isMostlyIn) ?? new Set();
    for (const member of members)
      if (known.size < known.add(member).size) append(holders, member, known);
    append(groups, known, slot);
  }
  return [...groups.values()];
}

function reasonForEnum(slots: readonly Slot[], members: readonly string[]): Reason | undefined {
  if (members.length < 2 || members.length > MAX_MEMBERS) return undefined;
  // Samples that are also in another root count only there.
  const texts = textsOf(slots).filter(({ document }) => !document.isExcerpt);
  const independent = new Map(texts.map((text) => [evidenceIdOf(text), text.value]));
  const seenOnce = count(countBy(independent.values(), (value) => value).values(), (n) => n === 1);
  const { constant } = priorOfKey(slots[0]?.key ?? "");
  // Several words are prose, unless the key is known to hold constants.
  if (constant < 0 && members.some((member) => member.includes(" "))) return undefined;
  const margin = marginOf({
    prior: BITS.prior + BITS.unlikelyKey * Math.min(0, constant),
    // The saving is that a member which recurs need not be spelled out again.
    evidence:
      members.length * Math.log2(independent.size / members.length) +
      BITS.seenOnce * Math.max(0, seenOnce - 1),
    // A few people's names recur just as well, so the key or the words must also suggest constants.
    ceiling: constant + Math.max(0, constant) + constantBits(members),
  });
  return margin > 0
    ? { text: `${independent.size} values are ${members.length} constants`, margin }
    : undefined;
}
