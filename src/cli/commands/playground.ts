import { ShapewrightError } from "../../errors.ts";
import type { ReadOptions } from "../../options/options.ts";
import { readPreset } from "../playground/preset.ts";
import { servePlayground } from "../playground/server.ts";
import { EXIT, type ExitCode, printNotes, printResult, stdin } from "../terminal.ts";
import { counted } from "../../numbers.ts";

const MAX_PORT = 65_535;

interface Flags extends Partial<ReadOptions> {
  readonly name?: string;
  readonly port?: number;
}

export async function execute(operands: readonly string[], flags: Flags): Promise<ExitCode> {
  const { port, ...options } = flags;
  if (port !== undefined && (!Number.isInteger(port) || port > MAX_PORT)) {
    throw new ShapewrightError(`--port: ${port} is no whole number from 1 to ${MAX_PORT}.`);
  }
  const preset = await readPreset(operands, { ...options, cwd: process.cwd(), stdin });
  await printResult(`${await servePlayground(preset, port)}\n`);
  const { length } = preset.samples;
  const loaded = length === 0 ? "" : `, with ${counted(length, "file")} loaded`;
  printNotes([`Open this address for the playground${loaded}. Ctrl-C ends it.`]);
  return EXIT.done;
}
