import { type Decoder, decoderOf } from "./decoder.ts";
import { numberFrom } from "./scalars.ts";

const TRUE_WORD = /^(?:true|t|yes|y|on|pass)$/i;
const FALSE_WORD = /^(?:false|f|no|n|off|fail)$/i;

/** `"yes"`, `"n"`, `"pass"` and the like in any case, and numbers, of which only 0 is `false`. */
export const coerceBoolean: Decoder<boolean> = /* @__PURE__ */ decoderOf("boolean", (value) => {
  if (typeof value === "string" && TRUE_WORD.test(value.trim())) return true;
  if (typeof value === "string" && FALSE_WORD.test(value.trim())) return false;
  const number = looseNumber(value);
  return number === undefined ? undefined : number !== 0;
});

/** Numbers, numeric strings with or without spaces around them, and booleans as 1 and 0. */
export const coerceNumber: Decoder<number> = /* @__PURE__ */ decoderOf("number", looseNumber);

/** What `coerceNumber` takes, without its fraction. */
export const coerceInt: Decoder<number> = /* @__PURE__ */ decoderOf("integer", (value) => {
  // Adding 0 turns the -0 that is left of -0.5 into 0.
  const integer = Math.trunc(looseNumber(value) ?? Number.NaN) + 0;
  return Number.isSafeInteger(integer) ? integer : undefined;
});

/** Strings, and the text of numbers and booleans. */
export const coerceString: Decoder<string> = /* @__PURE__ */ decoderOf("string", (value) => {
  if (typeof value === "number") return Number.isFinite(value) ? String(value) : undefined;
  if (typeof value === "boolean" || typeof value === "bigint") return String(value);
  return typeof value === "string" ? value : undefined;
});

function looseNumber(value: unknown): number | undefined {
  if (typeof value === "boolean") return Number(value);
  return numberFrom(typeof value === "string" ? value.trim() : value);
}
