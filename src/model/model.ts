import type { Json, JsonKind } from "./json.ts";

/** The type graph: all that inference and the emitters share. */
export interface Model {
  /** The names of the root types, in the order of the input. Each has a definition. */
  readonly roots: readonly string[];
  /** What the user calls each root type: the name given, or the stem of the file name. */
  readonly rootLabels?: ReadonlyMap<string, string>;
  /** Every named type in reading order: a root, then what it uses, depth first. */
  readonly definitions: ReadonlyMap<string, Definition>;
}

export type Definition = ObjectDefinition | UnionDefinition | EnumDefinition | AliasDefinition;

export interface ObjectDefinition {
  readonly kind: "object";
  readonly fields: readonly Field[];
  /** The type under every other key, for a map that also has a few fixed keys. */
  readonly rest?: Type;
}

export interface Field {
  /** The key as it stands in the JSON. */
  readonly key: string;
  readonly type: Type;
  readonly optional: boolean;
  /** The JSON that stands in for an absent key. Only an optional field has one. */
  readonly default?: Json;
}

/**
 * Two or more kinds of object, told apart without trying each in turn. A variant names an object
 * definition or, for two tags together and for a union within a variant, another union.
 * Several unions may list the same variant.
 */
export type ObjectUnion = TagUnion | KeyUnion | KindUnion;

export type UnionDefinition = ObjectUnion | TupleUnion;

/**
 * The value of `key` selects the variant; every object of a variant has it as a `literal` field. A
 * variant without tags is for objects that lack the key: its field is optional, with no values.
 */
export interface TagUnion {
  readonly kind: "union";
  readonly by: "tag";
  readonly key: string;
  readonly variants: readonly { readonly name: string; readonly tags: readonly Literal[] }[];
}

/** Each variant requires a key that no other has. An object must have exactly one of these keys. */
export interface KeyUnion {
  readonly kind: "union";
  readonly by: "key";
  readonly variants: readonly { readonly name: string; readonly key: string }[];
}

/** Every variant requires `key`, and the JSON kind of its value selects the variant. */
export interface KindUnion {
  readonly kind: "union";
  readonly by: "kind";
  readonly key: string;
  readonly variants: readonly { readonly name: string; readonly kinds: readonly JsonKind[] }[];
}

/** The item at `index` selects the variant, which is an alias of a tuple with a `literal` there. */
export interface TupleUnion {
  readonly kind: "union";
  readonly by: "position";
  readonly index: number;
  readonly variants: TagUnion["variants"];
}

export interface EnumDefinition {
  readonly kind: "enum";
  readonly members: readonly string[];
  /** An open enum also accepts any other string. */
  readonly open: boolean;
}

/** A name for any other type: a root that is a list, a recursive map, a `name:` hint's place. */
export interface AliasDefinition {
  readonly kind: "alias";
  readonly type: Type;
  /** A locked name that no type uses any more. Here the members of an `anyOf` may share a kind. */
  readonly isDeprecated?: true;
}

export type Literal = string | number | boolean;

export type StringFormat = "date-time" | "date" | "uuid" | "uri";

export type Type =
  /** Any value. `seen` says what the samples held: only `null`, nothing, or values left untyped. */
  | { readonly kind: "unknown"; readonly seen: "null" | "nothing" | "anything" }
  | { readonly kind: "null" }
  | { readonly kind: "boolean" }
  /** `isInteger` marks a whole number of 64 bits. It is set only for languages with such a type. */
  | { readonly kind: "number"; readonly isInteger?: true }
  /** `format` only documents; `pattern` is checked. */
  | { readonly kind: "string"; readonly format?: StringFormat; readonly pattern?: string }
  | { readonly kind: "literal"; readonly values: readonly Literal[] }
  | ArrayType
  | { readonly kind: "tuple"; readonly items: readonly Type[] }
  | { readonly kind: "map"; readonly values: Type }
  | { readonly kind: "ref"; readonly name: string }
  /** No two members accept the same JSON kind, and `null` comes last. Never nested or `unknown`. */
  | { readonly kind: "anyOf"; readonly members: readonly Type[] }
  | Conversion;

export interface ArrayType {
  readonly kind: "array";
  readonly items: Type;
  /** A lone item in the JSON decodes to a list of one. The items are then never arrays or null. */
  readonly oneOrMany?: true;
  /** Decoding drops repeats. */
  readonly unique?: true;
}

/** A type whose decoded form differs from its JSON. */
export type Conversion =
  | { readonly kind: "date"; readonly wire: DateWire }
  /** An integer of any size, written as a JSON number or as digits in a string. */
  | {
      readonly kind: "bigint";
      readonly wire: "number" | "string";
      readonly decoded: "bigint" | "string";
    }
  | { readonly kind: "number-string" }
  | { readonly kind: "boolean-string" }
  | { readonly kind: "json-string"; readonly content: Type }
  /** Any JSON, kept as the text that it arrived in. */
  | { readonly kind: "raw" };

export type DateWire =
  "date-time" | "date" | "date-or-date-time" | "epoch-seconds" | "epoch-millis";
