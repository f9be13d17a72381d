// The emitter replaces `JsonKey` and `LetterOf` where the keys call for it: see json-keys.ts there.

/** The key that a path has for a property of `T`. */
export type JsonKey<_T, Property> = Property;

/** What a `\u` escape stands for, which a type cannot work out. */
export type LetterOf<_Code> = string;

/** Picks the key of `T` from pairs of a type and its key. A key alone is that of all types. */
export type KeyOfOwner<T, Entry> = Entry extends [infer Owner, infer Name]
  ? [T, keyof T, Owner, keyof Owner] extends [Owner, keyof Owner, T, keyof T]
    ? Name
    : never
  : Entry;
