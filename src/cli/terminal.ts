import { once } from "node:events";
import { isatty } from "node:tty";
import { errorCode, ShapewrightError } from "../errors.ts";

export const EXIT = { done: 0, differs: 1, badInput: 2 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** Prints to stdout. Gives false if the pipe's reader has left, as `head` does. */
export async function printResult(text: string): Promise<boolean> {
  // The callback gets the error too; without a listener it would also be thrown.
  if (process.stdout.listenerCount("error") === 0) process.stdout.on("error", () => {});
  const error = await new Promise<Error | null | undefined>((done) => {
    process.stdout.write(text, done);
  });
  if (!error) return true;
  if (errorCode(error) === "EPIPE") return false;
  throw new ShapewrightError(`Cannot write to stdout: ${error.message}`, { cause: error });
}

export function printNotes(lines: readonly string[]): void {
  if (lines.length === 0) return;
  if (process.stderr.listenerCount("error") === 0) process.stderr.on("error", () => {});
  process.stderr.write(`${lines.join("\n")}\n`);
}

export function printError(error: unknown): void {
  if (error instanceof ShapewrightError) return printNotes([`error: ${error.message}`]);
  const detail = error instanceof Error ? error.stack : String(error);
  printNotes(["error: shapewright failed unexpectedly. This is a bug in it.", detail ?? ""]);
}

const PIPE_COLUMNS = 100;

/** How wide the result may be. `COLUMNS` says it for a pipe. */
export function resultWidth(): number {
  return process.stdout.columns || Number(process.env["COLUMNS"]) || PIPE_COLUMNS;
}

/** Whether stdin is a pipe or a file with something in it. */
export async function hasPipedInput(): Promise<boolean> {
  if (isatty(0)) return false;
  await once(process.stdin, "readable");
  return process.stdin.readableLength > 0;
}

/** Like `hasPipedInput`, but a pipe that sends nothing in time is closed, and gives `"silent"`. */
export async function hasPipedInputWithin(seconds: number): Promise<boolean | "silent"> {
  const silence = new Promise<"silent">((done) => {
    setTimeout(done, seconds * 1000, "silent").unref();
  });
  const answer = await Promise.race([hasPipedInput(), silence]);
  if (answer === "silent") process.stdin.destroy();
  return answer;
}

/** Opens stdin only when it is read, since opening it slows every start. */
export const stdin: AsyncIterable<Uint8Array> = {
  [Symbol.asyncIterator]: () => process.stdin[Symbol.asyncIterator](),
};

/**
 * Without a listener, Ctrl-C ends the process at once, which is right until writing begins. With a
 * listener it waits for the running code, so the synchronous write is done as a whole.
 */
export function deferInterrupts(): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    if (process.listenerCount(signal) > 0) continue;
    process.once(signal, () => process.kill(process.pid, signal));
  }
}
