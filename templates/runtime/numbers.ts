import type { Shape } from "./shape.ts";

const INTEGER_SYNTAX = /^-?\d+$/;

const DECIMAL_SYNTAX = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** An integer that JSON holds as a number. */
export const BIGINT: Shape = {
  expected: "integer with all its digits",
  read: readBigInt,
  write: (value) => (typeof value === "bigint" ? narrowInteger(value) : undefined),
};

/** An integer that JSON holds as a number, decoded to its digits. */
export const BIGINT_AS_DIGITS: Shape = {
  expected: "integer with all its digits",
  read: readBigIntAsDigits,
  write: (value) => (isDigits(value) ? narrowInteger(BigInt(value)) : undefined),
};

/** An integer that JSON holds as a string. */
export const BIGINT_STRING: Shape = {
  expected: "integer in a string",
  read: readBigIntString,
  write: (value) => (typeof value === "bigint" ? String(value) : undefined),
};

export const DIGITS: Shape = {
  expected: "integer in a string",
  read: readDigits,
};

export const NUMBER_STRING: Shape = {
  expected: "number in a string",
  read: readNumberString,
  write: (value) => (typeof value === "number" ? String(value) : undefined),
};

export const BOOLEAN_STRING: Shape = {
  expected: '"true" | "false"',
  read: readBooleanString,
  write: (value) => (typeof value === "boolean" ? String(value) : undefined),
};

export function isDigits(value: unknown): value is string {
  return typeof value === "string" && INTEGER_SYNTAX.test(value);
}

/** Refuses a number beyond 2^53, which has already lost digits. */
export function readBigInt(value: unknown): bigint | undefined {
  if (typeof value === "bigint") return value;
  return typeof value === "number" && Number.isSafeInteger(value) ? BigInt(value) : undefined;
}

export function readBigIntAsDigits(value: unknown): string | undefined {
  return readBigInt(value)?.toString();
}

export function readBigIntString(value: unknown): bigint | undefined {
  return isDigits(value) ? BigInt(value) : undefined;
}

export function readDigits(value: unknown): string | undefined {
  return isDigits(value) ? value : undefined;
}

/** Refuses an integer that a number would round. */
export function readNumberString(value: unknown): number | undefined {
  if (typeof value !== "string" || !DECIMAL_SYNTAX.test(value)) return undefined;
  const number = Number(value);
  const isRounded = !Number.isSafeInteger(number) && INTEGER_SYNTAX.test(value);
  return Number.isFinite(number) && !isRounded ? number : undefined;
}

export function readBooleanString(value: unknown): boolean | undefined {
  return value === "true" || value === "false" ? value === "true" : undefined;
}

/** A number where that loses nothing, so that `JSON.stringify` can take the result. */
export function narrowInteger(integer: bigint): number | bigint {
  return Number.isSafeInteger(Number(integer)) ? Number(integer) : integer;
}
