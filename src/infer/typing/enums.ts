import { append, compareText, count, countBy, distinct, groupBy } from "../../collections.ts";
import { nameFromUse } from "../../name/base-names.ts";
import type { InferOptions } from "../../options/options.ts";
import { mix } from "../hash.ts";
import { findHint } from "../hints/hint.ts";
import { isOpaqueId } from "../maps/keys.ts";
import type { Observation } from "../observation.ts";
import type { Slot } from "../structure.ts";
import { holdsSecrets, isFirstName, rulesOutEnum, suggestsEnum } from "../vocabulary.ts";

const MAX_MEMBERS = 36;
/** How many values it takes in all and per member: under a name like `status`, and under any. */
const EVIDENCE = { named: { values: 8, each: 2 }, other: { values: 20, each: 5 } };
/** More values seen only once mean an open-ended set, like names. */
const MAX_SEEN_ONCE = 0.1;
const MEMBER = /^[A-Za-z][\w./+-]{0,47}$/;
const WORDY_MEMBER = /^[A-Za-z][\w./+-]{0,47}(?: [A-Za-z]{1,15}){0,2}$/;
/** An address, a version, a host, a file or a numbered thing. */
const NOT_A_CONSTANT = /\d{3}|\d\.\d|^[a-z]+[-_]\d+$|^[a-z]{6,}\d+$|\.(?:com|org|net|io)\b/;

export interface Enum {
  readonly slots: readonly Slot[];
  readonly members: readonly string[];
  readonly open: boolean;
  readonly reason: string;
}

/** The enum of each slot that has one. Slots with one key and mostly the same values share it. */
export function findEnums(slots: readonly Slot[], options: InferOptions): Map<Slot, Enum> {
  const withText = slots.filter((slot) => slot.kinds.has("string"));
  const enums: Enum[] = [];
  const hintOf = (slot: Slot): string | undefined => findHint(slot.hints, "enum")?.text;
  const hinted = withText.filter((slot) => hintOf(slot) !== undefined);
  const hintedLabel = (slot: Slot): string =>
    findHint(slot.hints, "name")?.argument ?? `${hintOf(slot)} ${nameFromUse(slot)}`;
  for (const same of groupBy(hinted, hintedLabel).values()) {
    const reason = `the hint ${distinct(same.map(hintOf)).join(" and ")}`;
    enums.push({ slots: same, members: membersOf(same), open: false, reason });
  }

  const pools = [...groupBy(options.enums === "off" ? [] : withText, labelOf).values()]
    .filter((sameKey) => textsOf(sameKey).length >= EVIDENCE.named.values)
    .flatMap((sameKey) => poolsOf(sameKey.filter(mayBeEnum)));
  for (const pool of pools) {
    const reason = reasonForEnum(pool);
    if (reason !== undefined)
      enums.push({ slots: pool, members: membersOf(pool), open: options.enums === "open", reason });
  }
  return new Map(enums.flatMap((found) => found.slots.map((slot) => [slot, found] as const)));
}

function labelOf(slot: Slot): string {
  return findHint(slot.hints, "name")?.argument ?? nameFromUse(slot);
}

function textsOf(slots: readonly Slot[]): Observation[] {
  return slots.flatMap(({ observations }) => observations.filter(({ kind }) => kind === "string"));
}

function membersOf(slots: readonly Slot[]): string[] {
  return distinct(textsOf(slots).map(({ value }) => value as string)).toSorted(compareText);
}

const HARMLESS_HINTS = new Set(["name", "optional", "required", "nullable", "default"]);

function mayBeEnum(slot: Slot): boolean {
  const { role, key, path, hints, observations } = slot;
  if (role === "entry" || slot.owner?.kind === "map" || rulesOutEnum(key) || holdsSecrets(path))
    return false;
  if (!hints.every(({ kind }) => HARMLESS_HINTS.has(kind))) return false;
  const pattern = suggestsEnum(key) ? WORDY_MEMBER : MEMBER;
  const seen = new Set<string>();
  for (const { value } of observations) {
    if (typeof value !== "string" || seen.has(value)) continue;
    if (
      !pattern.test(value) ||
      NOT_A_CONSTANT.test(value) ||
      isOpaqueId(value) ||
      isFirstName(value)
    )
      return false;
    if (seen.add(value).size > MAX_MEMBERS) return false;
  }
  return true;
}

function poolsOf(slots: readonly Slot[]): Slot[][] {
  const pools = new Map<Set<string>, Slot[]>();
  const sets = slots.map((slot) => ({ slot, members: membersOf([slot]) }));
  for (const { slot, members } of sets.toSorted((a, b) => b.members.length - a.members.length)) {
    const isMostlyIn = (known: Set<string>): boolean =>
      count(members, (member) => known.has(member)) * 2 > members.length;
    const known = [...pools.keys()].find(isMostlyIn) ?? new Set();
    for (const member of members) known.add(member);
    append(pools, known, slot);
  }
  return [...pools.values()];
}

function reasonForEnum(pool: readonly Slot[]): string | undefined {
  const values = withoutRepeatedOwners(textsOf(pool));
  const counts = countBy(values, ({ value }) => value);
  const needed = suggestsEnum(pool[0]?.key ?? "") ? EVIDENCE.named : EVIDENCE.other;
  const isEnum =
    counts.size >= 2 &&
    counts.size <= MAX_MEMBERS &&
    values.length >= Math.max(needed.values, needed.each * counts.size) &&
    count(counts.values(), (n) => n === 1) <= Math.max(1, MAX_SEEN_ONCE * values.length);
  return isEnum
    ? `${values.length} values are ${counts.size} identifier-like constants`
    : undefined;
}

/** An entity that many samples embed repeats its values without making them constants. */
function withoutRepeatedOwners(values: readonly Observation[]): Observation[] {
  const seen = new Set<number>();
  return values.filter(({ parent, valueHash }) => {
    if (parent?.parent === undefined || parent.fields.size < 3) return true;
    const before = seen.size;
    return seen.add(mix(parent.valueHash, valueHash)).size > before;
  });
}
