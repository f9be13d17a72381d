import * as z from "zod";
import { isObject, kindName, ownValue } from "../runtime/values.ts";

type Like<T> = z.ZodType<z.output<T>, z.input<T>>;

/** Tries a variant only on JSON that passes a test, so that a fault inside is reported once. */
function onlyIf<T extends z.ZodType>(test: (json: unknown) => boolean, variant: T): Like<T> {
  const gate: z.ZodType = z.unknown().refine(test, { error: "Another variant", abort: true });
  return gate.pipe(variant as z.ZodType) as Like<T>;
}

/** A variant for the objects whose value under a key is of one of these kinds. */
export function whereKind<T extends z.ZodType>(key: string, kinds: string[], variant: T): Like<T> {
  const kindOf = (value: unknown): string =>
    typeof value === "bigint" ? "number" : kindName(value);
  return onlyIf((json) => isObject(json) && kinds.includes(kindOf(json[key])), variant);
}

/** A variant for the arrays whose item at an index is one of these tags. */
export function whereItem<T extends z.ZodType>(at: number, tags: unknown[], variant: T): Like<T> {
  return onlyIf((json) => Array.isArray(json) && tags.includes(json[at]), variant);
}

type ByTag<T> = Like<T> & z.core.$ZodTypeDiscriminable;

/** Shows `z.discriminatedUnion` the tag of a variant that is no plain object. */
export function whereTag<T extends z.ZodType>(key: string, tags: z.ZodType, variant: T): ByTag<T> {
  const tagged: z.ZodType = z.looseObject({ [key]: tags });
  return tagged.pipe(variant as z.ZodType) as ByTag<T>;
}

/** Each variant lacks the keys of the others, so that `value.key !== undefined` narrows. */
export type OneKeyOf<Variants> = {
  [Key in keyof Variants]: Variants[Key] & { [Other in Exclude<keyof Variants, Key>]?: never };
}[keyof Variants];

type VariantsByKey = Record<string, z.ZodType>;

type KeyUnion<T> = z.ZodType<
  OneKeyOf<{ [Key in keyof T]: z.output<T[Key]> }>,
  OneKeyOf<{ [Key in keyof T]: z.input<T[Key]> }>
>;

/** An object with exactly one of these keys. The variant under `newKey` takes one with only others. */
export function oneKeyOf<T extends VariantsByKey>(variants: T, newKey?: string): KeyUnion<T> {
  const keys = Object.keys(variants).filter((key) => key !== newKey);
  const select = (json: unknown): string | undefined => {
    if (!isObject(json) || Object.keys(json).length === 0) return undefined;
    const found = keys.filter((key) => ownValue(json, key) !== undefined);
    return found.length > 1 ? undefined : (found[0] ?? newKey);
  };
  const options = Object.entries(variants).map(([key, variant]) =>
    onlyIf((json) => select(json) === key, variant),
  );
  const message = `Expected exactly one of the keys ${keys.join(", ")}`;
  const union: z.ZodType = z.union(options, {
    error: ({ input }) => (select(input) === undefined ? message : undefined),
  });
  return union as KeyUnion<T>;
}

/** An object decodes to `{ [key]: object }`, and encodes as it came. */
export function heldUnder<T extends z.ZodType>(
  key: string,
  holder: T,
): z.ZodCodec<z.ZodCustom<object, object>, T> {
  return z.codec(z.custom<object>(), holder, {
    decode: (json) => ({ ...json, [key]: json }) as z.input<T>,
    encode: (held) => ownValue(held as object, key) as object,
  });
}

interface NewTags {
  readonly marker?: string;
  readonly original?: string;
  /** The tags of a union that is not discriminated, and so cannot list them. */
  readonly known?: unknown[];
}

/** An object with a new tag decodes to `{ [key]: "$unknown", original }`, and encodes as it came. */
export function keepNewTags<T extends z.core.SomeType>(
  key: string,
  union: T,
  { marker = "$unknown", original = "original", known }: NewTags = {},
): z.ZodCodec<z.ZodCustom<object, object>, T> {
  let tags = known;
  const isNew = (tag: unknown): boolean => {
    tags ??= [...(union._zod.propValues?.[key] ?? [])].filter((each) => each !== marker);
    return !tags.includes(tag) && tags.some((each) => typeof each === typeof tag);
  };
  const decode = (json: object): unknown =>
    isObject(json) && isNew(ownValue(json, key))
      ? { ...json, [key]: marker, [original]: json }
      : json;
  return z.codec(z.custom<object>(), union, {
    decode: (json) => decode(json) as z.input<T>,
    encode: (value) =>
      (isObject(value) && value[key] === marker ? value[original] : value) as object,
  });
}
