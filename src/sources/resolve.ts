import { ShapewrightError } from "../errors.ts";
import type { ReadOptions } from "../options/options.ts";
import type { Input } from "../read/input.ts";
import type { SampleSet } from "../read/sample-set.ts";
import { compileSelector } from "../read/select.ts";
import { type SetOptions, setsOf } from "../read/sets.ts";
import { isUrl, parseUrl } from "../read/url.ts";
import { encodingNamed } from "./decode.ts";
import { findFiles, type FoundFile } from "./find.ts";
import { fileInput, type InputOptions, stdinInput, urlInputs } from "./inputs.ts";
import type { Chunks } from "./spool.ts";

export interface ResolveOptions extends Partial<Omit<ReadOptions, keyof SetOptions>>, SetOptions {
  readonly cwd: string;
  /** What the input `-` reads. */
  readonly stdin?: Chunks | undefined;
}

/**
 * One set of samples for each root type in these paths, globs, URLs and `-`. URLs and stdin are
 * fetched at once, since their content may name the types.
 */
export async function resolveInputs(
  given: readonly string[],
  options: ResolveOptions,
): Promise<SampleSet[]> {
  // A mistyped --select is reported before a download or stdin is waited for.
  if (options.select !== undefined) await compileSelector(options.select);
  return setsOf(await findInputs(given, options), options);
}

/** A source that is named twice counts once. */
export async function findInputs(
  given: readonly string[],
  options: ResolveOptions,
): Promise<Input[]> {
  if (given.length === 0) throw new ShapewrightError("No samples were given.");
  const encoding = options.encoding === undefined ? undefined : encodingNamed(options.encoding);
  const inputOptions: InputOptions = { ...options, encoding };
  const inputs = new Map<string, Input[]>();
  // Files come first, so that a mistyped path is found before anything is waited for.
  const files = new Map<string, FoundFile[]>();
  for (const input of given)
    if (input !== "-" && !isUrl(input)) files.set(input, await findFiles(input, options.cwd));
  for (const input of new Set(given)) {
    if (input === "-") inputs.set(input, [await stdinInput(options.stdin, inputOptions)]);
    else if (isUrl(input)) inputs.set(input, await urlInputs(parseUrl(input), inputOptions));
    for (const file of files.get(input) ?? [])
      if (!inputs.has(file.path)) inputs.set(file.path, [await fileInput(file, inputOptions)]);
  }
  return [...inputs.values()].flat();
}
