import { readDateTime, readFullDate } from "../../templates/runtime/rfc3339.ts";
import type { StringFormat } from "./model.ts";
import { isUri } from "./uri.ts";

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
