import type { RunOptions } from "../../api.ts";
import { run } from "../../project/run.ts";
import { samplesOf, withTerminal } from "../context.ts";
import { hasChanges, staleLines, summaryLines } from "../summary.ts";
import { EXIT, type ExitCode, printError, printNotes, printResult } from "../terminal.ts";

interface Flags extends RunOptions {
  readonly watch?: boolean;
  readonly quiet?: boolean;
}

export async function execute(operands: readonly string[], flags: Flags): Promise<ExitCode> {
  const { watch = false, quiet = false, ...options } = flags;
  if (watch) return keepWatching(operands, options, quiet);

  const samples = await samplesOf(operands, options, quiet);
  const result = await withTerminal((context) => run({ ...options, samples }, context), quiet);
  const output = result.targets
    .flatMap(({ code, files }) => [code, ...files.map(({ diff }) => diff)])
    .join("");
  const isRead = output === "" || (await printResult(output));
  if (isRead && result.stale) printNotes(staleLines(result));
  else if (isRead && !quiet) printNotes(summaryLines(result, samples.length === 0));
  return result.stale ? EXIT.differs : EXIT.done;
}

/** Returns after the first run; the watcher keeps the process alive. */
async function keepWatching(
  operands: readonly string[],
  options: RunOptions,
  quiet: boolean,
): Promise<ExitCode> {
  const { watch } = await import("../../project/watch/watch.ts");
  const note = quiet ? (): void => {} : printNotes;
  // Targets that are up to date are reported only on the first run, and on the one after an error.
  let reportAll = true;
  await withTerminal(
    (context, clearProgress) =>
      watch(
        { ...options, samples: operands },
        {
          ...context,
          onResult(result) {
            clearProgress();
            const targets = result.targets.filter((target) => reportAll || hasChanges(target));
            note(summaryLines({ ...result, targets }, operands.length === 0));
            reportAll = false;
          },
          onError(error) {
            clearProgress();
            printError(error);
            reportAll = true;
          },
        },
      ),
    quiet,
  );
  note(["Watching for changes. Ctrl-C ends it."]);
  return EXIT.done;
}
