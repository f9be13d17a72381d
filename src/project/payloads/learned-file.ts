// The file that `learn` appends to. It must be one that the next run reads as a sample of the type.
import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { distinct, listSome } from "../../collections.ts";
import { ShapewrightError } from "../../errors.ts";
import type { ReadOptions } from "../../options/options.ts";
import { headOfFile } from "../../sources/file-bytes.ts";
import { encodingNamed } from "../../sources/decode.ts";
import { findFiles, foundAs, type FoundFile } from "../../sources/find.ts";
import type { SampleSet } from "../../read/sample-set.ts";
import { stemOf } from "../../read/input.ts";
import { ancestorsOf, isFolder, isWithin, showPath } from "../../sources/disk.ts";
import type { Target } from "../targets.ts";

const FILE_NAME = "learned.jsonl";
const MAX_NAMED = 3;
const JSON_LINES = /\.(?:jsonl|ndjson)$/i;

export interface LearningType {
  readonly target: Target;
  readonly options: ReadOptions;
  /** The samples of the type, and its name. */
  readonly set: SampleSet;
  readonly type: string;
}

/** The absolute path of the file. `into` is the user's choice. */
export async function learnedFile(
  learning: LearningType,
  into: string | undefined,
  cwd: string,
): Promise<string> {
  const paths = into === undefined ? usualPaths(learning.set) : [resolve(cwd, into)];
  const [first] = paths;
  if (first === undefined) {
    throw new ShapewrightError(
      `The samples of ${learning.type} are not in files. Save them in a folder, so that learn can add to it.`,
    );
  }
  for (const path of paths) if ((await obstacleTo(path, learning)) === undefined) return path;
  throw new ShapewrightError(
    `${showPath(cwd, first)} would not be read as a sample of ${learning.type}: ` +
      `${await obstacleTo(first, learning)}. Nothing was written.`,
  );
}

/**
 * The paths to try, in order: a file from an earlier `learn`, then one in the samples' common
 * folder, then one beside each sample.
 */
function usualPaths({ name: type, sources }: SampleSet): string[] {
  const files = sources.flatMap(({ path }) => path ?? []);
  const [first] = files;
  if (first === undefined) return [];
  const common = ancestorsOf(dirname(first)).find((up) =>
    files.every((path) => isWithin(up, path)),
  );
  const names = [
    FILE_NAME,
    ...[stemOf(basename(first)), basename(type)].map((stem) => `${stem}.${FILE_NAME}`),
  ];
  return distinct([
    ...files.filter((path) => `.${basename(path)}`.endsWith(`.${FILE_NAME}`)),
    ...distinct([common ?? [], files.map(dirname)].flat()).flatMap((folder) =>
      names.map((name) => join(folder, name)),
    ),
  ]);
}

/** Why the file would not be read as a sample of the type, or `undefined` if it would. */
async function obstacleTo(
  path: string,
  { target, options, set }: LearningType,
): Promise<string | undefined> {
  if (!JSON_LINES.test(path)) return "its name must end in .jsonl or .ndjson";
  if (isFolder(path)) return "it is a folder";
  if (options.select !== undefined) return "--select would look for samples inside each new one";
  if (options.encoding !== undefined && encodingNamed(options.encoding) !== "utf-8")
    return `it is written in UTF-8, and the samples are read as ${options.encoding}`;
  // UTF-16 and gzip both have a zero among their first bytes.
  if (existsSync(path) && headOfFile(path, path).includes(0))
    return "what it holds is not UTF-8 text";

  const readers: string[] = [];
  for (const { name, samples } of target.inputs) {
    const found = await Promise.all(samples.map((input) => foundAs(path, input, target.root)));
    const file = found.find((one) => one !== undefined);
    if (file !== undefined) readers.push(name ?? stemOf(file.namedAfter));
  }
  const other = readers.find((name) => name !== set.name);
  if (other !== undefined)
    return `it would go to the type ${other}. Choose another file with --into`;
  return readers.length > 0
    ? undefined
    : "no folder or glob among the samples takes it in. Name their folder in place of the files";
}

/**
 * Without `--name` or `--type`, `learn` takes all the samples as one type, where a plain run gives a
 * type to each subfolder or file. Refuses several subfolders. Among files, `path` is right only for a
 * run with `--name`, which the warnings say.
 */
export async function checkOneType(target: Target, path: string, cwd: string): Promise<string[]> {
  const inputs = target.inputs.flatMap(({ samples }) => samples);
  const folders = inputs.filter((input) => isFolder(resolve(target.root, input)));
  const found = await Promise.all(folders.map((folder) => findFiles(folder, target.root)));
  const isInSubfolder = (file: FoundFile): boolean => file.namedAfter !== basename(file.path);
  const subfolders = distinct(
    found
      .flat()
      .filter(isInSubfolder)
      .map((file) => file.namedAfter),
  );
  if (subfolders.length > 1) {
    throw new ShapewrightError(
      `The folders ${listSome(subfolders, MAX_NAMED)} each make a type. Say with --type which one ` +
        "learns, or with --name that they are all one. Nothing was written.",
    );
  }
  const asRead = await Promise.all(inputs.map((input) => foundAs(path, input, target.root)));
  return asRead.some((file) => file?.namedAfter === FILE_NAME)
    ? [
        `All the samples were taken as one type. Generate with --name, or ${showPath(cwd, path)} ` +
          "gets a type of its own. To add to the type of one file, pass --type.",
      ]
    : [];
}
