const FULL_DATE_SYNTAX = /^\d{4}-\d\d-\d\d$/;

const DATE_TIME_SYNTAX = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/i;

export const DAY_MILLIS = 86_400_000;

/** Reads an RFC 3339 date without a time, such as `2031-02-28`, as midnight UTC. */
export function readFullDate(value: unknown): Date | undefined {
  if (typeof value !== "string" || !FULL_DATE_SYNTAX.test(value)) return undefined;
  const midnight = midnightOf(value);
  return midnight === undefined ? undefined : new Date(midnight);
}

/** Reads an RFC 3339 date-time. It must name its offset, so the local time zone plays no part. */
export function readDateTime(value: unknown): Date | undefined {
  if (typeof value !== "string" || !DATE_TIME_SYNTAX.test(value)) return undefined;
  const zoneStart = value.length - (value[value.length - 3] === ":" ? 6 : 1);
  const midnight = midnightOf(value);
  const clock = clockMillis(value, 11);
  const offset = zoneStart === value.length - 1 ? 0 : clockMillis(value, zoneStart + 1);
  if (midnight === undefined || clock === undefined || offset === undefined) return undefined;

  const seconds = twoDigits(value, 17);
  const time = midnight + clock + seconds * 1000 + (value[zoneStart] === "-" ? offset : -offset);
  // A leap second ends a UTC day. A Date has none, so it becomes the next day's first second.
  if (seconds > 60 || (seconds === 60 && time % DAY_MILLIS !== 0)) return undefined;
  const millis = zoneStart > 19 ? value.slice(20, Math.min(zoneStart, 23)).padEnd(3, "0") : 0;
  return new Date(time + Number(millis));
}

function midnightOf(text: string): number | undefined {
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  const month = twoDigits(text, 5);
  const day = twoDigits(text, 8);
  // Date.UTC takes a year below 100 for 19xx. The calendar repeats after 400 years: 146,097 days.
  const time = Date.UTC(year + 400, month - 1, day);
  const exists = month >= 1 && month <= 12 && day >= 1;
  if (!exists || (day > 28 && time >= Date.UTC(year + 400, month, 1))) return undefined;
  return time - 146_097 * DAY_MILLIS;
}

function clockMillis(text: string, start: number): number | undefined {
  const hours = twoDigits(text, start);
  const minutes = twoDigits(text, start + 3);
  return hours < 24 && minutes < 60 ? (hours * 60 + minutes) * 60_000 : undefined;
}

function twoDigits(text: string, start: number): number {
  return (text.charCodeAt(start) - 48) * 10 + text.charCodeAt(start + 1) - 48;
}
