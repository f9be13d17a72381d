import type { DecodeIssue } from "./error.ts";
import type { Key } from "./path.ts";

export type Check = (value: unknown, depth: number) => boolean;

/** Describes a type, for the work that its compiled check leaves out. */
export interface Shape {
  readonly expected: string;
  /** Gives the decoded value, or `undefined` for one that does not fit. */
  readonly read: (value: unknown, depth: number) => unknown;
  /** Reports the faults inside a value. Gives `false` for a value of another kind altogether. */
  readonly inspect?: (value: unknown, trail: Trail) => boolean;
  readonly isOptional?: boolean;
  readonly isRaw?: true;
  readonly check?: Check;
  readonly fields?: () => ReadonlyMap<string, Shape>;
  /** What stands under the keys that no field has. */
  readonly others?: () => Shape;
  readonly itemAt?: (index: number) => Shape | undefined;
  /** The shapes that a value may have: the members of `A | B`, or the variant that it selects. */
  readonly choices?: (value: unknown, isDecoded?: boolean) => readonly Shape[];
  /** Gives the JSON form of a converted value, or `undefined` for a value of another kind. */
  readonly write?: (value: unknown, writer: Writer) => unknown;
  /** The name of a field in the decoded object, where that differs from its key. */
  readonly property?: string;
  readonly keyIn?: KeyFinder | undefined;
  /** Where a step is taken in place of the value itself, such as in the JSON in a string. */
  readonly open?: (
    value: unknown,
    step: Key,
  ) => [value: unknown, shape: Shape, step: Key] | undefined;
  /** The JSON that stands in for an absent field. */
  readonly absent?: () => unknown;
}

export type KeyFinder = (value: object, key: string, fields?: ReadonlyMap<string, Shape>) => string;

export type FieldShapes = ReadonlyMap<string, Shape>;

/** The state of a search for faults. */
export type Trail = { path: (string | number)[]; issues: DecodeIssue[]; depth: number };

export interface EncodeOptions {
  /** Leaves out each field that would be `null`, `""`, `[]` or `{}`. `0` and `false` stay. */
  readonly omitEmpty?: boolean;
}

/** The state of an encoding. What goes on to become text can hold raw JSON as it is. */
export type Writer = EncodeOptions & { path: Key[]; depth: number; isForText?: boolean };

/** Shapes refer to each other, so each builds its parts on first use. */
export function lazily<T>(build: () => T): () => T {
  let built: T | undefined;
  return () => (built ??= build());
}
