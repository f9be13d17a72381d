import type { DecodeErrorCode } from "../runtime/error.ts";
import type { Result } from "../runtime/result.ts";
import { append, type AppendOptions, remove, set, type SetOptions } from "./change.ts";
import type { Decoder } from "./decoder.ts";
import { failure, mapResult } from "./faults.ts";
import { get } from "./forms.ts";
import { has } from "./look.ts";
import type { Path } from "../runtime/path.ts";

/** `JSON` is one, and so are the `yaml` and `smol-toml` modules. Either function may throw. */
export interface DocumentFormat {
  parse(text: string): unknown;
  stringify(data: unknown): string;
}

/** Data together with the format that it is read from and written to. */
export interface DataDocument {
  /** The data itself, which every getter takes. */
  readonly data: unknown;
  has(path: Path): boolean;
  get<T>(path: Path, decoder: Decoder<T>): Result<T>;
  set(path: Path, value: unknown, options?: SetOptions): Result<unknown>;
  append(path: Path, value: unknown, options?: AppendOptions): Result<unknown[]>;
  remove(path: Path): Result<unknown>;
  /** Writes the data in the document's own format, or in another. */
  stringify(format?: DocumentFormat): Result<string>;
}

export function createDocument(data: unknown = {}, format: DocumentFormat = JSON): DataDocument {
  return {
    data,
    has: (path) => has(data, path),
    get: (path, decoder) => get(data, path, decoder),
    set: (path, value, options) => set(data, path, value, options),
    append: (path, value, options) => append(data, path, value, options),
    remove: (path) => remove(data, path),
    stringify: (to = format) =>
      attempt(
        () => to.stringify(data),
        "invalid_type",
        "data that the format can hold",
        "other data",
      ),
  };
}

/** Text that holds no value, as an empty YAML file does, gives a document with no keys. */
export function parseDocument(text: string, format: DocumentFormat = JSON): Result<DataDocument> {
  const parsed = attempt(() => format.parse(text), "invalid_json", "a document", "malformed text");
  return mapResult(parsed, (data) => createDocument(data ?? {}, format));
}

/** A parser's message quotes the text, which may hold secrets, so it goes only into `cause`. */
function attempt<T>(
  action: () => T,
  code: DecodeErrorCode,
  expected: string,
  received: string,
): Result<T> {
  try {
    return { ok: true, value: action() };
  } catch (cause) {
    return {
      ok: false,
      error: Object.assign(failure(code, [], expected, received).error, { cause }),
    };
  }
}
