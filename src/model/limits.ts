// Bounds that inference keeps to, and that reading and reduction rely on to look at input in parts.

/** An object with more keys than this is taken for a map. */
export const MAX_RECORD_KEYS = 500;

/** An array with more items than this is never guessed to be a tuple. */
export const MAX_TUPLE_ITEMS = 32;

/** More examples of a thing than this change no decision. */
export const AMPLE_EXAMPLES = 64;
