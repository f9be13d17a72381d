import { append } from "../collections.ts";
import { ShapewrightError } from "../errors.ts";
import type { ReadOptions } from "../options/options.ts";
import { captureKindByContent, captureKindByName, type Capture } from "./capture/detect.ts";
import { encodingNamed } from "./decode.ts";
import { findFiles } from "./find.ts";
import { fileInput, stdinInput, urlInput, type Input, type InputOptions } from "./input.ts";
import type { SampleSet } from "./sample-set.ts";
import type { SampleOptions } from "./samples.ts";
import { compileSelector } from "./select.ts";
import type { Chunks } from "./spool.ts";
import { isUrl, parseUrl } from "./url.ts";

export interface ResolveOptions extends Partial<ReadOptions> {
  readonly cwd: string;
  /** Makes every input a sample of this one type. The types of a capture begin with it. */
  readonly name?: string | undefined;
  /** What the input `-` reads. */
  readonly stdin?: Chunks | undefined;
}

/**
 * Lists the root types that the inputs stand for, in the order of the inputs. No sample is parsed
 * and no URL is fetched yet, but for captures (HAR and Postman), whose content names their types.
 */
export async function resolveInputs(
  given: readonly string[],
  options: ResolveOptions,
): Promise<SampleSet[]> {
  const { name, select: path, skipInvalid } = options;
  const select = path === undefined ? undefined : { path, selector: await compileSelector(path) };
  const sampleOptions: SampleOptions = { select, skipInvalid };

  const groups = new Map<string, Input[]>();
  const captures: Capture[] = [];
  for (const input of await findInputs(given, options)) {
    // A user who selects from a file that is not named as a capture takes it for plain JSON.
    const kind =
      captureKindByName(input) ?? (select ? undefined : await captureKindByContent(input));
    if (kind !== undefined) captures.push({ kind, input });
    else append(groups, name ?? input.stem, input);
  }

  const sets = Array.from(groups, ([groupName, inputs]): SampleSet => ({
    name: groupName,
    nameIsGiven: name !== undefined,
    sources: inputs.map((input) => input.source),
    async *read(context = {}) {
      // A run that finds its result in the cache never gets here.
      const { readInputs } = await import("./samples.ts");
      yield* readInputs(inputs, sampleOptions, context);
    },
  }));
  if (captures.length === 0) return sets;
  const { captureSets } = await import("./capture/sets.ts");
  return [...sets, ...(await captureSets(captures, name, select))];
}

/** A source that is named twice counts once. */
async function findInputs(given: readonly string[], options: ResolveOptions): Promise<Input[]> {
  if (given.length === 0) throw new ShapewrightError("No samples were given.");
  const encoding = options.encoding === undefined ? undefined : encodingNamed(options.encoding);
  const inputOptions: InputOptions = { ...options, encoding };
  const inputs = new Map<string, Input>();
  for (const input of new Set(given)) {
    if (input === "-") inputs.set(input, stdinInput(options.stdin, inputOptions));
    else if (isUrl(input)) inputs.set(input, urlInput(parseUrl(input), inputOptions));
    else {
      for (const file of await findFiles(input, options.cwd)) {
        if (!inputs.has(file.path)) inputs.set(file.path, fileInput(file, inputOptions));
      }
    }
  }
  return [...inputs.values()];
}
