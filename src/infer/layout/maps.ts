// Scores some objects as a map, whose keys are data: `{"u_17": {…}, "u_42": {…}}`. The evidence is
// keys that do not read like field names, keys that come and go, and values of one type.
import { commonest, compareText, count, countBy, sum } from "../../collections.ts";
import { isChange } from "../../words/nouns.ts";
import { MAX_RECORD_KEYS } from "../../model/limits.ts";
import { isForUsersKeys, priorOfKey } from "../../priors/keys.ts";
import {
  entryBits,
  isDataKey,
  isFieldLike,
  isProperName,
  isSymbol,
  styleOf,
} from "../../priors/texts.ts";
import {
  fieldsIn,
  nonNullKindsIn,
  cachedByPool,
  type Pool,
  requiredKeysIn,
  sizeOf,
  independentCount,
} from "../pool.ts";
import { bitsOfRun, DOUBT, marginOf } from "../score.ts";
import type { MapLayout } from "./layout.ts";
import { uniformityOf } from "./map-values.ts";

/** Weights for a map, in bits (see score.ts). */
const BITS = {
  /** For each doubling of the keys that read like data, such as ids and dates. */
  dataKeys: 8,
  /** For each doubling of all keys, where the values are of one JSON kind, or similar records. */
  oneKind: 0.6,
  likeRecords: 2.2,
  /** Where the values are of different types. */
  mixed: -3,
  /** Where there is only one key, and it is a word. */
  loneKey: -1,
  /** Where some of the objects are `{}`. */
  sometimesEmpty: 1.5,
  /** The prior for nothing but strings under a key like `metadata`. */
  usersOwn: 2.5,
  /** From this prior on, as under `headers`, even keys that read like fields are entries. */
  surelyMap: 3,
};
/** What each key that is a word, and not data like an id, adds to the evidence for a map. */
const BITS_OF_KEY = {
  /** Where some objects lack it, for each halving of the share that have it. */
  absence: 0.5,
  /** The most that `absence` gives. */
  rarest: { recurring: 1.2, seenOnce: 2 },
  /** For each doubling of the objects that have it, since a field is always there. */
  stable: -0.8,
  /** Among mixed values, for always holding its own kind, as a field does. */
  keepsItsKind: -1.5,
  /** For `user-id` among keys like `createdAt`, since a record spells its fields in one style. */
  otherStyle: 4,
  /** For `Berlin`, in an API that starts its keys with a small letter. */
  properName: 2,
  /** For `max-width` among mixed values, which is how settings are spelled. */
  dashedFields: -1,
};
/** A key that this share of the objects have does not come and go. */
const CORE_PRESENCE = 0.6;

interface Key {
  readonly text: string;
  readonly values: Pool;
  /** The share of the objects that have it, empty ones aside. */
  readonly presence: number;
  readonly isData: boolean;
}

/**
 * The score without the evidence of keys that come and go. It is used before a union is looked for,
 * since the keys of a union come and go too.
 */
export const mapByNames = cachedByPool((objects) => bestMap(objects, false));
/** The score with all the evidence. */
export const mapByAll = cachedByPool((objects) =>
  requiredKeysIn(objects).length === fieldsIn(objects).size
    ? mapByNames(objects)
    : bestMap(objects, true),
);

export function readsAsMap(objects: Pool): boolean {
  return (mapByNames(objects)?.reason.margin ?? 0) > 0;
}

const nonEmptyCount = cachedByPool(({ observations }) =>
  count(observations, ({ children }) => children.length > 0),
);

/** The better of a plain map and one with a few fields beside its entries. */
function bestMap(objects: Pool, heedsAbsence: boolean): MapLayout | undefined {
  const fields = fieldsIn(objects);
  if (fields.size === 0 || isPlainlyRecord(objects)) return undefined;
  const areIds = fields.size > 1 && [...fields.values()].every(repeatsItsKey);
  const keys = [...fields].map(([text, values]): Key => {
    return {
      text,
      values,
      presence: sizeOf(values) / nonEmptyCount(objects),
      isData:
        areIds ||
        isDataKey(text) ||
        (isInLowerCase(objects) &&
          isSymbol(text) &&
          !values.kinds.has("string") &&
          !values.kinds.has("number")),
    };
  });
  const fixed = fixedAmong(keys);
  const isHuge = heedsAbsence
    ? keys.length - fixed.length > MAX_RECORD_KEYS
    : keys.length > MAX_RECORD_KEYS &&
      objects.observations.some(({ children }) => children.length > MAX_RECORD_KEYS);
  if (isHuge) {
    const fixedKeys = fixed.map(({ text }) => text).filter(isFieldLike);
    const reason = {
      text: `it has more than ${MAX_RECORD_KEYS} keys`,
      margin: bitsOfRun(keys.length),
    };
    return { kind: "map", fixedKeys: 2 * fixedKeys.length > keys.length ? [] : fixedKeys, reason };
  }
  // `metadata` that holds only strings is a map of the user's notes, unless it has a `name` or an
  // `id`.
  const holdsNotes =
    isUsersOwn(objects) &&
    !requiredKeysIn(objects).some((key) => key === "name" || key === "id") &&
    keys.every(({ values }) => nonNullKindsIn(values).every((kind) => kind === "string"));
  const byKey = holdsNotes ? Math.max(BITS.usersOwn, mapPriorOf(objects)) : mapPriorOf(objects);
  // `{"scores": {"home": 1, "away": 2}}` has fields, whatever `scores` often is.
  const areFields = keys.every(({ text, presence }) => presence === 1 && entryBits(text) < 0);
  const unlessFields =
    areFields && !holdsNotes && byKey < BITS.surelyMap ? Math.min(0, byKey) : byKey;
  // In `{"labels": {"old": …, "new": …}}`, the key names the two values and not the object.
  const named = isChange([...fields.keys()]) ? priorOfKey("").map : unlessFields;
  const weigh = (prior: number, apart: readonly Key[]): MapLayout => {
    const entries = apart.length === 0 ? keys : keys.filter((key) => !apart.includes(key));
    const { evidence, signs } = evidenceOf(objects, entries, heedsAbsence);
    const text = [...(prior > 0 ? ["its key is a usual name for a map"] : []), ...signs].join("; ");
    const fixedKeys = apart.map((key) => key.text).toSorted(compareText);
    return { kind: "map", fixedKeys, reason: { text, margin: marginOf({ prior, evidence }) } };
  };

  // A map with fields gets no prior from its key, and each further field costs more than the last.
  const costOfFields = (fixed.length * (fixed.length + 3)) / 2;
  const mayBePlain =
    named > 0 ||
    (2 * fixed.length < keys.length - fixed.length && !fixed.some(({ text }) => isFieldLike(text)));
  const [best] = [
    ...(mayBePlain ? [weigh(named, [])] : []),
    ...(fixed.length > 0 ? [weigh(priorOfKey("").map - costOfFields, fixed)] : []),
  ].toSorted((a, b) => (b.reason.margin ?? 0) - (a.reason.margin ?? 0));

  return best;
}

/** A shortcut for most objects: their keys are known field names, and few or of several kinds. */
const isPlainlyRecord = cachedByPool((objects) => {
  const kinds = new Set<string | undefined>();
  for (const [key, values] of fieldsIn(objects)) {
    if (entryBits(key) > 0 || isDataKey(key) || isProperName(key)) return false;
    kinds.add(nonNullKindsIn(values)[0]);
  }
  kinds.delete(undefined);
  const isFew = fieldsIn(objects).size < 4 && !kinds.has("object");
  return (
    (kinds.size > 2 || isFew || (kinds.size > 1 && fieldsIn(objects).size <= 5)) &&
    mapPriorOf(objects) < DOUBT &&
    !isUsersOwn(objects)
  );
});

/**
 * The keys that would be fields beside the entries: those in every object, and those with another
 * kind of value than the entries.
 */
function fixedAmong(keys: readonly Key[]): Key[] {
  const data = keys.filter(({ isData }) => isData);
  const changing = data.length > 0 ? data : keys.filter(({ presence }) => presence < CORE_PRESENCE);
  const kinds = new Set(changing.flatMap(({ values }) => nonNullKindsIn(values)));
  const standsApart = ({ text, values, presence }: Key): boolean =>
    presence === 1 ||
    (isFieldLike(text) &&
      nonNullKindsIn(values).every((kind) => !kinds.has(kind)) &&
      nonNullKindsIn(values).length > 0);
  return changing.length === 0 ? [] : keys.filter((key) => !key.isData && standsApart(key));
}

function evidenceOf(
  objects: Pool,
  entries: readonly Key[],
  heedsAbsence: boolean,
): { evidence: number; signs: string[] } {
  const { mixed, areRecords } = uniformityOf(mostSeen(entries).map(({ values }) => values));
  const seen = (independentCount(objects) * nonEmptyCount(objects)) / sizeOf(objects);
  const words = entries.filter(({ isData }) => !isData);
  const style = commonest(words.flatMap(({ text }) => styleOf(text) ?? []));
  const bitsOf = ({ text, values, presence }: Key): number => {
    const { absence, rarest, stable, keepsItsKind, otherStyle, dashedFields } = BITS_OF_KEY;
    return (
      entryBits(text) +
      (isInLowerCase(objects) && isProperName(text) ? BITS_OF_KEY.properName : 0) +
      ((styleOf(text) ?? style) === style
        ? styleOf(text) === "dashed"
          ? dashedFields * mixed
          : 0
        : otherStyle) +
      stable * presence * Math.log2(Math.max(1, presence * seen)) +
      (heedsAbsence
        ? Math.min(
            sizeOf(values) > 1 ? rarest.recurring : rarest.seenOnce,
            -absence * Math.log2(presence),
          )
        : 0) +
      (nonNullKindsIn(values).length < 2 ? keepsItsKind * mixed : 0)
    );
  };
  // The keys of one object are not independent evidence, so their sum is scaled down.
  const byWords = sum(words, bitsOf) / Math.sqrt(entries.length);
  const byData = BITS.dataKeys * bitsOfRun(entries.length - words.length);
  const alike = (areRecords ? BITS.likeRecords : BITS.oneKind) * Math.log2(entries.length);
  const byValues = (1 - mixed) * alike + mixed * BITS.mixed;
  const isSometimesEmpty = mixed === 0 && nonEmptyCount(objects) < sizeOf(objects);
  const bySize =
    (entries.length === 1 && words.length === 1 ? BITS.loneKey : 0) +
    (isSometimesEmpty ? BITS.sometimesEmpty : 0);
  return {
    evidence: byWords + byData + byValues + bySize,
    signs: [
      ...(byData > 0 ? [`${entries.length - words.length} of its keys read like data`] : []),
      ...(byWords > 0 ? [`${words.length} keys are unlike field names, or come and go`] : []),
      ...(mixed < 1 ? ["its values are of one type"] : []),
    ],
  };
}

const MAX_COMPARED = 100;

function mostSeen(keys: readonly Key[]): readonly Key[] {
  if (keys.length <= MAX_COMPARED) return keys;
  return keys
    .toSorted((a, b) => b.presence - a.presence || compareText(a.text, b.text))
    .slice(0, MAX_COMPARED);
}

/** The odds of a map by the key that the objects are under: high for `headers`, low for `user`. */
export const mapPriorOf = cachedByPool(({ observations }) => {
  const keys = countBy(observations, ({ step }) => (typeof step === "string" ? step : ""));
  return sum(keys, ([key, times]) => priorOfKey(key).map * times) / observations.length;
});

/** Whether every object stands under a key that passes a test. */
function standsUnder(test: (key: string) => boolean): (objects: Pool) => boolean {
  return cachedByPool(({ observations }) =>
    observations.every(({ step }) => typeof step === "string" && test(step)),
  );
}

/** Whether the API's own keys start with a small letter, going by the key that leads here. */
const isInLowerCase = standsUnder((key) => /^\p{Ll}/u.test(key));
const isUsersOwn = standsUnder(isForUsersKeys);

/** As in `{"ann": {"name": "ann"}}`. */
function repeatsItsKey({ observations }: Pool): boolean {
  return observations.every(
    ({ kind, step, children }) => kind === "object" && children.some(({ value }) => value === step),
  );
}
