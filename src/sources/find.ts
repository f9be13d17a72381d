import fs from "node:fs";
import path from "node:path";
import { errorCode, ShapewrightError } from "../errors.ts";
import { isHidden, showPath, systemFault } from "./disk.ts";
import { formatOfName } from "../read/formats.ts";

export interface FoundFile {
  readonly path: string;
  /** The name of the file, or of the subfolder, that its type is named after. */
  readonly namedAfter: string;
  /** A pipe or a device, as the shell makes for `<(command)`, can be read only once. */
  readonly isPipe?: boolean;
}

/** The sample files that a path or a glob stands for, in the same order on every machine. */
export async function findFiles(input: string, cwd: string): Promise<FoundFile[]> {
  // A path that exists is never a pattern: `orders [2024].json` is a file.
  const absolute = path.resolve(cwd, input);
  const stats = input === "" ? undefined : statOf(absolute, cwd);
  if (stats?.isDirectory()) return filesOfFolder(absolute, cwd);
  if (stats !== undefined) return [{ ...foundFile(absolute), isPipe: !stats.isFile() }];
  // What follows the path of a mistyped URL may be a secret.
  const address = /^([^?]*)\?[^=/]*=/.exec(input)?.[1];
  if (address !== undefined)
    throw new ShapewrightError(
      `${address}: no such file. A URL must start with http:// or https://.`,
    );
  if (/[*?[{]/.test(input)) return filesOfGlob(input, cwd);
  const shown = input === "" ? '""' : input;
  throw new ShapewrightError(`${shown}: no such file or folder.`);
}

/**
 * What `findFiles(input)` would give for this file once it exists, or `undefined` if it would not
 * find it.
 */
export async function foundAs(
  file: string,
  input: string,
  cwd: string,
): Promise<FoundFile | undefined> {
  const absolute = path.resolve(cwd, input);
  const stats = statOf(absolute, cwd);
  if (stats?.isDirectory()) {
    const steps = path.relative(absolute, file).split(path.sep);
    return steps.some(isHidden) ? undefined : { path: file, namedAfter: steps[0] ?? "" };
  }
  if (stats !== undefined) return absolute === file ? foundFile(file) : undefined;
  const { default: picomatch } = await import("picomatch");
  const { base, glob } = picomatch.scan(input.replaceAll(path.sep, "/"));
  const matches = glob !== "" && picomatch.isMatch(showPath(path.resolve(cwd, base), file), glob);
  return matches ? foundFile(file) : undefined;
}

function foundFile(file: string): FoundFile {
  return { path: file, namedAfter: path.basename(file) };
}

function filesOfFolder(folder: string, cwd: string): FoundFile[] {
  const files = samplesUnder(folder, cwd, []);
  if (files.length === 0) {
    throw new ShapewrightError(
      `${showPath(cwd, folder)}: the folder holds no samples ` +
        "(.json, .jsonl, .ndjson, .jsonc, .json5, .sse, .yaml, .toml or .har files).",
    );
  }
  return files.map((file) => {
    const [namedAfter = ""] = path.relative(folder, file).split(path.sep);
    return { path: file, namedAfter };
  });
}

function samplesUnder(folder: string, cwd: string, ancestors: readonly string[]): string[] {
  let real: string;
  let names: string[];
  try {
    real = fs.realpathSync(folder);
    names = fs.readdirSync(folder);
  } catch (error) {
    throw systemFault(showPath(cwd, folder), error);
  }
  if (ancestors.includes(real)) return []; // A link that leads back up.
  return names.toSorted().flatMap((name) => {
    if (isHidden(name)) return [];
    const entry = path.join(folder, name);
    const stats = statOf(entry, cwd);
    if (stats?.isDirectory()) return samplesUnder(entry, cwd, [...ancestors, real]);
    return stats?.isFile() && isSampleName(name) ? [entry] : [];
  });
}

async function filesOfGlob(pattern: string, cwd: string): Promise<FoundFile[]> {
  const globby = await import("tinyglobby");
  const matches = await globby.glob(path.sep === "\\" ? pattern.replaceAll("\\", "/") : pattern, {
    cwd,
    absolute: true,
    expandDirectories: false,
    ignore: pattern.includes("node_modules") ? [] : ["**/node_modules/**"],
  });
  // `samples/*` means the samples in there, while `logs/*.txt` names the files that it wants.
  const files = pattern.endsWith("*") ? matches.filter(isSampleName) : matches;
  if (files.length === 0) throw new ShapewrightError(`${pattern}: no sample file matches.`);
  return files.toSorted().map((file) => foundFile(path.resolve(file)));
}

function isSampleName(name: string): boolean {
  return formatOfName(name) !== undefined;
}

const NOT_THERE = new Set(["ENOENT", "ENOTDIR", "ELOOP", "EINVAL"]);

function statOf(file: string, cwd: string): fs.Stats | undefined {
  try {
    return fs.statSync(file);
  } catch (error) {
    if (NOT_THERE.has(errorCode(error) ?? "")) return undefined;
    throw systemFault(showPath(cwd, file), error);
  }
}
