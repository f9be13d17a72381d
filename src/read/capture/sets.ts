import { append } from "../../collections.ts";
import { ShapewrightError } from "../../errors.ts";
import { selectDocuments } from "../document.ts";
import type { ReadSample, SampleSet } from "../sample-set.ts";
import type { Selection } from "../samples.ts";
import type { Bodies } from "./body.ts";
import type { Capture } from "./detect.ts";
import { readHars } from "./har.ts";
import { readPostman } from "./postman.ts";

/** One root type for each name that the captures give. A selection applies to each body. */
export async function captureSets(
  captures: readonly Capture[],
  prefix: string | undefined,
  selection: Selection | undefined,
): Promise<SampleSet[]> {
  const warnings: string[] = [];
  const byName = new Map<string, ReadSample[]>();
  for (const { name, samples } of await readBodies(captures, (warning) => warnings.push(warning))) {
    for (const { origin, ...body } of samples) {
      for (const document of selectDocuments(body, selection?.selector)) {
        append(byName, name, { ...document, origin });
      }
    }
  }

  const sources = captures.map(({ input }) => input.source);
  if (byName.size === 0) {
    const labels = sources.map(({ label }) => label).join(", ");
    throw new ShapewrightError(
      `--select ${selection?.path} matches nothing in the bodies of ${labels}.`,
    );
  }
  return Array.from(byName, ([name, samples], index) => ({
    name: prefix === undefined ? name : `${prefix} ${name}`,
    nameIsGiven: false,
    sources,
    async *read({ onWarning } = {}) {
      if (index === 0) for (const warning of warnings) onWarning?.(warning);
      yield samples;
    },
  }));
}

async function readBodies(
  captures: readonly Capture[],
  warn: (message: string) => void,
): Promise<Bodies[]> {
  const hars = captures.filter(({ kind }) => kind === "har").map(({ input }) => input);
  const bodies = [await readHars(hars, warn)];
  for (const { kind, input } of captures) {
    if (kind === "postman") bodies.push(await readPostman(input, warn));
  }
  return bodies.flat();
}
