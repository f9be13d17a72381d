// What the commands take from the terminal: piped samples, a progress line, and Ctrl-C.
import type { Progress, RunContext, RunOptions } from "../api.ts";
import { INFER_OPTIONS, READ_OPTIONS } from "../options/table.ts";
import { findConfig } from "../project/config/load.ts";
import { workingFolder } from "../project/targets.ts";
import { keepHeapSmall } from "./heap.ts";
import { progressLine } from "./progress.ts";
import {
  deferInterrupts,
  hasPipedInput,
  hasPipedInputWithin,
  printNotes,
  stdin,
} from "./terminal.ts";

/** How long stdin gets to send something. A pipe that nobody writes to looks like a slow one. */
const STDIN_WAIT_SECONDS = 3;

/** Does the work with stdin and a progress line, and erases the line afterwards. */
export async function withTerminal<T>(
  work: (context: RunContext, clearProgress: () => void) => Promise<T>,
  quiet = false,
): Promise<T> {
  const progress = progressLine(process.stderr);
  const onProgress = (state: Progress): void => {
    keepHeapSmall();
    if (!quiet) progress.update(state);
  };
  try {
    return await work({ stdin, onProgress, onWrite: deferInterrupts }, progress.clear);
  } finally {
    progress.clear();
  }
}

/**
 * The samples to read: the operands, or else `-` for piped stdin. CI and task runners attach a pipe
 * and never write to it, so a config wins over stdin unless a flag that needs samples is given.
 */
export async function samplesOf(
  operands: readonly string[],
  options: RunOptions,
  quiet = false,
): Promise<readonly string[]> {
  if (operands.length > 0 || options.config !== undefined || options.workspaces === true) {
    return operands;
  }
  if (mayWantToolkitAlone(options)) {
    const piped = await hasPipedInputWithin(STDIN_WAIT_SECONDS);
    if (piped === "silent" && !quiet) {
      printNotes([
        `warning: stdin was silent for ${STDIN_WAIT_SECONDS} seconds, so no samples were read. To wait for them, pass -.`,
      ]);
    }
    return piped === true ? ["-"] : [];
  }
  const wantsSamples = options.name !== undefined || options.out !== undefined;
  const wantsConfig =
    !wantsSamples && (options.check === true || findConfig(workingFolder(options)) !== undefined);
  return !wantsConfig && (await hasPipedInput()) ? ["-"] : [];
}

/** `--dynamic -o` writes a toolkit that needs no samples, unless another flag implies samples. */
function mayWantToolkitAlone(options: RunOptions): boolean {
  const isAboutSamples = (key: string): boolean =>
    key === "name" || key in READ_OPTIONS || key in INFER_OPTIONS;
  return (
    options.dynamic === true &&
    options.out !== undefined &&
    !Object.keys(options).some(isAboutSamples)
  );
}
