import type { Argv, Options as FlagDefinition } from "yargs";
import { ShapewrightError } from "../errors.ts";
import { defaultOf } from "../options/resolve.ts";
import { didYouMean } from "../options/suggest.ts";
import { flagName, type OptionSpec, type OptionTable } from "../options/table.ts";

/** Option tables by their heading in the help. */
export type FlagGroups = Readonly<Record<string, OptionTable>>;

/** What yargs adds to the parsed flags by itself. */
const BUILT_IN = ["_", "$0", "help", "h", "version", "v"];

export function declareFlags(yargs: Argv, groups: FlagGroups): Argv {
  for (const [heading, table] of Object.entries(groups)) {
    for (const [name, spec] of Object.entries(table)) {
      yargs.option(flagName(name, spec), { ...definitionOf(name, spec), group: `${heading}:` });
    }
  }
  return yargs;
}

function definitionOf(name: string, spec: OptionSpec): FlagDefinition {
  const fallback = defaultOf(name);
  const notes = [
    fallback === true && `On unless --no-${flagName(name, spec)} is given.`,
    "choices" in spec && `Choices: ${spec.choices.join(", ")}.`,
    ["string", "number"].includes(typeof fallback) || spec.kind === "subset"
      ? fallback !== "" && `Default: ${String(fallback)}.`
      : false,
  ];
  return {
    describe: [spec.description, ...notes].filter(Boolean).join(" ").replaceAll("`", ""),
    type: spec.kind === "switch" ? "boolean" : "string",
    ...(spec.kind === "paths" && { array: true }),
    ...(spec.kind !== "switch" && spec.kind !== "paths" && { nargs: 1 }),
    ...(spec.alias !== undefined && { alias: spec.alias }),
  };
}

/** Checks the parsed flags, and gives their values under the names of the options. */
export async function readFlags(
  parsed: Readonly<Record<string, unknown>>,
  groups: FlagGroups,
): Promise<Record<string, unknown>> {
  const specs = Object.values(groups).flatMap((table) => Object.entries(table));
  refuseUnknown(Object.keys(parsed), specs);
  const options: Record<string, unknown> = {};
  for (const [name, spec] of specs) {
    const flag = flagName(name, spec);
    if (parsed[flag] !== undefined) options[name] = await valueOf(flag, spec, parsed[flag]);
  }
  return options;
}

function refuseUnknown(given: readonly string[], specs: readonly [string, OptionSpec][]): void {
  const flags = specs.map(([name, spec]) => flagName(name, spec));
  const known = [...BUILT_IN, ...flags, ...specs.flatMap(([, { alias }]) => alias ?? [])];
  const unknown = given.find((flag) => !known.includes(flag));
  if (unknown === undefined) return;
  const shown = `${unknown.length === 1 ? "-" : "--"}${unknown}`;
  const suggestion = didYouMean(
    shown,
    flags.map((flag) => `--${flag}`),
  );
  throw new ShapewrightError(`Unknown flag ${shown}.${suggestion || " --help lists the flags."}`);
}

async function valueOf(flag: string, spec: OptionSpec, given: unknown): Promise<unknown> {
  const values = [given].flat();
  if (spec.kind === "switch") return values.at(-1) === true;
  const texts = values.filter((value) => typeof value === "string");
  // Of a repeated flag the last one counts, so that `npm run generate -- --dates date` overrules.
  const last = texts.at(-1);
  if (last === undefined || texts.length < values.length) {
    throw new ShapewrightError(`--${flag} needs a value.`);
  }
  switch (spec.kind) {
    case "text":
      if (last !== "" || defaultOf(flag) === "") return last;
      throw new ShapewrightError(`--${flag} needs a value.`);
    case "choice":
      if (spec.choices.includes(last)) return last;
      throw new ShapewrightError(
        `--${flag}: ${JSON.stringify(last)} is not one of ${spec.choices.join(", ")}.` +
          didYouMean(last, spec.choices),
      );
    case "number":
      if (Number(last) > 0 && Number.isFinite(Number(last))) return Number(last);
      throw new ShapewrightError(`--${flag}: ${JSON.stringify(last)} is no positive number.`);
    case "list":
    case "paths":
    case "subset":
      return texts;
    case "pairs":
      // A hint's path may itself hold "=", so hints have a parser of their own.
      if (flag === "hint") return (await import("../infer/hints/flag.ts")).parseHintFlags(texts);
      return Object.fromEntries(texts.map((text) => splitPair(flag, text)));
  }
}

function splitPair(flag: string, text: string): [string, string] {
  const at = text.indexOf("=");
  if (at < 1) throw new ShapewrightError(`--${flag}: expected key=value, got "${text}".`);
  return [text.slice(0, at), text.slice(at + 1)];
}
