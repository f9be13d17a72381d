// Runs the generated decoder on a payload.
import type { DecodeIssue } from "../../../templates/runtime/error.ts";
import { remember } from "../../collections.ts";
import type { Generation } from "../../pipeline/generate.ts";
import { inputsFromTexts } from "../../read/from-texts.ts";
import type { ReadSample } from "../../read/sample-set.ts";
import { setsOf } from "../../read/sets.ts";
import { type Decoder, loadDecoder } from "../../validate/decoder.ts";
import { createDeduplicator } from "../../validate/slices.ts";
import type { Fault, Trial } from "../messages.ts";
import { faultOf, startOfLine } from "./faults.ts";
import { locatorOf } from "./locate.ts";

/** The payload's file name. It has no extension, so the content tells the format. */
const NAME = "payload";
const MAX_FAULTS = 20;

const decoders = new WeakMap<Generation, Map<string, Promise<Decoder>>>();

export async function tryPayload(
  generation: Generation,
  wanted: string,
  text: string,
): Promise<Trial> {
  const { model } = generation.inferred.inference;
  const root = model.roots.includes(wanted) ? wanted : (model.roots[0] ?? wanted);
  try {
    const loaded = remember(decoders, generation, () => new Map<string, Promise<Decoder>>());
    const decode = await remember(loaded, root, () =>
      loadDecoder(model, root, generation.options, importAsBlob),
    );
    return { root, ...(await faultsIn(text, decode)) };
  } catch (error) {
    return { root, faults: [faultOf(error, [{ name: NAME, text }])], total: 1 };
  }
}

/** Uses a blob URL, since the page's content security policy forbids `data:` scripts. */
async function importAsBlob(code: string): Promise<unknown> {
  const url = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
  try {
    return await import(url);
  } finally {
    URL.revokeObjectURL(url);
  }
}

async function faultsIn(text: string, decode: Decoder): Promise<Omit<Trial, "root">> {
  const faults: Fault[] = [];
  let total = 0;
  const findings = createDeduplicator();
  const locators = new WeakMap<ReadSample, ReturnType<typeof locatorOf>>();

  function report(
    sample: ReadSample,
    next: ReadSample | undefined,
    { message, path }: DecodeIssue,
  ): void {
    if (++total > MAX_FAULTS) return;
    const { line = 1 } = sample.origin;
    const nextLine = next?.origin.line ?? line;
    const own = nextLine > line ? text.slice(0, startOfLine(text, nextLine)) : text;
    const locate = remember(locators, sample, () => locatorOf(own, startOfLine(text, line)));
    // The indexes in a slice of a huge document are not those of the text.
    faults.push({ message, place: sample.slice ? undefined : locate(path) });
  }

  for (const set of await setsOf(inputsFromTexts({ [NAME]: text }), { name: NAME })) {
    for await (const batch of set.read()) {
      batch.forEach((sample, index) => {
        findings.begin(sample);
        for (const issue of decode(sample.value)) {
          const finding = { kind: "mismatch", code: issue.code, steps: issue.path };
          findings.add(finding, () => report(sample, batch[index + 1], issue));
        }
      });
    }
  }
  findings.end();
  return { faults, total };
}
