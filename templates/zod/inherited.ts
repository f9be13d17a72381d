// Zod reads a field with `object[key]`, so where `constructor` is absent it finds the inherited function.
import * as z from "zod";

/** For a key such as `constructor`, which every object inherits. The inherited one counts as absent. */
export function ownField<T extends z.ZodType>(field: T): z.ZodLazy<T> {
  const own = (value: unknown): unknown => (typeof value === "function" ? undefined : value);
  const anything = z.unknown().optional();
  const filter = z.codec(anything, anything, { decode: own, encode: own });
  return z.lazy(() => z.pipe(z.pipe(filter, field as z.ZodType), filter) as z.ZodType as T);
}

/** Any value under a key such as `constructor`, but not the one that every object inherits. */
export const ownUnknown = z.unknown().refine((value) => typeof value !== "function", "Required");
