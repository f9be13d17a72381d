import * as z from "zod";
import { narrowInteger, readNumberString } from "../runtime/numbers.ts";

/** Takes every string. The known ones are there for the editor to offer. */
export function openEnum<const T extends string>(known: T[]): z.ZodType<Open<T>, Open<T>> {
  return z.union([z.enum(known), z.string()]);
}

type Open<Known> = Known | (string & {});

/** A number beyond 2^53 has already lost digits, so such an integer must come as a `bigint`. */
const exactInteger = z.union([z.int(), z.bigint()]);

export const digitString = z.string().regex(/^-?\d+$/);

export const bigInteger = z.codec(exactInteger, z.bigint(), {
  decode: (integer) => BigInt(integer),
  encode: narrowInteger,
});

export const bigIntegerAsDigits = z.codec(exactInteger, digitString, {
  decode: (integer) => String(integer),
  encode: (digits) => narrowInteger(BigInt(digits)),
});

export const bigIntegerString = z.codec(digitString, z.bigint(), {
  decode: (digits) => BigInt(digits),
  encode: (integer) => String(integer),
});

export const numberString = z.codec(
  z.string().refine((text) => readNumberString(text) !== undefined, "Invalid number in a string"),
  z.number(),
  { decode: (text) => Number(text), encode: (number) => String(number) },
);

export const booleanString = z.codec(z.enum(["true", "false"]), z.boolean(), {
  decode: (text) => text === "true",
  encode: (flag) => (flag ? "true" : "false"),
});
