import type { Json } from "./json.ts";

/** Where a sample came from, for messages. */
export interface Origin {
  /** Safe to print: a relative path, `stdin`, or a URL without credentials and query. */
  readonly source: string;
  readonly line?: number;
}

export interface Sample {
  readonly value: Json;
  readonly origin: Origin;
}

export interface RootName {
  /** As the user gave it, or the raw stem of a file or folder name. */
  readonly name: string;
  /** A name that the user gave is used as it is; any other is made into a type name. */
  readonly nameIsGiven: boolean;
  /**
   * Whether this root only repeats samples of another, as a GraphQL operation repeats some of its
   * endpoint's. Its types describe only its own samples, so it shares no object type.
   */
  readonly isExcerpt?: boolean | undefined;
}

/** The samples of one root type, held in memory. */
export interface RootSamples extends RootName {
  readonly samples: readonly Sample[];
}

export function formatOrigin({ source, line }: Origin): string {
  return line === undefined ? source : `${source}:${line}`;
}
