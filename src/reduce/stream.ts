import {
  type ReadContext,
  type ReadSample,
  type SampleSet,
  startsDocument,
} from "../read/sample-set.ts";

/** The samples of one root type. Peeked batches are held, so the first pass can reuse them. */
export interface Stream {
  /** Reads one more batch before the first pass. Returns nothing at the end of the input. */
  readonly peek: () => Promise<readonly ReadSample[] | undefined>;
  /** All the samples, from the first. */
  readonly pass: () => AsyncIterable<readonly ReadSample[]>;
  /** How many documents have been read so far. Later passes do not add to it. */
  readonly documents: () => number;
  readonly close: () => Promise<unknown>;
}

export function openStream(set: SampleSet, context: ReadContext): Stream {
  const first = set.read(context)[Symbol.asyncIterator]();
  const peeked: (readonly ReadSample[])[] = [];
  let hasBegun = false;
  let documents = 0;

  async function next(): Promise<readonly ReadSample[] | undefined> {
    const result = await first.next();
    if (result.done === true) return undefined;
    for (const sample of result.value) if (startsDocument(sample)) documents++;
    return result.value;
  }

  return {
    async peek() {
      const batch = await next();
      if (batch !== undefined) peeked.push(batch);
      return batch;
    },
    async *pass() {
      if (hasBegun) {
        yield* set.read({ ...context, onWarning: undefined });
        return;
      }
      hasBegun = true;
      for (let batch; (batch = peeked.shift() ?? (await next())) !== undefined;) yield batch;
    },
    documents: () => documents,
    close: async () => first.return?.(),
  };
}
