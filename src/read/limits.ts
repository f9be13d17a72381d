export const MEGABYTE = 1_000_000;

/** Inference and the emitters recurse once or more for each level. */
export const MAX_DEPTH = 1000;

/** The most JSON that is parsed at once: one string, or what surrounds a document's long lists. */
export const MAX_VALUE_BYTES = 128 * MEGABYTE;

/** A larger document is read in slices. */
export const WHOLE_DOCUMENT_BYTES = 8 * MEGABYTE;

/** Inference takes no longer array for a tuple, so a longer one may be looked at in parts. */
export const MAX_TUPLE_ITEMS = 32;

/** The bodies in a capture are held in memory, to be sorted by endpoint. */
export const MAX_CAPTURED_BYTES = 128 * MEGABYTE;

/** The YAML parser needs almost a kilobyte for each key and value of a document. */
export const MAX_YAML_NODES = 1_000_000;
export const MAX_YAML_DOCUMENT_BYTES = 16 * MEGABYTE;

/** How many values the aliases of one YAML document may stand for. */
export const MAX_YAML_ALIAS_VALUES = 1_000_000;

export const MAX_TOML_BYTES = 16 * MEGABYTE;

export const TOO_DEEP = `nested more than ${MAX_DEPTH} levels deep, which is the limit`;

export function formatMegabytes(bytes: number): string {
  return `${bytes / MEGABYTE} MB`;
}

export function formatCount(count: number): string {
  return count.toLocaleString("en-US");
}
