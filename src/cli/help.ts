import type { Argv } from "yargs";
import { defaultOf } from "../options/resolve.ts";
import { flagName, type OptionSpec } from "../options/table.ts";
import { type CommandName, GENERAL_OPTIONS, SUBCOMMANDS, type Usage, USAGES } from "./usage.ts";

/** yargs has this method, and its types lack it. */
type Yargs = Argv & { usageConfiguration(settings: { "hide-types": boolean }): Argv };

const MAX_WIDTH = 100;

export async function helpFor(command: CommandName): Promise<string> {
  const { summary, synopsis, groups, examples }: Usage = USAGES[command];
  const { default: yargs } = await import("yargs");
  const help = (yargs([]) as Yargs)
    .usageConfiguration({ "hide-types": true })
    .scriptName("shapewright")
    .locale("en")
    .wrap(Math.min(process.stdout.columns || MAX_WIDTH, MAX_WIDTH))
    .help(false)
    .version(false)
    .usage(`${summary}.\n\n${synopsis}`);
  if (command === "generate") {
    for (const name of SUBCOMMANDS) help.command(name, USAGES[name].summary);
  }
  for (const [heading, table] of Object.entries({ ...groups, General: GENERAL_OPTIONS })) {
    for (const [name, spec] of Object.entries<OptionSpec>(table)) {
      const flag = { describe: describe(name, spec), alias: spec.alias, group: `${heading}:` };
      help.option(flagName(name, spec), flag);
    }
  }
  for (const [line, effect] of examples) help.example(line, effect);
  return `${await help.getHelp()}\n`;
}

function describe(name: string, spec: OptionSpec): string {
  const fallback = defaultOf(name);
  const sentences = [spec.description.replaceAll("`", "")];
  if ("choices" in spec) sentences.push(`Choices: ${spec.choices.join(", ")}.`);
  if (fallback === true) sentences.push(`On unless --no-${flagName(name, spec)} is given.`);
  const shown = Array.isArray(fallback) ? fallback.join() : fallback;
  if (typeof shown === "number" || (typeof shown === "string" && shown !== "")) {
    sentences.push(`Default: ${shown}.`);
  }
  return sentences.join(" ");
}
