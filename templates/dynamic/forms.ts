import { DecodeError } from "../runtime/error.ts";
import { type Fallback, must, resolveFallback, type Result } from "../runtime/result.ts";
import { type Decoder, expectedBy, type Given, orDefault } from "./decoder.ts";
import { under } from "./faults.ts";
import { malformedPath, type Path } from "../runtime/path.ts";
import { BLOCKED, explainWalk, peek, stepsToRead, walk } from "./walk.ts";

/** Decodes the value at a path. An absent value is `missing_field`. */
export function get<T>(data: unknown, path: Path, decoder: Decoder<T>): Result<T> {
  const steps = stepsToRead(data, path);
  if (steps === undefined) return malformedPath();
  const value = walk(data, steps);
  if (value === undefined || value === BLOCKED) {
    return explainWalk(data, steps, expectedBy(decoder));
  }
  return under(steps, decoder(value));
}

/** Like `get`, but throws the error, with `message` in front of its own. */
export function mustGet<T>(data: unknown, path: Path, decoder: Decoder<T>, message?: string): T {
  return valueOrThrow(get(data, path, decoder), message);
}

/** Gives the fallback for a value that is absent, `null` or invalid. */
export function getOrDefault<T>(
  data: unknown,
  path: Path,
  decoder: Decoder<T>,
  fallback: Fallback<Given<T>>,
): T {
  const value = peek(data, path);
  if (value === undefined || value === null) return resolveFallback<T>(fallback);
  return orDefault(decoder(value), fallback);
}

/** Like `get`, but an absent value is `undefined` and `null` is `null`. */
export function getPtr<T>(
  data: unknown,
  path: Path,
  decoder: Decoder<T>,
): Result<T | null | undefined> {
  const steps = stepsToRead(data, path);
  if (steps === undefined) return malformedPath();
  const value = walk(data, steps);
  if (value === undefined) return { ok: true, value: undefined };
  if (value === null) return { ok: true, value: null };
  if (value === BLOCKED) return explainWalk(data, steps, expectedBy(decoder));
  return under(steps, decoder(value));
}

/** Like `getPtr`, but throws the error, with `message` in front of its own. */
export function mustGetPtr<T>(
  data: unknown,
  path: Path,
  decoder: Decoder<T>,
  message?: string,
): T | null | undefined {
  return valueOrThrow(getPtr(data, path, decoder), message);
}

/** Gives the fallback for a value that is absent or invalid, but keeps `null`. */
export function getPtrOrDefault<T>(
  data: unknown,
  path: Path,
  decoder: Decoder<T>,
  fallback: Fallback<Given<T> | null>,
): T | null {
  const value = peek(data, path);
  if (value === null) return null;
  const result = value === undefined ? undefined : decoder(value);
  return result?.ok ? result.value : resolveFallback<T | null>(fallback);
}

function valueOrThrow<T>(result: Result<T>, message: string | undefined): T {
  if (result.ok === true) return result.value;
  const [first, ...rest] = result.error.issues;
  if (message === undefined || first === undefined) return must(result);
  throw new DecodeError([{ ...first, message: `${message}: ${first.message}` }, ...rest]);
}
