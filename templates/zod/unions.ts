import * as z from "zod";
import { isObject, kindName, ownValue } from "../runtime/values.ts";

/** Tries a variant only on JSON that passes a test, so that no fault deep inside is reported twice. */
function onlyIf<T extends z.ZodType>(test: (json: unknown) => boolean, variant: T) {
  const gate: z.ZodType = z.unknown().refine(test, { error: "Another variant", abort: true });
  return gate.pipe(variant as z.ZodType) as z.ZodType<z.output<T>, z.input<T>>;
}

/** A variant for the objects whose value under a key is of one of these kinds. */
export function whereKind<T extends z.ZodType>(key: string, kinds: string[], variant: T) {
  const kindOf = (value: unknown) => (typeof value === "bigint" ? "number" : kindName(value));
  return onlyIf((json) => isObject(json) && kinds.includes(kindOf(json[key])), variant);
}

/** A variant for the arrays whose item at an index is one of these tags. */
export function whereItem<T extends z.ZodType>(index: number, tags: unknown[], variant: T) {
  return onlyIf((json) => Array.isArray(json) && tags.includes(json[index]), variant);
}

/** Shows `z.discriminatedUnion` the tag of a variant that is no plain object. */
export function whereTag<T extends z.ZodType>(key: string, tags: z.ZodType, variant: T) {
  const tagged: z.ZodType = z.looseObject({ [key]: tags });
  return tagged.pipe(variant as z.ZodType) as z.ZodType<z.output<T>, z.input<T>> &
    z.core.$ZodTypeDiscriminable;
}

/** Each variant lacks the keys of the others, so that `value.key !== undefined` narrows. */
export type OneKeyOf<Variants> = {
  [Key in keyof Variants]: Variants[Key] & { [Other in Exclude<keyof Variants, Key>]?: never };
}[keyof Variants];

/** An object with exactly one of these keys. The variant under `newKey` takes one with only others. */
export function oneKeyOf<T extends Record<string, z.ZodType>>(variants: T, newKey?: string) {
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
  return union as z.ZodType<
    OneKeyOf<{ [Key in keyof T]: z.output<T[Key]> }>,
    OneKeyOf<{ [Key in keyof T]: z.input<T[Key]> }>
  >;
}

/** An object decodes to `{ [key]: object }`, and encodes as it came. */
export function heldUnder<T extends z.ZodType>(key: string, holder: T) {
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
