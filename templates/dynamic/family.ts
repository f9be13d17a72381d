import type { Fallback, Result } from "../runtime/result.ts";
import type { Decoder, Given } from "./decoder.ts";
import { get, getOrDefault, getPtr, getPtrOrDefault, mustGet, mustGetPtr } from "./forms.ts";
import type { Path } from "../runtime/path.ts";

/** The six forms of a getter for `T`, which takes `Args` after the path. */
export interface Getters<T, Args extends unknown[] = []> {
  get: (data: unknown, path: Path, ...args: Args) => Result<T>;
  must: (data: unknown, path: Path, ...args: [...own: Args, message?: string]) => T;
  default: (data: unknown, path: Path, ...args: [...own: Args, fallback: Fallback<T>]) => T;
  ptr: (data: unknown, path: Path, ...args: Args) => Result<T | null | undefined>;
  mustPtr: (
    data: unknown,
    path: Path,
    ...args: [...own: Args, message?: string]
  ) => T | null | undefined;
  ptrDefault: (
    data: unknown,
    path: Path,
    ...args: [...own: Args, fallback: Fallback<T | null>]
  ) => T | null;
}

export type Form = keyof Getters<unknown>;

/** What each kind of getter gives for a decoder of `T`: `getArray(data, path, asInt)` a `number[]`. */
export interface Holders<T> {
  object: T;
  array: T[];
  map: Map<string, T>;
}

/** The six forms of a getter that takes a decoder. */
export interface DecodingGetters<H extends keyof Holders<unknown>> {
  get: <T>(data: unknown, path: Path, decoder: Decoder<T>) => Result<Holders<T>[H]>;
  must: <T>(data: unknown, path: Path, decoder: Decoder<T>, message?: string) => Holders<T>[H];
  default: <T>(
    data: unknown,
    path: Path,
    decoder: Decoder<T>,
    fallback: Fallback<Holders<Given<T>>[H]>,
  ) => Holders<T>[H];
  ptr: <T>(
    data: unknown,
    path: Path,
    decoder: Decoder<T>,
  ) => Result<Holders<T>[H] | null | undefined>;
  mustPtr: <T>(
    data: unknown,
    path: Path,
    decoder: Decoder<T>,
    message?: string,
  ) => Holders<T>[H] | null | undefined;
  ptrDefault: <T>(
    data: unknown,
    path: Path,
    decoder: Decoder<T>,
    fallback: Fallback<Holders<Given<T>>[H] | null>,
  ) => Holders<T>[H] | null;
}

/** A family of getters whose decoder may be left out. They then give a `Plain`. */
export interface Container<H extends keyof Holders<unknown>, Plain> {
  readonly holder: H;
  readonly plain: Decoder<Plain>;
  readonly holding: <T>(decoder: Decoder<T>) => Decoder<Holders<T>[H]>;
}

/** Any of the six forms of `get`, where `last` is the message or the fallback. */
type AnyForm = (data: unknown, path: Path, decoder: Decoder<unknown>, last: unknown) => unknown;

const FORMS = {
  get,
  must: mustGet,
  default: getOrDefault,
  ptr: getPtr,
  mustPtr: mustGetPtr,
  ptrDefault: getPtrOrDefault,
} as Record<Form, AnyForm>;

/** One form of `get`, with its decoder filled in. */
export function getter<F extends Form, T>(form: F, decoder: Decoder<T>): Getters<T>[F] {
  const run = FORMS[form];
  const bound = (data: unknown, path: Path, last?: unknown): unknown =>
    run(data, path, decoder, last);
  return bound as Getters<T>[F];
}

/** One form of `get`, with a decoder that is made from the argument after the path. */
export function getterWith<F extends Form, Argument, T>(
  form: F,
  decoderFor: (argument: Argument) => Decoder<T>,
): Getters<T, [argument: Argument]>[F] {
  const run = FORMS[form];
  const bound = (data: unknown, path: Path, argument: Argument, last?: unknown): unknown =>
    run(data, path, decoderFor(argument), last);
  return bound as Getters<T, [argument: Argument]>[F];
}

/** One form of `get` for a container, with or without a decoder for its content. */
export function containerGetter<F extends Form, H extends keyof Holders<unknown>, Plain>(
  form: F,
  { plain, holding }: Container<H, Plain>,
): DecodingGetters<H>[F] & Getters<Plain>[F] {
  const run = FORMS[form];
  const takesFallback = form === "default" || form === "ptrDefault";
  const bound = (data: unknown, path: Path, ...args: unknown[]): unknown => {
    // A lazy fallback is a function too, but it comes last.
    const hasDecoder = typeof args[0] === "function" && (!takesFallback || args.length > 1);
    if (!hasDecoder) return run(data, path, plain, args[0]);
    return run(data, path, holding(args[0] as Decoder<unknown>), args[1]);
  };
  return bound as DecodingGetters<H>[F] & Getters<Plain>[F];
}
