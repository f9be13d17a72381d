// The forecast as text: what share of new payloads each root type should decode, and the risks.
import type { Forecasts } from "../api.ts";
import { listSome } from "../collections.ts";
import type { Forecast } from "../model/forecast.ts";
import { indented, type Line } from "./wrap.ts";

/** The summary warns if a smaller share of new payloads than this is expected to decode. */
const LOW = 0.9;
const MAX_NAMED_ROOTS = 3;

/** One line on the roots whose types are likely to reject valid payloads, if there are any. */
export function forecastAdvice(forecasts: Forecasts): string[] {
  const all = Object.entries(forecasts);
  const low = all.filter(([, { accepted = 1 }]) => accepted < LOW);
  const single = all.filter(
    ([, { accepted, risks }]) => accepted === undefined && risks.length > 0,
  );
  if (low.length + single.length === 0) return [];

  const shares = low.map(
    ([name, { accepted = 0 }]) => `${percent(accepted)} of new ${name} payloads`,
  );
  const names = listSome(
    single.map(([name]) => name),
    MAX_NAMED_ROOTS,
  );
  const findings = [
    ...(low.length > 0 ? [`Expect about ${listSome(shares, MAX_NAMED_ROOTS)} to decode.`] : []),
    ...(single.length > 0 ? [`One sample of ${names} cannot show what is optional.`] : []),
  ];
  const canLoosen = [...low, ...single].some(([, { risks }]) => risks.length > 0);
  const remedy = canLoosen
    ? "Add samples or pass --tolerant; `shapewright explain` lists the risks."
    : "Add samples.";
  return [[...findings, remedy].join(" ")];
}

/** Lists up to `most` roots, the worst first, and divides `most` risks among them. */
export function forecastLines(forecasts: Forecasts, most: number): Line[] {
  const all = Object.entries(forecasts).toSorted(
    ([, a], [, b]) => (a.accepted ?? 0) - (b.accepted ?? 0),
  );
  const shown = all.slice(0, most);
  const share = most === Infinity ? most : Math.floor(most / shown.length);
  const rest = all.slice(most).map(([name]) => name);
  return [
    ...shown.flatMap(([name, own]) => rootLines(name, own, share)),
    ...(rest.length > 0
      ? [indented(0, `--all adds the forecast for ${listSome(rest, MAX_NAMED_ROOTS)}.`)]
      : []),
  ];
}

export function headlineOf(name: string, { accepted }: Forecast): string {
  return accepted === undefined
    ? `one sample of ${name} gives no figure; add samples or pass --tolerant`
    : `about ${percent(accepted)} of new ${name} payloads will decode`;
}

function rootLines(name: string, forecast: Forecast, most: number): Line[] {
  const { risks } = forecast;
  return [
    indented(0, `Forecast: ${headlineOf(name, forecast)}.`),
    ...risks
      .slice(0, most)
      .flatMap(({ path, reason, hint }) => [
        indented(2, `! ${path}: ${reason}`),
        indented(4, `allow it with ${hintFlag(hint)}`),
      ]),
    ...(risks.length > most ? [indented(2, `and ${risks.length - most} more`)] : []),
  ];
}

/** `--hint '$.stock=map'`, quoted so that it can be pasted into a shell. */
export function hintFlag(hint: string): string {
  return `--hint ${shellQuoted(hint)}`;
}

export function shellQuoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

function percent(share: number): string {
  return `${Math.round(100 * share)}%`;
}
