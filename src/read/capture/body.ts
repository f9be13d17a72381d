import { memoryBytes } from "../bytes.ts";
import { readJson, SIZES } from "../json/read.ts";
import type { ReadSample } from "../sample-set.ts";

export const FIRST_ERROR_STATUS = 400;

/** The samples that a capture holds for one type. */
export interface Bodies {
  /** Words, to be made into a type name. */
  readonly name: string;
  readonly samples: readonly ReadSample[];
}

/**
 * The documents of a body, or none if it is not JSON. Only strict JSON counts, since a capture is
 * full of scripts that are nearly JSON5. `origin` says where in the capture the body is.
 */
export function parseBody(body: string, origin: string, isLines = false): ReadSample[] {
  const text = body.trim();
  if (!(isLines ? text.split(/[\n\r]+/) : [text]).every(isJson)) return [];
  const options = { label: origin, selector: undefined, skipInvalid: false, isLines, warn() {} };
  const batches = readJson(memoryBytes(Buffer.from(text)), options, {
    ...SIZES,
    wholeBytes: Infinity,
  });
  return [...batches].flatMap((batch) => batch.samples);
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
