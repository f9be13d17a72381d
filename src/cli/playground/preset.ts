// Reads samples as a run would, and gives them as texts for the playground.
import { resolve } from "node:path";
import { ShapewrightError } from "../../errors.ts";
import {
  MAX_SAMPLE_BYTES,
  MAX_SAMPLE_MEGABYTES,
  type Preset,
  type SampleText,
} from "../../playground/preset.ts";
import type { Format } from "../../read/formats.ts";
import type { Input } from "../../read/input.ts";
import { strictTextOf } from "../../read/text/characters.ts";
import { isFolder, showPath } from "../../sources/disk.ts";
import { findInputs, type ResolveOptions } from "../../sources/resolve.ts";

/** The file extension for each format. A log has none, since it is recognised by its content. */
const EXTENSIONS: Readonly<Record<Format, string>> = {
  json: ".json",
  lines: ".jsonl",
  events: ".sse",
  log: "",
  yaml: ".yaml",
  toml: ".toml",
  har: ".har",
};

export async function readPreset(
  given: readonly string[],
  options: ResolveOptions,
): Promise<Preset> {
  const { cwd, name, select, skipInvalid, encoding } = options;
  const samples = new Map<string, SampleText>();
  let room = MAX_SAMPLE_BYTES;
  for (const operand of new Set(given)) {
    const path = resolve(cwd, operand);
    const inputs = await findInputs([operand], options);
    const isFromFolder = isFolder(path);
    for (const input of inputs) {
      const { label } = input.source;
      const name = input.source.path === undefined ? freeName(input, samples) : label;
      if (samples.has(name)) continue;
      const { bytes } = await input.open();
      try {
        room -= bytes.size;
        if (room < 0) {
          throw new ShapewrightError(
            `${label}: the playground takes ${MAX_SAMPLE_MEGABYTES} MB of samples in all. Give fewer, or generate without it.`,
          );
        }
        const text = strictTextOf(bytes.read(0, bytes.size));
        if (text === undefined) {
          throw new ShapewrightError(
            `${label}: the bytes are not valid UTF-8. The file is damaged, or needs --encoding.`,
          );
        }
        const folder = isFromFolder ? { path: showPath(cwd, path), stem: input.stem } : undefined;
        samples.set(name, { name, text, folder });
      } finally {
        bytes.close();
      }
    }
  }
  return { samples: [...samples.values()], options: { name, select, skipInvalid, encoding } };
}

/** Stdin and URLs get the name of a file that would give the same type. */
function freeName({ stem, format }: Input, taken: ReadonlyMap<string, unknown>): string {
  for (let number = 1; ; number++) {
    const name = `${stem}${number > 1 ? `.${number}` : ""}${format ? EXTENSIONS[format] : ""}`;
    if (!taken.has(name)) return name;
  }
}
