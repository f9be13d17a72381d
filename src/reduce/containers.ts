import { selectingValues } from "../model/graph.ts";
import { kindOf, type Json, type JsonArray, type JsonObject } from "../model/json.ts";
import type { ObjectDefinition, ObjectUnion, TupleUnion, Type } from "../model/model.ts";
import { MAX_TUPLE_ITEMS } from "../read/limits.ts";
import {
  createTally,
  LEAST_EXAMPLES,
  reporter,
  sight,
  type Report,
  type Tally,
  type Watch,
} from "./novelty.ts";
import { check, type Check, type Site } from "./site.ts";

export interface Context {
  readonly watch: Watch;
  readonly ignoreKeyCase: boolean;
  readonly siteOf: (type: Type) => Site;
  readonly objectCheckOf: (name: string) => Check<JsonObject>;
}

interface FieldSite {
  readonly key: string;
  readonly site: Site;
  readonly seen: Tally;
  /** 1 or 0, to be added up. */
  readonly required: number;
}

/** A set for the odd members of a list or map, if the document is being taken. */
function marksFor(watch: Watch, container: object): Set<string | number> | undefined {
  if (watch.mode !== "take") return undefined;
  const odd = watch.marks.get(container) ?? new Set();
  watch.marks.set(container, odd);
  return odd;
}

export function listCheck({ watch }: Context, items: Site): Check<JsonArray> {
  return (array) => {
    const odd = marksFor(watch, array);
    const isLong = array.length > MAX_TUPLE_ITEMS || watch.partial?.has(array) === true;
    let isWanted = false;
    for (let index = 0; index < array.length; index++) {
      if (isLong) watch.unit++;
      if (!check(items, array[index])) continue;
      isWanted = true;
      odd?.add(index);
    }
    return isWanted;
  };
}

export function tupleCheck(items: readonly Site[], report: Report): Check<JsonArray> {
  return (array) => {
    if (array.length !== items.length) return report("length", "misfit");
    let isWanted = false;
    let index = 0;
    for (const site of items) if (check(site, array[index++])) isWanted = true;
    return isWanted;
  };
}

export function tupleUnionCheck(
  { watch, siteOf }: Context,
  { index, variants }: TupleUnion,
): Check<JsonArray> {
  const report = reporter(watch);
  const sites = new Map<Json | undefined, Site>(
    variants.flatMap(({ name, tags }) =>
      tags.map((tag) => [tag, siteOf({ kind: "ref", name })] as const),
    ),
  );
  // Examples of each message are kept, or the rare ones would not bear the union out.
  const tallies = new Map(
    [...sites.values()].map((site) => [site, createTally(LEAST_EXAMPLES.ofType)]),
  );
  return (array) => {
    const tag = array[index] ?? null;
    const site = sites.get(tag);
    if (site === undefined)
      return report(typeof tag === "object" ? kindOf(tag) : String(tag), "misfit");
    const seen = tallies.get(site);
    const isThin = seen !== undefined && !seen.isAmple && sight(watch, seen);
    return site.array(array) || isThin;
  };
}

export function mapCheck({ watch }: Context, values: Site): Check<JsonObject> {
  return (object) => {
    const odd = marksFor(watch, object);
    let isWanted = false;
    let members = watch.partial?.has(object) === true ? MAX_TUPLE_ITEMS : 0;
    for (const key in object) {
      if (++members > MAX_TUPLE_ITEMS) watch.unit++;
      if (!check(values, object[key])) continue;
      isWanted = true;
      odd?.add(key);
    }
    return isWanted;
  };
}

export function objectCheck(context: Context, definition: ObjectDefinition): Check<JsonObject> {
  const { watch, siteOf } = context;
  const report = reporter(watch);
  const rest = definition.rest && siteOf(definition.rest);
  const all = definition.fields.map(({ key, type, optional }): FieldSite => {
    return {
      key,
      site: siteOf(type),
      seen: createTally(optional ? undefined : LEAST_EXAMPLES.ofType),
      required: optional ? 0 : 1,
    };
  });
  const fields = new Map(all.map((field) => [field.key, field]));
  const required = all.filter((field) => field.required === 1);
  const ownKey = keyFinder(context);
  const inOtherCase = (object: JsonObject, key: string): FieldSite | undefined =>
    context.ignoreKeyCase ? all.find((field) => ownKey(object, field.key) === key) : undefined;
  // Objects mostly have their keys in the order of the one before, which saves the lookup.
  const lastOrder = [...all];

  return (object) => {
    const odd = rest && marksFor(watch, object);
    let isWanted = false;
    let present = 0;
    let position = 0;
    for (const key in object) {
      let field = lastOrder[position];
      if (field?.key !== key) field = fields.get(key) ?? inOtherCase(object, key);
      if (field !== undefined) {
        lastOrder[position++] = field;
        present += field.required;
        odd?.add(key);
        if (!field.seen.isAmple && sight(watch, field.seen)) isWanted = true;
        if (check(field.site, object[key])) isWanted = true;
      } else if (rest ? check(rest, object[key]) : report(`+${key}`, "misfit")) {
        odd?.add(key);
        isWanted = true;
      }
    }
    // The fixed keys of a sliced map lie in different slices. Those are kept, and inference joins them.
    if (watch.partial?.has(object) === true && all.length > 0)
      return (
        ((position > 0 || watch.isFirstSlice) && sight(watch, createTally(), "news")) || isWanted
      );
    if (present === required.length) return isWanted;
    for (const { key } of required) {
      if (ownKey(object, key) === undefined && report(`-${key}`, "misfit")) isWanted = true;
    }
    return isWanted;
  };
}

export function unionCheck(context: Context, union: ObjectUnion): Check<JsonObject> {
  const report = reporter(context.watch);
  const ownKey = keyFinder(context);
  if (union.by === "key") {
    const variants = union.variants.map(({ key, name }) => ({
      key,
      test: context.objectCheckOf(name),
    }));
    return (object) => {
      const present = variants.filter(({ key }) => ownKey(object, key) !== undefined);
      const [only] = present;
      if (only !== undefined && present.length === 1) return only.test(object);
      return report(Object.keys(object)[0] ?? "", "misfit");
    };
  }

  const variants = new Map<Json | undefined, Check<JsonObject>>();
  for (const variant of union.variants) {
    const test = context.objectCheckOf(variant.name);
    for (const sign of "tags" in variant ? selectingValues(variant.tags) : variant.kinds)
      variants.set(sign, test);
  }
  return (object) => {
    const key = ownKey(object, union.key);
    const value = key === undefined ? undefined : object[key];
    if (value === undefined) return variants.get(value)?.(object) ?? report("no tag", "misfit");
    const test = variants.get(union.by === "kind" ? kindOf(value) : value);
    if (test !== undefined) return test(object);
    return report(
      union.by === "kind" || typeof value === "object" ? kindOf(value) : String(value),
      "misfit",
    );
  };
}

/** Finds how an object spells a key of the model. An exact match wins. */
function keyFinder({
  ignoreKeyCase,
}: Context): (object: JsonObject, key: string) => string | undefined {
  return (object, key) => {
    if (Object.hasOwn(object, key)) return key;
    if (!ignoreKeyCase) return undefined;
    const lowerCase = key.toLowerCase();
    return Object.keys(object).find((own) => own.toLowerCase() === lowerCase);
  };
}
