import type { RootName, Sample } from "../model/samples.ts";

/** The samples of one root type. They can be read repeatedly, so they need not fit in memory. */
export interface SampleSet extends RootName {
  readonly sources: readonly Source[];
  /** The samples in batches, in the same order on every call. Gives at least one, or throws. */
  readonly read: (context?: ReadContext) => AsyncIterable<readonly ReadSample[]>;
}

export interface Source {
  /** Safe to print: a relative posix path, `stdin`, or a URL without credentials and query. */
  readonly label: string;
  /** The absolute path of a regular file. Stdin, pipes and URLs have none. */
  readonly path?: string;
}

export interface ReadContext {
  readonly signal?: AbortSignal | undefined;
  readonly onWarning?: ((message: string) => void) | undefined;
  readonly onProgress?: ((progress: ReadProgress) => void) | undefined;
}

export interface ReadProgress {
  /** The label of the source that is being read. */
  readonly source: string;
  /** How much of that source is done, from 0 to 1. */
  readonly fraction: number;
}

export interface ReadSample extends Sample {
  /** About how long its JSON is. */
  readonly bytes: number;
  /** Present when the document is too large to hold, and this sample is one slice of it. */
  readonly slice?: Slice;
}

/** A slice has the form of its document, but only some members of each huge array or map. */
export interface Slice {
  /** 0 for the first slice of a document. The others follow it directly. */
  readonly index: number;
  /** The arrays and maps in the slice that hold only some of their members. */
  readonly partial: WeakSet<object>;
}

/** False for the later slices of a document, so that it is counted once. */
export function startsDocument({ slice }: ReadSample): boolean {
  return slice === undefined || slice.index === 0;
}
