import { basename, isAbsolute, resolve } from "node:path";
import type { RunContext } from "../api.ts";
import { distinct } from "../collections.ts";
import type { ReadOptions } from "../options/options.ts";
import type { SampleSet } from "../read/sample-set.ts";
import { isUrl, labelOfUrl, parseUrl } from "../read/url.ts";
import { resolveInputs, type ResolveOptions } from "../sources/resolve.ts";
import { isWithin, showPath } from "../sources/disk.ts";
import type { Target } from "./targets.ts";

/** A target's samples, as one set for each root type. */
export async function sampleSetsOf(
  { root, inputs }: Pick<Target, "root" | "inputs">,
  options: ReadOptions & Pick<ResolveOptions, "part">,
  { stdin, signal }: RunContext,
): Promise<SampleSet[]> {
  const sets: SampleSet[] = [];
  for (const { name, samples } of inputs) {
    sets.push(...(await resolveInputs(samples, { ...options, cwd: root, name, stdin, signal })));
  }
  return sets;
}

/**
 * The inputs, as the header of a generated file lists them. A folder or a glob is listed in place
 * of its files, so that a new sample which changes no type changes no output either.
 */
export function describeInputs({ root, inputs }: Target): string[] {
  const describe = (input: string): string => {
    // A shell passes `<(command)` as /dev/fd/63.
    if (input === "-" || /^\/(dev|proc\/self)\/fd\//.test(input)) return "stdin";
    if (isUrl(input)) return labelOfUrl(parseUrl(input));
    // `*/` would end the header's comment, so a glob that has it is cut back to its folder.
    const path = resolve(root, input.replace(/[^/]*\*\/.*/, ""));
    // Of a path outside the project only the name is shown, since the rest varies by machine.
    return isAbsolute(input) && !isWithin(root, path) ? basename(path) : showPath(root, path);
  };
  return distinct(inputs.flatMap(({ samples }) => samples.map(describe))).sort();
}
