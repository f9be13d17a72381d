import type { DateWire, StringFormat } from "../../model/model.ts";
import { FORMAT_TESTS } from "../../model/wire.ts";

const FORMATS: readonly StringFormat[] = ["date-time", "date", "uuid", "uri"];

export function formatOf(texts: readonly string[]): StringFormat | undefined {
  return FORMATS.find((format) => texts.every(FORMAT_TESTS[format]));
}

export function isStrictDate(text: string): boolean {
  return FORMAT_TESTS["date-time"](text) || FORMAT_TESTS.date(text);
}

export function dateWireOf(texts: readonly string[]): DateWire | undefined {
  const format = formatOf(texts);
  if (format === "date-time" || format === "date") return format;
  return texts.every(isStrictDate) ? "date-or-date-time" : undefined;
}
