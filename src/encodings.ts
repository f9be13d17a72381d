// What the first four bytes of a file, in hex, say of how its text is stored.

export const GZIP = "1f8b";
/** A packed file may be packed again on its way, but one can be built that unpacks to itself. */
export const MAX_GZIP_LAYERS = 3;

/** The first match counts. */
export const UNREADABLE = [
  { start: /^(fffe0000|0000feff)/, cause: "is UTF-32 text. Save it as UTF-8" },
  { start: /^504b0304/, cause: "is a ZIP archive. Unpack it first" },
  { start: /^1f8b/, cause: `is packed more than ${MAX_GZIP_LAYERS} times. Unpack it first` },
  { start: /^(28b52ffd|fd377a58|425a683.)/, cause: "is compressed, but not by gzip. Unpack it" },
];

export const MARKED_ENCODINGS = [
  { start: /^efbbbf/, encoding: "utf-8" },
  { start: /^fffe/, encoding: "utf-16le" },
  { start: /^feff/, encoding: "utf-16be" },
  // Without a mark, UTF-16 shows in the zero half of its first character.
  { start: /^(?!00)..00/, encoding: "utf-16le" },
  { start: /^00(?!00)/, encoding: "utf-16be" },
];
