import type { Json } from "../model/json.ts";
import { MAX_DEPTH, TextFault } from "./fault.ts";
import { parseTolerant } from "./tolerant.ts";

/** An integer that may be beyond 2^53 (16 digits). Digits after a quote or a point do not count. */
const LONG_INTEGER = /(?<![\d."])\d{16}/;

/**
 * `JSON.parse` with exact big integers. Gives `undefined` for text that is not JSON, or is nested
 * too deeply.
 */
export function parseStrict(text: string): Json | undefined {
  try {
    const value = JSON.parse(text) as Json;
    const needsCare =
      LONG_INTEGER.test(text) || (text.length > MAX_DEPTH && isDeeper(value, MAX_DEPTH));
    return needsCare ? parseTolerant(text).value : value;
  } catch (fault) {
    if (fault instanceof SyntaxError || fault instanceof TextFault) return undefined;
    throw fault;
  }
}

function isDeeper(value: Json, levels: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return levels === 0 || Object.values<Json>(value).some((member) => isDeeper(member, levels - 1));
}
