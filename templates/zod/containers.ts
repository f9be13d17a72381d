import * as z from "zod";
import { firstOfEach } from "../runtime/lenient.ts";

/** JSON inside a string. */
export function jsonText<T extends z.ZodType>(content: T): z.ZodCodec<z.ZodString, T> {
  return z.codec(z.string(), content, {
    decode(text, { issues }) {
      try {
        return JSON.parse(text) as z.input<T>;
      } catch {
        issues.push({ code: "invalid_format", format: "json_string", input: text });
        return z.NEVER;
      }
    },
    encode: (json) => JSON.stringify(json),
  });
}

/** A list that may arrive as a lone item. It always encodes as a list. */
export function itemOrList<T extends z.ZodType>(
  item: T,
): z.ZodType<z.output<T>[], z.input<T> | z.input<T>[]> {
  return z.codec(z.custom<z.input<T> | z.input<T>[]>(), z.array(item), {
    decode: (json) => (Array.isArray(json) || json === null ? json : [json]) as z.input<T>[],
    encode: (items) => items,
  });
}

/** Keeps the first of items that are equal, whatever the order of their keys. */
export function distinctItems<T>(items: T[]): T[] {
  return items.filter(firstOfEach());
}
