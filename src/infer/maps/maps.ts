import { compareText, concat, count, sum } from "../../collections.ts";
import { MAX_RECORD_KEYS } from "../../model/wire.ts";
import { fieldsByKey, isObject, type Observation, withoutCopies } from "../observation.ts";
import type { MapLayout } from "../structure.ts";
import { keysNeededForMap } from "../vocabulary.ts";
import { areCodes, isDataKey, isFieldLike, isUnusualKey } from "./keys.ts";
import { haveOneKind, haveOneType } from "./values.ts";

/** More field-like keys than this beside the data are a record with some odd keys. */
const MAX_FIXED_KEYS = 6;
/** Keys like data must be half of all keys; or this share, if they differ from object to object. */
const MIN_CHANGING_DATA = 0.25;
/** The same keys in this many different objects are fields, whatever else suggests a map. */
const STABLE = { objects: 3, againstName: 20 };
/** With one set of keys to go by, it takes this many over values of one type. */
const MIN_KEYS = { codes: 3, unusual: 6, records: 8, scalars: 50 };
/** Keys that come and go: how many it takes, with values of one type and of any. */
const CHURN = {
  minKeys: 5,
  minKeysMixed: 12,
  maxPresenceMixed: 0.4,
  minSeenOnce: 0.25,
  keysPerObject: 2,
};
/** Keys that all recur are still a map when there are many and each object has few of them. */
const SPARSE = { minKeys: 12, keysPerObject: 4 };
/** A key that this share of the objects have is part of a record's core. */
const CORE_PRESENCE = 0.6;

/** What the rules go by. Empty objects and copies are left out. */
interface Census {
  readonly objects: readonly Observation[];
  readonly byKey: ReadonlyMap<string, readonly Observation[]>;
  readonly keys: readonly string[];
  readonly values: readonly Observation[];
  /** How many objects there are, if all have the same keys; otherwise 0. */
  readonly stableIn: number;
}

export function takeCensus(all: readonly Observation[]): Census {
  const objects = withoutCopies(all).filter(({ fields }) => fields.size > 0);
  const byKey = fieldsByKey(objects);
  const isStable = objects.every(({ fields }) => fields.size === byKey.size);
  return {
    objects,
    byKey,
    keys: [...byKey.keys()].toSorted(compareText),
    values: concat(byKey.values()),
    stableIn: isStable ? objects.length : 0,
  };
}

function map(reason: string, fixedKeys: readonly string[] = []): MapLayout {
  return { kind: "map", reason, fixedKeys };
}

/** Signs so plain that they come before the search for a union. */
export function evidentMap(census: Census): MapLayout | undefined {
  const { objects, byKey, keys, values, stableIn } = census;
  if (keys.length === 0) return undefined;
  if (objects.some(({ fields }) => fields.size > MAX_RECORD_KEYS))
    return map(`an object has more than ${MAX_RECORD_KEYS} keys`, strangers(census));

  const weight = keys.every(isFieldLike) ? keys.length : MAX_RECORD_KEYS;
  const isNamedLikeMap = ({ step }: Observation): boolean =>
    typeof step === "string" && keysNeededForMap(step) <= weight;
  const isPlain = (value: Observation): boolean => !isObject(value) && !value.items.some(isObject);
  if (count(objects, isNamedLikeMap) * 2 > objects.length) {
    const isStable = stableIn >= STABLE.againstName && !keys.some(isUnusualKey);
    const isTextual = values.every(isPlain) && count(values, isText) * 2 > values.length;
    if (!isStable && (haveOneKind(values) || isTextual))
      return map("its key is a usual name for a map, and its values are of one kind");
  }

  const dataKeys = new Set(keys.filter(isDataKey));
  const others = keys.filter((key) => !dataKeys.has(key));
  const data = dataKeys.size;
  if (others.length === 0) return map("its keys read like data");
  const comeAndGo = [...dataKeys].some((key) => byKey.get(key)?.length !== objects.length);
  const areMany = comeAndGo
    ? data >= MIN_CHANGING_DATA * keys.length
    : data >= Math.max(2, others.length);
  const isTable = stableIn >= STABLE.objects && others.length > MAX_FIXED_KEYS;
  if (!areMany || isTable) return undefined;

  const fixedKeys = others.filter((key) =>
    standsApart(key, census, (other) => dataKeys.has(other)),
  );
  if (fixedKeys.length > MAX_FIXED_KEYS) return undefined;
  return map(`${data} of its ${keys.length} keys read like data`, fixedKeys);
}

function isText({ kind }: Observation): boolean {
  return kind === "string";
}

/** Whether a key is a field beside the entries: always there, or with another kind of value. */
function standsApart(key: string, census: Census, isEntry: (key: string) => boolean): boolean {
  if (!isFieldLike(key)) return false;
  const fields = census.byKey.get(key) ?? [];
  if (fields.length === census.objects.length) return true;
  const isKindOfEntries = ({ kind }: Observation): boolean =>
    kind === "null" ||
    census.values.some((value) => value.kind === kind && isEntry(String(value.step)));
  return ![...new Map(fields.map((field) => [field.kind, field])).values()].every(isKindOfEntries);
}

/** The few field-like keys among data. */
function strangers({ keys }: Census): string[] {
  const fieldLike = keys.filter(isFieldLike);
  return fieldLike.length <= MAX_FIXED_KEYS ? fieldLike : [];
}

/** Signs that the variants of a union would also give. */
export function likelyMap(census: Census): MapLayout | undefined {
  if (census.keys.length < 2) return undefined;
  return (
    keyedByOwnId(census) ??
    withChangingKeys(census) ??
    withManyLikeValues(census) ??
    withCountlessKeys(census)
  );
}

function keyedByOwnId({ values }: Census): MapLayout | undefined {
  const idKey = [...(values[0]?.fields.keys() ?? [])].find((key) =>
    values.every(({ fields, step }) => fields.get(key)?.value === step),
  );
  return idKey === undefined || !haveOneType(values)
    ? undefined
    : map("each key is repeated inside its value");
}

function withChangingKeys(census: Census): MapLayout | undefined {
  const { objects, byKey, keys } = census;
  const fieldsAt = (key: string): readonly Observation[] => byKey.get(key) ?? [];
  const isCore = (key: string): boolean =>
    fieldsAt(key).length > 1 && fieldsAt(key).length >= CORE_PRESENCE * objects.length;
  const core = keys.filter(isCore);
  const changing = keys.filter((key) => !isCore(key));
  const entries = changing.flatMap(fieldsAt);
  if (objects.length < 2 || changing.length < CHURN.minKeys) return undefined;

  const spread = changing.length / (entries.length / objects.length);
  const seenOnce = count(changing, (key) => fieldsAt(key).length === 1);
  const keepComing =
    seenOnce >= CHURN.minSeenOnce * changing.length && spread >= CHURN.keysPerObject;
  const isSparse = changing.length >= SPARSE.minKeys && spread >= SPARSE.keysPerObject;
  const reason = `${keys.length} keys come and go in ${objects.length} objects`;

  if (!haveOneType(entries)) {
    const isSeldom = (key: string): boolean =>
      fieldsAt(key).length < CHURN.maxPresenceMixed * objects.length;
    const isRare = keys.every(isSeldom) && changing.length >= CHURN.minKeysMixed;
    const isWrapper = objects.every(({ fields }) => fields.size === 1);
    return isRare && isSparse && !isWrapper && seenOnce > 0 ? map(reason) : undefined;
  }
  if (!keepComing && !isSparse) return undefined;
  if (core.length === 0) return map(`${reason}, over values of one type`);

  // A record's rare optional fields come and go too, but they are neither most of it nor all records.
  const isMostlyEntries =
    changing.length >= CHURN.minKeysMixed &&
    entries.length >= sum(core, (key) => fieldsAt(key).length) / 2;
  const areRecords = keepComing && entries.every(({ fields }) => fields.size > 0);
  if (core.length > MAX_FIXED_KEYS || !(isMostlyEntries || areRecords)) return undefined;
  const fixedKeys = core.filter((key) => standsApart(key, census, (other) => !isCore(other)));
  return map(`${reason}, over values of one type`, fixedKeys);
}

function withManyLikeValues({ objects, keys, values, stableIn }: Census): MapLayout | undefined {
  if (stableIn >= STABLE.objects || !haveOneType(values)) return undefined;
  const isMostlyStable = values.length >= CORE_PRESENCE * keys.length * objects.length;
  const reason = `${keys.length} keys over values of one type`;
  if (keys.length >= MIN_KEYS.codes && areCodes(keys)) return map(`${reason}, all like codes`);
  if (objects.length >= STABLE.objects && isMostlyStable) return undefined;
  const unusual = count(keys, isUnusualKey);
  if (keys.length >= MIN_KEYS.unusual && unusual * 2 >= keys.length)
    return map(`${reason}, ${unusual} of them unlike field names`);
  const areRecords = values.every(({ fields }) => fields.size > 1);
  return keys.length >= (areRecords ? MIN_KEYS.records : MIN_KEYS.scalars)
    ? map(reason)
    : undefined;
}

/** Whatever the values are, no record has so many keys that only some of its objects have. */
function withCountlessKeys({ objects, byKey, keys }: Census): MapLayout | undefined {
  const core = keys.filter(
    (key) => (byKey.get(key)?.length ?? 0) >= CORE_PRESENCE * objects.length,
  );
  const others = keys.length - core.length;
  return others > MAX_RECORD_KEYS ? map(`${others} keys come and go`, core) : undefined;
}
