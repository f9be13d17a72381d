import type { Forecasts } from "../api.ts";
import { listSome } from "../collections.ts";
import type { Forecast } from "../model/forecast.ts";

/** A smaller share of accepted payloads is worth a line in the summary. */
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

export function forecastLines(name: string, { accepted, risks }: Forecast): string[] {
  const headline =
    accepted === undefined
      ? `one sample of ${name} gives no figure; add samples or pass --tolerant`
      : `about ${percent(accepted)} of new ${name} payloads will decode`;
  return [
    `Forecast: ${headline}.`,
    ...risks.flatMap(({ path, reason, hint }) => [
      `  ! ${path}: ${reason}`,
      `    allow it with ${hintFlag(hint)}`,
    ]),
  ];
}

/** As it can be pasted into a shell. */
export function hintFlag(hint: string): string {
  return `--hint '${hint.replaceAll("'", "'\\''")}'`;
}

function percent(share: number): string {
  return `${Math.round(100 * share)}%`;
}
