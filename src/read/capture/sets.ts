import { append, listSome } from "../../collections.ts";
import { ShapewrightError } from "../../errors.ts";
import { selectDocuments } from "../document.ts";
import type { ReadSample, SampleSet, Source } from "../sample-set.ts";
import type { Selection } from "../samples.ts";
import type { Bodies } from "./body.ts";
import type { Capture } from "./detect.ts";
import { readHars } from "./har.ts";
import { readPostman } from "./postman.ts";

/**
 * A sample set for each type in these HAR files and Postman collections. `--select` applies to each
 * body, not to the file.
 */
export async function captureSets(
  captures: readonly Capture[],
  prefix: string | undefined,
  selection: Selection | undefined,
): Promise<SampleSet[]> {
  const warnings: string[] = [];
  const [byName, sideFiles] = [new Map<string, ReadSample[]>(), new Map<string, Source>()];
  const bodies = await readBodies(captures, sideFiles, (warning) => warnings.push(warning));
  for (const { name, samples } of bodies) {
    for (const { origin, value, bytes } of samples) {
      for (const document of selectDocuments({ value, bytes }, selection?.selector)) {
        append(byName, name, { ...document, origin });
      }
    }
  }

  const excerpts = new Set(bodies.flatMap(({ name, isExcerpt }) => (isExcerpt ? [name] : [])));
  const sources = captures.map(({ input }) => input.source);
  if (byName.size === 0) {
    const labels = listSome(
      sources.map(({ label }) => label),
      3,
    );
    throw new ShapewrightError(
      `--select ${selection?.path} matches nothing in the bodies of ${labels}.`,
    );
  }
  return Array.from(byName, ([name, samples], index) => ({
    name: prefix === undefined ? name : `${prefix} ${name}`,
    nameIsGiven: false,
    isExcerpt: excerpts.has(name),
    sources: index === 0 ? [...sources, ...sideFiles.values()] : sources,
    async *read({ onWarning } = {}) {
      if (index === 0) for (const warning of warnings) onWarning?.(warning);
      yield samples;
    },
  }));
}

async function readBodies(
  captures: readonly Capture[],
  sideFiles: Map<string, Source>,
  warn: (message: string) => void,
): Promise<Bodies[]> {
  const hars = captures.filter(({ kind }) => kind === "har").map(({ input }) => input);
  const bodies = [await readHars(hars, sideFiles, warn)];
  for (const { kind, input } of captures) {
    if (kind === "postman") bodies.push(await readPostman(input, warn));
  }
  return bodies.flat();
}
