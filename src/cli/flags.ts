import parser from "yargs-parser";
import { ShapewrightError } from "../errors.ts";
import { defaultOf } from "../options/resolve.ts";
import { didYouMean } from "../options/suggest.ts";
import { flagName, type OptionSpec, type OptionTable } from "../options/table.ts";

interface Flag {
  readonly flag: string;
  /** The name of its option. */
  readonly name: string;
  readonly spec: OptionSpec;
}

/**
 * Checks the flags, and gives their values under the names of the options. Every command's flags
 * are read here, by yargs's parser alone, since loading all of yargs takes as long as starting
 * Node.
 */
export async function parseFlags(
  args: readonly string[],
  tables: readonly OptionTable[],
): Promise<{ operands: string[]; options: Record<string, unknown> }> {
  const flags = flagsOf(tables);
  const { argv, error } = parser.detailed(normaliseSwitches(args, flags), parserSettings(flags));
  const { _: operands, ...parsed } = argv;
  if (error !== null) {
    const flag = /^Not enough arguments following: (.*)/.exec(error.message)?.[1];
    throw new ShapewrightError(
      flag === undefined ? error.message : `${dashed(flag)} needs a value.`,
    );
  }
  refuseUnknown(Object.keys(parsed), flags);
  const options: Record<string, unknown> = {};
  for (const { flag, name, spec } of flags) {
    if (parsed[flag] !== undefined) options[name] = await valueOf(flag, spec, parsed[flag]);
  }
  return { operands: operands.map(String), options };
}

/** The arguments that are neither a flag nor a flag's value. */
export function operandsOf(args: readonly string[], tables: readonly OptionTable[]): string[] {
  return parser([...args], parserSettings(flagsOf(tables)))._.map(String);
}

/** Whether some flag is in none of the tables. */
export function hasUnknownFlag(args: readonly string[], tables: readonly OptionTable[]): boolean {
  const flags = flagsOf(tables);
  const { _: _operands, ...parsed } = parser([...args], parserSettings(flags));
  return Object.keys(parsed).some((key) => !flags.some(({ flag }) => flag === key));
}

/** The option that `--flag` or `-f` stands for. */
export function specOf(arg: string, tables: readonly OptionTable[]): OptionSpec | undefined {
  return flagsOf(tables).find(({ flag, spec }) =>
    [flag, spec.alias].some((name) => name !== undefined && dashed(name) === arg),
  )?.spec;
}

/** A flag with its value attached: `--check=1`, `-q=no` or `-q1`. */
const WITH_VALUE = /^(?:--(?<long>[^=]+)=|-[a-z]*(?<short>[a-z])(?:=|(?=[^a-z])))(?<value>.*)$/is;

/** Rewrites `--check=yes` as `--check=true`: the parser reads any value but `true` as false. */
function normaliseSwitches(args: readonly string[], flags: readonly Flag[]): string[] {
  const switches = flags
    .filter(({ spec }) => spec.kind === "switch")
    .flatMap(({ flag, spec }) => [flag, spec.alias ?? flag]);
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  return args.map((arg, at) => {
    const { long, short, value = "" } = WITH_VALUE.exec(arg)?.groups ?? {};
    const name = long ?? short;
    if (at > end || name === undefined || !switches.includes(name.replace(/^no-/, ""))) return arg;
    if (!switches.includes(name)) throw new ShapewrightError(`--${name} takes no value.`);
    const isOn = /^(?:true|yes|1)$/i.test(value);
    if (isOn || /^(?:false|no|0)$/i.test(value)) {
      return `${arg.slice(0, -value.length).replace(/=$/, "")}=${isOn}`;
    }
    throw new ShapewrightError(
      `${dashed(name)}: ${JSON.stringify(value)} is not one of true, false, yes, no, 1, 0.`,
    );
  });
}

function flagsOf(tables: readonly OptionTable[]): Flag[] {
  return tables
    .flatMap((table) => Object.entries(table))
    .map(([name, spec]) => ({ flag: flagName(name, spec), name, spec }));
}

function parserSettings(flags: readonly Flag[]): parser.Options {
  const where = (test: (kind: OptionSpec["kind"]) => boolean): string[] =>
    flags.filter(({ spec }) => test(spec.kind)).map(({ flag }) => flag);
  return {
    boolean: where((kind) => kind === "switch"),
    string: where((kind) => kind !== "switch"),
    array: where((kind) => kind === "paths"),
    // Without `narg`, the parser would not take "-" as a value, as in `-o -`.
    narg: Object.fromEntries(
      where((kind) => kind !== "switch" && kind !== "paths").map((flag) => [flag, 1]),
    ),
    alias: Object.fromEntries(flags.map(({ flag, spec }) => [flag, spec.alias ?? []])),
    configuration: {
      "camel-case-expansion": false,
      "dot-notation": false,
      "parse-positional-numbers": false,
      "strip-aliased": true,
    },
  };
}

function refuseUnknown(given: readonly string[], flags: readonly Flag[]): void {
  const unknown = given.find((key) => !flags.some(({ flag }) => flag === key));
  if (unknown === undefined) return;
  const shown = dashed(unknown);
  const known = flags.map(({ flag }) => dashed(flag));
  const advice = didYouMean(shown, known) || " --help lists the flags.";
  throw new ShapewrightError(`Unknown flag ${shown}.${advice}`);
}

function dashed(flag: string): string {
  return `${flag.length === 1 ? "-" : "--"}${flag}`;
}

async function valueOf(flag: string, spec: OptionSpec, given: unknown): Promise<unknown> {
  const values = [given].flat();
  if (spec.kind === "switch") return values.at(-1) === true;
  const texts = values.filter((value) => typeof value === "string");
  // Of a repeated flag the last one counts, so that `npm run generate -- --dates date` overrules.
  const last = texts.at(-1);
  const isMissing = texts.length < values.length || (texts.includes("") && defaultOf(flag) !== "");
  if (last === undefined || isMissing) {
    throw new ShapewrightError(`--${flag} needs a value.`);
  }
  switch (spec.kind) {
    case "text":
      return last;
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
      if (flag === "hint") return (await import("../hints/flag.ts")).parseHintFlags(texts);
      return Object.fromEntries(texts.map((text) => splitPair(flag, text)));
  }
}

function splitPair(flag: string, text: string): [string, string] {
  const at = text.indexOf("=");
  if (at < 1) throw new ShapewrightError(`--${flag}: expected key=value, got "${text}".`);
  return [text.slice(0, at), text.slice(at + 1)];
}
