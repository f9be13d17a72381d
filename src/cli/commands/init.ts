import { listSome } from "../../collections.ts";
import { DEFAULT_SAMPLE_FOLDER, init, type InitOptions } from "../../project/config/init.ts";
import { EXIT, type ExitCode, printNotes } from "../terminal.ts";

const MAX_NAMED = 4;

type Flags = Pick<InitOptions, "name" | "out">;

export async function execute(operands: readonly string[], flags: Flags): Promise<ExitCode> {
  const { config, samples, isInstalled, script, command } = await init({
    ...flags,
    cwd: process.cwd(),
    samples: operands,
  });
  printNotes([
    samples.length > 0
      ? `Wrote ${config} for ${listSome(samples, MAX_NAMED)}.`
      : `Wrote ${config}.`,
    ...(script?.added === true ? [`Added the script "${script.name}" to package.json.`] : []),
    ...(isInstalled ? [] : ["Add shapewright to this package's dev dependencies."]),
    samples.length > 0
      ? `Next: ${command}`
      : `No samples were found. Put some in ${DEFAULT_SAMPLE_FOLDER}/, then: ${command}`,
  ]);
  return EXIT.done;
}
