import { fault } from "./error.ts";
import { failed, type Result } from "./result.ts";

/** A piece of JSON, kept as the text that it arrived in. */
export class RawJson {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  /** Parses the text and hands the value to a decoder. Blank text stands for `null`. */
  decode<T>(decoder: (value: unknown) => Result<T>): Result<T> {
    let value: unknown;
    try {
      value = this.toJSON();
    } catch {
      return failed([fault("invalid_json", [], "JSON", "string")]);
    }
    return decoder(value);
  }

  toJSON(): unknown {
    return this.text.trim() === "" ? null : JSON.parse(this.text);
  }

  get [Symbol.toStringTag](): string {
    return "RawJson";
  }
}

/** Unlike `instanceof`, this also knows a `RawJson` from another generated module. */
export function isRawJson(value: unknown): value is RawJson {
  return Object.prototype.toString.call(value) === "[object RawJson]";
}
