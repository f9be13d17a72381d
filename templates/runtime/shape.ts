import type { DecodeIssue } from "./error.ts";
import type { Key } from "./path.ts";

export type Check = (value: unknown, depth: number) => boolean;

/** Describes a type as data, which the runtime follows to find faults, read fields and encode. */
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
  /** The shape of the values under unknown keys. */
  readonly others?: () => Shape;
  readonly itemAt?: (index: number) => Shape | undefined;
  /** The shapes that a value may have: the members of `A | B`, or the variant that it selects. */
  readonly choices?: (value: unknown, isDecoded?: boolean) => readonly Shape[];
  /** Gives the JSON form of a converted value, or `undefined` for a value of another kind. */
  readonly write?: (value: unknown, writer: Writer) => unknown;
  /** The name of a field in the decoded object, where that differs from its key. */
  readonly property?: string;
  readonly keyIn?: KeyFinder | undefined;
  /** Redirects a step of a path into another value, such as the JSON inside a string. */
  readonly open?: (
    value: unknown,
    step: Key,
  ) => [value: unknown, shape: Shape, step: Key] | undefined;
  /** The JSON that stands in for an absent field. */
  readonly absent?: () => unknown;
}

export type KeyFinder = (value: object, key: string, fields?: ReadonlyMap<string, Shape>) => string;

export type FieldShapes = ReadonlyMap<string, Shape>;

/** The state of a search for faults: where it is, and what it has found. */
export type Trail = { path: (string | number)[]; issues: DecodeIssue[]; depth: number };

export interface EncodeOptions {
  /** Leaves out each field that would be `null`, `""`, `[]` or `{}`. `0` and `false` stay. */
  readonly omitEmpty?: boolean;
}

/** The state of an encoding. `isForText` says that the result will be turned into JSON text. */
export type Writer = EncodeOptions & { path: Key[]; depth: number; isForText?: boolean };

/** Shapes refer to each other, so each builds its parts on first use. */
export function lazily<T>(build: () => T): () => T {
  let built: T | undefined;
  return () => (built ??= build());
}
