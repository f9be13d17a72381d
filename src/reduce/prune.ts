/**
 * Cuts long lists and maps down to what inference needs of them. What is left is still too long
 * to pass for a tuple or a record.
 */
import {
  isJsonArray,
  isJsonObject,
  ownValue,
  type Json,
  type JsonArray,
  type JsonObject,
} from "../model/json.ts";
import { MAX_RECORD_KEYS, MAX_TUPLE_ITEMS } from "../model/limits.ts";
import type { HintedParts } from "./hinted.ts";
import type { WantedMembers } from "./examples.ts";

const KEPT_ITEMS = MAX_TUPLE_ITEMS + 1;
const KEPT_KEYS = MAX_RECORD_KEYS + 1;

/** A huge tree may have only short lists. This far past the allowance, those are cut too. */
const OVERDRAFT = 50_000;

export interface Pruning {
  readonly wanted: WantedMembers;
  readonly hinted: HintedParts;
  /** The containers that hold only some of their members, if a huge document is read in slices. */
  readonly partial: WeakSet<object> | undefined;
  /** The lists and maps of earlier slices. What slices repeat is the very same object in each. */
  readonly visited: WeakSet<object>;
  /** How many more values to keep of the lists and maps that the model knows nothing about. */
  allowance: number;
  /** Whether anything was left out. */
  hasCut: boolean;
}

/**
 * Adds what is worth keeping of `value` to `kept`, which is what has been kept of the same
 * document before, if anything. So a document is one sample, however many slices it came in.
 */
export function keepParts(kept: Json | undefined, value: Json, pruning: Pruning): Json {
  pruning.allowance--;
  if (isJsonArray(value)) return keepItems(isJsonArray(kept) ? kept : undefined, value, pruning);
  if (isJsonObject(value))
    return keepMembers(isJsonObject(kept) ? kept : undefined, value, pruning);
  return value;
}

function keepItems(kept: JsonArray | undefined, array: JsonArray, pruning: Pruning): Json {
  const isTuple = pruning.hinted.tuples.has(array);
  const isLong = (array.length > KEPT_ITEMS && !isTuple) || pruning.partial?.has(array) === true;
  const isBranch =
    !isLong && !isTuple && pruning.allowance < -OVERDRAFT && array.every(isJsonObject);
  if (!isLong && !isBranch)
    return array.map((item, index) => keepParts(kept?.[index], item, pruning));

  const isWorthKeeping = chooser(array, kept?.length ?? 0, isBranch ? 1 : KEPT_ITEMS, pruning);
  const items = [...(kept ?? [])];
  for (const [index, item] of array.entries()) {
    if (isWorthKeeping(index)) items.push(keepParts(undefined, item, pruning));
  }
  return items;
}

function keepMembers(kept: JsonObject | undefined, object: JsonObject, pruning: Pruning): Json {
  const before = Object.entries(kept ?? {});
  const members = Object.entries(object);
  const isMap = members.length > KEPT_KEYS || pruning.partial?.has(object) === true;
  // Of a long object that the model takes for a record, as much is kept as the allowance pays for.
  const isWorthKeeping = isMap ? chooser(object, before.length, KEPT_KEYS, pruning) : () => true;
  const entries = new Map(before);
  for (const [key, member] of members) {
    if (isWorthKeeping(key))
      entries.set(key, keepParts(kept && ownValue(kept, key), member, pruning));
  }
  return Object.fromEntries(entries);
}

/** Makes a test that keeps the wanted members, and others until `least` are kept. */
function chooser(
  container: object,
  had: number,
  least: number,
  pruning: Pruning,
): (member: string | number) => boolean {
  const wanted = pruning.wanted.get(container);
  const hinted = pruning.hinted.members.get(container);
  const isRepeat = had > 0 && pruning.visited.has(container);
  pruning.visited.add(container);
  let count = had;
  return (member) => {
    const isFiller =
      !isRepeat && (count < least || (wanted === undefined && pruning.allowance > 0));
    const isKept = isFiller || wanted?.has(member) === true || hinted?.has(member) === true;
    if (isKept) count++;
    else pruning.hasCut = true;
    return isKept;
  };
}
