// Lets a run skip a target whose samples, options and output files are as the last run left them.
import { statSync } from "node:fs";
import { join } from "node:path";
import type { Forecasts, Summary } from "../../api.ts";
import type { SampleSet } from "../../read/sample-set.ts";
import { cacheFolderFor } from "./folder.ts";
import { readText, showPath, withUnixLines } from "../../sources/disk.ts";
import { hashFile, hashGenerator, hashText } from "./hash.ts";
import type { Formatter } from "../output/prettier.ts";
import { applyChanges } from "../output/write.ts";

/** What a run made of one target. */
export interface Outcome {
  /** Each with its absolute path. */
  readonly files: readonly { readonly path: string; readonly text: string }[];
  readonly summary: Summary;
  readonly forecast: Forecasts;
  readonly warnings: readonly string[];
}

export interface TargetCache {
  /** The last outcome, if the input is as it was then and the output is still on disk. */
  lookUp(): Promise<Outcome | undefined>;
  /** Never fails: a cache that cannot be written is only a miss next time. */
  save(outcome: Outcome): Promise<void>;
}

export interface CacheInput {
  readonly root: string;
  /** Tells the targets apart: the absolute path of the output, with the language appended. */
  readonly out: string;
  readonly sets: readonly SampleSet[];
  /** All else that decides the output, as plain data. Only its hash is kept. */
  readonly settings: unknown;
  readonly formatter: Formatter | undefined;
}

interface Entry extends Omit<Outcome, "files"> {
  /** Relative to the root. */
  readonly paths: readonly string[];
  /** One hash over the input, the output and the rest of the entry, so any damage is a miss. */
  readonly checksum: string;
}

/** There is no cache if a sample is from stdin or a URL, or if no packages are installed. */
export function openCache(input: CacheInput): TargetCache | undefined {
  const { root, out, sets, formatter } = input;
  const folder = cacheFolderFor(root);
  const sources = sets.flatMap((set) => set.sources);
  const samples = sources.flatMap(({ path }) => path ?? []);
  if (folder === undefined || samples.length < sources.length) return undefined;

  const file = join(folder, `${hashText(showPath(folder, out))}.json`);
  const changeTimes = changeTimesOf(samples);
  const key = keyOf(input, samples).catch(() => undefined);

  async function checksumOf({ files, summary, forecast, warnings }: Outcome): Promise<string> {
    if ((await key) === undefined) throw new Error("A sample could not be read.");
    const output = files.map(({ path, text }) => [showPath(root, path), withUnixLines(text)]);
    const style = await formatter?.settingsFor(files.map(({ path }) => path));
    return hashText(JSON.stringify([await key, style, output, summary, forecast, warnings]));
  }

  async function lookUp(): Promise<Outcome | undefined> {
    const { paths, summary, forecast, warnings, checksum } = JSON.parse(
      readText(file) ?? "",
    ) as Entry;
    const files = paths.map((name) => {
      const path = join(root, name);
      return { path, text: readText(path) ?? "" };
    });
    const outcome = { files, summary, forecast, warnings };
    return (await checksumOf(outcome)) === checksum ? outcome : undefined;
  }

  async function save(outcome: Outcome): Promise<void> {
    const { files, summary, forecast, warnings } = outcome;
    const paths = files.map(({ path }) => showPath(root, path));
    const entry: Entry = {
      paths,
      summary,
      forecast,
      warnings,
      checksum: await checksumOf(outcome),
    };
    // A sample that was edited during the run may have been hashed and read in different states.
    if (changeTimesOf(samples) !== changeTimes) return;
    applyChanges([{ path: file, text: JSON.stringify(entry) }], [], root);
  }

  return {
    lookUp: () => lookUp().catch(() => undefined),
    save: (outcome) => save(outcome).catch(() => undefined),
  };
}

async function keyOf({ sets, settings }: CacheInput, samples: readonly string[]): Promise<string> {
  const contents: string[] = [];
  for (const path of samples) contents.push(await hashFile(path));
  const roots = sets.map(({ name, nameIsGiven, sources }) => ({
    name,
    nameIsGiven,
    sources: sources.map(({ label }) => label),
  }));
  return hashText(JSON.stringify([hashGenerator(), settings, roots, contents]));
}

function changeTimesOf(paths: readonly string[]): string {
  return paths.map((path) => statSync(path, { throwIfNoEntry: false })?.ctimeMs).join();
}
