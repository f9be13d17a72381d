export const MEGABYTE = 1_000_000;

/** The most JSON held at once: one string, or all of a document that is outside its long lists. */
export const MAX_VALUE_BYTES = 128 * MEGABYTE;

/** A document larger than this is read in slices, each with a part of its long lists. */
export const WHOLE_DOCUMENT_BYTES = 8 * MEGABYTE;

/** JSON is parsed in pieces of this size, which die young and so cost little garbage collection. */
export const RUN_BYTES = 1 << 15;

/** The bodies in a HAR file are held in memory, to be sorted by endpoint. */
export const MAX_CAPTURED_BYTES = 128 * MEGABYTE;

/** The YAML parser needs almost a kilobyte for each key and value of a document. */
export const MAX_YAML_NODES = 1_000_000;
export const MAX_YAML_DOCUMENT_BYTES = 16 * MEGABYTE;

/** The YAML parser runs out of stack at about 800 levels. */
export const MAX_YAML_DEPTH = 600;

/** How many values the aliases of one YAML document may stand for. */
export const MAX_YAML_ALIAS_VALUES = 1_000_000;

/**
 * A stream with more event names than this gets one type: the names are probably data, and each
 * type costs a pass over it.
 */
export const MAX_EVENT_NAMES = 64;

export const MAX_TOML_BYTES = 16 * MEGABYTE;

export function formatMegabytes(bytes: number): string {
  return `${bytes / MEGABYTE} MB`;
}
