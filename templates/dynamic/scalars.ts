import { isValidDate } from "../runtime/dates.ts";
import { readBigInt, readBigIntString, readNumberString } from "../runtime/numbers.ts";
import { readDateTime, readFullDate } from "../runtime/rfc3339.ts";
import { type Decoder, decoderOf, expecting } from "./decoder.ts";
import { failure } from "./faults.ts";

/** Anything that is present, `null` included. */
export const asUnknown: Decoder<unknown> = /* @__PURE__ */ decoderOf("a value", (value) => value);

export const asString: Decoder<string> = /* @__PURE__ */ decoderOf("string", (value) =>
  typeof value === "string" ? value : undefined,
);

export const asBoolean: Decoder<boolean> = /* @__PURE__ */ decoderOf("boolean", (value) =>
  typeof value === "boolean" ? value : undefined,
);

/** A finite number, or a decimal number in a string. An integer is never rounded to fit. */
export const asNumber: Decoder<number> = /* @__PURE__ */ decoderOf("number", numberFrom);

/** What `asNumber` takes, if it is whole and within ±(2^53 - 1). */
export const asInt: Decoder<number> = /* @__PURE__ */ decoderOf("integer", integerFrom);

export const asInt8: Decoder<number> = /* @__PURE__ */ integerIn("int8", -128, 127);
export const asInt16: Decoder<number> = /* @__PURE__ */ integerIn("int16", -32_768, 32_767);
export const asInt32: Decoder<number> = /* @__PURE__ */ integerIn(
  "int32",
  -0x8000_0000,
  0x7fff_ffff,
);
export const asUint8: Decoder<number> = /* @__PURE__ */ integerIn("uint8", 0, 255);
export const asUint16: Decoder<number> = /* @__PURE__ */ integerIn("uint16", 0, 65_535);
export const asUint32: Decoder<number> = /* @__PURE__ */ integerIn("uint32", 0, 0xffff_ffff);

/** A `bigint`, digits in a string, or a number that is too small to have lost a digit. */
export const asBigInt: Decoder<bigint> = /* @__PURE__ */ decoderOf(
  "exact integer",
  (value) => readBigInt(value) ?? readBigIntString(value),
);

/** An RFC 3339 date or date-time, epoch milliseconds, or a `Date`, as TOML parsers give. */
export const asDate: Decoder<Date> = /* @__PURE__ */ decoderOf(
  "RFC 3339 date or epoch milliseconds",
  (value) => {
    if (typeof value === "string") return readDateTime(value) ?? readFullDate(value);
    const date = typeof value === "number" && Number.isInteger(value) ? new Date(value) : value;
    return isValidDate(date) ? date : undefined;
  },
);

export function asStringMatching(pattern: RegExp): Decoder<string> {
  return expecting("string", (value) => {
    const text = asString(value);
    // Unlike `test`, `search` keeps no state in a global or sticky pattern.
    if (!text.ok || text.value.search(pattern) !== -1) return text;
    return failure("regex_mismatch", [], `string matching ${String(pattern)}`, "string");
  });
}

export function numberFrom(value: unknown): number | undefined {
  if (typeof value === "number") return Number.isFinite(value) ? value : undefined;
  return readNumberString(typeof value === "bigint" ? String(value) : value);
}

function integerFrom(value: unknown): number | undefined {
  // The fraction of "1.0000000000000000001" would be rounded away before it could be noticed.
  if (typeof value === "string" && /\.0*[1-9]|e-/i.test(value)) return undefined;
  const number = numberFrom(value);
  return Number.isSafeInteger(number) ? number : undefined;
}

function integerIn(name: string, min: number, max: number): Decoder<number> {
  return decoderOf(`${name} (${min} to ${max})`, (value) => {
    const integer = integerFrom(value);
    return integer !== undefined && integer >= min && integer <= max ? integer : undefined;
  });
}
