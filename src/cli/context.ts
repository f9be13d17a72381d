import type { Progress, RunContext, RunOptions } from "../api.ts";
import { findConfig } from "../project/config.ts";
import { workingFolder } from "../project/targets.ts";
import { keepHeapSmall } from "./heap.ts";
import { progressLine } from "./progress.ts";
import { deferInterrupts, hasPipedInput, stdin } from "./terminal.ts";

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
 * The operands, or else piped stdin. CI and task runners also hand over a pipe, and never write to
 * it, so a config comes first unless a flag that needs samples is given.
 */
export async function samplesOf(
  operands: readonly string[],
  options: RunOptions,
): Promise<readonly string[]> {
  if (operands.length > 0 || options.config !== undefined || options.workspaces === true) {
    return operands;
  }
  const wantsSamples = options.name !== undefined || options.out !== undefined;
  const wantsConfig =
    !wantsSamples && (options.check === true || findConfig(workingFolder(options)) !== undefined);
  return !wantsConfig && (await hasPipedInput()) ? ["-"] : [];
}
