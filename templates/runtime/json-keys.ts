// The emitter replaces `JsonKey` where a property's name is not its key: see json-keys.ts there.

/** The key that a path has for a property of `T`. */
export type JsonKey<_T, Property> = Property;

/** Looks a property of `T` up in a table of those that are not named as their keys. */
export type KeyByTable<Table, T, Property> = Property extends keyof Table
  ? KeyOfOwner<T, Table[Property]>
  : Property;

/** An entry is a key, or a pair of a type and its key where the types that have the property differ. */
type KeyOfOwner<T, Entry> = Entry extends [infer Owner, infer Name]
  ? [T, keyof T, Owner, keyof Owner] extends [Owner, keyof Owner, T, keyof T]
    ? Name
    : never
  : Entry;
