import { readDateTime, readFullDate } from "../../templates/runtime/rfc3339.ts";
import type { StringFormat } from "./model.ts";
import { isUri } from "./uri.ts";

/** An object with more keys is always a map, so a huge one may be looked at in parts. */
export const MAX_RECORD_KEYS = 500;

/** More examples of a thing change no decision of inference, so large input need keep no more. */
export const AMPLE_EXAMPLES = 64;

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** Dates are judged by the code that generated decoders run, so that the two cannot disagree. */
export const FORMAT_TESTS: Readonly<Record<StringFormat, (text: string) => boolean>> = {
  "date-time": (text) => readDateTime(text) !== undefined,
  date: (text) => readFullDate(text) !== undefined,
  uuid: (text) => UUID.test(text),
  uri: isUri,
};

export function isStrictDate(text: string): boolean {
  return FORMAT_TESTS["date-time"](text) || FORMAT_TESTS.date(text);
}
