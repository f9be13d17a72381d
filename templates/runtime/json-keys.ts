// `JsonKey` and `LetterOf` are defaults. Where keys are renamed or need escapes, the emitter writes its
// own in their place: see src/emit/typescript/json-keys.ts.

/** The key that a path has for a property of `T`. */
export type JsonKey<_T, Property> = Property;

/** What a `\u` escape stands for, which a type cannot work out. */
export type LetterOf<_Code> = string;

/** Picks the key for `T` from `[Line, "a_b"] | [Offer, "aB"]`. A plain key serves every type. */
export type KeyOfOwner<T, Entry> = Entry extends [infer Owner, infer Name]
  ? [T, keyof T, Owner, keyof Owner] extends [Owner, keyof Owner, T, keyof T]
    ? Name
    : never
  : Entry;
