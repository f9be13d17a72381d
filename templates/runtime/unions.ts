import { writeAs } from "./encode.ts";
import { inspectAs, report } from "./inspect.ts";
import type { ObjectShape, ObjectWriter } from "./objects.ts";
import { listValues } from "./scalars.ts";
import { lazily, readerOf, type Check, type KeyFinder, type Shape, type Trail } from "./shape.ts";
import { decodedKindName, isObject, kindName, ownValue } from "./values.ts";

/** What selects a variant in the JSON, its shape, and what selects it once decoded if that differs. */
type VariantRow = readonly [selector: unknown, shape: Shape, ...onceDecoded: unknown[]];

interface UnionSpec {
  /** The compiled check of a union that decodes to itself. */
  readonly check?: Check;
  readonly variants: () => readonly VariantRow[];
  /** The variant for a tag that no other has. */
  readonly otherwise?: () => Shape;
  readonly keyIn?: KeyFinder;
}

interface KeyedUnionSpec extends UnionSpec {
  readonly key: string;
  /** The name of the key in the decoded object, where that differs. */
  readonly property?: string;
}

export interface UnionShape extends Shape {
  readonly variantOf: (value: Record<string, unknown>) => Shape | undefined;
}

/** The value under a key selects the variant. */
export function unionByTag(spec: KeyedUnionSpec): UnionShape {
  const { key, property = key } = spec;
  const variants = lazily(() => new Map(spec.variants().map(([tag, shape]) => [tag, shape])));
  const isLikeTag = (tag: unknown): boolean =>
    [...variants().keys()].some((known) => typeof known === typeof tag);
  const variantFor = (tag: unknown): Shape | undefined =>
    variants().get(tag) ?? (isLikeTag(tag) ? spec.otherwise?.() : undefined);
  return unionOf(
    spec.check,
    (value) => variantFor(ownValue(value, spec.keyIn?.(value, key) ?? key)),
    (decoded) => variants().get(decoded[property]) ?? spec.otherwise?.(),
    (value, trail) => reportSelector(value, spec, listValues, isLikeTag, trail),
  );
}

/** The kind of the value under a key selects the variant. */
export function unionByKind(spec: KeyedUnionSpec): UnionShape {
  const { key, property = key } = spec;
  const variants = lazily(spec.variants);
  const listKinds = (kinds: readonly unknown[]): string => kinds.join(" | ");
  return unionOf(
    spec.check,
    (value) => {
      const kind = kindName(ownValue(value, spec.keyIn?.(value, key) ?? key));
      return variants().find((row) => row[0] === (kind === "bigint" ? "number" : kind))?.[1];
    },
    (decoded) => {
      const kind = decodedKindName(decoded[property]);
      return variants().find((row) => decodedSelectors(row).includes(kind))?.[1];
    },
    (value, trail) => reportSelector(value, spec, listKinds, () => false, trail),
  );
}

/** Each variant has a key of its own, and an object must have exactly one of them. */
export function unionByKey(spec: UnionSpec): UnionShape {
  const variants = lazily(spec.variants);
  const has = (value: object, key: unknown): boolean => ownValue(value, String(key)) !== undefined;
  return unionOf(
    spec.check,
    (value) => {
      const found = variants().filter(([key]) =>
        has(value, spec.keyIn?.(value, String(key)) ?? key),
      );
      if (found.length > 0) return found.length === 1 ? found[0]?.[1] : undefined;
      return Object.keys(value).length > 0 ? spec.otherwise?.() : undefined;
    },
    (decoded) =>
      variants().find((row) => has(decoded, decodedSelectors(row)[0]))?.[1] ?? spec.otherwise?.(),
    (value, trail) => {
      const keys = listValues(variants().map(([key]) => key));
      report("unknown_variant", `exactly one of the keys ${keys}`, value, trail);
    },
  );
}

function unionOf(
  check: Check | undefined,
  variantOf: UnionShape["variantOf"],
  variantOfDecoded: UnionShape["variantOf"],
  reportNoVariant: (value: Record<string, unknown>, trail: Trail) => void,
): UnionShape {
  return {
    expected: "object",
    variantOf,
    read: check
      ? readerOf(check)
      : (value, depth) => (isObject(value) ? variantOf(value)?.read(value, depth) : undefined),
    inspect(value, trail) {
      if (!isObject(value)) return false;
      const variant = variantOf(value);
      if (variant) return inspectAs(value, variant, trail);
      reportNoVariant(value, trail);
      return true;
    },
    write(value, writer) {
      const variant = isObject(value) ? variantOfDecoded(value) : undefined;
      return variant && writeAs(value, variant, writer);
    },
  };
}

function decodedSelectors(row: VariantRow): unknown[] {
  return row.length > 2 ? row.slice(2) : [row[0]];
}

function reportSelector(
  value: Record<string, unknown>,
  spec: KeyedUnionSpec,
  list: (selectors: readonly unknown[]) => string,
  isLikeTag: (found: unknown) => boolean,
  trail: Trail,
): void {
  const key = spec.keyIn?.(value, spec.key) ?? spec.key;
  const found = ownValue(value, key);
  const code = isLikeTag(found) ? "unknown_variant" : "invalid_type";
  const expected = list(spec.variants().map(([selector]) => selector));
  trail.path.push(key);
  report(found === undefined ? "missing_field" : code, expected, found, trail);
  trail.path.pop();
}

/** The variant for a new tag encodes as the original, which it holds under a property. */
export function writeOriginal(property: string): ObjectWriter {
  return (value) => value[property];
}

/** The shape that a field has in the object's own variant, if that can be told. */
export function fieldOfVariant(value: unknown, union: Shape, key: string, otherwise: Shape): Shape {
  try {
    let shape: Partial<UnionShape & ObjectShape> | undefined = union;
    while (isObject(value) && shape?.variantOf) shape = shape.variantOf(value);
    return shape?.layout?.().fields.get(key) ?? otherwise;
  } catch {
    return otherwise;
  }
}
