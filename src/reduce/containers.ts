// The checks of arrays and objects. Each says whether a value is wanted: whether it holds something
// that inference has too few examples of (see examples.ts).
import { remember } from "../collections.ts";
import { type Json, type JsonArray, type JsonObject, kindOf, spellingIn } from "../model/json.ts";
import type {
  ObjectDefinition,
  ObjectUnion,
  TupleUnion,
  Type,
  UnionDefinition,
} from "../model/model.ts";
import { selectingValueIn, variantsBySelector, variantsWithKeyIn } from "../model/variants.ts";
import { MAX_TUPLE_ITEMS } from "../model/limits.ts";
import {
  noExamples,
  LEAST_EXAMPLES,
  reporter,
  noteExample,
  type Report,
  type Examples,
  type Tracker,
} from "./examples.ts";
import { check, type Check, type Checker } from "./checker.ts";

export interface Context {
  readonly tracker: Tracker;
  readonly ignoreKeyCase: boolean;
  readonly checkerOf: (type: Type) => Checker;
  readonly objectCheckOf: (name: string) => Check<JsonObject>;
}

interface FieldChecker {
  readonly key: string;
  readonly checker: Checker;
  readonly seen: Examples;
  /** 1 if the field is required and else 0, so that a sum counts the required fields. */
  readonly required: number;
}

/** Where to note which members of a list or map are wanted, if the document is being kept. */
function wantedIn(tracker: Tracker, container: object): Set<string | number> | undefined {
  if (tracker.mode !== "keep") return undefined;
  return remember(tracker.wanted, container, () => new Set());
}

export function listCheck({ tracker }: Context, items: Checker): Check<JsonArray> {
  return (array) => {
    const wanted = wantedIn(tracker, array);
    const isLong = array.length > MAX_TUPLE_ITEMS || tracker.partial?.has(array) === true;
    let isWanted = false;
    for (let index = 0; index < array.length; index++) {
      if (isLong) tracker.unit++;
      if (!check(items, array[index])) continue;
      isWanted = true;
      wanted?.add(index);
    }
    return isWanted;
  };
}

export function tupleCheck(items: readonly Checker[], report: Report): Check<JsonArray> {
  return (array) => {
    if (array.length !== items.length) return report("length", "mismatch");
    let isWanted = false;
    let index = 0;
    for (const checker of items) if (check(checker, array[index++])) isWanted = true;
    return isWanted;
  };
}

export function tupleUnionCheck(
  { tracker, checkerOf }: Context,
  union: TupleUnion,
): Check<JsonArray> {
  // Examples of each variant are kept, or inference would not find the rare ones.
  const checks = checksBySelector(union, (name): Check<JsonArray> => {
    const checker = checkerOf({ kind: "ref", name });
    const seen = noExamples(LEAST_EXAMPLES.ofType);
    return (array) => {
      const isRare = !seen.isAmple && noteExample(tracker, seen);
      return checker.array(array) || isRare;
    };
  });
  const report = reporter(tracker);
  return (array) => {
    const tag = selectingValueIn(union, array, false);
    return checks.get(tag)?.(array) ?? report(describeTag(tag), "mismatch");
  };
}

export function mapCheck({ tracker }: Context, values: Checker): Check<JsonObject> {
  return (object) => {
    const wanted = wantedIn(tracker, object);
    let isWanted = false;
    let members = tracker.partial?.has(object) === true ? MAX_TUPLE_ITEMS : 0;
    for (const key in object) {
      if (++members > MAX_TUPLE_ITEMS) tracker.unit++;
      if (!check(values, object[key])) continue;
      isWanted = true;
      wanted?.add(key);
    }
    return isWanted;
  };
}

export function objectCheck(context: Context, definition: ObjectDefinition): Check<JsonObject> {
  const { tracker, checkerOf, ignoreKeyCase } = context;
  const report = reporter(tracker);
  const rest = definition.rest && checkerOf(definition.rest);
  const all = definition.fields.map(({ key, type, optional }): FieldChecker => {
    return {
      key,
      checker: checkerOf(type),
      seen: noExamples(optional ? undefined : LEAST_EXAMPLES.ofType),
      required: optional ? 0 : 1,
    };
  });
  const fields = new Map(all.map((field) => [field.key, field]));
  const required = all.filter((field) => field.required === 1);
  const inOtherCase = (object: JsonObject, key: string): FieldChecker | undefined =>
    ignoreKeyCase ? all.find((field) => spellingIn(object, field.key, true) === key) : undefined;
  // Objects mostly have their keys in the order of the one before, which saves the lookup.
  const lastOrder = [...all];

  return (object) => {
    const wanted = rest && wantedIn(tracker, object);
    let isWanted = false;
    let present = 0;
    let position = 0;
    for (const key in object) {
      let field = lastOrder[position];
      if (field?.key !== key) field = fields.get(key) ?? inOtherCase(object, key);
      if (field !== undefined) {
        lastOrder[position++] = field;
        present += field.required;
        wanted?.add(key);
        if (!field.seen.isAmple && noteExample(tracker, field.seen)) isWanted = true;
        if (check(field.checker, object[key])) isWanted = true;
      } else if (rest ? check(rest, object[key]) : report(`+${key}`, "mismatch")) {
        wanted?.add(key);
        isWanted = true;
      }
    }
    // A huge map is read in slices, and its fixed keys may lie in any of them. Each such slice is
    // kept, so that inference sees all the keys in one object again.
    if (tracker.partial?.has(object) === true && all.length > 0)
      return (
        ((position > 0 || tracker.isFirstSlice) && noteExample(tracker, noExamples(), "unseen")) ||
        isWanted
      );
    if (present === required.length) return isWanted;
    for (const { key } of required) {
      const isMissing = spellingIn(object, key, ignoreKeyCase) === undefined;
      if (isMissing && report(`-${key}`, "mismatch")) isWanted = true;
    }
    return isWanted;
  };
}

export function unionCheck(context: Context, union: ObjectUnion): Check<JsonObject> {
  const { ignoreKeyCase } = context;
  const report = reporter(context.tracker);
  const checks = checksBySelector(union, context.objectCheckOf);
  if (union.by === "key")
    return (object) => {
      const [only, another] = variantsWithKeyIn(union, object, ignoreKeyCase);
      const test = only && another === undefined ? checks.get(only.key) : undefined;
      return test?.(object) ?? report(Object.keys(object)[0] ?? "", "mismatch");
    };
  return (object) => {
    const tag = selectingValueIn(union, object, ignoreKeyCase);
    return checks.get(tag)?.(object) ?? report(describeTag(tag), "mismatch");
  };
}

/** The tags of one variant share one check. */
function checksBySelector<T>(
  union: UnionDefinition,
  checkOf: (variant: string) => Check<T>,
): ReadonlyMap<Json | undefined, Check<T>> {
  const made = new Map<string, Check<T>>();
  return new Map(
    Array.from(variantsBySelector(union), ([selector, name]) => [
      selector,
      remember(made, name, () => checkOf(name)),
    ]),
  );
}

/** The label under which the examples of an unknown tag are counted. */
function describeTag(tag: Json | undefined): string {
  if (tag === undefined) return "no tag";
  return typeof tag === "object" ? kindOf(tag) : String(tag);
}
