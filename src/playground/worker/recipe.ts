// The command and the config that give what the page shows.
import { basename } from "pathe";
import { distinct } from "../../collections.ts";
import { hintFlag, shellQuoted } from "../../explain/forecast.ts";
import { parseHintFlags } from "../../hints/flag.ts";
import { configSource } from "../../options/config.ts";
import { flagName, type OptionTable, PLACE_OPTIONS, TARGET_OPTIONS } from "../../options/table.ts";
import { stemOf } from "../../read/input.ts";
import type { Request } from "../messages.ts";

const OPTIONS: OptionTable = { ...PLACE_OPTIONS, ...TARGET_OPTIONS };

/** One type names the file: `ShipmentEvent` gives `shipment-event.ts`. Several give `types.ts`. */
export function fileNameFor({ samples, settings, extension }: Request): string {
  const stems = distinct(
    samples.map(({ name, folder }) => settings.name ?? folder?.stem ?? stemOf(basename(name))),
  );
  const words = stems.length === 1 ? stems[0]?.match(/[A-Z]?[a-z\d]+|[A-Z]+(?![a-z])/g) : undefined;
  return `${words?.join("-").toLowerCase() ?? "types"}.${extension}`;
}

export function commandFor(request: Request): string {
  const flags = Object.entries(OPTIONS).flatMap(([name, spec]) => {
    const value = settingsOf(request).get(name);
    if (value === undefined) return [];
    const flag = `--${flagName(name, spec)}`;
    return value === true ? flag : `${flag}${value.startsWith("-") ? "=" : " "}${word(value)}`;
  });
  return [
    ["npx shapewright", ...pathsOf(request).map(word)].join(" "),
    ...request.hints.map(hintFlag),
    [...flags, `-o ${fileNameFor(request)}`].join(" "),
  ].join(" \\\n  ");
}

export function configFor(request: Request): string {
  const hints = Object.entries(parseHintFlags(request.hints)).map(
    ([path, hint]) => `  ${JSON.stringify(path)}: ${literal([hint].flat())},`,
  );
  const lines = [
    `out: ${JSON.stringify(fileNameFor(request))},`,
    `samples: ${literal(pathsOf(request))},`,
    ...Array.from(settingsOf(request), ([name, value]) => `${name}: ${JSON.stringify(value)},`),
    ...(hints.length > 0 ? ["hints: {", ...hints, "},"] : []),
  ];
  return `// shapewright.config.ts\n${configSource(lines)}`;
}

function settingsOf({ settings }: Request): Map<string, string | true> {
  return new Map(
    Object.entries(settings).flatMap(([name, value]) => (value ? [[name, value] as const] : [])),
  );
}

export function sourcesOf({ samples }: Request): string[] {
  return distinct(samples.map(({ name, folder }) => folder?.path ?? name));
}

/** Without `./`, a name such as `-x.json` or `init` would be a flag or a command. */
function pathsOf(request: Request): string[] {
  return sourcesOf(request).map((path) => (/^-|^[a-z-]+$/i.test(path) ? `./${path}` : path));
}

function word(text: string): string {
  return /^[\w./-]+$/.test(text) ? text : shellQuoted(text);
}

function literal(texts: readonly string[]): string {
  const items = texts.map((text) => JSON.stringify(text)).join(", ");
  return texts.length === 1 ? items : `[${items}]`;
}
