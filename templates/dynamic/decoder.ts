import { type Fallback, resolveFallback, type Result } from "../runtime/result.ts";
import { wrongKind } from "./faults.ts";

/** Any generated function that gives a `Result` is one, and so is any `as…` of this toolkit. */
export type Decoder<T> = (value: unknown) => Result<T>;

/** Keeps an argument from widening `T`. TypeScript has `NoInfer` only from 5.4. */
export type Given<T> = [T][T extends unknown ? 0 : never];

/** A decoder that can say what it expects, for the message about a value that is absent. */
type ExpectingDecoder<T> = Decoder<T> & { readonly expected?: string };

export function expecting<T>(expected: string, decoder: Decoder<T>): ExpectingDecoder<T> {
  return Object.assign(decoder, { expected });
}

export function expectedBy(decoder: ExpectingDecoder<unknown>): string {
  return decoder.expected ?? "a value";
}

/** Makes a decoder of a function that gives `undefined` for what it does not accept. */
export function decoderOf<T>(
  expected: string,
  readIfAccepted: (value: unknown) => T | undefined,
): Decoder<T> {
  return expecting(expected, (input) => {
    const value = readIfAccepted(input);
    return value === undefined ? wrongKind(expected, input) : { ok: true, value };
  });
}

/** Runs decoders in turn, each on the value of the one before. */
export function pipe<T>(...decoders: [...Decoder<unknown>[], Decoder<T>]): Decoder<T> {
  return (value) => {
    let result: Result<unknown> = { ok: true, value };
    for (const decoder of decoders) if (result.ok) result = decoder(result.value);
    return result as Result<T>;
  };
}

export function orDefault<T>(result: Result<T>, fallback: Fallback<Given<T>>): T {
  return result.ok ? result.value : resolveFallback<T>(fallback);
}
