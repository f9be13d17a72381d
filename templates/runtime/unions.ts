import { fault } from "./error.ts";
import { inspectAs, inspectAt } from "./inspect.ts";
import type { RecordWriter } from "./records.ts";
import { listValues } from "./scalars.ts";
import { lazily, type Check, type KeyFinder, type Shape, type Trail } from "./shape.ts";
import { unknownTag, withTag } from "./tags.ts";
import { decodedKindName, isObject, kindName, ownValue } from "./values.ts";

/** A row such as `["cat", catShape]`. What selects the decoded variant follows, if that differs. */
type VariantRow = readonly [selector: unknown, shape: Shape, ...onceDecoded: unknown[]];

interface UnionSpec {
  /** The compiled check of a union that decodes to itself. */
  readonly check?: Check;
  readonly keyIn?: KeyFinder;
  readonly variants: () => readonly VariantRow[];
  /** The variant for a tag that no other has. */
  readonly otherwise?: () => Shape;
  /** The fields that all variants have alike. A path reads them whatever the tag is. */
  readonly shared?: () => Record<string, Shape>;
}

interface KeyedUnionSpec extends UnionSpec {
  /** An index, for a union of tuples. */
  readonly key: string | number;
  /** The name of the key in the decoded object, where that differs. */
  readonly decodedKey?: string;
}

/** The value under a key selects the variant. */
export function unionByTag(spec: KeyedUnionSpec): Shape {
  const variants = lazily(() => new Map(spec.variants().map(([tag, shape]) => [tag, shape])));
  const expected = lazily(() => listValues([...variants().keys()]));
  const isLikeTag = (tag: unknown): boolean =>
    [...variants().keys()].some((known) => typeof known === typeof tag);
  return unionOf(spec, typeof spec.key === "number" ? "array" : "object", {
    select(value, isDecoded) {
      const tag = ownValue(value, selectorKey(value, spec, isDecoded));
      return variants().get(tag) ?? (isDecoded || isLikeTag(tag) ? spec.otherwise?.() : undefined);
    },
    explain(value, trail) {
      const key = selectorKey(value, spec);
      const tag = ownValue(value, key);
      if (isLikeTag(tag)) trail.issues.push(unknownTag([...trail.path, key], expected(), tag));
      else inspectAt(tag, { expected: expected(), read: () => undefined }, key, trail);
    },
  });
}

/** The kind of the value under a key selects the variant. */
export function unionByKind(spec: KeyedUnionSpec): Shape {
  const variants = lazily(spec.variants);
  return unionOf(spec, "object", {
    select(value, isDecoded) {
      const found = ownValue(value, selectorKey(value, spec, isDecoded));
      const kind = typeof found === "bigint" ? "number" : kindName(found);
      const selects = (row: VariantRow): boolean =>
        isDecoded ? decodedSelectors(row).includes(decodedKindName(found)) : row[0] === kind;
      return variants().find(selects)?.[1];
    },
    explain(value, trail) {
      const key = selectorKey(value, spec);
      const kinds = variants().map(([kind]) => kind);
      const expected = kinds.join(" | ");
      inspectAt(ownValue(value, key), { expected, read: () => undefined }, key, trail);
    },
  });
}

/** Each variant has a key of its own, and an object must have exactly one of them. */
export function unionByKey(spec: UnionSpec): Shape {
  const variants = lazily(spec.variants);
  const selected = (value: object, isDecoded = false): VariantRow[] =>
    variants().filter((row) => {
      const key = String(isDecoded ? decodedSelectors(row)[0] : row[0]);
      return ownValue(value, selectorKey(value, { ...spec, key }, isDecoded)) !== undefined;
    });
  return unionOf(spec, "object", {
    select(value, isDecoded) {
      const [first, second] = selected(value, isDecoded);
      if (first) return second && !isDecoded ? undefined : first[1];
      return Object.keys(value).length > 0 ? spec.otherwise?.() : undefined;
    },
    explain(value, trail) {
      const expected = `exactly one of the keys ${listValues(variants().map(([key]) => key))}`;
      const issue = fault("unknown_variant", [...trail.path], expected, "object");
      const keys = Object.keys(value);
      trail.issues.push(keys.length === 1 ? withTag(issue, keys[0]) : issue);
    },
  });
}

interface Selection {
  readonly select: (value: object, isDecoded?: boolean) => Shape | undefined;
  /** Reports why a value selects no variant. */
  readonly explain: (value: object, trail: Trail) => void;
}

function unionOf(spec: UnionSpec, kind: string, { select, explain }: Selection): Shape {
  const { check } = spec;
  const variantOf = (value: unknown, isDecoded?: boolean): Shape | undefined =>
    kindName(value) === kind ? select(value as object, isDecoded) : undefined;
  return {
    expected: kind,
    keyIn: spec.keyIn,
    fields: lazily(() => new Map(Object.entries(spec.shared?.() ?? {}))),
    choices(value, isDecoded) {
      const variant = variantOf(value, isDecoded);
      return variant ? [variant] : [];
    },
    read: check
      ? (value, depth) => (check(value, depth) ? value : undefined)
      : (value, depth) => variantOf(value)?.read(value, depth),
    inspect(value, trail) {
      if (kindName(value) !== kind) return false;
      const variant = variantOf(value);
      if (variant) return inspectAs(value, variant, trail);
      explain(value as object, trail);
      return true;
    },
  };
}

function selectorKey(value: object, spec: KeyedUnionSpec, isDecoded = false): string | number {
  return (isDecoded ? spec.decodedKey : spec.keyIn?.(value, String(spec.key))) ?? spec.key;
}

function decodedSelectors(row: VariantRow): unknown[] {
  return row.length > 2 ? row.slice(2) : [row[0]];
}

/** The variant for a new tag encodes as the original, which it holds under a property. */
export function writeOriginal(property: string): RecordWriter {
  return (value) => value[property];
}

/** In the variant for a new tag, a path to the tag gives the marker, such as `"$unknown"`. */
export function newTag(marker: string): Shape {
  return { expected: "a tag", isOptional: true, read: () => marker };
}

/** The shape that a field has in the object's own variant, if that can be told. */
export function fieldOfVariant(value: unknown, union: Shape, key: string, otherwise: Shape): Shape {
  try {
    let shape: Shape | undefined = union;
    while (isObject(value) && shape?.choices) shape = shape.choices(value)[0];
    const field = shape?.fields?.().get(key);
    // To an accessor, the absence of an optional field is a fault too.
    return field ? { ...field, isOptional: false } : otherwise;
  } catch {
    return otherwise;
  }
}
