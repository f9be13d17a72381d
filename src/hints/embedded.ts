import type { Json } from "../model/json.ts";

const STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|[-+.\deE]+/g;
const LONG_INTEGER = /^-?\d{16,}$/;

/** The JSON inside a string, if any. A big integer is rounded, since only its being big matters here. */
export function parseEmbeddedJson(text: string): Json | undefined {
  const tokens = /\d{16}/.test(text) ? (text.match(STRING_OR_NUMBER) ?? []) : [];
  const long = new Set(tokens.filter((token) => LONG_INTEGER.test(token)).map(Number));
  const isBig = (value: unknown): value is number =>
    typeof value === "number" &&
    long.has(value) &&
    Number.isInteger(value) &&
    !Number.isSafeInteger(value);
  const revive = (_: string, value: unknown): unknown => (isBig(value) ? BigInt(value) : value);
  try {
    return JSON.parse(text, long.size > 0 ? revive : undefined) as Json;
  } catch {
    return undefined;
  }
}
