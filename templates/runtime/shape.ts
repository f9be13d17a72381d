import type { DecodeIssue } from "./error.ts";

export type Check = (value: unknown, depth: number) => boolean;

/** Gives the decoded value, or `undefined` for one that does not fit. */
export type Reader = (value: unknown, depth: number) => unknown;

/** Describes a type, for the work that its compiled check leaves out. */
export interface Shape {
  readonly expected: string;
  readonly read: Reader;
  /** Reports the faults inside a value. Gives `false` for a value of another kind altogether. */
  readonly inspect?: (value: unknown, trail: Trail) => boolean;
  /** Gives the JSON form of a decoded value, or `undefined` for a value of another kind. */
  readonly write?: (value: unknown, writer: Writer) => unknown;
}

/** A shape in its place under a key. */
export interface FieldShape extends Shape {
  readonly isOptional?: true;
  /** Its name in the decoded object, where that differs from the key. */
  readonly property?: string;
}

export type KeyFinder = (
  object: object,
  key: string,
  fields?: ReadonlyMap<string, unknown>,
) => string;

/** The state of a search for faults. */
export interface Trail {
  readonly path: (string | number)[];
  readonly issues: DecodeIssue[];
  depth: number;
  /** Set while parsing, and called at each value that may need its source text. */
  readonly onExact?: (need: "digits" | "text") => void;
}

/** The state of an encoding. */
export interface Writer {
  readonly path: (string | number)[];
  readonly omitEmpty: boolean;
  /** Whether the result goes on to become text, which can hold raw JSON as it is. */
  readonly isForText: boolean;
  depth: number;
}

export function readerOf(check: Check): Reader {
  return (value, depth) => (check(value, depth) ? value : undefined);
}

/** Shapes refer to each other, so each builds its parts on first use. */
export function lazily<T>(build: () => T): () => T {
  let built: T | undefined;
  return () => (built ??= build());
}
