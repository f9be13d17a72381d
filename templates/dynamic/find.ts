import { formatPath, type KeyPath } from "../runtime/error.ts";
import type { Result } from "../runtime/result.ts";
import { withinDepth } from "./depth.ts";
import { convertAll, failure, mapResult, under, wrongKind } from "./faults.ts";
import { get } from "./forms.ts";
import { isList, isRecord } from "./kind.ts";
import type { Key } from "../runtime/path.ts";
import { asUnknown } from "./scalars.ts";

export interface FindOptions {
  /** Joins the keys of a field's path into its name. The default is `"."`. */
  readonly separator?: string;
}

/** A list of fields to pick. Each call gives a new finder and leaves this one as it is. */
export interface Finder {
  /** Moves to these keys and indexes, from the root. */
  into(...steps: Key[]): Finder;
  /** Picks these fields of the current place. */
  find(...steps: Key[]): Finder;
  /** Reads every field that was picked. An absent one is an error. */
  toRecord(): Result<Record<string, unknown>>;
}

/**
 * Picks the fields of a nested key list, such as `["id", { owner: ["name", "email"] }]`, into a
 * flat record. The list is checked, so it may come straight from JSON or YAML.
 */
export function find(
  data: unknown,
  keyList: unknown,
  options: FindOptions = {},
): Result<Record<string, unknown>> {
  const paths = withinDepth(keyList, pathsInKeyList);
  return paths.ok === true ? pickPaths(data, paths.value, options) : paths;
}

/** Like `find`, with the fields named by chained calls. */
export function finder(data: unknown, options: FindOptions = {}): Finder {
  const finderAt = (place: KeyPath, picked: readonly KeyPath[]): Finder => ({
    into: (...steps) => finderAt(steps, picked),
    find: (...steps) => finderAt(place, [...picked, ...steps.map((step) => [...place, step])]),
    toRecord: () => pickPaths(data, picked, options),
  });
  return finderAt([], []);
}

function pathsInKeyList(list: unknown): Result<KeyPath[]> {
  if (typeof list === "string" || typeof list === "number") return { ok: true, value: [[list]] };
  if (isList(list)) {
    const groups = convertAll(list.entries(), ([at, item]) => under([at], pathsInKeyList(item)));
    return mapResult(groups, (paths) => paths.flat());
  }
  if (!isRecord(list)) return wrongKind("a key or a list of keys", list);
  const groups = convertAll(Object.entries(list), ([key, inner]): Result<KeyPath[]> => {
    // In YAML, a key with nothing after its colon holds null.
    if (inner === null) return { ok: true, value: [[key]] };
    const paths = under([key], pathsInKeyList(inner));
    return mapResult(paths, (found) => found.map((path) => [key, ...path]));
  });
  return mapResult(groups, (paths) => paths.flat());
}

function pickPaths(
  data: unknown,
  paths: readonly KeyPath[],
  { separator = "." }: FindOptions,
): Result<Record<string, unknown>> {
  const placeByName = new Map<string, string>();
  const entries = convertAll(paths, (path): Result<[string, unknown]> => {
    const name = path.join(separator);
    const place = formatPath(path);
    const taken = placeByName.get(name) ?? place;
    if (taken !== place) {
      const received = `that of ${taken}; choose another separator`;
      return failure("invalid_type", path, "a name of its own", received);
    }
    placeByName.set(name, place);
    return mapResult(get(data, path, asUnknown), (value) => [name, value]);
  });
  return mapResult(entries, (found) => Object.fromEntries(found));
}
